import { z } from 'zod';
import { phrase, type Phrase } from '../../messages/phrase';
import {
  elementFields,
  idSchema,
  percent,
  positive,
  wiresSchema,
  type BookPrice,
  type FormField,
} from '../fields';

export const activeSchema = z.object({
  ...elementFields,
  kind: z.literal('active'),
  bus: idSchema,
  ratingA: positive,
  wires: wiresSchema,
  cancelPercent: percent(95),
  orders: z.array(z.number().int().min(2)).optional(),
  kvar: z.number().default(0),
  kvarIn: z.record(z.string(), z.number()).default({}),
});
export type ActiveFilter = z.output<typeof activeSchema>;

export const activeRulesSchema = z.object({
  reservePercent: percent(20),
  /** A four-wire unit's neutral rating over its phase rating. */
  neutralFactor: positive.max(3).default(3),
  /** Of the kVA that it gives, and of its rated kVA. */
  lossPercent: percent(2.5),
  standbyLossPercent: percent(0.5),
});

export const FORM: FormField[] = [
  { key: 'ratingA', label: phrase('common:ratedCurrent'), unit: 'A' },
  { key: 'kvar', label: phrase('common:reactivePower'), unit: 'kvar' },
  { key: 'cancelPercent', label: phrase('activeFields:cancels'), unit: '%' },
  {
    key: 'orders',
    label: phrase('activeFields:orders'),
    isList: true,
    placeholder: phrase('activeFields:allOrders'),
  },
];

export const rulesForm = (): { title: Phrase; fields: FormField[] } => ({
  title: phrase('activeFields:rules'),
  fields: [
    { key: 'active.reservePercent', label: phrase('activeFields:reserve'), unit: '%' },
    { key: 'active.neutralFactor', label: phrase('activeFields:neutralFactor') },
    { key: 'active.lossPercent', label: phrase('activeFields:loadLosses'), unit: '%' },
    { key: 'active.standbyLossPercent', label: phrase('activeFields:standbyLosses'), unit: '%' },
  ],
});

export const ACTIVE_PRICES = {
  activeFixed: { builtIn: [18_000, 110_000], name: phrase('activeFields:connectionOfActiveFilter') },
  couplingPerKva: { builtIn: [250, 220], name: phrase('activeFields:couplingTransformerPerKva') },
} satisfies Record<string, BookPrice>;
