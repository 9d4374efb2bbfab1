import type { PassiveFilter } from '../../devices/filter';
import { ladderAt } from '../../devices/ladder';
import { passiveLadder } from '../../devices/passive-kinds';
import { stepTotals } from '../../devices/steps';
import { InputError } from '../../messages/input-error';
import { say, type Message, type Phrase } from '../../messages/phrase';
import { filterName } from '../../diagnosis/filter-names';
import { abs } from '../../numerics/complex';
import { nearest } from '../../numerics/lists';
import { busVoltageV, type Option, type Project, type Tolerances } from '../../project/project';
import { ordersOf, phasesOf, sumOfPhases, type TimeSeries } from '../log/series';
import { median, percentile, percentileOf } from '../log/statistics';
import { voltagePuOf } from '../make/open-log';
import type { BranchFound } from './accepted';

/** The product of capacitance and inductance is sought this far from the design's, in these steps. */
const REACH = 0.5;
const STEP = 0.001;
const MOST_ROWS = 48;
/** Under this share of its rated current, a branch is out. */
const LEAST_SHARE = 0.02;
/** In percent of the fundamental: under it, a meter's harmonic voltage is mostly its rounding. */
const LEAST_VOLTAGE_PERCENT = 0.1;
/** In percent: what a clamp and a meter add to a part's own tolerance. */
const METER_PERCENT = 1;

interface Row {
  /** Of the fundamental. */
  siemens: number;
  harmonics: { order: number; volts: number; amps: number }[];
}

/** The rows in which the branch was in, as means of its phases. Triplens are left out: they may have no path through it. */
function rowsOf(series: TimeSeries, nominalV: number, leastA: number): Row[] {
  const mean = (
    kind: 'harmonicCurrentA' | 'harmonicVoltagePercent',
    order: number,
  ): Float32Array | undefined => {
    const phases = phasesOf(series, kind, order);
    return phases && sumOfPhases(phases).map((sum) => sum / 3);
  };
  const fundamental = mean('harmonicCurrentA', 1) ?? new Float32Array();
  const phaseV = voltagePuOf(series, nominalV).map((pu) => (pu * nominalV) / Math.sqrt(3));
  const pairs = ordersOf(series, 'harmonicVoltagePercent')
    .filter((order) => order > 1 && order % 3 !== 0)
    .map((order) => ({
      order,
      percent: mean('harmonicVoltagePercent', order),
      amps: mean('harmonicCurrentA', order),
    }));
  return [...fundamental.keys()]
    .filter((row) => fundamental[row] > leastA)
    .map((row) => ({
      siemens: fundamental[row] / phaseV[row],
      harmonics: pairs.flatMap(({ order, percent, amps }) =>
        percent && amps && percent[row] >= LEAST_VOLTAGE_PERCENT && amps[row] >= 0
          ? [{ order, volts: (percent[row] * phaseV[row]) / 100, amps: amps[row] }]
          : [],
      ),
    }));
}

/** How the admittance changes with the order fixes L·C, however many steps are in. Null with no harmonics to go by. */
function productFound(rows: Row[], siemensAt: (order: number, product: number) => number): number | null {
  const every = Math.ceil(rows.length / MOST_ROWS);
  const sample = rows.filter(({ harmonics }, at) => at % every === 0 && harmonics.length > 0);
  if (sample.length === 0) return null;
  let best = { product: 1, misfit: Infinity };
  for (let product = 1 - REACH; product <= 1 + REACH; product += STEP) {
    let misfit = 0;
    for (const { siemens, harmonics } of sample)
      for (const { order, volts, amps } of harmonics)
        misfit += (volts - (amps * siemensAt(1, product)) / siemens / siemensAt(order, product)) ** 2;
    if (misfit < best.misfit) best = { product, misfit };
  }
  return best.product;
}

