import type { ActiveFilter } from '../devices/filter';
import type { Purchase } from '../devices/kind';
import { buyModules } from '../equipment/purchase';
import { say, type Message, type Phrase } from '../messages/phrase';
import { atLeast } from '../numerics/rounding';
import type { Project } from '../project/project';
import type { BillLine, CostClass } from './bill';

import type { CostModel } from './cost-model';

/** A breaker carries a continuous current at no more than 80 % of its rating. */
const BREAKER_FACTOR = 1.25;

/** Something bought. Its lines are worded only when a bill is wanted; they add up to `price`. */
export interface PricedItem {
  price: number;
  costClass: CostClass;
  lines(): BillLine[];
}

/** Of the user's own catalogue. The built-in one's ids only repeat the ratings. */
export const partNumber = (id: string, ownCatalogue: unknown): string => (ownCatalogue ? ` (${id})` : '');

type Words = [item: Message, rating: Message | Phrase];

/** A purchase that keeps every item, for the bill of materials. */
export class OrderBook implements Purchase {
  readonly items: PricedItem[] = [];
  /** What the next items belong to. */
  owner: Pick<BillLine, 'filter' | 'bus' | 'load'> = { filter: null, bus: null };

  constructor(
    private readonly project: Project,
    readonly costs: CostModel,
  ) {}

  add(price: number, describe: () => Words, costClass: CostClass = 'other'): void {
    this.addStocked(price, costClass, () => [{ words: describe(), unitPrice: price, quantity: 1 }]);
  }

  /** Catalogue parts, which are picked only for a bill. */
  addStocked(
    price: number,
    costClass: CostClass,
    pick: () => { words: Words; unitPrice: number; quantity: number }[],
  ): void {
    const { owner } = this;
    const lines = (): BillLine[] =>
      pick().map(({ words: [name, words], unitPrice, quantity }) => ({
        code: name.code,
        ...owner,
        item: name.text,
        rating: 'text' in words ? words.text : words,
        quantity,
        unitPrice,
        price: quantity * unitPrice,
        costClass,
      }));
    this.items.push({ price, costClass, lines });
  }

  switchgear(
    price: number,
    volts: number,
    currentA: number,
    name = (): Message => say('bill:protection'),
  ): void {
    this.add(price, () => [
      name(),
      say('economicsBill:switchgear', { volts, amps: atLeast(BREAKER_FACTOR * currentA) }),
    ]);
  }

  modules(filter: ActiveFilter): { ratingA: number; needsCoupling: boolean } {
    const bought = buyModules(this.project, filter);
    this.addStocked(bought.price, 'active', () =>
      bought.pick().map(({ part: { id, ratingA: amps, wires, maxVoltageV: volts, price }, count }) => ({
        words: [
          say('bill:activeModule'),
          say('economicsBill:activeModule', {
            amps,
            wires,
            volts,
            id: partNumber(id, this.project.prices?.activeModules),
          }),
        ],
        unitPrice: price,
        quantity: count,
      })),
    );
    return bought;
  }
}
