import { inductanceMh } from '../equipment/part-duty';
import { buyModules } from '../equipment/purchase';
import type { SizedFilter } from '../equipment/sizing';
import { zigzagRatedCurrentA } from '../equipment/zigzag';
import type { Filter } from '../devices/filter';
import { busAtEndOf } from '../solver/topology';
import { busVoltageV, type Option, type Project } from '../project/project';
import { sameInAll } from '../standards/curve';
import type { Bill, BillLine } from './bill';
import { rating } from './bill-phrases';
import type { CostModel } from './cost-model';
import { passiveItems } from './passive-items';
import { atLeast, billLine, pricedItem, stated, type Owner, type PricedItem } from './priced-item';

type Sized<Type> = Extract<SizedFilter, { type: Type }>;

/** A breaker carries a continuous current at no more than 80 % of its rating. */
const BREAKER_FACTOR = 1.25;

const ownerOf = (project: Project, filter: Filter): Owner & { bus: string } => ({
  filter: filter.id,
  bus: filter.kind === 'blocker' ? busAtEndOf(project, filter.branch) : filter.bus,
});

function zigzagItems(
  owner: Owner,
  model: CostModel,
  { filter, busVoltageV: volts }: Sized<'zigzag'>,
): PricedItem[] {
  const { kva, resistancePercent, reactancePercent } = filter;
  const amps = zigzagRatedCurrentA(kva, volts);
  const figures = { kva, volts, amps: stated(amps), neutral: stated(3 * amps) };
  return [
    pricedItem(owner, 'zigzag', model.zigzag(volts, kva), () =>
      rating('zigzag', { ...figures, r: stated(resistancePercent), x: stated(reactancePercent) }),
    ),
    pricedItem(owner, 'protection', model.branch(volts, kva), () =>
      rating('switchgear', { volts, amps: atLeast(BREAKER_FACTOR * amps) }),
    ),
  ];
}

function activeItems(project: Project, owner: Owner, model: CostModel, sized: Sized<'active'>): PricedItem[] {
  const volts = sized.busVoltageV;
  const { price, pick, ratingA, needsCoupling } = buyModules(project, sized.filter);
  const lines = () =>
    pick().map(({ part, count }) => {
      const words = rating('activeModule', {
        amps: part.ratingA,
        wires: part.wires,
        volts: part.maxVoltageV,
        id: part.id,
      });
      return billLine(owner, 'activeModule', 'active', words, part.price, count);
    });
  const coupling = () => rating('coupling', { kva: atLeast((Math.sqrt(3) * volts * ratingA) / 1000), volts });
  return [
    { price, costClass: 'active', lines },
    pricedItem(owner, 'activeConnection', model.active(volts), () =>
      rating('switchgear', { volts, amps: atLeast(BREAKER_FACTOR * ratingA) }),
    ),
    ...(needsCoupling ? [pricedItem(owner, 'coupling', model.coupling(volts, ratingA), coupling)] : []),
  ];
}

function deviceItems(project: Project, model: CostModel, sized: SizedFilter): PricedItem[] {
  const owner = ownerOf(project, sized.filter);
  if (sized.type === 'passive') return [];
  if (sized.type === 'zigzag') return zigzagItems(owner, model, sized);
  if (sized.type === 'active') return activeItems(project, owner, model, sized);
  const { reactanceOhm } = sized.filter;
  const amps = model.partMargin * sized.neutralA;
  return [
    pricedItem(owner, 'blocker', model.blocker(sized.busVoltageV, reactanceOhm, amps), () =>
      rating('blocker', {
        millihenries: stated(inductanceMh(reactanceOhm / 3, project.frequencyHz)),
        amps: atLeast(amps),
      }),
    ),
  ];
}

function otherWork(project: Project, model: CostModel, option: Option): PricedItem[] {
  const nowhere = { filter: null, bus: null };
  const removals = project.equipment
    .filter(({ id }) => option.remove.includes(id))
    .map((filter) => {
      const owner = ownerOf(project, filter);
      const price = model.removal(busVoltageV(project, owner.bus));
      return pricedItem(owner, 'removal', price, () => sameInAll(filter.name || filter.id), 'given');
    });
  return [
    ...removals,
    ...option.spectrumSwaps.map(({ load, name, price }) =>
      pricedItem(nowhere, 'spectrumSwap', price, () => sameInAll(name ? `${load}: ${name}` : load), 'given'),
    ),
    ...option.vectorGroupSwaps.map(({ transformer, name, vectorGroup, price }) =>
      pricedItem(
        nowhere,
        'vectorGroupSwap',
        price,
        () => sameInAll(`${transformer}: ${name || vectorGroup}`),
        'given',
      ),
    ),
  ];
}

/** Everything that the option buys, as built. */
export function optionItems(
  project: Project,
  model: CostModel,
  option: Option,
  sized: SizedFilter[],
): PricedItem[] {
  const added = sized.filter(({ existing }) => !existing);
  const passives = added.filter((each) => each.type === 'passive');
  const buses = [...new Set(passives.map(({ filter }) => filter.bus))];
  return [
    ...buses.flatMap((bus) =>
      passiveItems(
        project,
        model,
        passives.filter(({ filter }) => filter.bus === bus),
      ),
    ),
    ...added.flatMap((each) => deviceItems(project, model, each)),
    ...otherWork(project, model, option),
  ];
}

export const weightedSum = (items: PricedItem[], factor: (item: PricedItem) => number): number =>
  items.reduce((sum, item) => sum + item.price * factor(item), 0);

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
    const key = JSON.stringify([line.code, line.filter, line.bus, line.rating.en, line.unitPrice]);
    const quantity = line.quantity + (byItem.get(key)?.quantity ?? 0);
    byItem.set(key, { ...line, quantity, price: quantity * line.unitPrice });
  }
  return [...byItem.values()];
}

export function billOf(model: CostModel, items: PricedItem[]): Bill {
  const { currency, indicative } = model.book;
  const equipment = weightedSum(items, () => 1);
  const total = costsOf(model, items, 0).capitalCost;
  const lines = merged(items.flatMap((item) => item.lines()));
  return { currency, indicative, lines, equipment, installation: total - equipment, total };
}
