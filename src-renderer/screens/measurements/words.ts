import { phrase, type Phrase } from '../../../src-core/messages/phrase';
import type { LogPhase } from '../../../src-core/project/measurement-schema';
import { asText } from '../../language/text';
import { preferences } from '../../state/preferences.svelte';

const OTHER_PHASES: Partial<Record<LogPhase, Phrase>> = {
  n: phrase('common:neutral'),
  total: phrase('terms:total'),
};

export const phaseName = (phase: LogPhase): string => asText(OTHER_PHASES[phase] ?? phase.toUpperCase());

/** An analyser's clock has no zone, and is kept as if it were UTC. */
export const clockTime = (ms: number): string =>
  new Date(ms).toLocaleString(preferences.language, {
    dateStyle: 'medium',
    timeStyle: 'short',
    timeZone: 'UTC',
  });

/** Four significant digits, as a column may hold milliamperes or megawatts. */
export const rounded = (value: number | null | undefined): number | undefined =>
  value == null ? undefined : Number(value.toPrecision(Math.abs(value) < 1e4 ? 4 : 6));
