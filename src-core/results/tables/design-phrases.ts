import { phrasebook } from '../../messages/phrase';

export const say = phrasebook({
  ratings: {
    en: 'Values and ratings',
    'pt-BR': 'Valores e especificações',
    'pt-PT': 'Valores e especificações',
  },
  capacitance: { en: 'Capacitance', 'pt-BR': 'Capacitância', 'pt-PT': 'Capacidade' },
  ratedVoltage: { en: 'Rated voltage', 'pt-BR': 'Tensão nominal', 'pt-PT': 'Tensão estipulada' },
  peakCurrent: { en: 'Current, peak', 'pt-BR': 'Corrente de pico', 'pt-PT': 'Corrente de pico' },
  rmsVoltage: { en: 'Voltage, rms', 'pt-BR': 'Tensão eficaz', 'pt-PT': 'Tensão eficaz' },
  peakVoltage: { en: 'Voltage, peak', 'pt-BR': 'Tensão de pico', 'pt-PT': 'Tensão de pico' },
  yearlyLosses: { en: 'Losses in a year', 'pt-BR': 'Perdas em um ano', 'pt-PT': 'Perdas num ano' },
  construction: {
    en: 'Construction sheet of “{name}”',
    'pt-BR': 'Ficha construtiva de “{name}”',
    'pt-PT': 'Ficha de construção de «{name}»',
  },
  switching: { en: 'Switching order', 'pt-BR': 'Sequência de manobra', 'pt-PT': 'Sequência de manobra' },
  tunedOrder: { en: 'Tuned to order', 'pt-BR': 'Ordem de sintonia', 'pt-PT': 'Ordem de sintonia' },
  switchIn: { en: 'Turn to switch in', 'pt-BR': 'Vez de entrar', 'pt-PT': 'Vez de entrar' },
  switchOut: { en: 'Turn to switch out', 'pt-BR': 'Vez de sair', 'pt-PT': 'Vez de sair' },
  beforeAfter: {
    en: 'Before and after, at the point of common coupling',
    'pt-BR': 'Antes e depois, no ponto de acoplamento comum',
    'pt-PT': 'Antes e depois, no ponto de ligação',
  },
  overTolerances: {
    en: 'Worst case, over all scenarios and tolerances',
    'pt-BR': 'Pior caso, em todos os cenários e tolerâncias',
    'pt-PT': 'Pior caso, em todos os cenários e tolerâncias',
  },
  withNominal: {
    en: 'With nominal values, in the worst scenario',
    'pt-BR': 'Com valores nominais, no pior cenário',
    'pt-PT': 'Com valores nominais, no pior cenário',
  },
  spread: {
    en: 'Distortion as the components and the supply vary',
    'pt-BR': 'Distorção com a variação dos componentes e da rede',
    'pt-PT': 'Distorção com a variação dos componentes e da rede',
  },
  p5: { en: '5th percentile', 'pt-BR': 'Percentil 5', 'pt-PT': 'Percentil 5' },
  p50: { en: 'Median', 'pt-BR': 'Mediana', 'pt-PT': 'Mediana' },
  p95: { en: '95th percentile', 'pt-BR': 'Percentil 95', 'pt-PT': 'Percentil 95' },
  spreadNote: {
    en: 'At the point of common coupling. The percentiles are of {samples} random draws within the tolerances (seed {seed}); as in the worst case, harmonics of unknown angle add in full.',
    'pt-BR':
      'No ponto de acoplamento comum. Os percentis são de {samples} sorteios dentro das tolerâncias (semente {seed}); como no pior caso, as harmônicas de ângulo desconhecido somam-se integralmente.',
    'pt-PT':
      'No ponto de ligação. Os percentis são de {samples} amostras aleatórias dentro das tolerâncias (semente {seed}); como no pior caso, as harmónicas de ângulo desconhecido somam-se integralmente.',
  },
  trips: {
    en: 'The worst case with one filter out',
    'pt-BR': 'O pior caso com um filtro fora de serviço',
    'pt-PT': 'O pior caso com um filtro fora de serviço',
  },
  tripped: { en: 'Filter that trips', 'pt-BR': 'Filtro que desarma', 'pt-PT': 'Filtro que dispara' },
  takenOut: { en: 'Goes out with it', 'pt-BR': 'Sai junto', 'pt-PT': 'Sai com ele' },
  limits: { en: 'Limits', 'pt-BR': 'Limites', 'pt-PT': 'Limites' },
  capacitors: {
    en: 'Remaining capacitors',
    'pt-BR': 'Capacitores restantes',
    'pt-PT': 'Condensadores restantes',
  },
  held: { en: 'Held', 'pt-BR': 'Mantidos', 'pt-PT': 'Mantidos' },
  exceeded: { en: 'Exceeded', 'pt-BR': 'Excedidos', 'pt-PT': 'Excedidos' },
  worstBus: { en: 'Worst bus', 'pt-BR': 'Pior barra', 'pt-PT': 'Pior barramento' },
  thdThere: { en: 'Its voltage THD', 'pt-BR': 'THD de tensão nela', 'pt-PT': 'THD de tensão nele' },
  tripsNote: {
    en: 'The limits may be exceeded until the filter is back. The capacitors that stay in must remain within their contingency ratings.',
    'pt-BR':
      'Os limites podem ser excedidos até o filtro voltar. Os capacitores que ficam em serviço devem permanecer dentro dos limites de contingência.',
    'pt-PT':
      'Os limites podem ser excedidos até o filtro voltar. Os condensadores que ficam em serviço têm de permanecer dentro dos limites de contingência.',
  },
  asBuilt: {
    en: 'The worst case as designed and as built',
    'pt-BR': 'O pior caso como projetado e como construído',
    'pt-PT': 'O pior caso como projetado e como construído',
  },
  asDesigned: { en: 'As designed', 'pt-BR': 'Como projetado', 'pt-PT': 'Como projetado' },
  asBought: {
    en: 'With the catalogue parts',
    'pt-BR': 'Com as peças de catálogo',
    'pt-PT': 'Com as peças de catálogo',
  },
});
