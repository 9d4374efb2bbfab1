import type { Phrase } from '../messages/phrase';
import type { StandardId } from '../project/project';
import { STANDARDS } from './limit-curves';

export const STANDARD_NAMES = Object.fromEntries(
  Object.entries(STANDARDS).map(([id, standard]) => [id, standard.name]),
) as Record<StandardId, Phrase>;
