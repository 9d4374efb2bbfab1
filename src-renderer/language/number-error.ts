import { preferences } from '../state/preferences.svelte';
import { num, t, withUnit } from './text';
import { writeTypedNumber, type TypedNumber } from './typed-number';

export interface NumberRules {
  required?: boolean;
  integer?: boolean;
  min?: number;
  max?: number;
  /** An open lower bound. */
  above?: number;
  unit?: string;
}

/** Why what was typed cannot be taken, if it cannot. */
export function numberError(typed: TypedNumber, rules: NumberRules = {}): string | undefined {
  const { required, integer, min, max, above, unit } = rules;
  const bound = (value: number): string => (unit ? withUnit(value, unit) : num(value));
  if (typed.kind === 'empty') return required ? t('numberError:invalid') : undefined;
  if (typed.kind === 'invalid') return t('numberError:invalid');
  if (typed.kind === 'ambiguous')
    return t('numberError:ambiguous', {
      whole: String(typed.whole),
      fraction: writeTypedNumber(typed.fraction, preferences.language),
    });
  if (integer && !Number.isInteger(typed.value)) return t('numberError:integer');
  if (min !== undefined && typed.value < min) return t('numberError:min', { min: bound(min) });
  if (max !== undefined && typed.value > max) return t('numberError:max', { max: bound(max) });
  if (above !== undefined && typed.value <= above) return t('numberError:above', { above: bound(above) });
  return undefined;
}
