import type { Phrase } from '../messages/phrase';
import type { PriceItem } from '../project/commercial-schema';

const phrase = (en: string, br: string, pt = br): Phrase => ({ en, 'pt-BR': br, 'pt-PT': pt });

export const PRICE_ITEM_NAMES: Record<PriceItem, Phrase> = {
  panelFixed: phrase('Panel, each bus', 'Painel, por barra', 'Quadro, por barramento'),
  panelPerKvar: phrase('Panel, per kvar', 'Painel, por kvar', 'Quadro, por kvar'),
  controller: phrase(
    'Controller of a switched bank',
    'Controlador de banco automático',
    'Controlador de bateria automática',
  ),
  branchFixed: phrase('Protection, each branch', 'Proteção, por ramo'),
  branchPerA: phrase(
    'Protection and cabling, per A',
    'Proteção e cabos, por A',
    'Proteção e cablagem, por A',
  ),
  stageFixed: phrase('Switching stage, each', 'Estágio de manobra, cada', 'Escalão de manobra, cada'),
  stagePerA: phrase('Switching stage, per A', 'Estágio de manobra, por A', 'Escalão de manobra, por A'),
  capacitorPerKvar: phrase(
    'Capacitor made to order, per rated kvar',
    'Capacitor sob encomenda, por kvar nominal',
    'Condensador por encomenda, por kvar estipulado',
  ),
  reactorFixed: phrase('Reactor, each', 'Reator, cada', 'Reatância, cada'),
  reactorAt1Kvar: phrase('Reactor, per kvar^0.75', 'Reator, por kvar^0,75', 'Reatância, por kvar^0,75'),
  resistorFixed: phrase('Resistor, each', 'Resistor, cada', 'Resistência, cada'),
  resistorPerKw: phrase('Resistor, per kW', 'Resistor, por kW', 'Resistência, por kW'),
  zigzagFixed: phrase('Zig-zag, each', 'Zigue-zague, cada', 'Ziguezague, cada'),
  zigzagAt1Kva: phrase('Zig-zag, per kVA^0.75', 'Zigue-zague, por kVA^0,75', 'Ziguezague, por kVA^0,75'),
  activeFixed: phrase(
    'Connection of an active filter',
    'Conexão de um filtro ativo',
    'Ligação de um filtro ativo',
  ),
  couplingPerKva: phrase('Coupling transformer, per kVA', 'Transformador de acoplamento, por kVA'),
  removal: phrase(
    'Removal of an existing bank',
    'Retirada de um banco existente',
    'Remoção de uma bateria existente',
  ),
};
