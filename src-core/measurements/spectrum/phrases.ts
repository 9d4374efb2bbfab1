import { phrasebook } from '../../messages/phrase';

export const say = phrasebook({
  'spectrum.fftTrace': {
    en: 'This is an FFT trace, whose peaks depend on its window, and neither a waveform nor a table of harmonics. Export the waveform itself, or one row for each order.',
    'pt-BR':
      'Isto é um traço de FFT, cujos picos dependem da janela, e não uma forma de onda nem uma tabela de harmônicas. Exporte a própria forma de onda ou uma linha por ordem.',
    'pt-PT':
      'Isto é um traçado de FFT, cujos picos dependem da janela, e não uma forma de onda nem uma tabela de harmónicas. Exporte a própria forma de onda ou uma linha por ordem.',
  },
  'spectrum.badDefinition': {
    en: 'The OpenDSS spectrum “{name}” needs lists of numbers for harmonic and %mag, as long as NumHarm says. If it names a CSV file, import that file.',
    'pt-BR':
      'O espectro “{name}” do OpenDSS precisa de listas de números em harmonic e %mag, do tamanho indicado em NumHarm. Se ele indica um arquivo CSV, importe esse arquivo.',
    'pt-PT':
      'O espetro “{name}” do OpenDSS precisa de listas de números em harmonic e %mag, do tamanho indicado em NumHarm. Se indicar um ficheiro CSV, importe esse ficheiro.',
  },
  'spectrum.badOrder': {
    en: 'Line {line}: “{text}” is not a harmonic order. Correct it, or delete the line.',
    'pt-BR': 'Linha {line}: “{text}” não é uma ordem harmônica. Corrija-a ou apague a linha.',
    'pt-PT': 'Linha {line}: “{text}” não é uma ordem harmónica. Corrija-a ou apague a linha.',
  },
  'spectrum.extraCells': {
    en: 'Line {line} has more cells than the header. If commas are both separator and decimal mark, save it with semicolons.',
    'pt-BR':
      'A linha {line} tem mais células que o cabeçalho. Se a vírgula é separador e sinal decimal ao mesmo tempo, salve com ponto e vírgula.',
    'pt-PT':
      'A linha {line} tem mais células do que o cabeçalho. Se a vírgula é ao mesmo tempo separador e sinal decimal, guarde com ponto e vírgula.',
  },
  'spectrum.badNumber': {
    en: 'Line {line}, column “{column}”: “{text}” is not a number in the unit and with the decimal mark of the others. Correct it, or leave the cell empty.',
    'pt-BR':
      'Linha {line}, coluna “{column}”: “{text}” não é um número com a unidade e o sinal decimal dos demais. Corrija-o ou deixe a célula vazia.',
    'pt-PT':
      'Linha {line}, coluna “{column}”: “{text}” não é um número com a unidade e o sinal decimal dos restantes. Corrija-o ou deixe a célula vazia.',
  },
  'spectrum.negative': {
    en: 'Line {line}, column “{column}”: the magnitude “{text}” is negative. Make it positive, and add 180° to its angle.',
    'pt-BR':
      'Linha {line}, coluna “{column}”: o módulo “{text}” é negativo. Torne-o positivo e some 180° ao ângulo.',
    'pt-PT':
      'Linha {line}, coluna “{column}”: a amplitude “{text}” é negativa. Torne-a positiva e some 180° ao ângulo.',
  },
  'spectrum.repeated': {
    en: 'Line {line} repeats order {order}. Keep one spectrum to a table, with its phases side by side.',
    'pt-BR':
      'A linha {line} repete a ordem {order}. Deixe um só espectro por tabela, com as fases lado a lado.',
    'pt-PT':
      'A linha {line} repete a ordem {order}. Deixe um só espetro por tabela, com as fases lado a lado.',
  },
  'spectrum.blank': {
    en: 'Order {order} has no magnitude, and was taken as zero.',
    'pt-BR': 'A ordem {order} não tem módulo e foi tomada como zero.',
    'pt-PT': 'A ordem {order} não tem amplitude e foi tomada como zero.',
  },
  'spectrum.leftOut': {
    en: 'Rows left out as interharmonics or above order {highest}: {count}.',
    'pt-BR': 'Linhas ignoradas por serem inter-harmônicas ou de ordem acima de {highest}: {count}.',
    'pt-PT': 'Linhas ignoradas por serem inter-harmónicas ou de ordem superior a {highest}: {count}.',
  },
  'spectrum.noMagnitudes': {
    en: 'The table has orders but no magnitudes. Add a column in percent or in amperes.',
    'pt-BR': 'A tabela tem ordens, mas não módulos. Acrescente uma coluna em porcentagem ou em ampères.',
    'pt-PT': 'A tabela tem ordens, mas não amplitudes. Acrescente uma coluna em percentagem ou em amperes.',
  },
  'spectrum.noFundamental': {
    en: 'The spectrum is in amperes or volts but has no fundamental. Add a row for order 1.',
    'pt-BR':
      'O espectro está em ampères ou volts, mas não tem a fundamental. Acrescente uma linha para a ordem 1.',
    'pt-PT':
      'O espetro está em amperes ou volts, mas não tem a fundamental. Acrescente uma linha para a ordem 1.',
  },
  'spectrum.mainsFrequency': {
    en: 'Of which mains frequency are these the harmonics?',
    'pt-BR': 'De que frequência da rede são estas harmônicas?',
    'pt-PT': 'De que frequência da rede são estas harmónicas?',
  },
  'spectrum.unit': {
    en: 'In which unit are the magnitudes? The table does not say.',
    'pt-BR': 'Em que unidade estão os módulos? A tabela não informa.',
    'pt-PT': 'Em que unidade estão as amplitudes? A tabela não o indica.',
  },
  'spectrum.oddFundamental': {
    en: 'The table is in percent, but its fundamental is {value} and not 100. In which unit are the magnitudes?',
    'pt-BR':
      'A tabela está em porcentagem, mas a fundamental vale {value}, e não 100. Em que unidade estão os módulos?',
    'pt-PT':
      'A tabela está em percentagem, mas a fundamental vale {value} e não 100. Em que unidade estão as amplitudes?',
  },
  'spectrum.mixedUnits': {
    en: 'The fundamental in {unit}, the other orders in % of it',
    'pt-BR': 'A fundamental em {unit}, as outras ordens em % dela',
    'pt-PT': 'A fundamental em {unit}, as outras ordens em % dela',
  },
  'spectrum.secondColumn': {
    en: 'What does the column “{column}” hold?',
    'pt-BR': 'O que contém a coluna “{column}”?',
    'pt-PT': 'O que contém a coluna “{column}”?',
  },
  'spectrum.whichColumn': {
    en: 'Which column holds the magnitudes of the spectrum?',
    'pt-BR': 'Qual coluna contém os módulos do espectro?',
    'pt-PT': 'Que coluna contém as amplitudes do espetro?',
  },
});
