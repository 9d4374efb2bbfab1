import { catalogueOf } from '../../src-core/equipment/catalogue';
import { unitKind } from '../../src-core/devices/filter';
import { isPassiveKind, type Family, type FilterEntry } from '../../src-core/devices/filter';
import { SERIES, XC } from '../../src-core/devices/ladder';
import { passiveKind, passiveLadder, type PassiveKindName } from '../../src-core/devices/passive-kinds';
import { LOWEST_ORDER, reactorQ, tuningRange, withinRules, woundQ } from '../../src-core/search/orderable';
import { EMPTY_PLAN, type Plan } from '../../src-core/search/plan';
import type { Design } from '../../src-core/search/result';
import { tidied } from '../../src-core/search/topology/guesses';
import type { SearchSpace } from '../../src-core/search/topology/search-space';

/** Reads genes in turn. Given the value that each should stand for, it first writes the gene that does. */
class Cursor {
  private at = 0;
  constructor(private readonly genes: Float64Array) {}

  pick<Item>(list: readonly Item[] | Float64Array, wanted?: (item: Item) => boolean): Item {
    const items = list as readonly Item[];
    if (wanted) this.genes[this.at] = (Math.max(0, items.findIndex(wanted)) + 0.5) / items.length;
    return items[Math.floor(this.genes[this.at++] * items.length)];
  }

  flag(wanted?: boolean): boolean {
    return this.pick([false, true], wanted === undefined ? undefined : (item) => item === wanted);
  }

  between(low: number, high: number, wanted?: number): number {
    if (wanted !== undefined)
      this.genes[this.at] = Math.min(1 - 1e-9, Math.max(0, (wanted - low) / (high - low) || 0));
    return low + (high - low) * this.genes[this.at++];
  }

  geometric(low: number, high: number, wanted?: number): number {
    return Math.exp(this.between(Math.log(low), Math.log(high), wanted && Math.log(wanted)));
  }
}

const is = <Item>(value: Item | undefined) =>
  value === undefined ? undefined : (item: Item) => item === value;

/** Every choice that the search makes, as numbers from 0 to 1. Each decodes to parts that can be bought. */
export class Genome {
  readonly length: number;
  private readonly orders: number[];
  private readonly branchSlots: number;
  private readonly activeSlots: number;

  constructor(
    private readonly space: SearchSpace,
    private readonly family: Family,
  ) {
    const { scenarios, search } = space.problem.project;
    this.orders = [...new Set(space.buses.flatMap(({ harmonicsA }) => [...harmonicsA.keys()]))].sort(
      (a, b) => a - b,
    );
    const transformers = space.problem.project.transformers.length;
    this.branchSlots = Math.max(5, 3 * transformers);
    this.activeSlots = Math.max(2, transformers);
    const activeGenes = this.activeSlots * (5 + scenarios.length + this.orders.length);
    this.length =
      search.mayRemove.length +
      (family === 'active' ? 0 : 11 * this.branchSlots) +
      (family === 'passive' ? 0 : activeGenes + 3);
  }

  /** With a design, it overwrites the genes so that they stand for that design. */
  decode(genes: Float64Array, design?: Design): Plan {
    const cursor = new Cursor(genes);
    const { family, space } = this;
    const slots = <Device>(
      count: number,
      test: (kind: string) => boolean,
      read: (own?: FilterEntry) => Device | null,
    ): Device[] =>
      Array.from({ length: count }, (_, slot) => {
        const own = design?.filters.filter(({ kind }) => test(kind))[slot];
        const present = cursor.flag(design && own !== undefined);
        const device = read(own);
        return present && device ? [device] : [];
      }).flat();
    const remove = space.problem.project.search.mayRemove.filter((id) =>
      cursor.flag(design?.remove.includes(id)),
    );
    const branches = slots(family === 'active' ? 0 : this.branchSlots, isPassiveKind, (own) =>
      this.branch(cursor, own),
    );
    const actives = slots(
      family === 'passive' ? 0 : this.activeSlots,
      (kind) => kind === 'active',
      (own) => this.active(cursor, own),
    );
    const zigzags = slots(
      family === 'hybrid' ? 1 : 0,
      (kind) => kind === 'zigzag',
      (own) => {
        const zigzag = own?.kind === 'zigzag' ? own : undefined;
        const { bus, fourWire } = cursor.pick(space.buses, zigzag && ((each) => each.bus === zigzag.bus));
        const kva = cursor.pick(
          unitKind({ kind: 'zigzag' }).search.sizes(space.problem.project.designRules),
          is(zigzag?.kva),
        );
        return fourWire ? { kind: 'zigzag', place: bus, size: kva, offIn: [] } : null;
      },
    );
    const distinct = actives.filter(({ bus }, at) => actives.findIndex((other) => other.bus === bus) === at);
    const { project } = space.problem;
    const plan = tidied(
      withinRules(project, { ...EMPTY_PLAN, branches, actives: distinct, units: zigzags, remove }),
    );
    for (const branch of plan.branches)
      for (const field of ['order', 'secondOrder'] as const) {
        const [least, most] = tuningRange(project, plan, branch, field) ?? [0, Infinity];
        branch[field] = Math.min(Math.max(Math.round(100 * branch[field]) / 100, least), most);
      }
    // The rules may have moved its order and its size, which decide how good a reactor can be wound.
    for (const branch of plan.branches.filter(({ kind }) => !passiveKind(kind).searchQ))
      branch.q = woundQ(project, Math.min(branch.q, reactorQ(project, branch)));
    return plan;
  }

