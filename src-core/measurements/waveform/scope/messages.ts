import { phrasebook } from '../../../messages/phrase';

export const say = phrasebook({
  'scope.fftTrace': {
    en: '{file} is an FFT trace, not a waveform: it is marked “{evidence}”. Save the channel itself from the oscilloscope, or list the harmonics as a table of order and magnitude.',
    'pt-BR':
      '{file} é um traço de FFT, não uma forma de onda: está marcado com “{evidence}”. Salve o próprio canal no osciloscópio ou liste as harmônicas em uma tabela de ordem e módulo.',
    'pt-PT':
      '{file} é um traçado de FFT, não uma forma de onda: está marcado com “{evidence}”. Guarde o próprio canal no osciloscópio ou liste as harmónicas numa tabela de ordem e módulo.',
  },
  'scope.notWaveform': {
    en: '{file} has no column of times beside columns of samples. Import it on its own.',
    'pt-BR': '{file} não tem uma coluna de tempo ao lado de colunas de amostras. Importe-o separadamente.',
    'pt-PT': '{file} não tem uma coluna de tempo ao lado de colunas de amostras. Importe-o em separado.',
  },
  'scope.splitDecimals': {
    en: '{file}, line {line}: commas seem to part both the columns and the decimals. Save it again with semicolons between the columns, or with decimal points.',
    'pt-BR':
      '{file}, linha {line}: as vírgulas parecem separar tanto as colunas quanto os decimais. Salve de novo com ponto e vírgula entre as colunas, ou com ponto decimal.',
    'pt-PT':
      '{file}, linha {line}: as vírgulas parecem separar tanto as colunas como as casas decimais. Guarde de novo com ponto e vírgula entre as colunas, ou com ponto decimal.',
  },
  'scope.timeGoesBack': {
    en: '{file}, line {line}: the time goes back. Keep one capture in a file, in the order of time.',
    'pt-BR':
      '{file}, linha {line}: o tempo retrocede. Mantenha uma só captura por arquivo, em ordem de tempo.',
    'pt-PT': '{file}, linha {line}: o tempo recua. Mantenha uma só captura por ficheiro, por ordem de tempo.',
  },
  'scope.otherCapture': {
    en: '{file} and {other} have different times, so they are not channels of one capture. Import them one at a time.',
    'pt-BR':
      '{file} e {other} têm tempos diferentes, logo não são canais da mesma captura. Importe um de cada vez.',
    'pt-PT':
      '{file} e {other} têm tempos diferentes, pelo que não são canais da mesma captura. Importe um de cada vez.',
  },
  'scope.linesSkipped': {
    en: 'Lines left out among the samples for having no time or the wrong number of cells: {count}, the first being line {line}.',
    'pt-BR':
      'Linhas ignoradas entre as amostras por não terem tempo ou terem o número errado de células: {count}; a primeira é a linha {line}.',
    'pt-PT':
      'Linhas ignoradas entre as amostras por não terem tempo ou terem o número errado de células: {count}; a primeira é a linha {line}.',
  },
});
