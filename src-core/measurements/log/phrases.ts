import { phrasebook } from '../../messages/phrase';

export const say = phrasebook({
  'log.tooManyRows': {
    en: 'It has more than {limit} rows. Export a shorter period or 10-minute values.',
    'pt-BR': 'Tem mais de {limit} linhas. Exporte um período menor ou valores de 10 minutos.',
    'pt-PT': 'Tem mais de {limit} linhas. Exporte um período mais curto ou valores de 10 minutos.',
  },
  'log.whichMeter': {
    en: 'The rows are of several meters or circuits. Which is to be read?',
    'pt-BR': 'As linhas são de vários medidores ou circuitos. Qual deve ser lido?',
    'pt-PT': 'As linhas são de vários contadores ou circuitos. Qual deve ser lido?',
  },
  'log.tooManyLabels': {
    en: 'Its rows name more than {limit} different quantities. Export fewer, or a column for each.',
    'pt-BR':
      'As linhas indicam mais de {limit} grandezas diferentes. Exporte menos grandezas ou uma coluna para cada uma.',
    'pt-PT':
      'As linhas indicam mais de {limit} grandezas diferentes. Exporte menos grandezas ou uma coluna para cada uma.',
  },
  'log.misshapen': {
    en: 'Most rows, from line {line} on, do not have the {columns} cells of the header. If commas are both separator and decimal mark, or spaces part the columns, export again with semicolons or tabs.',
    'pt-BR':
      'A maioria das linhas, a partir da linha {line}, não tem as {columns} células do cabeçalho. Se a vírgula é separador e sinal decimal ao mesmo tempo, ou se espaços separam as colunas, exporte de novo com ponto e vírgula ou tabulações.',
    'pt-PT':
      'A maioria das linhas, a partir da linha {line}, não tem as {columns} células do cabeçalho. Se a vírgula é ao mesmo tempo separador e sinal decimal, ou se as colunas são separadas por espaços, exporte de novo com ponto e vírgula ou tabulações.',
  },
  'log.noRows': {
    en: 'No row of the log has a valid date and all its cells. Export it again.',
    'pt-BR': 'Nenhuma linha do registro tem data válida e todas as células. Exporte-o novamente.',
    'pt-PT': 'Nenhuma linha do registo tem data válida e todas as células. Exporte-o de novo.',
  },
  'log.secondTable': {
    en: 'Line {line} starts another table, with other columns. Put each table in its own file or sheet, and import them together.',
    'pt-BR':
      'A linha {line} inicia outra tabela, com outras colunas. Ponha cada tabela em um arquivo ou planilha e importe-os juntos.',
    'pt-PT':
      'A linha {line} inicia outra tabela, com outras colunas. Ponha cada tabela num ficheiro ou folha e importe-os em conjunto.',
  },
  'log.secondClock': {
    en: 'In line {line}, column {column} starts another table, with other times. Put each table in its own file or sheet, and import them together.',
    'pt-BR':
      'Na linha {line}, a coluna {column} inicia outra tabela, com outros horários. Ponha cada tabela em um arquivo ou planilha e importe-os juntos.',
    'pt-PT':
      'Na linha {line}, a coluna {column} inicia outra tabela, com outras horas. Ponha cada tabela num ficheiro ou folha e importe-os em conjunto.',
  },
  'log.sharedTimes': {
    en: 'Rows that repeat a time with other values: {count}. The first is {line}. If the times lost their hours or seconds, export them in full. If each row holds one phase or quantity, export a column for each instead.',
    'pt-BR':
      'Linhas que repetem um horário com outros valores: {count}. A primeira é {line}. Se os horários perderam as horas ou os segundos, exporte-os completos. Se cada linha traz uma fase ou grandeza, exporte uma coluna para cada uma.',
    'pt-PT':
      'Linhas que repetem uma hora com outros valores: {count}. A primeira é {line}. Se os instantes perderam as horas ou os segundos, exporte-os completos. Se cada linha tem uma fase ou grandeza, exporte uma coluna para cada uma.',
  },
  'log.clash': {
    en: 'Two files or sheets give different values of “{column}” for the same times. If they are from different meters or phases, import them one at a time, or put the phase in the headers.',
    'pt-BR':
      'Dois arquivos ou planilhas dão valores diferentes de “{column}” para os mesmos horários. Se são de medidores ou fases diferentes, importe um de cada vez ou indique a fase nos cabeçalhos.',
    'pt-PT':
      'Dois ficheiros ou folhas dão valores diferentes de “{column}” para as mesmas horas. Se são de contadores ou fases diferentes, importe um de cada vez ou indique a fase nos cabeçalhos.',
  },
  'log.unreadableCells': {
    en: 'Cells that are not numbers were taken as missing: {count}. The first is “{text}”, in line {line} under “{column}”.',
    'pt-BR':
      'Células que não são números foram tratadas como ausentes: {count}. A primeira é “{text}”, na linha {line}, em “{column}”.',
    'pt-PT':
      'Células que não são números foram tratadas como em falta: {count}. A primeira é “{text}”, na linha {line}, em “{column}”.',
  },
  'log.remarksSkipped': {
    en: 'Lines passed over as totals, headers or remarks: {count}. The first is line {line}.',
    'pt-BR':
      'Linhas ignoradas por serem totais, cabeçalhos ou comentários: {count}. A primeira é a linha {line}.',
    'pt-PT':
      'Linhas ignoradas por serem totais, cabeçalhos ou comentários: {count}. A primeira é a linha {line}.',
  },
  'log.emptyColumns': {
    en: 'Columns with no values in any row: {count}. The first is “{column}”.',
    'pt-BR': 'Colunas sem valores em nenhuma linha: {count}. A primeira é “{column}”.',
    'pt-PT': 'Colunas sem valores em nenhuma linha: {count}. A primeira é “{column}”.',
  },
  'log.flagAlwaysSet': {
    en: 'The flag “{column}” is set in most rows, so no row was dropped for it.',
    'pt-BR': 'A marca “{column}” está ativa na maioria das linhas; nenhuma foi descartada por causa dela.',
    'pt-PT': 'A marca “{column}” está ativa na maioria das linhas; nenhuma foi excluída por causa dela.',
  },
  'log.flagged': {
    en: 'Rows that the analyser flagged for a dip, swell or interruption: {count}. The standards leave such rows out.',
    'pt-BR':
      'Linhas que o analisador marcou por afundamento, elevação ou interrupção: {count}. As normas descartam essas linhas.',
    'pt-PT':
      'Linhas que o analisador assinalou por cava, sobretensão ou interrupção: {count}. As normas excluem essas linhas.',
  },
  'log.partialRows': {
    en: 'Times that the files or sheets with most of the columns do not have: {count}.',
    'pt-BR': 'Horários ausentes dos arquivos ou planilhas que têm a maioria das colunas: {count}.',
    'pt-PT': 'Horas que faltam nos ficheiros ou folhas com a maioria das colunas: {count}.',
  },
  'log.dateOrder': {
    en: 'In which order is the date “{example}” written?',
    'pt-BR': 'Em que ordem está escrita a data “{example}”?',
    'pt-PT': 'Por que ordem está escrita a data “{example}”?',
  },
  'log.undated': {
    en: 'The log gives times of day but no dates. Its days are counted from 2001-01-01.',
    'pt-BR': 'O registro traz horários, mas não datas. Os dias são contados a partir de 2001-01-01.',
    'pt-PT': 'O registo tem horas, mas não datas. Os dias são contados a partir de 2001-01-01.',
  },
  'log.unsorted': {
    en: 'The rows were out of order, and have been sorted by time.',
    'pt-BR': 'As linhas estavam fora de ordem e foram ordenadas por horário.',
    'pt-PT': 'As linhas estavam desordenadas e foram ordenadas por hora.',
  },
  'log.gaps': {
    en: 'Gaps in the log: {count}. The longest lasts {hours:2} h, after {after}.',
    'pt-BR': 'Lacunas no registro: {count}. A maior dura {hours:2} h, após {after}.',
    'pt-PT': 'Falhas no registo: {count}. A maior dura {hours:2} h, após {after}.',
  },
  'log.signedMagnitudes': {
    en: 'Some magnitudes carry a minus sign, which was dropped.',
    'pt-BR': 'Alguns módulos trazem sinal negativo, que foi removido.',
    'pt-PT': 'Algumas amplitudes têm sinal negativo, que foi retirado.',
  },
  'log.mostlyOverrange': {
    en: '“{column}” is out of range in most rows. Those values are left out, and the rows kept.',
    'pt-BR':
      '“{column}” está fora de escala na maioria das linhas. Esses valores foram descartados, e as linhas, mantidas.',
    'pt-PT':
      '“{column}” está fora de escala na maioria das linhas. Esses valores foram excluídos e as linhas mantidas.',
  },
  'log.distortionOf': {
    en: 'Is “{column}” of the voltage or of the current? Its header does not say.',
    'pt-BR': '“{column}” é da tensão ou da corrente? O cabeçalho não informa.',
    'pt-PT': '“{column}” é da tensão ou da corrente? O cabeçalho não o indica.',
  },
  'log.takenAsFundamental': {
    en: '“{column}” names no order. It is about as large as the rms value, so it was taken as the fundamental.',
    'pt-BR': '“{column}” não indica a ordem. Como é próxima do valor eficaz, foi tomada como a fundamental.',
    'pt-PT': '“{column}” não indica a ordem. Como é próxima do valor eficaz, foi tomada como a fundamental.',
  },
  'log.noOrder': {
    en: '“{column}” names no order, and was left out. Map it by hand to use it.',
    'pt-BR': '“{column}” não indica a ordem e foi ignorada. Associe-a manualmente para usá-la.',
    'pt-PT': '“{column}” não indica a ordem e foi ignorada. Associe-a manualmente para a usar.',
  },
  'log.harmonicUnit': {
    en: 'In which unit are harmonics such as “{column}”? The file does not say.',
    'pt-BR': 'Em que unidade estão harmônicas como “{column}”? O arquivo não informa.',
    'pt-PT': 'Em que unidade estão harmónicas como “{column}”? O ficheiro não o indica.',
  },
  'log.voltageUnit': {
    en: 'In which unit are voltages such as “{column}”? They are too low for volts.',
    'pt-BR': 'Em que unidade estão as tensões como “{column}”? São baixas demais para volts.',
    'pt-PT': 'Em que unidade estão as tensões como “{column}”? São demasiado baixas para volts.',
  },
  'log.thdUnit': {
    en: 'In which unit is “{column}”? It is very low for a percentage.',
    'pt-BR': 'Em que unidade está “{column}”? É muito baixo para uma porcentagem.',
    'pt-PT': 'Em que unidade está “{column}”? É muito baixo para uma percentagem.',
  },
  'log.powerUnit': {
    en: 'In which unit are powers such as “{column}”? The file does not say.',
    'pt-BR': 'Em que unidade estão potências como “{column}”? O arquivo não informa.',
    'pt-PT': 'Em que unidade estão potências como “{column}”? O ficheiro não o indica.',
  },
  'log.powerMislabelled': {
    en: 'In which unit are powers such as “{column}”? In the unit of the header, they are a thousandfold or more away from voltage times current.',
    'pt-BR':
      'Em que unidade estão potências como “{column}”? Na unidade do cabeçalho, diferem mil vezes ou mais de tensão vezes corrente.',
    'pt-PT':
      'Em que unidade estão potências como “{column}”? Na unidade do cabeçalho, diferem mil vezes ou mais da tensão vezes a corrente.',
  },
  'log.powerCorrected': {
    en: 'The headers give the powers in {stated}, but voltage times current shows that they are in {unit}. They were read as {unit}.',
    'pt-BR':
      'Os cabeçalhos dão as potências em {stated}, mas tensão vezes corrente mostra que estão em {unit}. Foram lidas como {unit}.',
    'pt-PT':
      'Os cabeçalhos dão as potências em {stated}, mas a tensão vezes a corrente mostra que estão em {unit}. Foram lidas como {unit}.',
  },
  'log.powerMismatch': {
    en: 'The logged power is {ratio} times voltage times current. Check the units, the transformer ratios and the direction of the clamps.',
    'pt-BR':
      'A potência registrada é {ratio} vezes o produto da tensão pela corrente. Confira as unidades, as relações dos TCs e TPs e o sentido das garras.',
    'pt-PT':
      'A potência registada é {ratio} vezes o produto da tensão pela corrente. Verifique as unidades, as relações de transformação e o sentido das pinças.',
  },
  'log.nothingRecognised': {
    en: 'No column was recognised. Map the columns by hand.',
    'pt-BR': 'Nenhuma coluna foi reconhecida. Associe as colunas manualmente.',
    'pt-PT': 'Nenhuma coluna foi reconhecida. Associe as colunas manualmente.',
  },
  'log.maximaUsed': {
    en: 'Where the log has no means, its maxima were used, as for “{column}”. They overstate the load.',
    'pt-BR':
      'Onde o registro não tem médias, foram usados os máximos, como em “{column}”. Eles superestimam a carga.',
    'pt-PT':
      'Onde o registo não tem médias, foram usados os máximos, como em “{column}”. Estes sobrestimam a carga.',
  },
  'log.sameMeaning': {
    en: '“{used}” and “{ignored}” were taken for the same quantity, and the first was used. To use another, leave the first out in the mapping.',
    'pt-BR':
      '“{used}” e “{ignored}” foram entendidas como a mesma grandeza, e a primeira foi usada. Para usar outra, exclua a primeira na associação de colunas.',
    'pt-PT':
      '“{used}” e “{ignored}” foram entendidas como a mesma grandeza e foi usada a primeira. Para usar outra, exclua a primeira na associação de colunas.',
  },
  'log.damaged': {
    en: 'The values of the log “{log}” in this project are damaged. Import the log again.',
    'pt-BR': 'Os valores do registro “{log}” neste projeto estão danificados. Importe o registro novamente.',
    'pt-PT': 'Os valores do registo “{log}” neste projeto estão danificados. Importe o registo de novo.',
  },
  'log.badMapping': {
    en: 'The mapping of “{column}” needs a quantity with one of its units, a phase ({phases}) and, for a harmonic only, an order. The quantities are: {quantities}.',
    'pt-BR':
      'A associação de “{column}” exige uma grandeza com uma de suas unidades, uma fase ({phases}) e, só para harmônicas, uma ordem. As grandezas são: {quantities}.',
    'pt-PT':
      'A associação de “{column}” exige uma grandeza com uma das suas unidades, uma fase ({phases}) e, só para harmónicas, uma ordem. As grandezas são: {quantities}.',
  },
  'log.notMapping': {
    en: 'It is not a column mapping, which is a JSON object with one entry for each header.',
    'pt-BR': 'Não é uma associação de colunas, que é um objeto JSON com uma entrada por cabeçalho.',
    'pt-PT': 'Não é uma associação de colunas, que é um objeto JSON com uma entrada por cabeçalho.',
  },
});