  private branch(cursor: Cursor, entry?: FilterEntry): Plan['branches'][number] {
    const { space } = this;
    const { project } = space.problem;
    const own = entry as Extract<FilterEntry, { kind: PassiveKindName }> | undefined;
    const place = cursor.pick(space.buses, own && ((each) => each.bus === own.bus));
    const kind = cursor.pick(project.search.kinds.filter(isPassiveKind), is(own?.kind));
    const wires = cursor.flag(own && own.wires === 4) && place.fourWire ? 4 : 3;
    const offIn = cursor.pick(place.dropOuts, own && (({ length }) => length === (own.offIn?.length ?? 0)));
    const catalogue = catalogueOf(project);
    const ratedVoltageV = cursor.pick(catalogue.classesV(place.voltageV), is(own?.ratedVoltageV));
    const ownKvar =
      own &&
      ratedVoltageV ** 2 / passiveLadder({ ...own, kvar: own.kvar! }, place.voltageV)[SERIES + XC] / 1000;
    const wantedKvar = cursor.geometric(2, 3 * Math.max(10, ...place.meteredKvar), ownKvar);
    const { sizes } = catalogue.banks(ratedVoltageV);
    const ratedKvar = sizes.find((size) => size >= wantedKvar * 0.9999) ?? wantedKvar;
    const order = cursor.geometric(LOWEST_ORDER, 30, own?.order);
    const [lowQ, highQ] = passiveKind(kind).searchQ ?? project.search.qRange;
    const q = cursor.geometric(lowQ, highQ, own?.q);
    return {
      kind,
      bus: place.bus,
      wires,
      offIn,
      sizeKvar: ratedKvar * (place.voltageV / ratedVoltageV) ** 2,
      ratedVoltageV,
      order,
      q: passiveKind(kind).searchQ ? Math.round(10 * q) / 10 : q,
      secondOrder: order * cursor.geometric(1.1, 6, own?.secondOrder && own.secondOrder / order),
      interlocked: false,
      firstSharePercent: cursor.between(5, 95, own?.firstSharePercent),
    };
  }

  private active(cursor: Cursor, entry?: FilterEntry): Plan['actives'][number] {
    const { space } = this;
    const { project } = space.problem;
    const own = entry?.kind === 'active' ? entry : undefined;
    const { bus, voltageV, fourWire } = cursor.pick(space.buses, own && ((each) => each.bus === own.bus));
    const wires = cursor.flag(own && own.wires === 4) && fourWire ? 4 : 3;
    const ratingA = cursor.pick<number>(
      catalogueOf(project).activeRange(voltageV, wires).sizes.subarray(0, 24),
      is(own?.ratingA),
    );
    const kva = (Math.sqrt(3) * voltageV * ratingA) / 1000;
    return {
      bus,
      wires,
      ratingA,
      cancelPercent: cursor.between(10, 95, own?.cancelPercent),
      kvar: project.scenarios.map(({ id }) =>
        cursor.between(-0.5 * kva, kva, own && (own.kvarIn?.[id] ?? own.kvar)),
      ),
      skips: this.orders.filter((order) =>
        cursor.flag(own && own.orders !== undefined && !own.orders.includes(order)),
      ),
    };
  }
}
