import { phrasebook } from '../../../messages/phrase';

export const say = phrasebook({
  'comtrade.noConfiguration': {
    en: '{file} is the data half of a COMTRADE record and has no names, scales or rate. Give its .cfg file with it.',
    'pt-BR':
      '{file} é a parte de dados de um registro COMTRADE e não tem nomes, escalas nem taxa. Forneça junto o arquivo .cfg.',
    'pt-PT':
      '{file} é a parte de dados de um registo COMTRADE e não tem nomes, escalas nem taxa. Junte-lhe o ficheiro .cfg.',
  },
  'comtrade.noData': {
    en: '{file} only describes a COMTRADE record. Give the .dat file of the same name with it.',
    'pt-BR': '{file} apenas descreve um registro COMTRADE. Forneça junto o arquivo .dat de mesmo nome.',
    'pt-PT': '{file} apenas descreve um registo COMTRADE. Junte-lhe o ficheiro .dat com o mesmo nome.',
  },
  'comtrade.severalRecords': {
    en: 'These files hold {count} COMTRADE records. Import one at a time.',
    'pt-BR': 'Estes arquivos contêm {count} registros COMTRADE. Importe um de cada vez.',
    'pt-PT': 'Estes ficheiros contêm {count} registos COMTRADE. Importe um de cada vez.',
  },
  'comtrade.noSection': {
    en: '{file} has no line “--- file type: {section} ---”, which a single-file COMTRADE record needs. It may have been cut short: export it again.',
    'pt-BR':
      '{file} não tem a linha “--- file type: {section} ---”, exigida em um registro COMTRADE de arquivo único. Pode estar truncado: exporte-o de novo.',
    'pt-PT':
      '{file} não tem a linha “--- file type: {section} ---”, exigida num registo COMTRADE de ficheiro único. Pode estar truncado: exporte-o de novo.',
  },
  'comtrade.badLine': {
    en: '{file}, line {line}: expected {expected}, but found “{text}”. COMTRADE takes commas between fields only, and decimal points. Mend the line or export the record again.',
    'pt-BR':
      '{file}, linha {line}: esperava-se {expected}, mas consta “{text}”. O COMTRADE usa vírgulas só entre campos, e ponto decimal. Corrija a linha ou exporte o registro de novo.',
    'pt-PT':
      '{file}, linha {line}: esperava-se {expected}, mas consta “{text}”. O COMTRADE usa vírgulas só entre campos, e ponto decimal. Corrija a linha ou exporte o registo de novo.',
  },
  'comtrade.cutShort': {
    en: '{file} ends before {expected}. It was cut short: copy or export it again.',
    'pt-BR': '{file} termina sem {expected}. Está truncado: copie-o ou exporte-o de novo.',
    'pt-PT': '{file} termina sem {expected}. Está truncado: copie-o ou exporte-o de novo.',
  },
  'comtrade.counts': {
    en: 'the channel counts, such as 8,4A,4D',
    'pt-BR': 'a contagem de canais, como 8,4A,4D',
    'pt-PT': 'a contagem de canais, como 8,4A,4D',
  },
  'comtrade.analogLine': {
    en: 'an analog channel of 10 or 13 fields',
    'pt-BR': 'um canal analógico de 10 ou 13 campos',
    'pt-PT': 'um canal analógico de 10 ou 13 campos',
  },
  'comtrade.rateLine': {
    en: 'the line frequency, the number of rates, and each rate with its last sample',
    'pt-BR': 'a frequência da rede, o número de taxas e cada taxa com sua última amostra',
    'pt-PT': 'a frequência da rede, o número de taxas e cada taxa com a sua última amostra',
  },
  'comtrade.typeLine': {
    en: 'the data type (ASCII, BINARY, BINARY32 or FLOAT32)',
    'pt-BR': 'o tipo de dados (ASCII, BINARY, BINARY32 ou FLOAT32)',
    'pt-PT': 'o tipo de dados (ASCII, BINARY, BINARY32 ou FLOAT32)',
  },
  'comtrade.sampleLine': {
    en: 'a sample of {count} numbers',
    'pt-BR': 'uma amostra de {count} números',
    'pt-PT': 'uma amostra de {count} números',
  },
  'comtrade.mismatch': {
    en: '{file} does not divide into {type} samples of {bytes} bytes, as the configuration says. Check that both belong to one record, and that the data was not copied as text.',
    'pt-BR':
      '{file} não se divide em amostras {type} de {bytes} bytes, como diz a configuração. Confira se ambos são do mesmo registro e se os dados não foram copiados como texto.',
    'pt-PT':
      '{file} não se divide em amostras {type} de {bytes} bytes, como diz a configuração. Confirme que ambos são do mesmo registo e que os dados não foram copiados como texto.',
  },
  'comtrade.noSamples': {
    en: '{file} holds no samples. Copy or export it again.',
    'pt-BR': '{file} não contém amostras. Copie-o ou exporte-o de novo.',
    'pt-PT': '{file} não contém amostras. Copie-o ou exporte-o de novo.',
  },
  'comtrade.noTime': {
    en: '{file} gives no sample rate, and its timestamps are empty or out of order at sample {sample}. Put the rate in the configuration or export the record again.',
    'pt-BR':
      '{file} não informa a taxa de amostragem, e as marcas de tempo estão vazias ou fora de ordem na amostra {sample}. Informe a taxa na configuração ou exporte o registro de novo.',
    'pt-PT':
      '{file} não indica a taxa de amostragem, e as marcas temporais estão vazias ou fora de ordem na amostra {sample}. Indique a taxa na configuração ou exporte o registo de novo.',
  },
  'comtrade.oddRevision': {
    en: 'COMTRADE has no revision “{written}”. The record was read as {revision}.',
    'pt-BR': 'O COMTRADE não tem revisão “{written}”. O registro foi lido como {revision}.',
    'pt-PT': 'O COMTRADE não tem revisão “{written}”. O registo foi lido como {revision}.',
  },
  'comtrade.dateSwapped': {
    en: 'The date {written} has day and month the other way round from its revision. It was read as {read}.',
    'pt-BR': 'A data {written} tem dia e mês na ordem contrária à da sua revisão. Foi lida como {read}.',
    'pt-PT': 'A data {written} tem o dia e o mês na ordem contrária à da sua revisão. Foi lida como {read}.',
  },
  'comtrade.sampleCount': {
    en: 'The configuration declares {declared} samples and the data holds {found}. Those found were read.',
    'pt-BR':
      'A configuração declara {declared} amostras e os dados contêm {found}. Foram lidas as encontradas.',
    'pt-PT':
      'A configuração declara {declared} amostras e os dados contêm {found}. Foram lidas as encontradas.',
  },
  'comtrade.strayBytes': {
    en: 'The data ends in {count} bytes that are no whole sample. They were left out.',
    'pt-BR': 'Os dados terminam em {count} bytes que não formam uma amostra. Foram ignorados.',
    'pt-PT': 'Os dados terminam em {count} bytes que não formam uma amostra. Foram ignorados.',
  },
  'comtrade.whichUnit': {
    en: 'In which unit are channels such as “{channel}”? The file gives “{unit}”.',
    'pt-BR': 'Em que unidade estão canais como “{channel}”? O arquivo indica “{unit}”.',
    'pt-PT': 'Em que unidade estão canais como “{channel}”? O ficheiro indica “{unit}”.',
  },
  'comtrade.toPrimary': {
    en: 'Secondary values were scaled to primary by the transformer ratios in the file.',
    'pt-BR':
      'Os valores secundários foram convertidos em primários pelas relações de transformação do arquivo.',
    'pt-PT':
      'Os valores secundários foram convertidos em primários pelas relações de transformação do ficheiro.',
  },
  'comtrade.noRatio': {
    en: 'The file does not say how to reach primary values in every channel. If they are secondary, give the transformer ratio as the channel’s scale.',
    'pt-BR':
      'O arquivo não informa como obter valores primários em todos os canais. Se forem secundários, informe a relação de transformação como escala do canal.',
    'pt-PT':
      'O ficheiro não indica como obter valores primários em todos os canais. Se forem secundários, dê a relação de transformação como escala do canal.',
  },
});
