import type { FormField } from '../../../src-core/devices/fields';
import { phrase, type Phrase } from '../../../src-core/messages/phrase';
import { elementsOf, type ElementList } from '../../../src-core/project/edits/references';
import { nameOf } from '../../../src-core/project/names';
import { SUPPLY, type ProjectFile } from '../../../src-core/project/project';
import type { Explanation } from '../../../src-core/results/table';
import type { NumberRules } from '../../language/number-error';

/** Any object of the project file, which may be half-built. */
export type Entry = Record<string, unknown>;

export interface Choice {
  value: string | number | undefined;
  label: string | Phrase;
  /** Known when it is pasted or already chosen, but no longer offered. */
  retired?: boolean;
}

/** One field of the project file, described once for forms, tables and pasting. */
export interface FieldSpec {
  type: 'number' | 'numbers' | 'text' | 'choice' | 'choices' | 'flag';
  /** From the entry to the value, such as `machine.xr`. */
  key: string;
  label: Phrase;
  unit?: string;
  term?: Explanation;
  /** What holds while the field is empty, where the schema has no default that says so. */
  placeholder?: string | number | Phrase;
  hint?: Phrase;

  /** Shown = stored × scale. */
  scale?: number;
  wide?: boolean;
  choices?: (file: ProjectFile) => Choice[];
  /** Whether this entry has the field. */
  when?: (entry: Entry) => boolean;
  /** The entry once the field is set, where more changes than the field. */
  change?: (entry: Entry, value: unknown, file: ProjectFile) => object;
  /** For a field that the file does not hold: its value, worked out from the others. `change` sets those. */
  read?: (entry: Entry) => string | number | undefined;
  /** The key whose problems such a field shows. */
  mends?: string;
  rules?: NumberRules & { digits?: number };
  /** What of the user's own would be lost by setting the field to this. */
  loses?: (entry: Entry, value: unknown) => Phrase | false;
  /** A column that may be pasted, but is not one of the table's. */
  pasteOnly?: boolean;
  /** Turns a pasted row that gives this column into the fields that it stands for. */
  pasted?: (row: Entry) => Entry;
}

type More = Partial<FieldSpec>;

export const numberSpec = (key: string, label: Phrase, unit?: string, more?: More): FieldSpec => ({
  type: 'number',
  key,
  label,
  unit,
  ...more,
});

/** A field that the core describes. */
export const formSpec = ({ key, label, unit, isList, help, placeholder }: FormField): FieldSpec => ({
  type: isList ? 'numbers' : 'number',
  key,
  label,
  unit,
  term: help,
  placeholder,
  wide: isList,
});

export const textSpec = (key: string, label: Phrase, more?: More): FieldSpec => ({
  type: 'text',
  key,
  label,
  ...more,
});

export const flagSpec = (key: string, label: Phrase, more?: More): FieldSpec => ({
  type: 'flag',
  key,
  label,
  wide: true,
  ...more,
});

export function choiceSpec(
  key: string,
  label: Phrase,
  choices: FieldSpec['choices'] | Record<string, Phrase | string>,
  more?: More,
): FieldSpec {
  const fixed = Object.entries(choices ?? {}).map(([value, name]) => ({ value, label: name }));
  return {
    type: 'choice',
    key,
    label,
    choices: typeof choices === 'function' ? choices : () => fixed,
    ...more,
  };
}

/** Any number of the choices. With nothing to choose from and nothing chosen, it is not shown. */
export const choicesSpec = (...spec: Parameters<typeof choiceSpec>): FieldSpec => ({
  ...choiceSpec(...spec),
  type: 'choices',
});

/** For `choiceSpec`, where each value's name follows from it. */
export const namedBy = <Value extends string>(
  values: readonly Value[],
  name: (value: Value) => string | Phrase,
): Record<string, string | Phrase> => Object.fromEntries(values.map((value) => [value, name(value)]));

export const offeredChoices = (spec: FieldSpec, file: ProjectFile, current?: unknown): Choice[] =>
  (spec.choices?.(file) ?? []).filter(({ retired, value }) => !retired || value === current);

export const keyPath = (spec: FieldSpec): (string | number)[] =>
  spec.key.split('.').map((part) => (/^\d+$/.test(part) ? +part : part));

export const elementChoices = (
  file: ProjectFile,
  ...lists: ElementList[]
): { value: string; label: string }[] =>
  lists
    .flatMap((list) => elementsOf(file, list))
    .map((element) => ({ value: element.id, label: nameOf(element) }));

export const busChoices = (file: ProjectFile): Choice[] => elementChoices(file, 'buses');

export const branchChoices = (file: ProjectFile): { value: string; label: string | Phrase }[] => [
  { value: SUPPLY, label: phrase('terms:supply') },
  ...elementChoices(file, 'transformers', 'cables'),
];
