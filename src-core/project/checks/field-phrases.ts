import { phrasebook, type Phrase } from '../../messages/phrase';

const LIST: Phrase = { en: 'a list in [ ]', 'pt-BR': 'uma lista entre [ ]', 'pt-PT': 'uma lista entre [ ]' };
const GROUP: Phrase = {
  en: 'a group of fields in { }',
  'pt-BR': 'um grupo de campos entre { }',
  'pt-PT': 'um grupo de campos entre { }',
};

/** By zod's name for the type. */
export const TYPE_NAMES: Partial<Record<string, Phrase>> = {
  number: { en: 'a number', 'pt-BR': 'um número', 'pt-PT': 'um número' },
  int: { en: 'a whole number', 'pt-BR': 'um número inteiro', 'pt-PT': 'um número inteiro' },
  string: { en: 'text', 'pt-BR': 'um texto', 'pt-PT': 'um texto' },
  boolean: { en: 'true or false', 'pt-BR': 'true ou false', 'pt-PT': 'true ou false' },
  array: LIST,
  tuple: LIST,
  object: GROUP,
  record: GROUP,
};

export const say = phrasebook({
  missingField: {
    en: 'This is required. Give {expected}.',
    'pt-BR': 'Este campo é obrigatório. Informe {expected}.',
    'pt-PT': 'Este campo é obrigatório. Indique {expected}.',
  },
  wrongType: {
    en: '{value} cannot go here. Give {expected}.',
    'pt-BR': '{value} não serve aqui. Informe {expected}.',
    'pt-PT': '{value} não serve aqui. Indique {expected}.',
  },
  numberAsText: {
    en: '{value} is text. Write the number without quotes or a unit, and with a decimal point.',
    'pt-BR': '{value} é um texto. Escreva o número sem aspas nem unidade, e com ponto decimal.',
    'pt-PT': '{value} é um texto. Escreva o número sem aspas nem unidade, e com ponto decimal.',
  },
  oneOf: { en: 'one of {values}', 'pt-BR': 'um destes: {values}', 'pt-PT': 'um destes: {values}' },
  mustExceed: {
    en: '{value} is too small. Give a value above {bound}.',
    'pt-BR': '{value} é pequeno demais. Informe um valor acima de {bound}.',
    'pt-PT': '{value} é demasiado pequeno. Indique um valor acima de {bound}.',
  },
  mustReach: {
    en: '{value} is too small. Give {bound} or more.',
    'pt-BR': '{value} é pequeno demais. Informe {bound} ou mais.',
    'pt-PT': '{value} é demasiado pequeno. Indique {bound} ou mais.',
  },
  mustStayUnder: {
    en: '{value} is too large. Give a value below {bound}.',
    'pt-BR': '{value} é grande demais. Informe um valor abaixo de {bound}.',
    'pt-PT': '{value} é demasiado grande. Indique um valor abaixo de {bound}.',
  },
  mustNotPass: {
    en: '{value} is too large. Give {bound} or less.',
    'pt-BR': '{value} é grande demais. Informe {bound} ou menos.',
    'pt-PT': '{value} é demasiado grande. Indique {bound} ou menos.',
  },
  emptyText: {
    en: 'This is empty. Fill it in.',
    'pt-BR': 'Este campo está vazio. Preencha-o.',
    'pt-PT': 'Este campo está vazio. Preencha-o.',
  },
  textTooLong: {
    en: 'This is too long. Use at most {bound} characters.',
    'pt-BR': 'O texto é longo demais. Use no máximo {bound} caracteres.',
    'pt-PT': 'O texto é demasiado longo. Use no máximo {bound} caracteres.',
  },
  tooFewEntries: {
    en: 'There are too few entries. Give at least {bound}.',
    'pt-BR': 'Faltam itens. Informe pelo menos {bound}.',
    'pt-PT': 'Faltam entradas. Indique pelo menos {bound}.',
  },
  tooManyEntries: {
    en: 'There are too many entries. Give at most {bound}.',
    'pt-BR': 'Há itens demais. Informe no máximo {bound}.',
    'pt-PT': 'Há demasiadas entradas. Indique no máximo {bound}.',
  },
  wrongFormat: {
    en: '{value} is not in the right form. Write it like {example}.',
    'pt-BR': '{value} não está no formato certo. Escreva como em {example}.',
    'pt-PT': '{value} não está no formato certo. Escreva como em {example}.',
  },
  invalidValue: {
    en: '{value} is not valid here. Correct it or remove it.',
    'pt-BR': '{value} não é válido aqui. Corrija ou remova o valor.',
    'pt-PT': '{value} não é válido aqui. Corrija ou remova o valor.',
  },
  tunedTooLow: {
    en: 'Order {value} is at or below the fundamental, where the branch would be a short circuit or a reactor. Tune it above 1, such as 4.7 for the 5th.',
    'pt-BR':
      'A ordem {value} está na fundamental ou abaixo dela, onde o ramo seria um curto-circuito ou um reator. Sintonize acima de 1, como 4,7 para a 5.ª.',
    'pt-PT':
      'A ordem {value} está na fundamental ou abaixo dela, onde o ramo seria um curto-circuito ou uma bobina. Sintonize acima de 1, como 4,7 para a 5.ª.',
  },
  beyondPhysics: {
    en: '{value} is far outside any real installation. Check the value and its unit.',
    'pt-BR': '{value} está muito fora de qualquer instalação real. Confira o valor e a unidade.',
    'pt-PT': '{value} está muito fora de qualquer instalação real. Verifique o valor e a unidade.',
  },
  unknownKey: {
    en: 'This key is not known. It is kept, but has no effect. Did you mean {nearest}?',
    'pt-BR': 'Esta chave não é conhecida. Ela é mantida, mas não tem efeito. Você quis dizer {nearest}?',
    'pt-PT': 'Esta chave não é conhecida. É mantida, mas não tem efeito. Queria dizer {nearest}?',
  },
});