/** The tolerance of new capacitors, without what the design allows for their ageing. */
export const whenNew = ({ capacitancePercent: [low, high], ageingPercent }: Tolerances): [number, number] => [
  low + ageingPercent,
  high,
];

function findingOf(
  project: Project,
  filter: PassiveFilter,
  name: string | Phrase,
  found: Omit<BranchFound, 'sound' | 'finding'>,
): Message {
  const { capacitancePercent, inductancePercent, order, designedOrder, kvar } = found;
  if (capacitancePercent === null) return say('branch.out', { name });
  const beyond = (percent: number | null, [low, high]: [number, number]): boolean =>
    percent !== null && (percent < low - METER_PERCENT || percent > high + METER_PERCENT);
  const percent = Math.abs(capacitancePercent);
  if (beyond(capacitancePercent, whenNew(project.tolerances))) {
    if (capacitancePercent > 0) return say('branch.larger', { name, percent });
    return order === null || designedOrder === null
      ? say('branch.smaller', { name, percent })
      : say('branch.lostCapacitance', { name, percent, order, designedOrder });
  }
  if (beyond(inductancePercent, project.tolerances.inductancePercent))
    return say('branch.otherReactor', {
      name,
      percent: inductancePercent ?? 0,
      order: order ?? 0,
      designedOrder: designedOrder ?? 0,
    });
  return found.shareIn < 1
    ? say('branch.partlyIn', { name, kvar, designedKvar: filter.kvar })
    : say('branch.sound', { name });
}

/** A passive branch as the log of its own current and its bus's voltage shows it. */
export function branchAsFound(
  project: Project,
  option: Option,
  filter: PassiveFilter,
  series: TimeSeries,
): BranchFound {
  const name = filterName(project, option, filter.id);
  if (!phasesOf(series, 'harmonicCurrentA', 1)) throw new InputError(say('branch.noCurrent', { name }));
  const nominalV = busVoltageV(project, filter.bus);
  const ladder = passiveLadder(filter, nominalV);
  const siemensAt = (order: number, capacitance: number): number =>
    abs(ladderAt(ladder, order, capacitance).siemens);
  const rows = rowsOf(series, nominalV, (LEAST_SHARE * siemensAt(1, 1) * nominalV) / Math.sqrt(3));
  const designedOrder = filter.order ?? null;
  const product = designedOrder === null ? null : productFound(rows, siemensAt);

  // With the share s in, and the factors c and l on its parts, a branch is s/l times one with the capacitance c·l.
  const sizes = Float32Array.from(rows, ({ siemens }) => siemens / siemensAt(1, product ?? 1));
  const shares = stepTotals(filter.stepsKvar ?? [filter.kvar], filter.kvar / 256)
    .slice(1)
    .map(({ kvar }) => Math.min(1, kvar / filter.kvar + 1e-9));
  const sharesIn = sizes.map((size) => nearest(shares, Math.log(size), Math.log));
  const size = median(sizes.map((each, row) => each / sharesIn[row]));
  // With no tuning to go by, the reactor is taken as exact: 1/B = Xc/c − Xl.
  const reactorShare = (designedOrder ?? Infinity) ** -2;
  const capacitance = product === null ? 1 / ((1 - reactorShare) / size + reactorShare) : size * product;
  const isIn = rows.length > 0;
  const found = {
    filter: filter.id,
    designedKvar: filter.kvar,
    kvar: isIn ? (percentileOf(rows, ({ siemens }) => siemens, 99) * nominalV ** 2) / 1000 : 0,
    designedOrder,
    order: product === null || designedOrder === null ? null : designedOrder / Math.sqrt(product),
    capacitancePercent: isIn ? 100 * (capacitance - 1) : null,
    inductancePercent: product === null ? null : 100 * (1 / size - 1),
    shareIn: isIn ? percentile(sharesIn, 100) : 0,
  };
  const finding = findingOf(project, filter, name, found);
  return { ...found, sound: ['branch.sound', 'branch.partlyIn'].includes(finding.code), finding };
}
