import { z } from 'zod';

/** An amount in the project's currency. A change of currency finds every field that has one of these. */
export const moneySchema = z.number().nonnegative();
export const positiveMoneySchema = z.number().positive();
