import { phrasebook } from '../messages/phrase';

export const item = phrasebook({
  capacitorUnit: { en: 'Capacitor unit', 'pt-BR': 'Unidade capacitiva', 'pt-PT': 'Condensador' },
  capacitor: {
    en: 'Capacitor, made to order',
    'pt-BR': 'Capacitor sob encomenda',
    'pt-PT': 'Condensador por encomenda',
  },
  reactor: { en: 'Three-phase reactor', 'pt-BR': 'Reator trifásico', 'pt-PT': 'Reatância trifásica' },
  resistor: {
    en: 'Damping resistor',
    'pt-BR': 'Resistor de amortecimento',
    'pt-PT': 'Resistência de amortecimento',
  },
  protection: {
    en: 'Protection and cabling (allowance)',
    'pt-BR': 'Proteção e cabos (verba)',
    'pt-PT': 'Proteção e cablagem (verba)',
  },
  stage: {
    en: 'Switching stage (allowance)',
    'pt-BR': 'Estágio de manobra (verba)',
    'pt-PT': 'Escalão de manobra (verba)',
  },
  panel: { en: 'Panel (allowance)', 'pt-BR': 'Painel (verba)', 'pt-PT': 'Quadro (verba)' },
  controller: { en: 'Controller', 'pt-BR': 'Controlador', 'pt-PT': 'Controlador' },
  activeModule: {
    en: 'Active filter module',
    'pt-BR': 'Módulo de filtro ativo',
    'pt-PT': 'Módulo de filtro ativo',
  },
  reequipping: {
    en: 'Re-equipping of an existing bank',
    'pt-BR': 'Adaptação de banco existente',
    'pt-PT': 'Adaptação de bateria existente',
  },
  removal: {
    en: 'Removal of existing equipment',
    'pt-BR': 'Retirada de equipamento existente',
    'pt-PT': 'Remoção de equipamento existente',
  },
  spectrumSwap: { en: 'Change to a load', 'pt-BR': 'Alteração de carga', 'pt-PT': 'Alteração de carga' },
  vectorGroupSwap: {
    en: 'Change of transformer',
    'pt-BR': 'Troca de transformador',
    'pt-PT': 'Substituição de transformador',
  },
});

export const rating = phrasebook({
  capacitorUnit: {
    en: '{part}: {kvar} kvar at {volts} V, {connection}{id}',
    'pt-BR': '{part}: {kvar} kvar em {volts} V; {connection}{id}',
    'pt-PT': '{part}: {kvar} kvar a {volts} V; {connection}{id}',
  },
  capacitor: {
    en: '{part}: {kvar} kvar at {volts} V, {microfarads} µF a phase in star',
    'pt-BR': '{part}: {kvar} kvar em {volts} V; {microfarads} µF por fase em estrela',
    'pt-PT': '{part}: {kvar} kvar a {volts} V; {microfarads} µF por fase em estrela',
  },
  threeWires: { en: 'three wires', 'pt-BR': 'três fios', 'pt-PT': 'três fios' },
  fourWires: { en: 'star with neutral', 'pt-BR': 'estrela com neutro', 'pt-PT': 'estrela com neutro' },
  reactor: {
    en: '{part}: {millihenries} mH, {amps} A rms, linear to {peak} A peak, {milliohms} mΩ a phase',
    'pt-BR':
      '{part}: {millihenries} mH; {amps} A eficazes; linear até {peak} A de pico; {milliohms} mΩ por fase',
    'pt-PT':
      '{part}: {millihenries} mH; {amps} A eficazes; linear até {peak} A de pico; {milliohms} mΩ por fase',
  },
  resistor: {
    en: '{part}: 3 × {ohms} Ω, {watts} W in all',
    'pt-BR': '{part}: 3 × {ohms} Ω; {watts} W no total',
    'pt-PT': '{part}: 3 × {ohms} Ω; {watts} W no total',
  },
  switchgear: {
    en: '{volts} V, at least {amps} A',
    'pt-BR': '{volts} V; no mínimo {amps} A',
    'pt-PT': '{volts} V; no mínimo {amps} A',
  },
  panel: {
    en: '{volts} V, {kvar} kvar',
    'pt-BR': '{volts} V; {kvar} kvar',
    'pt-PT': '{volts} V; {kvar} kvar',
  },
  controller: { en: 'Stages: {count}', 'pt-BR': 'Estágios: {count}', 'pt-PT': 'Escalões: {count}' },
  activeModule: {
    en: '{amps} A, {wires} wires, up to {volts} V{id}',
    'pt-BR': '{amps} A; {wires} fios; até {volts} V{id}',
    'pt-PT': '{amps} A; {wires} fios; até {volts} V{id}',
  },
  can: {
    en: '{part}: {kvar} kvar at {volts} V, single-phase',
    'pt-BR': '{part}: {kvar} kvar a {volts} V, monofásica',
    'pt-PT': '{part}: {kvar} kvar a {volts} V, monofásica',
  },
});

/** Of the user's own catalogue. The built-in one's ids only repeat the ratings. */
export const partNumber = (id: string, ownCatalogue: unknown): string => (ownCatalogue ? ` (${id})` : '');
