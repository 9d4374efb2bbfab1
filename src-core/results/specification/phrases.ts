import { phrasebook } from '../../messages/phrase';

export const say = phrasebook({
  specification: {
    en: 'Purchase specification',
    'pt-BR': 'Especificação de compra',
    'pt-PT': 'Especificação de compra',
  },
  scope: { en: 'Scope of supply', 'pt-BR': 'Escopo de fornecimento', 'pt-PT': 'Âmbito do fornecimento' },
  scopeLead: {
    en: 'This specifies the option “{name}”, with the parts as they are to be bought. Quote for all of it, and list every departure from these figures.',
    'pt-BR':
      'Este documento especifica a opção “{name}”, com as peças como devem ser compradas. Cote o conjunto e liste todo desvio destes valores.',
    'pt-PT':
      'Este documento especifica a opção «{name}», com as peças tal como devem ser compradas. Apresente preço para o conjunto e indique todos os desvios a estes valores.',
  },
  notCompliant: {
    en: 'This option does not meet every limit: do not order it as it is',
    'pt-BR': 'Esta opção não atende a todos os limites: não a encomende como está',
    'pt-PT': 'Esta opção não cumpre todos os limites: não a encomende como está',
  },
  usualPractice: {
    en: 'Settings, insulation levels and discharge times follow usual practice. The protection engineer confirms them against the standards in force and the site’s coordination study.',
    'pt-BR':
      'Ajustes, níveis de isolamento e tempos de descarga seguem a prática usual. O engenheiro de proteção deve confirmá-los com as normas em vigor e o estudo de coordenação da instalação.',
    'pt-PT':
      'As regulações, os níveis de isolamento e os tempos de descarga seguem a prática habitual. O engenheiro de proteções deve confirmá-los com as normas em vigor e o estudo de coordenação da instalação.',
  },
  at: { en: 'At “{bus}”', 'pt-BR': 'Em “{bus}”', 'pt-PT': 'Em «{bus}»' },
  panel: {
    en: 'Supply, enclosure and control at “{bus}”',
    'pt-BR': 'Alimentação, painel e controle em “{bus}”',
    'pt-PT': 'Alimentação, quadro e controlo em «{bus}»',
  },
  network: { en: 'Supply', 'pt-BR': 'Alimentação', 'pt-PT': 'Alimentação' },
  busVoltage: {
    en: 'Nominal voltage, line to line',
    'pt-BR': 'Tensão nominal, entre fases',
    'pt-PT': 'Tensão nominal, composta',
  },
  frequency: { en: 'Frequency', 'pt-BR': 'Frequência', 'pt-PT': 'Frequência' },
  fault: {
    en: 'Short-circuit withstand and breaking capacity, at least',
    'pt-BR': 'Suportabilidade e capacidade de interrupção de curto-circuito, no mínimo',
    'pt-PT': 'Corrente de curto-circuito suportável e poder de corte, no mínimo',
  },
  faultNote: {
    en: 'The short-circuit current is the highest from the supply alone: add what the site’s motors and generators contribute.',
    'pt-BR':
      'A corrente de curto-circuito é a maior devida só à rede: some a contribuição dos motores e geradores da instalação.',
    'pt-PT':
      'A corrente de curto-circuito é a maior devida só à rede: some a contribuição dos motores e geradores da instalação.',
  },
  highestVoltage: {
    en: 'Highest voltage for equipment (IEC 60071-1)',
    'pt-BR': 'Tensão máxima do equipamento (IEC 60071-1)',
    'pt-PT': 'Tensão mais elevada para o equipamento (IEC 60071-1)',
  },
  withstand: {
    en: 'Power-frequency withstand, 1 min',
    'pt-BR': 'Tensão suportável à frequência industrial, 1 min',
    'pt-PT': 'Tensão suportável à frequência industrial, 1 min',
  },
  impulse: {
    en: 'Lightning impulse withstand',
    'pt-BR': 'Tensão suportável de impulso atmosférico',
    'pt-PT': 'Tensão suportável ao choque atmosférico',
  },
  enclosure: { en: 'Enclosure', 'pt-BR': 'Painel', 'pt-PT': 'Quadro' },
  ambient: {
    en: 'Ambient temperature, up to',
    'pt-BR': 'Temperatura ambiente, até',
    'pt-PT': 'Temperatura ambiente, até',
  },
  heat: { en: 'Heat to remove', 'pt-BR': 'Calor a remover', 'pt-PT': 'Calor a remover' },
  air: {
    en: 'Cooling air, for a rise of {rise} K',
    'pt-BR': 'Ar de ventilação, para uma elevação de {rise} K',
    'pt-PT': 'Ar de ventilação, para uma elevação de {rise} K',
  },
  control: { en: 'Control', 'pt-BR': 'Controle', 'pt-PT': 'Controlo' },
  measures: {
    en: 'Current transformers in',
    'pt-BR': 'Transformadores de corrente em',
    'pt-PT': 'Transformadores de corrente em',
  },
  ratio: {
    en: 'Current transformer ratio',
    'pt-BR': 'Relação dos transformadores de corrente',
    'pt-PT': 'Relação dos transformadores de corrente',
  },
  target: {
    en: 'Target power factor, lagging; never leading',
    'pt-BR': 'Fator de potência alvo, indutivo; nunca capacitivo',
    'pt-PT': 'Fator de potência alvo, indutivo; nunca capacitivo',
  },
  response: {
    en: 'Response current, C/k',
    'pt-BR': 'Corrente de resposta, C/k',
    'pt-PT': 'Corrente de resposta, C/k',
  },
  sequence: { en: 'Steps', 'pt-BR': 'Estágios', 'pt-PT': 'Escalões' },
  delay: { en: 'Delay between steps', 'pt-BR': 'Retardo entre estágios', 'pt-PT': 'Atraso entre escalões' },
  interlock: {
    en: 'Interlock the tuned branches in the switching order: one that trips takes out those tuned higher.',
    'pt-BR':
      'Intertrave os ramos sintonizados na sequência de manobra: o que desarma retira os de sintonia mais alta.',
    'pt-PT':
      'Encrave os ramos sintonizados na sequência de manobra: o que dispara retira os de sintonia mais alta.',
  },
  stepHead: { en: 'Step of {kvar}', 'pt-BR': 'Estágio de {kvar}', 'pt-PT': 'Escalão de {kvar}' },
  count: {
    en: 'Number of such steps',
    'pt-BR': 'Número de estágios iguais',
    'pt-PT': 'Número de escalões iguais',
  },
  netPower: {
    en: 'Reactive power at the bus’s voltage',
    'pt-BR': 'Potência reativa na tensão da barra',
    'pt-PT': 'Potência reativa à tensão do barramento',
  },
  tuning: { en: 'Tuning frequency', 'pt-BR': 'Frequência de sintonia', 'pt-PT': 'Frequência de sintonia' },
  worstCurrent: {
    en: 'Highest rms current in service',
    'pt-BR': 'Maior corrente eficaz em serviço',
    'pt-PT': 'Maior corrente eficaz em serviço',
  },
  offIn: { en: 'Switched off in', 'pt-BR': 'Desligado em', 'pt-PT': 'Desligado em' },
  capacitor: {
    en: 'Capacitors {label}, to {standard}',
    'pt-BR': 'Capacitores {label}, conforme {standard}',
    'pt-PT': 'Condensadores {label}, segundo {standard}',
  },
  reused: {
    en: 'The cans of the existing bank are used again: measure each, and replace those outside the tolerance.',
    'pt-BR':
      'As unidades do banco existente são reaproveitadas: meça cada uma e troque as que estiverem fora da tolerância.',
    'pt-PT':
      'As unidades da bateria existente são reaproveitadas: meça cada uma e substitua as que estiverem fora da tolerância.',
  },
  ratedVoltage: {
    en: 'Rated voltage, line to line',
    'pt-BR': 'Tensão nominal, entre fases',
    'pt-PT': 'Tensão estipulada, composta',
  },
  ratedPower: {
    en: 'Rated power, three phases',
    'pt-BR': 'Potência nominal, trifásica',
    'pt-PT': 'Potência estipulada, trifásica',
  },
  ratedCurrent: {
    en: 'Rated current, rms',
    'pt-BR': 'Corrente nominal, eficaz',
    'pt-PT': 'Corrente estipulada, eficaz',
  },
  capacitance: {
    en: 'Capacitance, each phase of the equivalent star',
    'pt-BR': 'Capacitância, por fase da estrela equivalente',
    'pt-PT': 'Capacidade, por fase da estrela equivalente',
  },
  tolerance: { en: 'Tolerance', 'pt-BR': 'Tolerância', 'pt-PT': 'Tolerância' },
  range: { en: '{low} to {high}', 'pt-BR': '{low} a {high}', 'pt-PT': '{low} a {high}' },
  cans: { en: 'Equal cans', 'pt-BR': 'Unidades iguais', 'pt-PT': 'Unidades iguais' },
  threePhaseCans: {
    en: '{count} × {kvar}, three-phase',
    'pt-BR': '{count} × {kvar}, trifásicas',
    'pt-PT': '{count} × {kvar}, trifásicas',
  },
  singlePhaseCans: {
    en: '{count} × {kvar} at {volts}, single-phase',
    'pt-BR': '{count} × {kvar} a {volts}, monofásicas',
    'pt-PT': '{count} × {kvar} a {volts}, monofásicas',
  },
  catalogue: {
    en: 'Or the same total from stock sizes',
    'pt-BR': 'Ou o mesmo total em tamanhos de catálogo',
    'pt-PT': 'Ou o mesmo total em tamanhos de catálogo',
  },
  connection: { en: 'Connection', 'pt-BR': 'Ligação', 'pt-PT': 'Ligação' },
  delta: { en: 'Delta', 'pt-BR': 'Triângulo', 'pt-PT': 'Triângulo' },
  starWithNeutral: {
    en: 'Star, with neutral',
    'pt-BR': 'Estrela, com neutro',
    'pt-PT': 'Estrela, com neutro',
  },
  inLine: { en: 'One bank in each phase', 'pt-BR': 'Um conjunto por fase', 'pt-PT': 'Um conjunto por fase' },
  star: {
    en: 'Single star, unearthed',
    'pt-BR': 'Estrela simples, isolada',
    'pt-PT': 'Estrela simples, isolada',
  },
  doubleStar: {
    en: 'Double star, unearthed',
    'pt-BR': 'Dupla estrela, isolada',
    'pt-PT': 'Dupla estrela, isolada',
  },
  earthedStar: {
    en: 'Single star, earthed',
    'pt-BR': 'Estrela simples, aterrada',
    'pt-PT': 'Estrela simples, ligada à terra',
  },
  series: {
    en: 'Groups in series, each phase',
    'pt-BR': 'Grupos em série, por fase',
    'pt-PT': 'Grupos em série, por fase',
  },
  parallel: {
    en: 'Cans in parallel, each group',
    'pt-BR': 'Unidades em paralelo, por grupo',
    'pt-PT': 'Unidades em paralelo, por grupo',
  },
  fuses: { en: 'Fuses', 'pt-BR': 'Fusíveis', 'pt-PT': 'Fusíveis' },
  external: {
    en: 'External, one for each can',
    'pt-BR': 'Externos, um por unidade',
    'pt-PT': 'Externos, um por unidade',
  },
  oneOut: {
    en: 'Voltage on the rest of a group with one can out',
    'pt-BR': 'Tensão no restante do grupo com uma unidade fora',
    'pt-PT': 'Tensão no resto do grupo com uma unidade fora',
  },
  ofNormal: { en: '% of normal', 'pt-BR': '% da normal', 'pt-PT': '% da normal' },
  discharges: { en: 'Discharge', 'pt-BR': 'Descarga', 'pt-PT': 'Descarga' },
  downTo: {
    en: 'To {volts} in {seconds}',
    'pt-BR': 'Até {volts} em {seconds}',
    'pt-PT': 'Até {volts} em {seconds}',
  },
  dischargeResistor: {
    en: 'Discharge resistor, each phase of the star, at most',
    'pt-BR': 'Resistor de descarga, por fase da estrela, no máximo',
    'pt-PT': 'Resistência de descarga, por fase da estrela, no máximo',
  },
  reactor: {
    en: 'Reactor {label}, three phases, to {standard}',
    'pt-BR': 'Reator {label}, trifásico, conforme {standard}',
    'pt-PT': 'Reatância {label}, trifásica, segundo {standard}',
  },
  linear: {
    en: 'Keeps 95 % of its inductance up to',
    'pt-BR': 'Mantém 95 % da indutância até',
    'pt-PT': 'Mantém 95 % da indutância até',
  },
  peakUnit: { en: 'A peak', 'pt-BR': 'A de pico', 'pt-PT': 'A de pico' },
  winding: {
    en: 'Resistance at the tuning frequency, core included',
    'pt-BR': 'Resistência na frequência de sintonia, com o núcleo',
    'pt-PT': 'Resistência à frequência de sintonia, com o núcleo',
  },
  losses: {
    en: 'Losses at the highest current in service',
    'pt-BR': 'Perdas na maior corrente em serviço',
    'pt-PT': 'Perdas à maior corrente em serviço',
  },
  resistor: {
    en: 'Resistor {label}, one in each phase',
    'pt-BR': 'Resistor {label}, um por fase',
    'pt-PT': 'Resistência {label}, uma por fase',
  },
  continuous: {
    en: 'Continuous power, three phases',
    'pt-BR': 'Potência contínua, trifásica',
    'pt-PT': 'Potência contínua, trifásica',
  },
  energy: {
    en: 'Energy at switching on, each phase',
    'pt-BR': 'Energia na energização, por fase',
    'pt-PT': 'Energia na ligação, por fase',
  },
  switchgear: { en: 'Switchgear and cables', 'pt-BR': 'Manobra e cabos', 'pt-PT': 'Aparelhagem e cabos' },
  switchgearCurrent: {
    en: 'Continuous current, at least (no less than {factor} × the capacitors’)',
    'pt-BR': 'Corrente contínua de serviço, no mínimo (não menos de {factor} × a dos capacitores)',
    'pt-PT': 'Corrente permanente, no mínimo (não menos de {factor} × a dos condensadores)',
  },
  duty: { en: 'Switching duty', 'pt-BR': 'Categoria de manobra', 'pt-PT': 'Categoria de manobra' },
  alone: {
    en: 'Inrush, alone',
    'pt-BR': 'Corrente de energização, isolado',
    'pt-PT': 'Corrente de ligação, isolado',
  },
  backToBack: {
    en: 'Inrush, back to back',
    'pt-BR': 'Corrente de energização, com os demais ligados',
    'pt-PT': 'Corrente de ligação, com os restantes ligados',
  },
  inrush: { en: '{peak} at {frequency}', 'pt-BR': '{peak} a {frequency}', 'pt-PT': '{peak} a {frequency}' },
  limiting: {
    en: 'Inrush reactor, or pre-insertion resistors, at least',
    'pt-BR': 'Reator de amortecimento (ou resistores de pré-inserção), no mínimo',
    'pt-PT': 'Indutância de choque (ou resistências de pré-inserção), no mínimo',
  },
  protection: { en: 'Protection', 'pt-BR': 'Proteção', 'pt-PT': 'Proteção' },
  overload: {
    en: 'Overload, true rms, delayed',
    'pt-BR': 'Sobrecarga, valor eficaz verdadeiro, temporizada',
    'pt-PT': 'Sobrecarga, valor eficaz verdadeiro, temporizada',
  },
  shortCircuit: {
    en: 'Short circuit, instantaneous, no lower than',
    'pt-BR': 'Curto-circuito, instantânea, não abaixo de',
    'pt-PT': 'Curto-circuito, instantânea, não abaixo de',
  },
  overvoltage: {
    en: 'Overvoltage of the bus, delayed',
    'pt-BR': 'Sobretensão da barra, temporizada',
    'pt-PT': 'Sobretensão do barramento, temporizada',
  },
  undervoltage: {
    en: 'Undervoltage or loss of supply: open',
    'pt-BR': 'Subtensão ou falta de tensão: abrir',
    'pt-PT': 'Subtensão ou falta de tensão: abrir',
  },
  reconnect: {
    en: 'Wait before closing again',
    'pt-BR': 'Espera antes de religar',
    'pt-PT': 'Espera antes de religar',
  },
  thermal: {
    en: 'Reactor’s thermal switch',
    'pt-BR': 'Termostato do reator',
    'pt-PT': 'Termóstato da reatância',
  },
  trips: { en: 'Trips the step', 'pt-BR': 'Desarma o estágio', 'pt-PT': 'Dispara o escalão' },
  unbalanceCurrent: {
    en: 'Unbalance protection, by the star point’s current',
    'pt-BR': 'Proteção de desequilíbrio, pela corrente de neutro',
    'pt-PT': 'Proteção de desequilíbrio, pela corrente de neutro',
  },
  unbalanceVoltage: {
    en: 'Unbalance protection, by the star point’s voltage',
    'pt-BR': 'Proteção de desequilíbrio, pela tensão de neutro',
    'pt-PT': 'Proteção de desequilíbrio, pela tensão de neutro',
  },
  signal: { en: 'With one can out', 'pt-BR': 'Com uma unidade fora', 'pt-PT': 'Com uma unidade fora' },
  alarm: { en: 'Alarm', 'pt-BR': 'Alarme', 'pt-PT': 'Alarme' },
  trip: { en: 'Trip', 'pt-BR': 'Desarme', 'pt-PT': 'Disparo' },
  tripsAt: {
    en: 'Failed cans at which it trips',
    'pt-BR': 'Unidades em falha com que desarma',
    'pt-PT': 'Unidades avariadas com que dispara',
  },
  unbalanceNote: {
    en: 'The unbalance settings are above the natural unbalance, which is measured and compensated at commissioning. It trips before a can passes 110 % of its rating, or the tuning leaves the range that was studied.',
    'pt-BR':
      'Os ajustes de desequilíbrio somam-se ao desequilíbrio natural, que é medido e compensado no comissionamento. O desarme ocorre antes de uma unidade passar de 110 % da nominal, ou assim que a sintonia sai da faixa estudada.',
    'pt-PT':
      'As regulações de desequilíbrio somam-se ao desequilíbrio natural, que é medido e compensado na entrada em serviço. O disparo ocorre antes de uma unidade passar de 110 % da estipulada, ou assim que a sintonia sai da gama estudada.',
  },
  toleranceNote: {
    en: 'The design was checked only within these tolerances, which may be tighter than the standard’s. Wider ones need a new study.',
    'pt-BR':
      'A solução foi verificada apenas dentro destas tolerâncias, que podem ser mais estreitas que as da norma. Tolerâncias maiores exigem novo estudo.',
    'pt-PT':
      'A solução foi verificada apenas dentro destas tolerâncias, que podem ser mais apertadas do que as da norma. Tolerâncias maiores exigem novo estudo.',
  },
  inrushNote: {
    en: 'Inrush is the undamped peak on closing at the crest, with {wiring} of wiring before each step. An iron core that saturates lets more through, which its maker must confirm.',
    'pt-BR':
      'A corrente de energização é o pico sem amortecimento ao fechar na crista, com {wiring} de fiação antes de cada estágio. Um núcleo de ferro que sature deixa passar mais, o que o seu fabricante deve confirmar.',
    'pt-PT':
      'A corrente de ligação é o pico sem amortecimento ao fechar na crista, com {wiring} de cablagem antes de cada escalão. Um núcleo de ferro que sature deixa passar mais, o que o seu fabricante deve confirmar.',
  },
  spectrum: {
    en: '{name}: rated current of the reactors at each order',
    'pt-BR': '{name}: corrente nominal dos reatores em cada ordem',
    'pt-PT': '{name}: corrente estipulada das reatâncias em cada ordem',
  },
  spectrumNote: {
    en: 'All at once. They are the currents of the most demanding scenarios, raised to the rated rms; orders under 1 % of it are left out.',
    'pt-BR':
      'Todas ao mesmo tempo. São as correntes dos cenários mais exigentes, elevadas até o valor eficaz nominal; omitem-se as ordens abaixo de 1 % dele.',
    'pt-PT':
      'Todas em simultâneo. São as correntes dos cenários mais exigentes, elevadas até ao valor eficaz estipulado; omitem-se as ordens abaixo de 1 % dele.',
  },
  commissioning: { en: 'Commissioning', 'pt-BR': 'Comissionamento', 'pt-PT': 'Entrada em serviço' },
  cold: {
    en: 'Before energising: what each step must measure',
    'pt-BR': 'Antes de energizar: o que cada estágio deve medir',
    'pt-PT': 'Antes de ligar: o que cada escalão deve medir',
  },
  betweenTerminals: {
    en: 'C1, between two terminals',
    'pt-BR': 'C1, entre dois terminais',
    'pt-PT': 'C1, entre dois terminais',
  },
  coldNote: {
    en: 'With the reactors disconnected from the capacitors. In service, replace capacitors that have lost {percent} of their rated capacitance.',
    'pt-BR':
      'Com os reatores desconectados dos capacitores. Em serviço, troque os capacitores que tenham perdido {percent} da capacitância nominal.',
    'pt-PT':
      'Com as reatâncias desligadas dos condensadores. Em serviço, substitua os condensadores que tenham perdido {percent} da capacidade estipulada.',
  },
  readings: {
    en: 'Once energised: readings to expect, with nominal values',
    'pt-BR': 'Depois de energizar: leituras esperadas, com valores nominais',
    'pt-PT': 'Depois de ligar: leituras esperadas, com valores nominais',
  },
  kvarIn: { en: 'Switched in', 'pt-BR': 'Ligado', 'pt-PT': 'Ligado' },
  fundamental: {
    en: 'Fundamental current',
    'pt-BR': 'Corrente fundamental',
    'pt-PT': 'Corrente fundamental',
  },
  busThd: {
    en: 'Voltage THD at its bus',
    'pt-BR': 'THD de tensão na sua barra',
    'pt-PT': 'THD de tensão no seu barramento',
  },
  readingsNote: {
    en: 'In the busiest phase. Compare with the scenario whose power is nearest to that of the moment.',
    'pt-BR': 'Na fase mais carregada. Compare com o cenário cuja potência esteja mais perto da do momento.',
    'pt-PT': 'Na fase mais carregada. Compare com o cenário cuja potência esteja mais perto da do momento.',
  },
  switchAt: {
    en: 'Switch in above this power at the PCC, and out below it',
    'pt-BR': 'Ligar acima desta potência no PAC, e desligar abaixo dela',
    'pt-PT': 'Ligar acima desta potência no ponto de ligação, e desligar abaixo dela',
  },
  switchedBy: { en: 'Switched by', 'pt-BR': 'Manobrado por', 'pt-PT': 'Manobrado por' },
  contact: {
    en: 'A contact from the plant',
    'pt-BR': 'Contato vindo da instalação',
    'pt-PT': 'Contacto vindo da instalação',
  },
  toATenth: {
    en: 'Discharge to 10 % of the rated voltage, within',
    'pt-BR': 'Descarga até 10 % da tensão nominal, em',
    'pt-PT': 'Descarga até 10 % da tensão estipulada, em',
  },
  swapped: {
    en: 'The most that each changed load may draw, in % of its fundamental',
    'pt-BR': 'O máximo que cada carga alterada pode absorver, em % da sua fundamental',
    'pt-PT': 'O máximo que cada carga alterada pode absorver, em % da sua fundamental',
  },
});
