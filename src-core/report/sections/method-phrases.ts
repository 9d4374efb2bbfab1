import { phrasebook } from '../../messages/phrase';

export const say = phrasebook({
  assumptions: { en: 'Assumptions', 'pt-BR': 'Premissas', 'pt-PT': 'Pressupostos' },
  typicalSpectra: {
    en: 'These loads have a typical spectrum from published data, not one measured on site: {loads}.',
    'pt-BR': 'Estas cargas têm um espectro típico, de dados publicados, e não medido em campo: {loads}.',
    'pt-PT': 'Estas cargas têm um espetro típico, de dados publicados, e não medido no local: {loads}.',
  },
  sourceOf: {
    en: 'Source of the data for {names}: {source}',
    'pt-BR': 'Fonte dos dados de {names}: {source}',
    'pt-PT': 'Fonte dos dados de {names}: {source}',
  },
  indicativePrices: {
    en: 'Prices are indicative estimates, not quotations. Price book: {book}.',
    'pt-BR': 'Os preços são estimativas indicativas, não cotações. Tabela de preços: {book}.',
    'pt-PT': 'Os preços são estimativas indicativas, não cotações. Tabela de preços: {book}.',
  },
  prices: {
    en: 'Price book: {book}.',
    'pt-BR': 'Tabela de preços: {book}.',
    'pt-PT': 'Tabela de preços: {book}.',
  },
  unconfirmed: {
    en: 'Some limits, marked * in the tables, could not be confirmed against the published standard. They are in: {tables}.',
    'pt-BR':
      'Alguns limites, marcados com * nas tabelas, não puderam ser confirmados na norma publicada. Estão em: {tables}.',
    'pt-PT':
      'Alguns limites, marcados com * nas tabelas, não puderam ser confirmados na norma publicada. Estão em: {tables}.',
  },
  ageing: {
    en: 'The lowest capacitance includes {percent} % lost in service.',
    'pt-BR': 'A capacitância mínima inclui {percent} % perdidos em serviço.',
    'pt-PT': 'A capacidade mínima inclui {percent} % perdidos em serviço.',
  },
  unknownAngles: {
    en: 'Where the phase angle of a harmonic is not known, the worst case takes it to add in full.',
    'pt-BR':
      'Quando o ângulo de uma harmônica é desconhecido, o pior caso considera que ela se soma integralmente.',
    'pt-PT':
      'Quando o ângulo de uma harmónica é desconhecido, o pior caso considera que ela se soma integralmente.',
  },
  residue: {
    en: 'For equipment duty and voltage limits, each harmonic source is also taken to draw {percent} % of every order from 2 to 13 that it does not list.',
    'pt-BR':
      'Para a solicitação dos equipamentos e os limites de tensão, considera-se que cada fonte absorve ainda {percent} % de cada ordem de 2 a 13 que não consta do seu espectro.',
    'pt-PT':
      'Para a solicitação dos equipamentos e os limites de tensão, considera-se que cada fonte absorve ainda {percent} % de cada ordem de 2 a 13 que não consta do seu espetro.',
  },
  tolerances: {
    en: 'Tolerances covered by the worst case',
    'pt-BR': 'Tolerâncias cobertas pelo pior caso',
    'pt-PT': 'Tolerâncias cobertas pelo pior caso',
  },
  capacitancePercent: {
    en: 'Capacitance of each bank and filter',
    'pt-BR': 'Capacitância de cada banco e filtro',
    'pt-PT': 'Capacidade de cada bateria e filtro',
  },
  inductancePercent: {
    en: 'Inductance of each filter',
    'pt-BR': 'Indutância de cada filtro',
    'pt-PT': 'Indutância de cada filtro',
  },
  shortCircuitPercent: {
    en: 'Short-circuit power of the supply',
    'pt-BR': 'Potência de curto-circuito da rede',
    'pt-PT': 'Potência de curto-circuito da rede',
  },
  transformerPercent: {
    en: 'Impedance of the transformers',
    'pt-BR': 'Impedância dos transformadores',
    'pt-PT': 'Impedância dos transformadores',
  },
  frequencyPercent: { en: 'Frequency', 'pt-BR': 'Frequência', 'pt-PT': 'Frequência' },
  low: { en: 'Lowest', 'pt-BR': 'Mínimo', 'pt-PT': 'Mínimo' },
  high: { en: 'Highest', 'pt-BR': 'Máximo', 'pt-PT': 'Máximo' },
  warnings: { en: 'Warnings', 'pt-BR': 'Advertências', 'pt-PT': 'Avisos' },
  method: { en: 'Method', 'pt-BR': 'Método', 'pt-PT': 'Método' },
  model: {
    en: 'A load flow gives the fundamental in each scenario. The network is then solved at each harmonic order up to {order}, in the positive, negative and zero sequences, with nonlinear loads as current sources and the supply’s own distortion as a voltage source.',
    'pt-BR':
      'Um fluxo de carga fornece a fundamental em cada cenário. A rede é então resolvida em cada ordem harmônica até {order}, nas sequências positiva, negativa e zero, com as cargas não lineares como fontes de corrente e a distorção da própria rede como fonte de tensão.',
    'pt-PT':
      'Um trânsito de energia dá a fundamental em cada cenário. A rede é depois resolvida em cada ordem harmónica até {order}, nas sequências direta, inversa e homopolar, com as cargas não lineares como fontes de corrente e a distorção da própria rede como fonte de tensão.',
  },
  worstCase: {
    en: 'The worst case is sought inside the range of the tolerances as well as at its ends, since a resonance does most harm where it crosses a harmonic.',
    'pt-BR':
      'O pior caso é procurado no interior da faixa de tolerâncias, e não só nos extremos, pois uma ressonância é mais nociva quando cruza uma harmônica.',
    'pt-PT':
      'O pior caso é procurado no interior da gama de tolerâncias, e não só nos extremos, pois uma ressonância é mais nociva quando cruza uma harmónica.',
  },
  limitsOfModel: {
    en: 'The model is of the steady state. It leaves out interharmonics and switching transients, and does not replace a protection study or measurements at commissioning.',
    'pt-BR':
      'O modelo é de regime permanente. Não inclui inter-harmônicas nem transitórios de manobra, e não substitui um estudo de proteção nem as medições de comissionamento.',
    'pt-PT':
      'O modelo é de regime permanente. Não inclui inter-harmónicas nem transitórios de manobra, e não substitui um estudo de proteção nem as medições de entrada em serviço.',
  },
  program: {
    en: 'Calculated with Sintonia {version}.',
    'pt-BR': 'Calculado com o Sintonia {version}.',
    'pt-PT': 'Calculado com o Sintonia {version}.',
  },
  glossary: { en: 'Terms used', 'pt-BR': 'Termos utilizados', 'pt-PT': 'Termos utilizados' },
  thd: {
    en: 'Total harmonic distortion: all the harmonics together, as a share of the fundamental.',
    'pt-BR': 'Distorção harmônica total: o conjunto das harmônicas, em relação à fundamental.',
    'pt-PT': 'Distorção harmónica total: o conjunto das harmónicas, em relação à fundamental.',
  },
  tdd: {
    en: 'Total demand distortion: the harmonic current as a share of the site’s demand current.',
    'pt-BR':
      'Distorção total de demanda: a corrente harmônica em relação à corrente de demanda da instalação.',
    'pt-PT':
      'Distorção total referida à carga: a corrente harmónica em relação à corrente de carga máxima da instalação.',
  },
  pccTerm: { en: 'PCC', 'pt-BR': 'PAC', 'pt-PT': 'Ponto de ligação' },
  pcc: {
    en: 'Point of common coupling: where the limits are checked. Here it is “{branch}”, at the bus “{bus}”.',
    'pt-BR':
      'Ponto de acoplamento comum: onde os limites são verificados. Aqui é “{branch}”, na barra “{bus}”.',
    'pt-PT': 'Onde os limites são verificados. Aqui é «{branch}», no barramento «{bus}».',
  },
  rectifiersReact: {
    en: 'Rectifiers are solved as circuits, so their currents react to the voltage that each option leaves. Any other nonlinear load keeps its spectrum.',
    'pt-BR':
      'Os retificadores são resolvidos como circuitos; as suas correntes reagem à tensão que cada opção deixa. As demais cargas não lineares mantêm o seu espectro.',
    'pt-PT':
      'Os retificadores são resolvidos como circuitos; as suas correntes reagem à tensão que cada opção deixa. As restantes cargas não lineares mantêm o seu espetro.',
  },
  fixedSpectra: {
    en: 'Each load keeps its spectrum whatever the voltage, although real drives draw more harmonic current once a filter cleans it.',
    'pt-BR':
      'Cada carga mantém o seu espectro com qualquer tensão, embora inversores reais absorvam mais corrente harmônica quando um filtro a limpa.',
    'pt-PT':
      'Cada carga mantém o seu espetro com qualquer tensão, embora variadores reais absorvam mais corrente harmónica quando um filtro a limpa.',
  },
});
