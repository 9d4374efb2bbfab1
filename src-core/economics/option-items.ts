import { curesOf } from '../equipment/cures';
import { grouped } from '../numerics/grouped';
import { sumOf } from '../numerics/lists';
import type { Site } from '../solver/site';
import { orderCure } from './cure-purchase';
import type { SizedFilter, SizedPassive } from '../equipment/sizing';
import { unitKind } from '../devices/filter';
import { filterName } from '../diagnosis/filter-names';
import { nameIn } from '../project/names';
import { branchOrder, stockParts } from '../equipment/branch-order';
import { busOf, settingOf, type Option, type Project } from '../project/project';
import type { Bill, BillLine } from './bill';

import { isSwitched, type CostModel } from './cost-model';
import { stepsOf } from '../equipment/steps';
import { asPhrase, say, type Message, type Phrase } from '../messages/phrase';
import { rating } from '../messages/quantity';
import { buyPart, buySwitchgear, buyPanel } from './branch-purchase';
import { OrderBook, partNumber, type PricedItem } from './order-book';

function orderBranch(project: Project, book: OrderBook, step: SizedPassive, switched: boolean): number {
  const { filter, main, busVoltageV: voltageV } = step;
  const order = branchOrder(project, step);
  const { stocked, layout, netKvar } = order;
  const part = main.label;
  book.owner = { filter: filter.id, bus: filter.bus };
  if (stocked)
    book.addStocked(stocked.price, 'capacitor', () => {
      const picked = stockParts(project, order);
      if (layout && picked.length === 0) {
        const { canKvar, canVoltageV, count: quantity } = layout;
        const words = say('economicsBill:can', {
          part,
          kvar: rating(canKvar, ''),
          volts: rating(canVoltageV, ''),
        });
        return [{ words: [say('bill:capacitorUnit'), words], unitPrice: stocked.price / quantity, quantity }];
      }
      return picked.map(({ part: { id, kvar, ratedVoltageV: volts, price }, count }) => {
        const connection = say(filter.wires === 4 ? 'economicsBill:fourWires' : 'economicsBill:threeWires');
        const words = say('economicsBill:capacitorUnit', {
          part,
          kvar,
          volts,
          connection,
          id: partNumber(id, project.prices?.capacitorUnits),
        });
        return { words: [say('bill:capacitorUnit'), words], unitPrice: price, quantity: count };
      });
    });
  for (const each of order.parts.slice(stocked || filter.reuses ? 1 : 0))
    buyPart(book, voltageV, project.frequencyHz, each);
  if (!filter.reuses) buySwitchgear(book, voltageV, netKvar, switched, order.switchgearA);
  return netKvar;
}

/** The new passive branches of one bus, and what they share. */
function orderPanel(project: Project, book: OrderBook, onBus: SizedPassive[]): void {
  const steps = onBus.flatMap(stepsOf);
  const anyOffIn = onBus.some(({ filter }) => filter.offIn.length > 0);
  const switched = onBus.some(({ filter }) => filter.control) || isSwitched(steps.length, anyOffIn);
  const builtKvar = sumOf(steps, (step) => orderBranch(project, book, step, switched));
  book.owner = { filter: null, bus: onBus[0].filter.bus };
  // A bank that is re-equipped keeps its controller, and needs a cubicle only for reactors.
  const isControlled = project.equipment.some(
    (old) => 'control' in old && old.control && onBus.some(({ filter }) => filter.reuses === old.id),
  );
  const isHoused = onBus.every(({ filter, parts }) => filter.reuses && parts.length === 1);
  buyPanel(
    book,
    onBus[0].busVoltageV,
    isHoused ? 0 : builtKvar,
    switched && !isControlled ? steps.length : 0,
  );
}

/** What an option pays for besides its filters, whatever their duty. */
export function orderOtherWork(site: Site, book: OrderBook, option: Option): void {
  const { project } = site;
  for (const cure of curesOf(site, option)) orderCure(project, book, cure);
  const given = (price: number, item: Message, what: string | Phrase): void =>
    book.add(price, () => [item, asPhrase(what)], 'given');
  for (const filter of project.equipment.filter(({ id }) => option.remove.includes(id))) {
    book.owner = { filter: filter.id, bus: busOf(project, filter) };
    const price = book.costs.removal(settingOf(project, filter).voltageV);
    const isReused = option.filters.some((each) => 'reuses' in each && each.reuses === filter.id);
    given(price, say(isReused ? 'bill:reequipping' : 'bill:removal'), filterName(project, option, filter.id));
  }
  book.owner = { filter: null, bus: null };
  for (const { load, name, price } of option.spectrumSwaps)
    given(price, say('bill:spectrumSwap'), nameIn(project.loads, load) + (name ? `: ${name}` : ''));
  for (const { transformer, name, vectorGroup, price } of option.vectorGroupSwaps)
    given(
      price,
      say('bill:vectorGroupSwap'),
      `${nameIn(project.transformers, transformer)}: ${name || vectorGroup}`,
    );
}

/** Everything that the option buys, as built. */
export function optionItems(
  site: Site,
  model: CostModel,
  option: Option,
  sized: SizedFilter[],
): PricedItem[] {
  const { project } = site;
  const book = new OrderBook(project, model);
  const added = sized.filter(({ existing }) => !existing);
  const passives = added.filter((each) => each.type === 'passive');
  for (const onBus of grouped(passives, ({ filter }) => filter.bus).values())
    orderPanel(project, book, onBus);
  for (const { filter, duty } of added.filter((each) => each.type === 'unit')) {
    book.owner = { filter: filter.id, bus: busOf(project, filter) };
    unitKind(filter).buy(filter, settingOf(project, filter), duty.value, book);
  }
  orderOtherWork(site, book, option);
  return book.items;
}

export const weightedSum = (items: PricedItem[], factor: (item: PricedItem) => number): number =>
  sumOf(items, (item) => item.price * factor(item));

export function costsOf(
  model: CostModel,
  items: PricedItem[],
  lossKwhPerYear: number,
): { capitalCost: number; lifetimeCost: number } {
  return {
    capitalCost: weightedSum(items, ({ costClass }) => model.capitalFactor[costClass]),
    lifetimeCost:
      weightedSum(items, ({ costClass }) => model.lifetimeFactor[costClass]) +
      model.lifetimePerYearlyKwh * lossKwhPerYear,
  };
}

/** Equal steps of a bank buy the same things: those are one line, with a quantity. */
function merged(lines: BillLine[]): BillLine[] {
  const byItem = new Map<string, BillLine>();
  for (const line of lines) {
    const key = JSON.stringify([line.code, line.filter, line.bus, line.load, line.rating.en, line.unitPrice]);
    const quantity = line.quantity + (byItem.get(key)?.quantity ?? 0);
    byItem.set(key, { ...line, quantity, price: quantity * line.unitPrice });
  }
  return [...byItem.values()];
}

export function billOf(model: CostModel, items: PricedItem[]): Bill {
  const { currency, curesIndicative } = model.book;
  const equipment = weightedSum(items, () => 1);
  const total = costsOf(model, items, 0).capitalCost;
  const lines = merged(items.flatMap((item) => item.lines()));
  const indicative = lines.some(({ load }) => load !== undefined) ? curesIndicative : model.book.indicative;
  return { currency, indicative, lines, equipment, installation: total - equipment, total };
}
