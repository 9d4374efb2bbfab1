import { phrasebook, type Phrase } from '../messages/phrase';

export const OWN_LIMITS: Phrase = {
  en: 'Project limits',
  'pt-BR': 'Limites do projeto',
  'pt-PT': 'Limites do projeto',
};
export const GOOD_PRACTICE: Phrase = {
  en: 'Good practice',
  'pt-BR': 'Boa prática',
  'pt-PT': 'Boas práticas',
};
export const NAMEPLATE: Phrase = {
  en: 'Rated current',
  'pt-BR': 'Corrente nominal',
  'pt-PT': 'Corrente estipulada',
};

export const checkName = phrasebook({
  voltageOrder: {
    en: 'Voltage, order {order}',
    'pt-BR': 'Tensão, ordem {order}',
    'pt-PT': 'Tensão, ordem {order}',
  },
  currentOrder: {
    en: 'Current, order {order}',
    'pt-BR': 'Corrente, ordem {order}',
    'pt-PT': 'Corrente, ordem {order}',
  },
  neutralCurrent: { en: 'Neutral current', 'pt-BR': 'Corrente de neutro', 'pt-PT': 'Corrente no neutro' },
  powerFactor: {
    en: 'Power factor (minimum)',
    'pt-BR': 'Fator de potência (mínimo)',
    'pt-PT': 'Fator de potência (mínimo)',
  },
  leading: {
    en: 'Leading reactive power',
    'pt-BR': 'Potência reativa capacitiva',
    'pt-PT': 'Potência reativa capacitiva',
  },
  ampacity: { en: 'Cable current', 'pt-BR': 'Corrente no cabo', 'pt-PT': 'Corrente no cabo' },
  neutralAmpacity: {
    en: 'Cable neutral current',
    'pt-BR': 'Corrente no neutro do cabo',
    'pt-PT': 'Corrente no neutro do cabo',
  },
  overvoltage: {
    en: 'Voltage above nominal',
    'pt-BR': 'Tensão acima da nominal',
    'pt-PT': 'Tensão acima da nominal',
  },
  undervoltage: {
    en: 'Voltage below nominal',
    'pt-BR': 'Tensão abaixo da nominal',
    'pt-PT': 'Tensão abaixo da nominal',
  },
  activeReactiveCurrent: {
    en: 'Active filter current for its kvar',
    'pt-BR': 'Corrente do filtro ativo para os seus kvar',
    'pt-PT': 'Corrente do filtro ativo para os seus kvar',
  },
  capacitorBehindActive: {
    en: 'No plain capacitor at or below an active filter',
    'pt-BR': 'Nenhum capacitor sem reator na barra de um filtro ativo ou a jusante',
    'pt-PT': 'Nenhum condensador sem reatância no barramento de um filtro ativo ou a jusante',
  },
  neutralWithoutLoad: {
    en: 'Neutral connection only where four-wire loads are fed',
    'pt-BR': 'Ligação ao neutro só onde há cargas a quatro fios',
    'pt-PT': 'Ligação ao neutro só onde há cargas a quatro fios',
  },
  switchingOrder: {
    en: 'On only while the lower tuned branches are on',
    'pt-BR': 'Ligado só com os ramos de ordem mais baixa ligados',
    'pt-PT': 'Ligado só com os ramos de ordem mais baixa ligados',
  },
});
