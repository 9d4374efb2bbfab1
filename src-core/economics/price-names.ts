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
  lineReactorFixed: phrase(
    'Line reactor of a drive, each',
    'Reator de linha de inversor, cada',
    'Bobina de linha de variador, cada',
  ),
  lineReactorAt1Kvar: phrase(
    'Line reactor of a drive, per kvar^0.75',
    'Reator de linha de inversor, por kvar^0,75',
    'Bobina de linha de variador, por kvar^0,75',
  ),
  chokeFixed: phrase('DC choke, each', 'Indutor CC, cada', 'Bobina CC, cada'),
  chokeAt1Kvar: phrase('DC choke, per kvar^0.75', 'Indutor CC, por kvar^0,75', 'Bobina CC, por kvar^0,75'),
  inputFilterFixed: phrase(
    'Input filter of a drive, each',
    'Filtro de entrada de inversor, cada',
    'Filtro de entrada de variador, cada',
  ),
  inputFilterAt1Kva: phrase(
    'Input filter of a drive, per kVA^0.75',
    'Filtro de entrada de inversor, por kVA^0,75',
    'Filtro de entrada de variador, por kVA^0,75',
  ),
  dropContactorFixed: phrase(
    'Contactor of an input filter, each',
    'Contator de filtro de entrada, cada',
    'Contactor de filtro de entrada, cada',
  ),
  dropContactorPerA: phrase(
    'Contactor of an input filter, per A',
    'Contator de filtro de entrada, por A',
    'Contactor de filtro de entrada, por A',
  ),
  twelvePulseFixed: phrase(
    '12-pulse rectifier, each',
    'Retificador de 12 pulsos, cada',
    'Retificador de 12 pulsos, cada',
  ),
  twelvePulseAt1Kva: phrase(
    '12-pulse rectifier, per kVA^0.75',
    'Retificador de 12 pulsos, por kVA^0,75',
    'Retificador de 12 pulsos, por kVA^0,75',
  ),
  eighteenPulseFixed: phrase(
    '18-pulse rectifier, each',
    'Retificador de 18 pulsos, cada',
    'Retificador de 18 pulsos, cada',
  ),
  eighteenPulseAt1Kva: phrase(
    '18-pulse rectifier, per kVA^0.75',
    'Retificador de 18 pulsos, por kVA^0,75',
    'Retificador de 18 pulsos, por kVA^0,75',
  ),
  frontEndFixed: phrase('Active front end, each', 'Retificador ativo, cada', 'Retificador ativo, cada'),
  frontEndAt1Kva: phrase(
    'Active front end, per kVA^0.75',
    'Retificador ativo, por kVA^0,75',
    'Retificador ativo, por kVA^0,75',
  ),
  removal: phrase(
    'Removal of an existing bank',
    'Retirada de um banco existente',
    'Remoção de uma bateria existente',
  ),
};
