import { z } from 'zod';
import type { Answers } from '../../../../src-core/measurements/inquiry';
import { InputError } from '../../../../src-core/messages/input-error';
import type { ColumnMapping, ColumnMeaning } from '../../../../src-core/measurements/log/column-meaning';
import { checkMapping } from '../../../../src-core/measurements/log/mapping';
import { settings } from '../../../state/settings.svelte';

const KEY = 'columnMapping';
const ANSWERS_KEY = 'importAnswers';
const MOST_LAYOUTS = 100;
const answersSchema = z.record(z.string(), z.record(z.string(), z.string())).catch({});

function isSound(entry: [string, unknown]): boolean {
  try {
    checkMapping([entry]);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** What this user has said that columns hold, in any file. An entry that was damaged is passed over. */
export function rememberedMapping(): ColumnMapping {
  const stored = settings.get(KEY);
  const entries = typeof stored === 'object' && stored !== null ? Object.entries(stored) : [];
  return checkMapping(entries.filter(isSound));
}

/** Null leaves the column out; undefined hands it back to the vocabulary. */
export function rememberColumn(key: string, meaning: ColumnMeaning | null | undefined): void {
  const others = Object.entries(rememberedMapping()).filter(([other]) => other !== key);
  settings.set(KEY, Object.fromEntries(meaning === undefined ? others : [...others, [key, meaning]]));
}

/** By layout: what this user answered for earlier files. */
export const rememberedAnswers = (): Record<string, Answers> =>
  answersSchema.parse(settings.get(ANSWERS_KEY));

export function rememberAnswers(layout: string, answers: Answers): void {
  const { [layout]: before, ...others } = rememberedAnswers();
  const recent = [...Object.entries(others).slice(1 - MOST_LAYOUTS), [layout, { ...before, ...answers }]];
  settings.set(ANSWERS_KEY, Object.fromEntries(recent));
}
