import { phrasebook } from '../../messages/phrase';

export const say = phrasebook({
  'import.inFile': { en: '{file}: {problem}', 'pt-BR': '{file}: {problem}', 'pt-PT': '{file}: {problem}' },
  'import.empty': {
    en: 'It is empty. Export it again.',
    'pt-BR': 'Está vazio. Exporte-o novamente.',
    'pt-PT': 'Está vazio. Exporte-o de novo.',
  },
  'import.tooLarge': {
    en: 'There are {size:0} MB to read, and the limit is {limit} MB. Export fewer columns, a shorter period or 10-minute values.',
    'pt-BR':
      'Há {size:0} MB para ler, e o limite é {limit} MB. Exporte menos colunas, um período menor ou valores de 10 minutos.',
    'pt-PT':
      'Há {size:0} MB para ler e o limite é {limit} MB. Exporte menos colunas, um período mais curto ou valores de 10 minutos.',
  },
  'import.password': {
    en: 'The workbook has a password. Open it in Excel or LibreOffice and save it without one.',
    'pt-BR': 'A pasta de trabalho tem senha. Abra-a no Excel ou no LibreOffice e salve-a sem senha.',
    'pt-PT': 'O livro tem palavra-passe. Abra-o no Excel ou no LibreOffice e guarde-o sem ela.',
  },
  'import.oldWorkbookShape': {
    en: 'The workbook has more than {cells} cells or {sheets} sheets, or parts nested more than {depth} deep. Save the sheets of the measurement as .xlsx or CSV.',
    'pt-BR':
      'A pasta de trabalho tem mais de {cells} células ou {sheets} planilhas, ou partes aninhadas em mais de {depth} níveis. Salve as planilhas da medição como .xlsx ou CSV.',
    'pt-PT':
      'O livro tem mais de {cells} células ou {sheets} folhas, ou partes encaixadas em mais de {depth} níveis. Guarde as folhas da medição como .xlsx ou CSV.',
  },
  'import.transposedTooLarge': {
    en: 'Its times run across, and it has more than {limit} cells. Export it with one row for each time.',
    'pt-BR':
      'Os horários estão em colunas, e há mais de {limit} células. Exporte-o com uma linha por horário.',
    'pt-PT': 'As horas estão em colunas e há mais de {limit} células. Exporte-o com uma linha por instante.',
  },
  'import.remembered': {
    en: 'Some answers are those that you gave for an earlier file with the same headers.',
    'pt-BR': 'Algumas respostas são as que você deu para um arquivo anterior com os mesmos cabeçalhos.',
    'pt-PT': 'Algumas respostas são as que deu para um ficheiro anterior com os mesmos cabeçalhos.',
  },
  'import.markup': {
    en: 'It is a web page or XML, not a table. Open it in Excel or LibreOffice and save it as .xlsx or CSV.',
    'pt-BR':
      'É uma página web ou XML, não uma tabela. Abra-o no Excel ou no LibreOffice e salve-o como .xlsx ou CSV.',
    'pt-PT':
      'É uma página web ou XML, não uma tabela. Abra-o no Excel ou no LibreOffice e guarde-o como .xlsx ou CSV.',
  },
  'import.binary': {
    en: "It is neither a text table nor a workbook. Export it as CSV, Excel, PQDIF or COMTRADE from the instrument's software.",
    'pt-BR':
      'Não é uma tabela de texto nem uma planilha. Exporte-o como CSV, Excel, PQDIF ou COMTRADE no programa do instrumento.',
    'pt-PT':
      'Não é uma tabela de texto nem uma folha de cálculo. Exporte-o como CSV, Excel, PQDIF ou COMTRADE no programa do instrumento.',
  },
  'import.otherArchive': {
    en: 'It is an archive, but not an .xlsx workbook. Unpack a .zip first; save an .ods or .xlsb as .xlsx or CSV.',
    'pt-BR':
      'É um arquivo compactado, mas não uma planilha .xlsx. Descompacte o .zip antes; salve .ods ou .xlsb como .xlsx ou CSV.',
    'pt-PT':
      'É um arquivo comprimido, mas não um livro .xlsx. Extraia primeiro o .zip; guarde um .ods ou .xlsb como .xlsx ou CSV.',
  },
  'import.damagedWorkbook': {
    en: 'The workbook is damaged or cut short. Copy or export it again.',
    'pt-BR': 'A planilha está danificada ou truncada. Copie-a ou exporte-a novamente.',
    'pt-PT': 'O livro está danificado ou truncado. Copie-o ou exporte-o de novo.',
  },
  'import.decimalMark': {
    en: 'Is the mark in “{example}” a decimal mark or a thousands separator? No number in the file tells.',
    'pt-BR': 'O sinal em “{example}” é separador decimal ou de milhares? Nenhum número do arquivo esclarece.',
    'pt-PT':
      'O sinal em “{example}” é separador decimal ou de milhares? Nenhum número do ficheiro o esclarece.',
  },
  'import.unknownTable': {
    en: 'It is not a log (dates or times with values beside them), a spectrum (orders with magnitudes) or a waveform (samples with their times). Check that it has rows of numbers under its header. It begins: “{start}”.',
    'pt-BR':
      'Não é um registro (datas ou horários com valores ao lado), um espectro (ordens com módulos) nem uma forma de onda (amostras com os seus tempos). Confira se há linhas de números sob o cabeçalho. Começa assim: “{start}”.',
    'pt-PT':
      'Não é um registo (datas ou horas com valores ao lado), um espetro (ordens com amplitudes) nem uma forma de onda (amostras com os seus tempos). Confirme que há linhas de números sob o cabeçalho. Começa assim: “{start}”.',
  },
  'import.noTimes': {
    en: 'It has the headers of a log, but no column of dates and times that can be read. Add one, written as 2024-03-31 08:10.',
    'pt-BR':
      'Tem cabeçalhos de um registro, mas nenhuma coluna legível de data e hora. Inclua uma, escrita como 2024-03-31 08:10.',
    'pt-PT':
      'Tem cabeçalhos de um registo, mas nenhuma coluna legível de data e hora. Acrescente uma, escrita como 2024-03-31 08:10.',
  },
  'import.otherKind': {
    en: 'It is not part of the same log or waveform as the other files. Import it on its own.',
    'pt-BR':
      'Não faz parte do mesmo registro ou forma de onda que os outros arquivos. Importe-o separadamente.',
    'pt-PT':
      'Não faz parte do mesmo registo ou forma de onda que os outros ficheiros. Importe-o em separado.',
  },
  'import.sheetSkipped': {
    en: 'The sheet “{sheet}” holds no values of this recording, and was passed over.',
    'pt-BR': 'A planilha “{sheet}” não contém valores desta medição e foi ignorada.',
    'pt-PT': 'A folha “{sheet}” não contém valores desta medição e foi ignorada.',
  },
  'import.whichSheet': {
    en: 'Several sheets hold a spectrum. Which is to be read?',
    'pt-BR': 'Várias planilhas contêm um espectro. Qual deve ser lida?',
    'pt-PT': 'Várias folhas contêm um espetro. Qual deve ser lida?',
  },
});
