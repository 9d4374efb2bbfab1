import type { DeviceState } from '../solver/reduced/devices';
import { seededRandom } from '../numerics/random';
import { scratch } from '../numerics/scratch';
import { isPassive } from '../devices/filter';
import { installedFilters, type Option } from '../project/project';
import { countsIn, type Measure } from '../solver/measure';
import type { Site } from '../solver/site';
import { likelyAngles, readAt, worstAngles } from './background-angles';
import { Climber } from './climber';
import type { ModelState, OptionModel } from './option-model';
import { moved, type Corner, type ToleranceBox, type WorstPoint } from './tolerance-box';

const PATH_SAMPLES = [0, 0.25, 0.5, 0.75, 1];
const MAX_PATTERNS = 32;
/** A resonance's peak is climbed from if the measure there is this share of its best so far. */
const PROMISING = 0.7;
const MAX_PEAK_STARTS = 3;
/** A state is left alone for a measure that starts below this share of another state's. */
const CONTENDING = 0.6;

/** Each order's voltage at each bus with capacitors. Their peaks show resonances that a total would hide. */
function resonanceMeasures(buses: readonly string[], orders: readonly number[]): Measure[] {
  return [...new Set(buses)].flatMap((bus) =>
    orders.map((order): Measure => ({
      kind: 'voltageDistortion',
      at: { bus },
      orders: [order],
      residue: true,
    })),
  );
}

/** `measures`, then those that find the option's resonances, if anything drifts to move them. */
export function withResonanceMeasures(
  site: Site,
  option: Option,
  measures: readonly Measure[],
): readonly Measure[] {
  const { capacitancePercent, inductancePercent, shortCircuitPercent, transformerPercent, frequencyPercent } =
    site.project.tolerances;
  const ranges = [
    capacitancePercent,
    inductancePercent,
    shortCircuitPercent,
    transformerPercent,
    frequencyPercent,
  ];
  if (ranges.every(([low, high]) => low === high)) return measures;
  const buses = installedFilters(site.project, option)
    .filter(isPassive)
    .map(({ bus }) => bus);
  const sources = site.project.scenarios.flatMap((scenario) => site.harmonicSources(option, scenario));
  // Cables have capacitance too, so a site with no bank can still resonate.
  const charged = site.project.cables
    .filter(({ cNfPerKm }) => cNfPerKm > 0)
    .slice(0, 1)
    .map(({ to }) => to);
  return [
    ...measures,
    ...resonanceMeasures([...buses, ...charged], [...new Set(sources.map(({ order }) => order))]),
  ];
}

/** The search of the tolerance box in one operating state. */
export class BoxSearch {
  readonly climber: Climber;
  solves = 0;
  private readonly state: DeviceState;
  private readonly resonances: Corner[] = [];

  /** Measures from `firstResonance` on are `resonanceMeasures`. */
  constructor(
    private readonly model: OptionModel,
    private readonly box: ToleranceBox,
    readonly at: ModelState,
    firstResonance: number,
  ) {
    const { on } = at;
    this.state = { drift: scratch(2 * model.driftIds.length), on };
    const { network, filters } = box.free(on);
    const together = filters.filter((coordinates) => coordinates.length > 1);
    const lines = [...together, ...[...filters.flat(), ...network].map((coordinate) => [coordinate])];
    this.climber = new Climber((corner) => this.read(corner), model.meter.values.length, box.size, lines);
    this.climber.visit(box.nominal());
    this.visitPatterns(network, filters);
    this.findResonances(network, filters.flat(), firstResonance);
  }

  /** With the true load flow and rectifiers, and the background at the measure's worst angles: `turning`, those of full solves. */
  readExactly(corner: Corner, measure: number, turning: boolean): Float64Array {
    const { box, at } = this;
    const { meter } = this.model;
    const read = (point: Corner): Float64Array => readAt(meter, box, at, point, true);
    const likely = likelyAngles(meter, box, at, corner, measure);
    this.solves++;
    return read(turning ? worstAngles(meter, at, likely, (point) => read(point)[measure]) : likely);
  }

