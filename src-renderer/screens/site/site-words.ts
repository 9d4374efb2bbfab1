import type { ElementList } from '../../../src-core/project/edits/references';
import type { Phrase } from '../../../src-core/messages/phrase';
import { COMMON } from '../../language/common';
import { phrase } from '../../language/phrase';

export const ELEMENT_NAMES: Record<ElementList | 'supply', Phrase> = {
  supply: COMMON.supply,
  buses: COMMON.bus,
  transformers: phrase('Transformer', 'Transformador', 'Transformador'),
  cables: phrase('Cable', 'Cabo', 'Cabo'),
  loads: phrase('Load', 'Carga', 'Carga'),
  equipment: phrase('Bank or filter', 'Banco ou filtro', 'Bateria ou filtro'),
  scenarios: COMMON.scenario,
};

export const LIST_NAMES: Record<ElementList, Phrase> = {
  buses: phrase('Buses', 'Barras', 'Barramentos'),
  transformers: phrase('Transformers', 'Transformadores', 'Transformadores'),
  cables: phrase('Cables', 'Cabos', 'Cabos'),
  loads: phrase('Loads', 'Cargas', 'Cargas'),
  equipment: phrase(
    'Banks and filters on site',
    'Bancos e filtros existentes',
    'Baterias e filtros existentes',
  ),
  scenarios: phrase('Scenarios', 'Cenários', 'Cenários'),
};

export const MORE = phrase('More', 'Mais', 'Mais');
export const BACKGROUND = phrase('Background distortion', 'Distorção de fundo', 'Distorção de fundo');
