import type { Phrase } from '../messages/phrase';

/** What wears at the same rate: it sets an item's life and maintenance. `given` is priced by the user, installed. */
export type CostClass = 'capacitor' | 'active' | 'other' | 'given';

export interface BillLine {
  /** Such as `capacitorUnit`, `reactor`, `protection`, `stage`, `panel`, `activeModule`. */
  code: string;
  /** The filter that it belongs to; null for what a bus shares, and for other work. */
  filter: string | null;
  bus: string | null;
  /** Of a cure: the rectifier that gets it. */
  load?: string;
  item: Phrase;
  /** Its ratings, in words and figures. */
  rating: Phrase;
  quantity: number;
  unitPrice: number;
  price: number;
  costClass: CostClass;
}

export interface Bill {
  currency: string;
  /** The prices are estimates, not quotations. */
  indicative: boolean;
  lines: BillLine[];
  /** The lines' sum; with `installation`, the capital cost. */
  equipment: number;
  installation: number;
  total: number;
}
