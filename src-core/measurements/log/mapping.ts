import { z } from 'zod';
import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { LOG_PHASES } from '../../project/measurement-schema';
import {
  QUANTITIES,
  STATISTICS,
  UNIT_FACTORS,
  type ColumnMapping,
  type Quantity,
  type Unit,
} from './column-meaning';
import { columnKey } from './scan-table';

const meaningSchema = z
  .object({
    quantity: z.enum(Object.keys(QUANTITIES) as Quantity[]),
    phase: z.enum(LOG_PHASES).default('total'),
    order: z.number().int().min(1).max(100).optional(),
    statistic: z.enum(STATISTICS).default('avg'),
    unit: z.enum(Object.keys(UNIT_FACTORS) as Unit[]),
  })
  .refine(({ quantity, unit }) => (QUANTITIES[quantity].units as Unit[]).includes(unit))
  .refine(({ quantity, order }) => quantity.endsWith('Harmonic') === (order !== undefined))
  .nullable();

/** Checks a mapping that was typed or stored. Its keys may be the headers as the file has them. */
export function checkMapping(entries: [header: string, meaning: unknown][]): ColumnMapping {
  return Object.fromEntries(
    entries.map(([column, meaning]) => {
      const { success, data } = meaningSchema.safeParse(meaning);
      if (success) return [columnKey(column), data];
      const quantities = Object.entries(QUANTITIES).map(
        ([name, { units }]) => `${name} (${units.join(' ')})`,
      );
      throw new InputError(
        say('log.badMapping', { column, quantities: quantities.join(', '), phases: LOG_PHASES.join(', ') }),
      );
    }),
  );
}

export function parseMapping(json: string): ColumnMapping {
  let document: unknown;
  try {
    document = JSON.parse(json);
  } catch {
    throw new InputError(say('log.notMapping'));
  }
  if (typeof document !== 'object' || document === null || Array.isArray(document))
    throw new InputError(say('log.notMapping'));
  return checkMapping(Object.entries(document));
}
