import { phrasebook } from '../messages/phrase';

export const say = phrasebook({
  resonanceAmplifies: {
    en: '{resonator} resonates at order {order:2} and multiplies the {harmonic} by {factor:2}. That order reaches {percent:2} % of the voltage at “{bus}”{when}.',
    'pt-BR':
      '{resonator} ressoa na ordem {order:2} e multiplica a {harmonic} harmônica por {factor:2}. Essa ordem chega a {percent:2} % da tensão em “{bus}”{when}.',
    'pt-PT':
      '{resonator} entra em ressonância na ordem {order:2} e multiplica a {harmonic} harmónica por {factor:2}. Essa ordem atinge {percent:2} % da tensão em «{bus}»{when}.',
  },
  resonanceNear: {
    en: '{resonator} resonates at order {order:2} at “{bus}”{when}, within 10 % of the {harmonic}. If tolerances or ageing moved it there, it would multiply that order by about {factor:0}.',
    'pt-BR':
      '{resonator} ressoa na ordem {order:2} em “{bus}”{when}, a menos de 10 % da {harmonic} harmônica. Se tolerâncias ou envelhecimento levarem a ressonância até ela, será multiplicada por cerca de {factor:0}.',
    'pt-PT':
      '{resonator} entra em ressonância na ordem {order:2} em «{bus}»{when}, a menos de 10 % da {harmonic} harmónica. Se as tolerâncias ou o envelhecimento levarem a ressonância até ela, será multiplicada por cerca de {factor:0}.',
  },
  resonanceDrifts: {
    en: '{resonator} is tuned too close to the {harmonic}. With its parts at the low end of their tolerance, that order would rise from {nominal:2} % to {percent:2} % of the voltage at “{bus}”{when}.',
    'pt-BR':
      '{resonator} está sintonizado perto demais da {harmonic} harmônica. Com os componentes no limite inferior da tolerância, essa ordem subiria de {nominal:2} % para {percent:2} % da tensão em “{bus}”{when}.',
    'pt-PT':
      '{resonator} está sintonizado demasiado perto da {harmonic} harmónica. Com os componentes no limite inferior da tolerância, essa ordem subiria de {nominal:2} % para {percent:2} % da tensão em «{bus}»{when}.',
  },
  resonanceOnQuietOrder: {
    en: '{resonator} resonates at order {order:2} at “{bus}”{when}. The model draws next to no {harmonic} there, but real loads draw a little of every order, and it could be multiplied by about {factor:0}.',
    'pt-BR':
      '{resonator} ressoa na ordem {order:2} em “{bus}”{when}. O modelo quase não tem {harmonic} harmônica ali, mas cargas reais absorvem um pouco de cada ordem, e ela pode ser multiplicada por cerca de {factor:0}.',
    'pt-PT':
      '{resonator} entra em ressonância na ordem {order:2} em «{bus}»{when}. O modelo quase não tem aí {harmonic} harmónica, mas as cargas reais absorvem um pouco de cada ordem, e ela pode ser multiplicada por cerca de {factor:0}.',
  },
  resonanceHarmless: {
    en: '{resonator} resonates at order {order:2} at “{bus}”{when}, where it does little to the orders present.',
    'pt-BR': '{resonator} ressoa na ordem {order:2} em “{bus}”{when}, onde pouco afeta as ordens presentes.',
    'pt-PT':
      '{resonator} entra em ressonância na ordem {order:2} em «{bus}»{when}, onde pouco afeta as ordens presentes.',
  },
  bankCurrent: {
    en: 'The bank “{bank}” carries {percent:0} % of its rated current{when}. The IEC capacitor standards allow 130 %, and IEEE 18 allows 135 %.',
    'pt-BR':
      'O banco “{bank}” conduz {percent:0} % da sua corrente nominal{when}. As normas IEC de capacitores admitem 130 %, e a IEEE 18, 135 %.',
    'pt-PT':
      'A bateria «{bank}» conduz {percent:0} % da sua corrente estipulada{when}. As normas IEC de condensadores admitem 130 %, e a IEEE 18, 135 %.',
  },
  stepsFlagged: {
    en: '“{bank}” has {total} combinations of steps: {danger} dangerous and {caution} doubtful. The worst is {kvar} kvar{when}, with {thd:2} % voltage THD.',
    'pt-BR':
      '“{bank}” tem {total} combinações de estágios (perigosas: {danger}; duvidosas: {caution}). A pior é a de {kvar} kvar{when}, com {thd:2} % de THD de tensão.',
    'pt-PT':
      '«{bank}» tem {total} combinações de escalões (perigosas: {danger}; duvidosas: {caution}). A pior é a de {kvar} kvar{when}, com {thd:2} % de THD de tensão.',
  },
  stepsClear: {
    en: 'None of the {total} combinations of steps of “{bank}” resonates harmfully.',
    'pt-BR': 'Nenhuma das {total} combinações de estágios de “{bank}” causa ressonância prejudicial.',
    'pt-PT': 'Nenhuma das {total} combinações de escalões de «{bank}» causa ressonância prejudicial.',
  },
  leadsWithoutSteps: {
    en: 'The site leads{when} even with every step of “{bank}” out, so no step can improve its power factor.',
    'pt-BR':
      'A instalação é capacitiva{when} mesmo com todos os estágios de “{bank}” desligados; nenhum estágio melhora o fator de potência.',
    'pt-PT':
      'A instalação é capacitiva{when} mesmo com todos os escalões de «{bank}» desligados; nenhum escalão melhora o fator de potência.',
  },
  stepAmplifies: {
    en: 'Multiplies the {harmonic} by {factor:2}',
    'pt-BR': 'Multiplica a {harmonic} por {factor:2}',
    'pt-PT': 'Multiplica a {harmonic} por {factor:2}',
  },
  stepNear: {
    en: 'Resonates within 10 % of the {harmonic}',
    'pt-BR': 'Ressonância a menos de 10 % da {harmonic}',
    'pt-PT': 'Ressonância a menos de 10 % da {harmonic}',
  },
  stepDistortion: {
    en: 'Raises voltage THD to {thd:2} %',
    'pt-BR': 'Eleva a THD de tensão a {thd:2} %',
    'pt-PT': 'Eleva a THD de tensão para {thd:2} %',
  },
  stepCurrent: {
    en: 'Carries {percent:0} % of rated current',
    'pt-BR': 'Conduz {percent:0} % da corrente nominal',
    'pt-PT': 'Conduz {percent:0} % da corrente estipulada',
  },
  noHarmonics: {
    en: 'Nothing in the model distorts the voltage: no harmonic source is switched on.',
    'pt-BR': 'Nada no modelo distorce a tensão: não há fonte de harmônicas ligada.',
    'pt-PT': 'Nada no modelo distorce a tensão: não há nenhuma fonte de harmónicas ligada.',
  },
  voltageDistortion: {
    en: 'The voltage is most distorted at “{bus}”{when}: {thd:2} % THD, with the {harmonic} the largest at {percent:2} %.',
    'pt-BR':
      'A tensão é mais distorcida em “{bus}”{when}: {thd:2} % de THD, sendo a {harmonic} harmônica a maior, com {percent:2} %.',
    'pt-PT':
      'A tensão é mais distorcida em «{bus}»{when}: {thd:2} % de THD, sendo a {harmonic} harmónica a maior, com {percent:2} %.',
  },
  mainSource: {
    en: 'Of the loads, “{load}” causes the most {harmonic} at “{bus}”: alone, it would give {percent:2} %.',
    'pt-BR':
      'Entre as cargas, “{load}” é a que mais causa {harmonic} harmônica em “{bus}”: sozinha, daria {percent:2} %.',
    'pt-PT':
      'Entre as cargas, «{load}» é a que mais causa {harmonic} harmónica em «{bus}»: sozinha, daria {percent:2} %.',
  },
  supplySource: {
    en: 'The supply’s own distortion would give {percent:2} % of {harmonic} at “{bus}” with no harmonic load on site.',
    'pt-BR':
      'A distorção da própria rede daria {percent:2} % de {harmonic} harmônica em “{bus}” sem nenhuma carga não linear na instalação.',
    'pt-PT':
      'A distorção da própria rede daria {percent:2} % de {harmonic} harmónica em «{bus}» sem qualquer carga não linear na instalação.',
  },
  currentDistortion: {
    en: 'The current at the PCC reaches {tdd:2} % TDD ({thd:2} % THD){when}.',
    'pt-BR': 'A corrente no PAC chega a {tdd:2} % de TDD ({thd:2} % de THD){when}.',
    'pt-PT': 'A corrente no ponto de ligação chega a {tdd:2} % de TDD ({thd:2} % de THD){when}.',
  },
  currentOverLimit: {
    en: 'The current at the PCC reaches {tdd:2} % TDD ({thd:2} % THD){when}, over its limit of {limit:2} %.',
    'pt-BR':
      'A corrente no PAC chega a {tdd:2} % de TDD ({thd:2} % de THD){when}, acima do limite de {limit:2} %.',
    'pt-PT':
      'A corrente no ponto de ligação chega a {tdd:2} % de TDD ({thd:2} % de THD){when}, acima do limite de {limit:2} %.',
  },
  neutralCurrent: {
    en: 'The neutral of “{branch}” carries {amps} A{when}, {percent:0} % of the phase current.',
    'pt-BR': 'O neutro de “{branch}” conduz {amps} A{when}, {percent:0} % da corrente de fase.',
    'pt-PT': 'O neutro de «{branch}» conduz {amps} A{when}, {percent:0} % da corrente de fase.',
  },
  lowPowerFactor: {
    en: 'The displacement power factor at the PCC falls to {displacement:3} lagging{when}. With the harmonics, the true power factor is {truePowerFactor:3}.',
    'pt-BR':
      'O fator de deslocamento no PAC cai a {displacement:3} indutivo{when}. Com as harmônicas, o fator de potência verdadeiro é {truePowerFactor:3}.',
    'pt-PT':
      'O fator de deslocamento no ponto de ligação desce a {displacement:3} indutivo{when}. Com as harmónicas, o fator de potência real é {truePowerFactor:3}.',
  },
  distortionPowerFactor: {
    en: 'Distortion and unbalance lower the power factor at the PCC from {displacement:3} to {truePowerFactor:3}{when}. Plain capacitors cannot mend that part.',
    'pt-BR':
      'A distorção e o desequilíbrio reduzem o fator de potência no PAC de {displacement:3} para {truePowerFactor:3}{when}. Capacitores simples não corrigem essa parcela.',
    'pt-PT':
      'A distorção e o desequilíbrio reduzem o fator de potência no ponto de ligação de {displacement:3} para {truePowerFactor:3}{when}. Condensadores simples não corrigem essa parcela.',
  },
  leading: {
    en: 'The site leads{when}: it gives {kvar} kvar back at the PCC, at a power factor of {displacement:3}.',
    'pt-BR':
      'A instalação fica capacitiva{when}: devolve {kvar} kvar no PAC, com fator de potência {displacement:3}.',
    'pt-PT':
      'A instalação fica capacitiva{when}: devolve {kvar} kvar no ponto de ligação, com fator de potência {displacement:3}.',
  },
  loading: {
    en: 'The transformer “{branch}” carries {loading:1} % of its rating{when}.',
    'pt-BR': 'O transformador “{branch}” opera com {loading:1} % da potência nominal{when}.',
    'pt-PT': 'O transformador «{branch}» funciona a {loading:1} % da potência estipulada{when}.',
  },
  derating: {
    en: 'Harmonics derate the transformer “{branch}” to {capacity:1} % of its rating (loss factor {factor:2}, {eddy} % eddy losses), and it carries {loading:1} %{when}.',
    'pt-BR':
      'As harmônicas limitam o transformador “{branch}” a {capacity:1} % da potência nominal (fator de perdas {factor:2}, {eddy} % de perdas parasitas), e ele opera com {loading:1} %{when}.',
    'pt-PT':
      'As harmónicas limitam o transformador «{branch}» a {capacity:1} % da potência estipulada (fator de perdas {factor:2}, {eddy} % de perdas por correntes de Foucault), e ele funciona a {loading:1} %{when}.',
  },
  unbalance: {
    en: 'The voltage at “{bus}” is {percent:2} % unbalanced{when}.',
    'pt-BR': 'A tensão em “{bus}” tem {percent:2} % de desequilíbrio{when}.',
    'pt-PT': 'A tensão em «{bus}» tem {percent:2} % de desequilíbrio{when}.',
  },
  harmonicLosses: {
    en: 'Harmonic currents waste {kw} kW in the transformers and cables{when}, {percent:0} % of their load losses.',
    'pt-BR':
      'As correntes harmônicas dissipam {kw} kW nos transformadores e cabos{when}, {percent:0} % das suas perdas em carga.',
    'pt-PT':
      'As correntes harmónicas dissipam {kw} kW nos transformadores e cabos{when}, {percent:0} % das suas perdas em carga.',
  },
  deadBuses: {
    en: 'Without supply{when}: {buses}. Loads and filters there draw nothing.',
    'pt-BR': 'Sem alimentação{when}: {buses}. As cargas e os filtros ali nada absorvem.',
    'pt-PT': 'Sem alimentação{when}: {buses}. As cargas e os filtros aí ligados nada absorvem.',
  },
});
