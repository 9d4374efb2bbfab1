import { phrasebook } from '../../messages/phrase';

export const say = phrasebook({
  'physics.rivals': {
    en: '“{first}” and “{second}” name the same quantity, but their values differ. Which are the mean values of this measurement?',
    'pt-BR':
      '“{first}” e “{second}” indicam a mesma grandeza, mas os valores diferem. Quais são os valores médios desta medição?',
    'pt-PT':
      '“{first}” e “{second}” indicam a mesma grandeza, mas os valores diferem. Quais são os valores médios desta medição?',
  },
  'physics.statistics': {
    en: '“{lower}” is above “{higher}” in most rows, but a mean lies between its minimum and its maximum. What should be done?',
    'pt-BR':
      '“{lower}” supera “{higher}” na maioria das linhas, mas uma média fica entre o mínimo e o máximo. O que fazer?',
    'pt-PT':
      '“{lower}” excede “{higher}” na maioria das linhas, mas uma média fica entre o mínimo e o máximo. O que fazer?',
  },
  'physics.thd': {
    en: '“{column}” is about {thd:1} %, but its orders add up to {orders:1} %. One of them has another unit or meaning than its header says. What should be done?',
    'pt-BR':
      '“{column}” vale cerca de {thd:1} %, mas suas ordens somam {orders:1} %. Um dos dois tem unidade ou significado diferente do cabeçalho. O que fazer?',
    'pt-PT':
      '“{column}” vale cerca de {thd:1} %, mas as suas ordens somam {orders:1} %. Um dos dois tem unidade ou significado diferente do cabeçalho. O que fazer?',
  },
  'physics.rms': {
    en: 'The harmonics of “{column}” add up to {ratio:2} times its rms value. Check their units and the transformer ratios. What should be done?',
    'pt-BR':
      'As harmônicas de “{column}” somam {ratio:2} vezes o seu valor eficaz. Confira as unidades e as relações de transformação. O que fazer?',
    'pt-PT':
      'As harmónicas de “{column}” somam {ratio:2} vezes o seu valor eficaz. Confirme as unidades e as relações de transformação. O que fazer?',
  },
  'physics.power': {
    en: 'The power in “{power}” is {ratio:2} times what “{voltage}” and the current give. Check the units and the transformer ratios. What should be done?',
    'pt-BR':
      'A potência em “{power}” é {ratio:2} vezes a que “{voltage}” e a corrente dão. Confira as unidades e as relações de transformação. O que fazer?',
    'pt-PT':
      'A potência em “{power}” é {ratio:2} vezes a que “{voltage}” e a corrente dão. Confirme as unidades e as relações de transformação. O que fazer?',
  },
  'physics.bus': {
    en: '“{column}” is about {measured:0} V, where {expected:0} V is expected on a bus of {nominal:0} V. Check the bus and the voltage transformer’s ratio. What should be done?',
    'pt-BR':
      '“{column}” vale cerca de {measured:0} V, mas esperam-se {expected:0} V em uma barra de {nominal:0} V. Confira a barra e a relação do transformador de potencial. O que fazer?',
    'pt-PT':
      '“{column}” vale cerca de {measured:0} V, mas esperam-se {expected:0} V num barramento de {nominal:0} V. Confirme o barramento e a relação do transformador de tensão. O que fazer?',
  },
  'physics.kept': {
    en: '“{column}” disagrees with what it was checked against, and is used as it is.',
    'pt-BR': '“{column}” diverge daquilo com que foi conferida e é usada como está.',
    'pt-PT': '“{column}” diverge daquilo com que foi verificada e é utilizada como está.',
  },
});

export const REMEDIES = {
  keep: {
    en: 'Use the values as they are',
    'pt-BR': 'Usar os valores como estão',
    'pt-PT': 'Usar os valores como estão',
  },
  sort: {
    en: 'Tell minimum, mean and maximum by their size',
    'pt-BR': 'Distinguir mínimo, média e máximo pelo tamanho',
    'pt-PT': 'Distinguir mínimo, média e máximo pela grandeza',
  },
  line: {
    en: 'They are voltages between phases',
    'pt-BR': 'São tensões entre fases',
    'pt-PT': 'São tensões compostas',
  },
  phase: {
    en: 'They are voltages to neutral',
    'pt-BR': 'São tensões fase-neutro',
    'pt-PT': 'São tensões simples',
  },
  dropThd: { en: 'Leave out the THD', 'pt-BR': 'Descartar a THD', 'pt-PT': 'Excluir a THD' },
  dropOrders: { en: 'Leave out the orders', 'pt-BR': 'Descartar as ordens', 'pt-PT': 'Excluir as ordens' },
  dropRms: {
    en: 'Leave out the rms values',
    'pt-BR': 'Descartar os valores eficazes',
    'pt-PT': 'Excluir os valores eficazes',
  },
  dropPower: {
    en: 'Leave out the powers',
    'pt-BR': 'Descartar as potências',
    'pt-PT': 'Excluir as potências',
  },
  dropVolts: {
    en: 'Leave out the voltages in volts, and keep those in percent',
    'pt-BR': 'Descartar as tensões em volts e manter as percentuais',
    'pt-PT': 'Excluir as tensões em volts e manter as percentuais',
  },
};
