import { z } from 'zod';
import type { Phrase } from '../../messages/phrase';
import {
  elementFields,
  idSchema,
  LABELS,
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

const WORDS = {
  cancels: { en: 'Cancels', 'pt-BR': 'Compensa', 'pt-PT': 'Compensa' },
  orders: { en: 'Orders treated', 'pt-BR': 'Ordens tratadas', 'pt-PT': 'Ordens tratadas' },
  allOrders: { en: 'all, or 5; 7; 11', 'pt-BR': 'todas, ou 5; 7; 11', 'pt-PT': 'todas, ou 5; 7; 11' },
  rules: { en: 'Active filters', 'pt-BR': 'Filtros ativos', 'pt-PT': 'Filtros ativos' },
  reserve: { en: 'Reserve', 'pt-BR': 'Reserva', 'pt-PT': 'Reserva' },
  neutralFactor: {
    en: 'Neutral over phase rating',
    'pt-BR': 'Corrente de neutro / de fase',
    'pt-PT': 'Corrente de neutro / de fase',
  },
  loadLosses: { en: 'Load losses', 'pt-BR': 'Perdas em carga', 'pt-PT': 'Perdas em carga' },
  standbyLosses: { en: 'Standby losses', 'pt-BR': 'Perdas em vazio', 'pt-PT': 'Perdas em vazio' },
} satisfies Record<string, Phrase>;

export const FORM: FormField[] = [
  { key: 'ratingA', label: LABELS.ratedCurrent, unit: 'A' },
  { key: 'kvar', label: LABELS.reactivePower, unit: 'kvar' },
  { key: 'cancelPercent', label: WORDS.cancels, unit: '%' },
  { key: 'orders', label: WORDS.orders, isList: true, placeholder: WORDS.allOrders },
];

export const rulesForm = (): { title: Phrase; fields: FormField[] } => ({
  title: WORDS.rules,
  fields: [
    { key: 'active.reservePercent', label: WORDS.reserve, unit: '%' },
    { key: 'active.neutralFactor', label: WORDS.neutralFactor },
    { key: 'active.lossPercent', label: WORDS.loadLosses, unit: '%' },
    { key: 'active.standbyLossPercent', label: WORDS.standbyLosses, unit: '%' },
  ],
});

export const ACTIVE_PRICES = {
  activeFixed: {
    builtIn: [18_000, 110_000],
    name: {
      en: 'Connection of an active filter',
      'pt-BR': 'Conexão de um filtro ativo',
      'pt-PT': 'Ligação de um filtro ativo',
    },
  },
  couplingPerKva: {
    builtIn: [250, 220],
    name: {
      en: 'Coupling transformer, per kVA',
      'pt-BR': 'Transformador de acoplamento, por kVA',
      'pt-PT': 'Transformador de acoplamento, por kVA',
    },
  },
} satisfies Record<string, BookPrice>;
