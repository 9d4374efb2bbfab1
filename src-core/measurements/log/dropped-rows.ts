import { phrase, type Message } from '../../messages/phrase';
import { DROP_REASONS, type DroppedRows, type DropReason } from '../../project/measurement-schema';
import { labelled, type Inquiry } from '../inquiry';

const MAX_EXAMPLES = 5;

export const dropCode = (reason: DropReason): number => DROP_REASONS.indexOf(reason) + 1;

/** A line of a text file, or a row of a sheet, in no language. */
export const placeOf = (sheet: string | undefined, line: number): string => `${sheet ?? ''}#${line}`;

/** Counts a row under its reason. `example` gives its time or, where it has none, its line. */
export function countDropped(dropped: DroppedRows[], reason: DropReason, example: () => string): void {
  let entry = dropped.find((found) => found.reason === reason);
  if (!entry) dropped.push((entry = { reason, count: 0, examples: [] }));
  if (entry.count++ < MAX_EXAMPLES) entry.examples.push(example());
}

/** Doubtful rows are left out unless the user says otherwise. */
export function keepsRows(id: string, message: Message, inquiry: Inquiry): boolean {
  const choices = labelled({ drop: phrase('droppedRows:leaveThemOut'), keep: phrase('droppedRows:useThem') });
  return inquiry.ask({ id, message, choices, answer: 'drop' }) === 'keep';
}
