import type { Message, Phrase } from '../../messages/phrase';
import { DROP_REASONS, type DroppedRows, type DropReason } from '../../project/measurement-schema';
import type { Inquiry } from '../inquiry';

const MAX_EXAMPLES = 5;

export const DROP_REASON_NAMES: Record<DropReason, Phrase> = {
  noTime: {
    en: 'No readable date and time',
    'pt-BR': 'Sem data e hora legíveis',
    'pt-PT': 'Sem data e hora legíveis',
  },
  incomplete: {
    en: 'Cells missing or in excess, or absent from the other sheets',
    'pt-BR': 'Células a menos ou a mais, ou ausente das outras planilhas',
    'pt-PT': 'Células a menos ou a mais, ou ausente das outras folhas',
  },
  duplicate: {
    en: 'Repeats an earlier time',
    'pt-BR': 'Repete um horário anterior',
    'pt-PT': 'Repete uma hora anterior',
  },
  flagged: {
    en: 'Flagged by the analyser',
    'pt-BR': 'Marcada pelo analisador',
    'pt-PT': 'Assinalada pelo analisador',
  },
  overrange: { en: 'Out of range', 'pt-BR': 'Fora de escala', 'pt-PT': 'Fora de escala' },
  noValue: { en: 'No values', 'pt-BR': 'Sem valores', 'pt-PT': 'Sem valores' },
  interruption: {
    en: 'Voltage under half its usual value',
    'pt-BR': 'Tensão abaixo da metade do valor habitual',
    'pt-PT': 'Tensão abaixo de metade do valor habitual',
  },
  outsidePeriod: {
    en: 'Outside the chosen period',
    'pt-BR': 'Fora do período escolhido',
    'pt-PT': 'Fora do período escolhido',
  },
};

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
  const answer = inquiry.ask({
    id,
    message,
    choices: [
      { value: 'drop', label: { en: 'Leave them out', 'pt-BR': 'Descartá-las', 'pt-PT': 'Excluí-las' } },
      { value: 'keep', label: { en: 'Use them', 'pt-BR': 'Usá-las', 'pt-PT': 'Usá-las' } },
    ],
    answer: 'drop',
  });
  return answer === 'keep';
}