  private read(corner: Corner): Float64Array {
    this.solves++;
    this.box.writeDrift(corner, this.state);
    return this.model.meter.read(this.box.networkPoint(this.at.scenario, corner), this.state, false);
  }

  climb(measure: number): void {
    const { climber } = this;
    const start = climber.best(measure);
    climber.climb(measure, start.corner);
    const peaks = this.resonances
      .map((corner) => ({ corner, value: climber.visit(corner)[measure] }))
      .filter(
        ({ corner, value }) => corner !== start.corner && value > PROMISING * climber.bestValues[measure],
      )
      .sort((a, b) => b.value - a.value);
    for (const { corner } of peaks.slice(0, MAX_PEAK_STARTS)) climber.climb(measure, corner);
  }

  /** Each filter tuned as high or as low as it can drift, on the weakest and on the strongest network. */
  private visitPatterns(network: number[], filters: number[][]): void {
    const random = seededRandom(1);
    const everyPattern = 2 ** filters.length <= MAX_PATTERNS;
    for (let pattern = 0; pattern < Math.min(2 ** filters.length, MAX_PATTERNS); pattern++) {
      const corner = this.box.nominal();
      filters.forEach((coordinates, filter) => {
        const end = everyPattern ? (pattern >> filter) & 1 : Math.round(random());
        for (const coordinate of coordinates) corner[coordinate] = end;
      });
      for (const end of [0, 1]) this.climber.visit(moved(corner, network, end));
    }
  }

  /** A resonance that meets an order anywhere in the box meets it on every path from all 0 to all 1. */
  private findResonances(network: number[], filters: number[], firstResonance: number): void {
    const { climber } = this;
    for (const [line, held] of [
      [filters, network],
      [network, filters],
    ]) {
      if (line.length === 0) continue;
      for (const end of [0, 1]) {
        const start = moved(moved(this.box.nominal(), held, end), line, 0);
        const ends = [0, 1].map((position) => climber.visit(moved(start, line, position)));
        for (let measure = firstResonance; measure < climber.bestValues.length; measure++) {
          const { corner, value } = climber.searchLine(
            measure,
            start,
            line,
            line === filters ? PATH_SAMPLES : [0, 0.5, 1],
          );
          const isPeak = value > 1.01 * Math.max(ends[0][measure], ends[1][measure]);
          if (isPeak) this.resonances.push(corner);
        }
      }
    }
  }
}

/** Climbs a measure in the searches where it may be largest. */
function climbContenders(searches: BoxSearch[], measure: number): void {
  const values = searches.map(({ climber }) => climber.bestValues[measure]);
  const top = Math.max(...values);
  searches.forEach((search, index) => {
    if (values[index] !== 0 && values[index] >= top - (1 - CONTENDING) * Math.abs(top)) search.climb(measure);
  });
}

const bestSearch = (searches: BoxSearch[], measure: number): BoxSearch =>
  searches.reduce((best, search) =>
    search.climber.bestValues[measure] > best.climber.bestValues[measure] ? search : best,
  );

/** Where each measure before `firstResonance` is largest, found on the reduced network. */
export function searchBox(
  model: OptionModel,
  box: ToleranceBox,
  states: ModelState[],
  firstResonance: number,
): WorstPoint[] {
  const searches = states.map((at) => new BoxSearch(model, box, at, firstResonance));
  const counted = model.measures
    .slice(0, firstResonance)
    .map((measure) => searches.filter(({ at }) => countsIn(measure, at.state)));
  counted.forEach(climbContenders);
  counted.forEach((among, measure) => bestSearch(among, measure).climber.polish(measure));
  return counted.map((among, measure) => {
    const { at, climber } = bestSearch(among, measure);
    return { at, ...climber.best(measure) };
  });
}
