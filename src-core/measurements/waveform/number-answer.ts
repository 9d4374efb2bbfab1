import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import type { Inquiry } from '../inquiry';

/** An answer that is a free number, with a decimal point or comma. */
export function numberAnswer(
  inquiry: Inquiry,
  id: string,
  allowed: (value: number) => boolean,
): number | undefined {
  const written = inquiry.given(id);
  if (written === undefined) return undefined;
  const value = written.trim() === '' ? NaN : Number(written.replace(',', '.'));
  if (!Number.isFinite(value) || !allowed(value))
    throw new InputError(say('waveform.badAnswer', { id, written }));
  return value;
}
