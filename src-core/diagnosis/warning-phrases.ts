import { phrasebook } from '../messages/phrase';

export const warn = phrasebook({
  transformerOverloaded: {
    en: 'The transformer “{name}” carries {percent:0} % of its rated current{when}. Check its rating and the loads.',
    'pt-BR':
      'O transformador “{name}” conduz {percent:0} % da corrente nominal{when}. Confira a potência dele e as cargas.',
    'pt-PT':
      'O transformador «{name}» conduz {percent:0} % da corrente estipulada{when}. Verifique a sua potência e as cargas.',
  },
  noDamping: {
    en: 'No linear load damps the resonance of “{name}”{when}, so its peak is sharper than on a real site. Add the motors, heating and lighting that run with it.',
    'pt-BR':
      'Nenhuma carga linear amortece a ressonância de “{name}”{when}, e o pico sai mais agudo que numa instalação real. Inclua os motores, o aquecimento e a iluminação que operam junto.',
    'pt-PT':
      'Nenhuma carga linear amortece a ressonância de «{name}»{when}, pelo que o pico é mais agudo do que numa instalação real. Acrescente os motores, o aquecimento e a iluminação que funcionam em simultâneo.',
  },
  voltageFarFromNominal: {
    en: 'The voltage at “{name}” is {percent:0} % of nominal{when}{others}. Check the loads, the cable lengths and the taps.',
    'pt-BR':
      'A tensão em “{name}” é {percent:0} % da nominal{when}{others}. Confira as cargas, os comprimentos dos cabos e os taps.',
    'pt-PT':
      'A tensão em «{name}» é {percent:0} % da nominal{when}{others}. Verifique as cargas, os comprimentos dos cabos e as tomadas.',
  },
  distortionBeyondModel: {
    en: 'Voltage THD reaches {thd:2} % at “{name}”{when}{others}. Above 10 % real loads change the current they draw, which fixed sources do not: take these figures as rough.',
    'pt-BR':
      'A THD de tensão chega a {thd:2} % em “{name}”{when}{others}. Acima de 10 %, cargas reais alteram a corrente que absorvem, e fontes fixas não: tome estes valores como aproximados.',
    'pt-PT':
      'A THD de tensão chega a {thd:2} % em «{name}»{when}{others}. Acima de 10 %, as cargas reais alteram a corrente que absorvem, ao contrário das fontes fixas: tome estes valores como aproximados.',
  },
  stepsBeyondModel: {
    en: 'Some combinations of steps of “{name}” give over 10 % voltage THD. They do resonate, but real loads, and resistance that rises with frequency, would damp them more than the model does.',
    'pt-BR':
      'Algumas combinações de estágios de “{name}” dão mais de 10 % de THD de tensão. A ressonância existe, mas as cargas reais e o aumento da resistência com a frequência a amorteceriam mais que o modelo.',
    'pt-PT':
      'Algumas combinações de escalões de «{name}» dão mais de 10 % de THD de tensão. A ressonância existe, mas as cargas reais e o aumento da resistência com a frequência amortecê-la-iam mais do que o modelo.',
  },
  otherBuses: {
    en: ' (other buses likewise: {count})',
    'pt-BR': ' (outras barras na mesma situação: {count})',
    'pt-PT': ' (outros barramentos na mesma situação: {count})',
  },
  ohmsLookLikeMilliohms: {
    en: '“{name}” has {field} = {value}, which is far more than is usual. If that is in milliohms, enter {suggested}.',
    'pt-BR':
      '“{name}” tem {field} = {value}, muito acima do usual. Se o valor está em miliohms, digite {suggested}.',
    'pt-PT':
      '«{name}» tem {field} = {value}, muito acima do habitual. Se o valor está em miliohms, introduza {suggested}.',
  },
  ohmsLookPerMetre: {
    en: '“{name}” has an impedance of {value} Ω/km, less than any cable. If that is per metre, multiply it by 1000.',
    'pt-BR':
      '“{name}” tem impedância de {value} Ω/km, menor que a de qualquer cabo. Se o valor é por metro, multiplique-o por 1000.',
    'pt-PT':
      '«{name}» tem uma impedância de {value} Ω/km, inferior à de qualquer cabo. Se o valor é por metro, multiplique-o por 1000.',
  },
  impedanceLooksPerUnit: {
    en: 'The transformer “{name}” has an impedance of {value} %. If that is per unit, enter {suggested}.',
    'pt-BR':
      'O transformador “{name}” tem impedância de {value} %. Se o valor está em pu, digite {suggested}.',
    'pt-PT':
      'O transformador «{name}» tem uma tensão de curto-circuito de {value} %. Se o valor está em p.u., introduza {suggested}.',
  },
  voltsLookLikeKilovolts: {
    en: 'The bus “{name}” is at {value} V. If that is in kilovolts, enter {suggested}.',
    'pt-BR': 'A barra “{name}” está em {value} V. Se o valor está em quilovolts, digite {suggested}.',
    'pt-PT': 'O barramento «{name}» está a {value} V. Se o valor está em quilovolts, introduza {suggested}.',
  },
  movedSupplyKeepsStrength: {
    en: 'Scenario “{scenario}” moves the supply but keeps the grid’s short-circuit power. For a generator, enter its rating over its subtransient reactance.',
    'pt-BR':
      'O cenário “{scenario}” muda a alimentação de barra, mas mantém a potência de curto-circuito da rede. Para um gerador, informe a potência dele dividida pela reatância subtransitória.',
    'pt-PT':
      'O cenário «{scenario}» muda a alimentação de barramento, mas mantém a potência de curto-circuito da rede. Para um gerador, indique a sua potência a dividir pela reatância subtransitória.',
  },
  movedSupplyKeepsBackground: {
    en: 'Scenario “{scenario}” moves the supply but keeps the grid’s background distortion. For a generator, give the scenario a background of its own, even an empty one.',
    'pt-BR':
      'O cenário “{scenario}” muda a alimentação de barra, mas mantém a distorção preexistente da rede. Para um gerador, dê ao cenário a sua própria distorção, mesmo que vazia.',
    'pt-PT':
      'O cenário «{scenario}» muda a alimentação de barramento, mas mantém a distorção preexistente da rede. Para um gerador, dê ao cenário a sua própria distorção, ainda que vazia.',
  },
  shortCircuitLooksLikeKva: {
    en: 'The supply’s {value} MVA means {kiloamps:0} kA of fault current, more than switchgear is built for. If that is in kVA, enter {suggested}.',
    'pt-BR':
      'Os {value} MVA da alimentação dão {kiloamps:0} kA de curto-circuito, mais do que os painéis suportam. Se o valor está em kVA, digite {suggested}.',
    'pt-PT':
      'Os {value} MVA da alimentação dão {kiloamps:0} kA de curto-circuito, mais do que a aparelhagem suporta. Se o valor está em kVA, introduza {suggested}.',
  },
});
