import type { Problem } from '../../src-core/messages/input-error';
import type { Explanation } from '../../src-core/results/table';
import { t } from '../language/text';
import { doc } from '../state/document.svelte';
import type { Path } from '../state/paths';

export interface FieldLook {
  label: string;
  /** For a table cell: the label is only spoken. */
  hideLabel?: boolean;
  term?: Explanation;
  hint?: string;
  warning?: string;
  error?: string;
  /** Takes a whole row of `.fields`. */
  wide?: boolean;
  disabled?: boolean;
}

/** A field shows `value` and calls `onchange`; or, given a `path`, edits the project and shows its problems. */
export interface FieldProps<Value, Changed = Value> extends FieldLook {
  path?: Path;
  value?: Value;
  onchange?: (value: Changed) => void;
}

export function fieldValue<Value>(field: { path?: Path; value?: Value }): Value | undefined {
  return field.value ?? (field.path && (doc.get(field.path) as Value | undefined)) ?? undefined;
}

/** A problem without the place that opens it, for showing at that place. A form has no keys or types to name. */
export function problemDetail({ message, path }: Problem): string {
  if (message.code === 'missingField')
    return t(path?.at(-1) === 'spectrum' ? 'field:noSpectrum' : 'field:fillIn');
  return t(typeof message.params.detail === 'object' ? message.params.detail : message);
}

export function fieldError(field: { path?: Path; error?: string }): string | undefined {
  const problem = field.path && doc.problemsUnder(field.path)[0];
  return field.error ?? (problem && problemDetail(problem));
}

export function fieldWarning(path: Path): string | undefined {
  const warning = doc.warningAt(path);
  return warning && problemDetail(warning);
}

export function commitField<Changed>(
  field: { label: string; path?: Path; onchange?: (value: Changed) => void },
  value: Changed,
): void {
  if (field.onchange) field.onchange(value);
  else if (field.path) doc.set(field.path, value, field.label);
}
