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
  'resonance.worstStep': {
    en: 'The distortion is highest with {total}: {thd:1} % THD.',
    'pt-BR': 'A distorção é máxima com {total}: {thd:1} % de THD.',
    'pt-PT': 'A distorção é máxima com {total}: {thd:1} % de THD.',
  },
  'resonance.resonantStep': {
    en: 'The bank resonates with {total}. The distortion is then at its highest, {thd:1} % THD, mostly of the {harmonic} harmonic, and the resonance lies at order {resonance:1}.',
    'pt-BR':
      'O banco entra em ressonância com {total}. A distorção é então máxima, {thd:1} % de THD, sobretudo da {harmonic} harmônica, e a ressonância fica na ordem {resonance:1}.',
    'pt-PT':
      'A bateria entra em ressonância com {total}. A distorção é então máxima, {thd:1} % de THD, sobretudo da {harmonic} harmónica, e a ressonância fica na ordem {resonance:1}.',
  },
  'resonance.quietStep': {
    en: 'The distortion is highest with {total}: {thd:1} % THD, mostly of the {harmonic} harmonic. The resonance is then estimated at order {resonance:1}, too far away to be the cause unless the short-circuit level is wrong.',
    'pt-BR':
      'A distorção é máxima com {total}: {thd:1} % de THD, sobretudo da {harmonic} harmônica. A ressonância é então estimada na ordem {resonance:1}, longe demais para ser a causa, salvo erro no nível de curto-circuito.',
    'pt-PT':
      'A distorção é máxima com {total}: {thd:1} % de THD, sobretudo da {harmonic} harmónica. A ressonância é então estimada na ordem {resonance:1}, demasiado longe para ser a causa, salvo erro na potência de curto-circuito.',
  },
  'resonance.otherLevel': {
    en: 'The log implies {implied:1} MVA at this bus, and the model has {modelled:1} MVA. Until they agree, the diagnosis may blame another step than the log does.',
    'pt-BR':
      'O registro indica {implied:1} MVA nesta barra, e o modelo tem {modelled:1} MVA. Enquanto não coincidirem, o diagnóstico pode apontar outro estágio que não o do registro.',
    'pt-PT':
      'O registo indica {implied:1} MVA neste barramento, e o modelo tem {modelled:1} MVA. Enquanto não coincidirem, o diagnóstico pode apontar outro escalão que não o do registo.',
  },
  'resonance.nearLevel': {
    en: 'The log implies {implied:1} MVA at this bus, a little off the model’s {modelled:1} MVA.',
    'pt-BR':
      'O registro indica {implied:1} MVA nesta barra, um pouco diferente dos {modelled:1} MVA do modelo.',
    'pt-PT':
      'O registo indica {implied:1} MVA neste barramento, um pouco diferente dos {modelled:1} MVA do modelo.',
  },
  'resonance.near': {
    en: 'By the model, the resonance lies within 10 % of order {order} in {percent:1} % of the rows.',
    'pt-BR': 'Pelo modelo, a ressonância fica a menos de 10 % da ordem {order} em {percent:1} % das linhas.',
    'pt-PT': 'Pelo modelo, a ressonância fica a menos de 10 % da ordem {order} em {percent:1} % das linhas.',
  },
  'resonance.nearWith': {
    en: 'By the model, the resonance lies within 10 % of order {order} in {percent:1} % of the rows: with {totals}.',
    'pt-BR':
      'Pelo modelo, a ressonância fica a menos de 10 % da ordem {order} em {percent:1} % das linhas: com {totals}.',
    'pt-PT':
      'Pelo modelo, a ressonância fica a menos de 10 % da ordem {order} em {percent:1} % das linhas: com {totals}.',
  },
  'resonance.clear': {
    en: 'By the model, the resonance stays more than 10 % from every characteristic order.',
    'pt-BR': 'Pelo modelo, a ressonância fica a mais de 10 % de todas as ordens características.',
    'pt-PT': 'Pelo modelo, a ressonância fica a mais de 10 % de todas as ordens características.',
  },
  'level.untold': {
    en: 'The log does not tell the short-circuit level. That takes harmonic voltages with their currents, or three or more totals of a stepped bank.',
    'pt-BR':
      'O registro não revela o nível de curto-circuito. São necessárias tensões harmônicas com suas correntes, ou três ou mais combinações de um banco em estágios.',
    'pt-PT':
      'O registo não revela a potência de curto-circuito. São precisas tensões harmónicas com as suas correntes, ou três ou mais combinações de uma bateria em escalões.',
  },
  'level.beyondSupply': {
    en: 'No change to the supply’s short-circuit power gives {implied:1} MVA at this bus. Check the transformer, the cables, and any scenario that sets its own supply.',
    'pt-BR':
      'Nenhuma alteração da potência de curto-circuito da rede dá {implied:1} MVA nesta barra. Confira o transformador, os cabos e os cenários que definem a própria rede.',
    'pt-PT':
      'Nenhuma alteração da potência de curto-circuito da rede dá {implied:1} MVA neste barramento. Verifique o transformador, os cabos e os cenários que definem a sua própria rede.',
  },
  'level.adopted': {
    en: 'The supply’s short-circuit power was changed from {before} to {supply} MVA, as the log implies.',
    'pt-BR':
      'A potência de curto-circuito da rede passou de {before} para {supply} MVA, como indica o registro.',
    'pt-PT':
      'A potência de curto-circuito da rede passou de {before} para {supply} MVA, como indica o registo.',
  },
  'check.power': { en: 'Active power', 'pt-BR': 'Potência ativa', 'pt-PT': 'Potência ativa' },
  'check.harmonicCurrent': {
    en: 'Harmonic current',
    'pt-BR': 'Corrente harmônica',
    'pt-PT': 'Corrente harmónica',
  },
  'check.thdV': { en: 'Voltage THD', 'pt-BR': 'THD de tensão', 'pt-PT': 'THD de tensão' },
  'check.orderV': {
    en: '{harmonic} harmonic voltage',
    'pt-BR': 'Tensão da {harmonic} harmônica',
    'pt-PT': 'Tensão da {harmonic} harmónica',
  },
  'check.thdVWith': {
    en: 'Voltage THD with {total}',
    'pt-BR': 'THD de tensão com {total}',
    'pt-PT': 'THD de tensão com {total}',
  },
  'check.logMethod': {
    en: 'The log’s 95th percentiles against the project at that load; for a total of the bank, one middling row. Parts are exact, and harmonics of unknown angle add.',
    'pt-BR':
      'Os percentis 95 do registro contra o projeto nessa carga; para cada combinação do banco, uma linha mediana. Os componentes são exatos, e as harmônicas de ângulo desconhecido se somam.',
    'pt-PT':
      'Os percentis 95 do registo face ao projeto nessa carga; para cada combinação da bateria, uma linha mediana. Os componentes são exatos, e as harmónicas de ângulo desconhecido somam-se.',
  },
  'check.waveformMethod': {
    en: 'The recorded voltage against the project at full load, with exact parts.',
    'pt-BR': 'A tensão registrada contra o projeto a plena carga, com componentes exatos.',
    'pt-PT': 'A tensão registada face ao projeto a plena carga, com componentes exatos.',
  },
  'gap.none': {
    en: 'The project gives back what was measured.',
    'pt-BR': 'O projeto reproduz o que foi medido.',
    'pt-PT': 'O projeto reproduz o que foi medido.',
  },
  'gap.unsolved': {
    en: 'The project cannot be compared with the measurement. {reason}',
    'pt-BR': 'Não é possível comparar o projeto com a medição. {reason}',
    'pt-PT': 'Não é possível comparar o projeto com a medição. {reason}',
  },
  'gap.power': {
    en: '{name}: {measured:0} kW measured, {modelled:0} kW in the project. More means that a load counts twice, or was added since: replace it or subtract it. Less means that one is missing, or that the project’s voltage is lower than the site’s.',
    'pt-BR':
      '{name}: {measured:0} kW medidos, {modelled:0} kW no projeto. A mais, uma carga conta duas vezes ou foi incluída depois: substitua-a ou desconte-a. A menos, falta uma carga, ou a tensão do projeto é menor que a real.',
    'pt-PT':
      '{name}: {measured:0} kW medidos, {modelled:0} kW no projeto. A mais, uma carga conta duas vezes ou foi acrescentada depois: substitua-a ou desconte-a. A menos, falta uma carga, ou a tensão do projeto é inferior à real.',
  },
  'gap.current': {
    en: '{name}: {measured:1} A measured, {modelled:1} A in the project. Check which banks were on, and for a load that counts twice. Without voltages in the log, what the background drives into a bank also counts as the load’s.',
    'pt-BR':
      '{name}: {measured:1} A medidos, {modelled:1} A no projeto. Confira quais bancos estavam ligados e se alguma carga conta duas vezes. Sem tensões no registro, o que a distorção de fundo injeta em um banco também conta como da carga.',
    'pt-PT':
      '{name}: {measured:1} A medidos, {modelled:1} A no projeto. Verifique que baterias estavam ligadas e se alguma carga conta duas vezes. Sem tensões no registo, o que a distorção de fundo injeta numa bateria também conta como da carga.',
  },
  'gap.voltageHigher': {
    en: '{name}: {measured:2} % measured, only {modelled:2} % in the project. The rest comes from the supply or from loads that the project lacks, or the short-circuit level is lower than the project’s.',
    'pt-BR':
      '{name}: {measured:2} % medidos, só {modelled:2} % no projeto. O restante vem da rede ou de cargas que faltam no projeto, ou o nível de curto-circuito é menor que o do projeto.',
    'pt-PT':
      '{name}: {measured:2} % medidos, só {modelled:2} % no projeto. O resto vem da rede ou de cargas que faltam no projeto, ou a potência de curto-circuito é inferior à do projeto.',
  },
  'gap.voltageLower': {
    en: '{name}: {measured:2} % measured, but {modelled:2} % in the project. The short-circuit level is higher than the project’s, a bank was off, or the background and the loads partly cancel.',
    'pt-BR':
      '{name}: {measured:2} % medidos, mas {modelled:2} % no projeto. O nível de curto-circuito é maior que o do projeto, um banco estava desligado, ou a distorção de fundo e as cargas se cancelam em parte.',
    'pt-PT':
      '{name}: {measured:2} % medidos, mas {modelled:2} % no projeto. A potência de curto-circuito é superior à do projeto, uma bateria estava desligada, ou a distorção de fundo e as cargas anulam-se em parte.',
  },
  'gap.triplens': {
    en: '{name}: {measured:2} % measured, only {modelled:2} % in the project. This order comes from single-phase loads on this side of the transformer, which the project lacks.',
    'pt-BR':
      '{name}: {measured:2} % medidos, só {modelled:2} % no projeto. Essa ordem vem de cargas monofásicas deste lado do transformador, que faltam no projeto.',
    'pt-PT':
      '{name}: {measured:2} % medidos, só {modelled:2} % no projeto. Esta ordem vem de cargas monofásicas deste lado do transformador, que faltam no projeto.',
  },
  'gap.ordersMissing': {
    en: '{name}: {measured:2} % measured, only {modelled:2} % in the project. The largest orders agree, so the rest lies in orders that the log or the study leaves out.',
    'pt-BR':
      '{name}: {measured:2} % medidos, só {modelled:2} % no projeto. As maiores ordens coincidem; o restante está em ordens que o registro ou o estudo não incluem.',
    'pt-PT':
      '{name}: {measured:2} % medidos, só {modelled:2} % no projeto. As maiores ordens coincidem; o resto está em ordens que o registo ou o estudo não incluem.',
  },
  'gap.step': {
    en: '{name}: {measured:2} % measured, {modelled:2} % in the project. A gap that changes with the steps points to the short-circuit level or the steps’ sizes; one that does not, to the background.',
    'pt-BR':
      '{name}: {measured:2} % medidos, {modelled:2} % no projeto. Uma diferença que varia com os estágios aponta para o nível de curto-circuito ou o tamanho dos estágios; se não varia, para a distorção de fundo.',
    'pt-PT':
      '{name}: {measured:2} % medidos, {modelled:2} % no projeto. Uma diferença que varia com os escalões aponta para a potência de curto-circuito ou o tamanho dos escalões; se não varia, para a distorção de fundo.',
  },
  'replay.method': {
    en: 'Each row is solved with exact parts, with the controllers running and harmonics of unknown angle adding. The shares hold every row to the limits as they stand; the verdict is by each standard’s statistic.',
    'pt-BR':
      'Cada linha é resolvida com componentes exatos, com os controladores atuando e as harmônicas de ângulo desconhecido somadas. As parcelas comparam cada linha diretamente aos limites; o veredito segue a estatística de cada norma.',
    'pt-PT':
      'Cada linha é resolvida com componentes exatos, com os reguladores a atuar e as harmónicas de ângulo desconhecido somadas. As parcelas comparam cada linha diretamente com os limites; o veredicto segue a estatística de cada norma.',
  },
  'week.percentile': {
    en: '{name}, in {percentile} % of the logged week',
    'pt-BR': '{name}, em {percentile} % da semana registrada',
    'pt-PT': '{name}, em {percentile} % da semana registada',
  },
  'week.everyRow': {
    en: '{name}, in every logged row',
    'pt-BR': '{name}, em todas as linhas registradas',
    'pt-PT': '{name}, em todas as linhas registadas',
  },
  'week.passes': {
    en: 'Replayed in the {rows} {rows:row|rows} of the log “{name}”, it meets every limit by the standard’s own statistic. Nearest: {check}.',
    'pt-BR':
      'Na reprodução de {rows} {rows:linha|linhas} do registro “{name}”, atende a todos os limites pela estatística da própria norma. O mais próximo: {check}.',
    'pt-PT':
      'Na reprodução de {rows} {rows:linha|linhas} do registo “{name}”, cumpre todos os limites pela estatística da própria norma. O mais próximo: {check}.',
  },
  'week.fails': {
    en: 'Replayed in the {rows} {rows:row|rows} of the log “{name}”, it does not comply. {check}.',
    'pt-BR': 'Na reprodução de {rows} {rows:linha|linhas} do registro “{name}”, não atende. {check}.',
    'pt-PT': 'Na reprodução de {rows} {rows:linha|linhas} do registo “{name}”, não cumpre. {check}.',
  },
  'week.noLimits': {
    en: 'Replayed in the {rows} {rows:row|rows} of the log “{name}”, nothing is overloaded, and no limit is near.',
    'pt-BR':
      'Na reprodução de {rows} {rows:linha|linhas} do registro “{name}”, nada fica sobrecarregado, e nenhum limite está próximo.',
    'pt-PT':
      'Na reprodução de {rows} {rows:linha|linhas} do registo “{name}”, nada fica sobrecarregado, e nenhum limite está próximo.',
  },
  'week.busyContactor': {
    en: 'One step would close {count} times a year, where a contactor is usually good for {usual}. Lengthen the controller’s delay, or switch that step with thyristors.',
    'pt-BR':
      'Um estágio fecharia {count} vezes por ano, quando um contator costuma suportar {usual}. Aumente o retardo do controlador ou manobre esse estágio com tiristores.',
    'pt-PT':
      'Um escalão fecharia {count} vezes por ano, quando um contactor costuma suportar {usual}. Aumente a temporização do regulador ou manobre esse escalão com tirístores.',
  },
  'gap.otherSteps': {
    en: '{name}: {measured:2} % measured, only {modelled:2} % in the project at this load. A stepped bank lies above these clamps, and the log holds its other totals too: the diagnosis shows each of them.',
    'pt-BR':
      '{name}: {measured:2} % medidos, só {modelled:2} % no projeto nesta carga. Há um banco em estágios a montante destas garras, e o registro inclui também as outras combinações dele: o diagnóstico mostra cada uma.',
    'pt-PT':
      '{name}: {measured:2} % medidos, só {modelled:2} % no projeto nesta carga. Há uma bateria em escalões a montante destas pinças, e o registo inclui também as suas outras combinações: o diagnóstico mostra cada uma.',
  },
});
