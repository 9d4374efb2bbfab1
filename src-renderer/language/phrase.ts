import type { Phrase } from '../../src-core/messages/phrase';

export const phrase = (en: string, ptBR: string, ptPT: string): Phrase => ({
  en,
  'pt-BR': ptBR,
  'pt-PT': ptPT,
});
