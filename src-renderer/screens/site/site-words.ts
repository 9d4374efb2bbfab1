import type { ElementList } from '../../../src-core/project/edits/references';
import { phrase, type Phrase } from '../../../src-core/messages/phrase';

export const ELEMENT_NAMES: Record<ElementList | 'supply', Phrase> = {
  supply: phrase('terms:supply'),
  buses: phrase('terms:bus'),
  transformers: phrase('common:transformer'),
  cables: phrase('site:cables'),
  loads: phrase('common:load'),
  equipment: phrase('site:equipment'),
  scenarios: phrase('terms:scenario'),
};
