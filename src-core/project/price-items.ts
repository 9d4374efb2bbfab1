import type { BookPrice } from '../devices/fields';
import { UNIT_PRICES } from '../devices/filter';

const CURE_PRICES = {
  lineReactorFixed: {
    builtIn: [600, 18_000],
    name: {
      en: 'Line reactor of a drive, each',
      'pt-BR': 'Reator de linha de inversor, cada',
      'pt-PT': 'Bobina de linha de variador, cada',
    },
  },
  lineReactorAt1Kvar: {
    builtIn: [1600, 2200],
    name: {
      en: 'Line reactor of a drive, per kvar^0.75',
      'pt-BR': 'Reator de linha de inversor, por kvar^0,75',
      'pt-PT': 'Bobina de linha de variador, por kvar^0,75',
    },
  },
  chokeFixed: {
    builtIn: [600, 12_000],
    name: { en: 'DC choke, each', 'pt-BR': 'Indutor CC, cada', 'pt-PT': 'Bobina CC, cada' },
  },
  chokeAt1Kvar: {
    builtIn: [800, 1200],
    name: {
      en: 'DC choke, per kvar^0.75',
      'pt-BR': 'Indutor CC, por kvar^0,75',
      'pt-PT': 'Bobina CC, por kvar^0,75',
    },
  },
  inputFilterFixed: {
    builtIn: [3000, 150_000],
    name: {
      en: 'Input filter of a drive, each',
      'pt-BR': 'Filtro de entrada de inversor, cada',
      'pt-PT': 'Filtro de entrada de variador, cada',
    },
  },
  inputFilterAt1Kva: {
    builtIn: [620, 900],
    name: {
      en: 'Input filter of a drive, per kVA^0.75',
      'pt-BR': 'Filtro de entrada de inversor, por kVA^0,75',
      'pt-PT': 'Filtro de entrada de variador, por kVA^0,75',
    },
  },
  dropContactorFixed: {
    builtIn: [700, 45_000],
    name: {
      en: 'Contactor of an input filter, each',
      'pt-BR': 'Contator de filtro de entrada, cada',
      'pt-PT': 'Contactor de filtro de entrada, cada',
    },
  },
  dropContactorPerA: {
    builtIn: [15, 60],
    name: {
      en: 'Contactor of an input filter, per A',
      'pt-BR': 'Contator de filtro de entrada, por A',
      'pt-PT': 'Contactor de filtro de entrada, por A',
    },
  },
  twelvePulseFixed: {
    builtIn: [8000, 90_000],
    name: {
      en: '12-pulse rectifier, each',
      'pt-BR': 'Retificador de 12 pulsos, cada',
      'pt-PT': 'Retificador de 12 pulsos, cada',
    },
  },
  twelvePulseAt1Kva: {
    builtIn: [1700, 2200],
    name: {
      en: '12-pulse rectifier, per kVA^0.75',
      'pt-BR': 'Retificador de 12 pulsos, por kVA^0,75',
      'pt-PT': 'Retificador de 12 pulsos, por kVA^0,75',
    },
  },
  eighteenPulseFixed: {
    builtIn: [12_000, 120_000],
    name: {
      en: '18-pulse rectifier, each',
      'pt-BR': 'Retificador de 18 pulsos, cada',
      'pt-PT': 'Retificador de 18 pulsos, cada',
    },
  },
  eighteenPulseAt1Kva: {
    builtIn: [2550, 3000],
    name: {
      en: '18-pulse rectifier, per kVA^0.75',
      'pt-BR': 'Retificador de 18 pulsos, por kVA^0,75',
      'pt-PT': 'Retificador de 18 pulsos, por kVA^0,75',
    },
  },
  frontEndFixed: {
    builtIn: [10_000, 250_000],
    name: {
      en: 'Active front end, each',
      'pt-BR': 'Retificador ativo, cada',
      'pt-PT': 'Retificador ativo, cada',
    },
  },
  frontEndAt1Kva: {
    builtIn: [3200, 5000],
    name: {
      en: 'Active front end, per kVA^0.75',
      'pt-BR': 'Retificador ativo, por kVA^0,75',
      'pt-PT': 'Retificador ativo, por kVA^0,75',
    },
  },
} satisfies Record<string, BookPrice>;

export const PRICES = {
  panelFixed: {
    builtIn: [20_800, 90_000],
    name: { en: 'Panel, each bus', 'pt-BR': 'Painel, por barra', 'pt-PT': 'Quadro, por barramento' },
  },
  panelPerKvar: {
    builtIn: [150, 25],
    name: { en: 'Panel, per kvar', 'pt-BR': 'Painel, por kvar', 'pt-PT': 'Quadro, por kvar' },
  },
  controller: {
    builtIn: [9000, 25_000],
    name: {
      en: 'Controller of a switched bank',
      'pt-BR': 'Controlador de banco automático',
      'pt-PT': 'Controlador de bateria automática',
    },
  },
  branchFixed: {
    builtIn: [7000, 70_000],
    name: { en: 'Protection, each branch', 'pt-BR': 'Proteção, por ramo', 'pt-PT': 'Proteção, por ramo' },
  },
  branchPerA: {
    builtIn: [70, 150],
    name: {
      en: 'Protection and cabling, per A',
      'pt-BR': 'Proteção e cabos, por A',
      'pt-PT': 'Proteção e cablagem, por A',
    },
  },
  stageFixed: {
    builtIn: [2500, 45_000],
    name: {
      en: 'Switching stage, each',
      'pt-BR': 'Estágio de manobra, cada',
      'pt-PT': 'Escalão de manobra, cada',
    },
  },
  stagePerA: {
    builtIn: [45, 60],
    name: {
      en: 'Switching stage, per A',
      'pt-BR': 'Estágio de manobra, por A',
      'pt-PT': 'Escalão de manobra, por A',
    },
  },
  capacitorPerKvar: {
    builtIn: [70, 60],
    name: {
      en: 'Capacitor made to order, per rated kvar',
      'pt-BR': 'Capacitor sob encomenda, por kvar nominal',
      'pt-PT': 'Condensador por encomenda, por kvar estipulado',
    },
  },
  reactorFixed: {
    builtIn: [2000, 18_000],
    name: { en: 'Reactor, each', 'pt-BR': 'Reator, cada', 'pt-PT': 'Reatância, cada' },
  },
  reactorAt1Kvar: {
    builtIn: [2600, 2200],
    name: {
      en: 'Reactor, per kvar^0.75',
      'pt-BR': 'Reator, por kvar^0,75',
      'pt-PT': 'Reatância, por kvar^0,75',
    },
  },
  resistorFixed: {
    builtIn: [1500, 12_000],
    name: { en: 'Resistor, each', 'pt-BR': 'Resistor, cada', 'pt-PT': 'Resistência, cada' },
  },
  resistorPerKw: {
    builtIn: [900, 700],
    name: { en: 'Resistor, per kW', 'pt-BR': 'Resistor, por kW', 'pt-PT': 'Resistência, por kW' },
  },
  ...UNIT_PRICES,
  removal: {
    builtIn: [2000, 8000],
    name: {
      en: 'Removal of an existing bank',
      'pt-BR': 'Retirada de um banco existente',
      'pt-PT': 'Remoção de uma bateria existente',
    },
  },
  ...CURE_PRICES,
} satisfies Record<string, BookPrice>;

export type PriceItem = keyof typeof PRICES;
export const PRICE_ITEMS = Object.keys(PRICES) as PriceItem[];
export const isOfCure = (item: string): boolean => item in CURE_PRICES;
