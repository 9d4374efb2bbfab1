import { phrasebook } from '../../messages/phrase';

export const say = phrasebook({
  'verdict.weeklyRule': {
    en: 'Weekly {percentile}th percentile of 10-minute values',
    'pt-BR': 'Percentil {percentile} semanal dos valores de 10 minutos',
    'pt-PT': 'Percentil {percentile} semanal dos valores de 10 minutos',
  },
  'verdict.dailyRule': {
    en: 'Daily {percentile}th percentile of 3-second values',
    'pt-BR': 'Percentil {percentile} diário dos valores de 3 segundos',
    'pt-PT': 'Percentil {percentile} diário dos valores de 3 segundos',
  },
  'verdict.largestRule': {
    en: 'Largest 10-minute value',
    'pt-BR': 'Maior valor de 10 minutos',
    'pt-PT': 'Maior valor de 10 minutos',
  },
  'verdict.short': {
    en: 'The log has {days:1} days of valid values, and the standard asks for a week.',
    'pt-BR': 'O registro tem {days:1} dias de valores válidos, e a norma pede uma semana.',
    'pt-PT': 'O registo tem {days:1} dias de valores válidos e a norma exige uma semana.',
  },
  'verdict.otherInterval': {
    en: "The values are of {minutes} minutes, and the standard's of 10.",
    'pt-BR': 'Os valores são de {minutes} minutos, e os da norma, de 10.',
    'pt-PT': 'Os valores são de {minutes} minutos, e os da norma, de 10.',
  },
  'verdict.noVoltageOrders': {
    en: 'The log has no voltage harmonics by order.',
    'pt-BR': 'O registro não tem as harmônicas de tensão por ordem.',
    'pt-PT': 'O registo não tem as harmónicas de tensão por ordem.',
  },
  'verdict.noCurrentOrders': {
    en: 'The log has no current harmonics by order in amperes.',
    'pt-BR': 'O registro não tem as harmônicas de corrente por ordem em ampères.',
    'pt-PT': 'O registo não tem as harmónicas de corrente por ordem em amperes.',
  },
  'verdict.fewOrders': {
    en: 'The log stops at order {order}.',
    'pt-BR': 'O registro vai só até a ordem {order}.',
    'pt-PT': 'O registo vai só até à ordem {order}.',
  },
  'verdict.fewPhases': {
    en: 'The log does not have all three phases.',
    'pt-BR': 'O registro não tem as três fases.',
    'pt-PT': 'O registo não tem as três fases.',
  },
  'verdict.demand': {
    en: 'Currents are in percent of a demand current of {amps:0} A, and Isc/IL is {ratio:1}.',
    'pt-BR':
      'As correntes estão em porcentagem de uma corrente de demanda de {amps:0} A, e Isc/IL é {ratio:1}.',
    'pt-PT':
      'As correntes estão em percentagem de uma corrente de ponta de {amps:0} A, e Isc/IL é {ratio:1}.',
  },
  'verdict.noFastValues': {
    en: 'The daily rule was not checked: it needs a value every 3 seconds.',
    'pt-BR': 'A regra diária não foi verificada: ela exige um valor a cada 3 segundos.',
    'pt-PT': 'A regra diária não foi verificada: exige um valor a cada 3 segundos.',
  },
  'verdict.unconfirmed': {
    en: 'The statistical rule has not been confirmed against a licensed copy of the standard.',
    'pt-BR': 'A regra estatística não foi confirmada em um exemplar licenciado da norma.',
    'pt-PT': 'A regra estatística não foi confirmada num exemplar licenciado da norma.',
  },
  'resonance.leading': {
    en: 'The load itself leads in {percent:0} % of the rows. There its reactive power was counted as more capacitance.',
    'pt-BR':
      'A própria carga é capacitiva em {percent:0} % das linhas. Nelas, sua potência reativa foi somada à capacitância.',
    'pt-PT':
      'A própria carga é capacitiva em {percent:0} % das linhas. Nessas, a sua potência reativa foi somada à capacidade.',
  },
  'compare.otherLevel': {
    en: "The voltage of order {order} follows its current as on a bus of {implied:1} MVA, but the model has {modelled:1} MVA there. Check the short-circuit power and the transformer's impedance: every resonance depends on them.",
    'pt-BR':
      'A tensão de ordem {order} acompanha a corrente como em uma barra de {implied:1} MVA, mas o modelo tem ali {modelled:1} MVA. Confira a potência de curto-circuito e a impedância do transformador: todas as ressonâncias dependem delas.',
    'pt-PT':
      'A tensão de ordem {order} acompanha a corrente como num barramento de {implied:1} MVA, mas o modelo tem aí {modelled:1} MVA. Verifique a potência de curto-circuito e a impedância do transformador: todas as ressonâncias dependem delas.',
  },
  'compare.levelConfirmed': {
    en: "The voltage of order {order} follows its current as on a bus of {implied:1} MVA, which bears out the model's {modelled:1} MVA.",
    'pt-BR':
      'A tensão de ordem {order} acompanha a corrente como em uma barra de {implied:1} MVA, o que confirma os {modelled:1} MVA do modelo.',
    'pt-PT':
      'A tensão de ordem {order} acompanha a corrente como num barramento de {implied:1} MVA, o que confirma os {modelled:1} MVA do modelo.',
  },
  'compare.agrees': {
    en: 'The logged currents give {modelled:1} % of voltage distortion in the model, close to the {measured:1} % measured.',
    'pt-BR':
      'As correntes registradas dão {modelled:1} % de distorção de tensão no modelo, perto dos {measured:1} % medidos.',
    'pt-PT':
      'As correntes registadas dão {modelled:1} % de distorção de tensão no modelo, perto dos {measured:1} % medidos.',
  },
  'compare.measuredHigher': {
    en: "The logged currents explain only {modelled:1} % of voltage distortion, and {measured:1} % was measured. The rest comes from the supply or other loads, or the short-circuit level is lower than the model's.",
    'pt-BR':
      'As correntes registradas explicam só {modelled:1} % de distorção de tensão, e foram medidos {measured:1} %. O restante vem da rede ou de outras cargas, ou o nível de curto-circuito é menor que o do modelo.',
    'pt-PT':
      'As correntes registadas explicam só {modelled:1} % de distorção de tensão e foram medidos {measured:1} %. O resto vem da rede ou de outras cargas, ou a potência de curto-circuito é menor do que a do modelo.',
  },
  'compare.modelledHigher': {
    en: "The logged currents give {modelled:1} % of voltage distortion in the model, but only {measured:1} % was measured. The short-circuit level is probably higher than the model's.",
    'pt-BR':
      'As correntes registradas dão {modelled:1} % de distorção de tensão no modelo, mas foram medidos só {measured:1} %. O nível de curto-circuito provavelmente é maior que o do modelo.',
    'pt-PT':
      'As correntes registadas dão {modelled:1} % de distorção de tensão no modelo, mas foram medidos só {measured:1} %. A potência de curto-circuito é provavelmente maior do que a do modelo.',
  },
  'replay.noLoad': {
    en: 'No load has been made from the log “{log}”. Make its load first; a log with neither current nor power cannot be replayed.',
    'pt-BR':
      'Nenhuma carga foi criada a partir do registro “{log}”. Crie a carga primeiro; um registro sem corrente nem potência não pode ser reproduzido.',
    'pt-PT':
      'Não foi criada nenhuma carga a partir do registo “{log}”. Crie primeiro a carga; um registo sem corrente nem potência não pode ser reproduzido.',
  },
  'replay.unsolved': {
    en: 'Rows left out, for missing values or a load flow with no solution: {count}.',
    'pt-BR': 'Linhas descartadas, por falta de valores ou fluxo de carga sem solução: {count}.',
    'pt-PT': 'Linhas excluídas, por falta de valores ou trânsito de energia sem solução: {count}.',
  },
  'replay.failure': {
    en: '{name} ({place})',
    'pt-BR': '{name} ({place})',
    'pt-PT': '{name} ({place})',
  },
  'replay.transformer': {
    en: 'Transformer above its rated current',
    'pt-BR': 'Transformador acima da corrente nominal',
    'pt-PT': 'Transformador acima da corrente estipulada',
  },
  'replay.active': {
    en: 'Active filter saturated',
    'pt-BR': 'Filtro ativo saturado',
    'pt-PT': 'Filtro ativo saturado',
  },
  'replay.method': {
    en: "Each row is solved with exact parts and held to the limits as they stand. The standards let 5 % of a week's values pass them.",
    'pt-BR':
      'Cada linha é resolvida com componentes exatos e comparada diretamente aos limites. As normas admitem que 5 % dos valores da semana os ultrapassem.',
    'pt-PT':
      'Cada linha é resolvida com componentes exatos e comparada diretamente com os limites. As normas admitem que 5 % dos valores da semana os ultrapassem.',
  },
});
