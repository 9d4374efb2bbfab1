import { z } from 'zod';
import type { Phrase } from '../messages/phrase';

export const idSchema = z.string().min(1).max(200);
export const wiresSchema = z.literal([3, 4]).default(3);
/** What every switchable element has. `name` is for people; `id` is what other elements refer to. */
export const elementFields = {
  id: idSchema,
  name: z.string().optional(),
  offIn: z.array(idSchema).default([]),
};

export const positive = z.number().positive();
export const nonNegative = z.number().nonnegative();
export const percent = (fallback: number): z.ZodDefault<z.ZodNumber> =>
  z.number().min(0).max(100).default(fallback);

/** A number, or a list of them, as a form asks for it. */
export interface FormField {
  /** From the entry to the value, such as `coils.inductanceH`. */
  key: string;
  label: Phrase;
  unit?: string;
  isList?: boolean;
  help?: Phrase;
  /** What holds while it is empty. */
  placeholder?: Phrase;
}

/** An entry of the price book. docs/prices.md says what each built-in figure rests on. */
export interface BookPrice {
  /** In reais of August 2023, at low and at medium voltage. */
  builtIn: readonly [low: number, medium: number];
  name: Phrase;
}
