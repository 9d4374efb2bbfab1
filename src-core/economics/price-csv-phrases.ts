import { phrasebook } from '../messages/phrase';

export const say = phrasebook({
  priceFileTooLarge: {
    en: 'A price book may be up to {megabytes} MB, with up to {rows} capacitor units and as many active modules. Is this the right file?',
    'pt-BR':
      'Uma tabela de preços pode ter até {megabytes} MB, com até {rows} unidades capacitivas e outros tantos módulos ativos. É este o arquivo?',
    'pt-PT':
      'Uma tabela de preços pode ter até {megabytes} MB, com até {rows} condensadores e outros tantos módulos ativos. É este o ficheiro?',
  },
  otherPriceCurrency: {
    en: 'Line {line}: “{cell}” is not in {currency}, the book’s currency. Convert it, or correct the currency row.',
    'pt-BR':
      'Linha {line}: “{cell}” não está em {currency}, a moeda da tabela. Converta o valor ou corrija a linha currency.',
    'pt-PT':
      'Linha {line}: «{cell}» não está em {currency}, a moeda da tabela. Converta o valor ou corrija a linha currency.',
  },
  noPriceHeader: {
    en: 'This is not a price book: no row names the columns section, id and value. Export one to see the layout.',
    'pt-BR':
      'Isto não é uma tabela de preços: nenhuma linha traz as colunas section, id e value. Exporte uma para ver o formato.',
    'pt-PT':
      'Isto não é uma tabela de preços: nenhuma linha tem as colunas section, id e value. Exporte uma para ver o formato.',
  },
  repeatedPriceColumn: {
    en: 'The column “{column}” stands twice. Keep one.',
    'pt-BR': 'A coluna “{column}” aparece duas vezes. Deixe só uma.',
    'pt-PT': 'A coluna «{column}» aparece duas vezes. Deixe só uma.',
  },
  noPriceCurrency: {
    en: 'The price book names no currency. Add a row with section “book”, id “currency” and a code such as EUR.',
    'pt-BR':
      'A tabela de preços não informa a moeda. Inclua uma linha com section “book”, id “currency” e um código como BRL.',
    'pt-PT':
      'A tabela de preços não indica a moeda. Acrescente uma linha com section «book», id «currency» e um código como EUR.',
  },
  unknownPriceWord: {
    en: 'Line {line}: “{word}” is no {column} of a price book. Use one of: {known}.',
    'pt-BR': 'Linha {line}: “{word}” não é um {column} da tabela de preços. Use um destes: {known}.',
    'pt-PT': 'Linha {line}: «{word}» não é um {column} da tabela de preços. Use um destes: {known}.',
  },
  repeatedPrice: {
    en: 'Line {line}: “{id}” was already given on line {first}. Keep one.',
    'pt-BR': 'Linha {line}: “{id}” já consta da linha {first}. Deixe só uma.',
    'pt-PT': 'Linha {line}: «{id}» já consta da linha {first}. Deixe só uma.',
  },
  strayPriceCell: {
    en: 'Line {line}: “{cell}” stands in a column that this row does not use. If a decimal comma split a number, put the number in quotes.',
    'pt-BR':
      'Linha {line}: “{cell}” está em uma coluna que esta linha não usa. Se uma vírgula decimal partiu o número, ponha-o entre aspas.',
    'pt-PT':
      'Linha {line}: «{cell}» está numa coluna que esta linha não usa. Se uma vírgula decimal partiu o número, ponha-o entre aspas.',
  },
  badPriceCell: {
    en: 'Line {line}: “{cell}” cannot be the {column} of “{id}”. Give {wanted}.',
    'pt-BR': 'Linha {line}: “{cell}” não serve como {column} de “{id}”. Informe {wanted}.',
    'pt-PT': 'Linha {line}: «{cell}» não serve como {column} de «{id}». Indique {wanted}.',
  },
  aNumber: {
    en: 'a plain number in the range that it allows',
    'pt-BR': 'um número simples, dentro da faixa permitida',
    'pt-PT': 'um número simples, dentro da gama permitida',
  },
  aCurrency: {
    en: 'three letters, such as EUR',
    'pt-BR': 'três letras, como BRL',
    'pt-PT': 'três letras, como EUR',
  },
  aFlag: { en: 'true or false', 'pt-BR': 'true ou false', 'pt-PT': 'true ou false' },
  aName: {
    en: 'a name of up to 200 letters',
    'pt-BR': 'um nome de até 200 letras',
    'pt-PT': 'um nome com até 200 letras',
  },
  ambiguousPrice: {
    en: '“{cell}” could be read with a decimal point or a decimal comma. Write every number with the same decimal mark and no thousands separator.',
    'pt-BR':
      '“{cell}” pode ser lido com ponto ou com vírgula decimal. Escreva todos os números com o mesmo separador decimal e sem separador de milhar.',
    'pt-PT':
      '«{cell}» pode ler-se com ponto ou com vírgula decimal. Escreva todos os números com o mesmo separador decimal e sem separador de milhares.',
  },
});
