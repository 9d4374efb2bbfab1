import { InputError } from '../../messages/input-error';
import { complexAt, scale } from '../../numerics/complex';
import { norm, solveDense } from '../../numerics/dense';
import { gmres } from '../../numerics/gmres';
import { grouped } from '../../numerics/grouped';
import type { Circuit } from '../circuit';
import type { HarmonicSource } from '../harmonic-sources';
import type { Deviation } from '../solution';
import { bandOf, type Band } from './channels';
import { Surroundings } from './surroundings';
import { inputFilterId } from './terminals';
import { Unit, type PlacedRectifier, type UnitStart } from './unit';

/** Of each unit's drive, in per unit. */
const TOLERANCE = 1e-7;
const MOST_STEPS = 40;
/** Steps in a row that gain next to nothing. */
const MOST_STALLS = 4;
/** A switching too brief to be seen makes a jump in the miss, at which the steps stall. One this small does no harm. */
const UNSEEN_SWITCHING = 1e-4;
const MOST_KRYLOV_STEPS = 250;
const DIFFERENCE_STEP = 1e-6;
/** No step changes an unknown by more: beyond it the held circuit says little. */
const LONGEST_STEP = 0.15;
const SHORTEST_FEEDBACK_STEP = 1 / 512;

/** The network's reactance above the band, as each rectifier meets it when all of its kind pulse together. */
function tailOhms(surroundings: Surroundings, placed: readonly PlacedRectifier[]): number[] {
  const ratedA = ({ rectifier, phaseVoltageV }: PlacedRectifier): number => rectifier.ratedKw / phaseVoltageV;
  const drop = (phaseCount: 1 | 3, sequence: 0 | 1): Float64Array => {
    const drawn = new Float64Array(surroundings.vectors[0].length);
    const members = placed.filter(({ rectifier }) => rectifier.phaseCount === phaseCount);
    for (const member of members) drawn[2 * member.bus] += ratedA(member);
    return members.length > 0 ? surroundings.tailVoltages(sequence, drawn) : drawn;
  };
  const [threePhase, line, zero] = [drop(3, 1), drop(1, 1), drop(1, 0)];
  return placed.map((each) => {
    const at = 2 * each.bus + 1;
    return (each.rectifier.phaseCount === 3 ? threePhase[at] : (2 * line[at] + zero[at]) / 3) / ratedA(each);
  });
}

/** A rectifier, and its share of the unit that stands for it. */
export interface Member {
  placed: PlacedRectifier;
  unit: Unit;
  share: number;
}

/** Rectifiers on one bus that are equal in per unit, and equally loaded, draw the same wave. */
function perUnitKey(
  { id, bus, kw, rectifier, fundamentalCounted }: PlacedRectifier,
  { filters }: Deviation,
): string {
  const load = (kw / rectifier.ratedKw).toPrecision(12);
  const circuit = { ...rectifier, kw: 0, ratedKw: 0, count: 0 };
  return JSON.stringify([bus, load, fundamentalCounted, circuit, filters[inputFilterId(id)]]);
}

function asOne(alike: PlacedRectifier[]): PlacedRectifier {
  const [first] = alike;
  const ratedKw = alike.reduce((sum, { rectifier }) => sum + rectifier.ratedKw, 0);
  const kw = first.kw * (ratedKw / first.rectifier.ratedKw);
  return { ...first, kw, rectifier: { ...first.rectifier, ratedKw } };
}

/**
 * The periodic steady state of rectifiers together with the network, by Newton's method. The held bridges give
 * their derivatives, the network's is taken by a difference, and GMRES finds each step, so that the work grows
 * with the number of rectifiers and not with its cube.
 */
export class SteadyState {
  readonly band: Band;
  readonly members: Member[];
  private readonly units: Unit[];
  private readonly surroundings: Surroundings;
  private readonly offsets: number[] = [];
  /** The unknowns and their miss, and each unit's part of them. */
  private readonly x: Float64Array;
  private readonly miss: Float64Array;
  private readonly xs: Float64Array[];
  private readonly misses: Float64Array[];
  private feedback = 1;

  /** `circuit` and `sources` hold what is fixed. `flow` is a first guess of the load flow. */
  constructor(
    circuit: Circuit,
    deviation: Deviation,
    sources: readonly HarmonicSource[],
    placed: readonly PlacedRectifier[],
    private readonly flow: Float64Array,
    band = bandOf(
      circuit,
      sources,
      placed.some(({ rectifier }) => rectifier.phaseCount === 1),
    ),
  ) {
    this.band = band;
    const buses = [...new Set(placed.map(({ bus }) => bus))];
    this.surroundings = new Surroundings(circuit, deviation, band, sources, buses, flow);
    const keys = placed.map((each) => (placed.length > 1 ? perUnitKey(each, deviation) : ''));
    const groups = grouped(placed.keys(), (at) => keys[at]);
    const joined = [...groups.values()].map((alike) => asOne(alike.map((at) => placed[at])));
    const tails = tailOhms(this.surroundings, joined);
    this.units = joined.map((each, index) => new Unit(each, band, deviation, tails[index]));
    const unitsByKey = new Map([...groups.keys()].map((key, index) => [key, this.units[index]]));
    this.members = placed.map((each, at) => {
      const unit = unitsByKey.get(keys[at])!;
      return { placed: each, unit, share: each.rectifier.ratedKw / unit.placed.rectifier.ratedKw };
    });
    const size = this.units.reduce((at, unit) => (this.offsets.push(at), at + unit.size), 0);
    this.x = new Float64Array(size);
    this.miss = new Float64Array(size);
    const parts = (whole: Float64Array): Float64Array[] =>
      this.units.map((unit, u) => whole.subarray(this.offsets[u], this.offsets[u] + unit.size));
    this.xs = parts(this.x);
    this.misses = parts(this.miss);
  }

  /** False if it finds none. `starts` are by load id. */
  solve(starts?: ReadonlyMap<string, UnitStart>, tolerance = TOLERANCE): boolean {
    if (starts && this.begin(starts) && this.converge(tolerance, MOST_STEPS / 2)) return true;
    this.begin();
    return this.converge(tolerance, MOST_STEPS) || this.creep(tolerance);
  }

  /** The rectifier that is farthest from settling. */
  get worstUnit(): Unit {
    const sizes = this.units.map((unit, u) =>
      unit.switchings.includes(undefined) ? Infinity : norm(this.misses[u]) || 0,
    );
    return this.units[sizes.indexOf(Math.max(...sizes))];
  }

  /** The positive-sequence fundamental of every bus. */
  get flowVoltages(): Float64Array {
    return this.surroundings.vectors[0];
  }

  handOver(): Map<string, UnitStart> {
    return new Map(this.members.map(({ placed, unit }) => [placed.id, unit.handOver(this.unknownsOf(unit))]));
  }

  dcVoltageV(unit: Unit): number {
    return unit.dcVoltageV(this.unknownsOf(unit));
  }

  /** ΔI drawn = Y·ΔV of its bus with its kW held, in siemens, by rows over the channels' real and imaginary parts. */
  admittance(unit: Unit): Float64Array {
    const solved = this.unknownsOf(unit);
    const { size, voltages, drawn, bridgeCurrents } = unit;
    const width = voltages.length;
    const [x, miss, change] = [solved.slice(), new Float64Array(size), new Float64Array(size)];
    const [baseVoltages, baseDrawn, baseCurrents] = [voltages.slice(), drawn.slice(), bridgeCurrents.slice()];
    const baseMiss = new Float64Array(size);
    unit.differentiate(solved);
    unit.writeMiss(solved, baseMiss, 1);
    const [byUnknown, byVoltage, drawnByUnknown] = [size * size, size * width, width * size].map(
      (length) => new Float64Array(length),
    );
    for (let column = 0; column < size; column++) {
      change[column] = 1;
      x[column] += DIFFERENCE_STEP;
      unit.addChange(change, 0, DIFFERENCE_STEP);
      unit.draw(x);
      unit.writeMiss(x, miss, 1);
      for (let row = 0; row < size; row++) byUnknown[row * size + column] = baseMiss[row] - miss[row];
      for (let row = 0; row < width; row++) drawnByUnknown[row * size + column] = drawn[row] - baseDrawn[row];
      change[column] = 0;
      x[column] = solved[column];
      bridgeCurrents.set(baseCurrents);
    }
    unit.draw(x);
    for (let column = 0; column < width; column++) {
      voltages[column] += DIFFERENCE_STEP;
      unit.writeMiss(x, miss, 1);
      for (let row = 0; row < size; row++) byVoltage[row * width + column] = miss[row] - baseMiss[row];
      voltages[column] = baseVoltages[column];
    }
    const unknowns = solveDense(byUnknown, byVoltage, size);
    const siemens = unit.baseA / unit.placed.phaseVoltageV / DIFFERENCE_STEP;
    const admittance = new Float64Array(width * width);
    for (let row = 0; row < width; row++)
      for (let k = 0; k < size; k++) {
        const factor = siemens * drawnByUnknown[row * size + k];
        for (let column = 0; column < width; column++)
          admittance[row * width + column] += factor * unknowns[k * width + column];
      }
    return admittance;
  }

  private unknownsOf(unit: Unit): Float64Array {
    return this.xs[this.units.indexOf(unit)];
  }

  /** Sets the unknowns. True if any unit could take up its start. */
  private begin(starts?: ReadonlyMap<string, UnitStart>): boolean {
    const resumed = this.units.map((unit, u) => {
      const { id, bus, phaseVoltageV } = unit.placed;
      if (unit.resume(this.xs[u], starts?.get(id))) return true;
      unit.guess(this.xs[u], scale(complexAt(this.flow, bus), 1 / phaseVoltageV));
      return false;
    });
    return resumed.includes(true);
  }

  /** From a plain inductive supply, lets the network's harmonics act a little more at a time. */
  private creep(tolerance: number): boolean {
    this.feedback = 0;
    this.begin();
    if (!this.converge(1e-4, MOST_STEPS)) return false;
    const reached = this.x.slice();
    for (let done = 0, stride = 0.25; done < 1;) {
      this.feedback = Math.min(1, done + stride);
      if (this.converge(this.feedback < 1 ? 1e-4 : tolerance, MOST_STEPS / 2)) {
        reached.set(this.x);
        [done, stride] = [this.feedback, 1.5 * stride];
      } else if ((stride = Math.min(stride, 1 - done) / 2) < SHORTEST_FEEDBACK_STEP) return false;
      else this.x.set(reached);
    }
    return true;
  }

  private converge(tolerance: number, mostSteps: number): boolean {
    const { x, units } = this;
    const enough = tolerance * Math.sqrt(units.length);
    let size = this.evaluate();
    let stalls = 0;
    // A derivative from an earlier point serves for as long as it gains a digit a step.
    let isStale = units.some((unit) => unit.jacobians.length === 0);
    for (
      let steps = 0;
      steps < mostSteps && stalls < MOST_STALLS && size > enough && size < Infinity;
      steps++
    ) {
      const isFresh = isStale || size > 0.02 * Math.sqrt(units.length);
      if (isFresh) units.forEach((unit, u) => unit.differentiate(this.xs[u]));
      const step = this.newtonStep(Math.max(enough / 3, size * Math.min(0.03, Math.max(size, 1e-3))));
      const from = x.slice();
      const before = size;
      const longest = Math.min(
        1,
        LONGEST_STEP / step.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
      );
      for (let tries = 0, length = longest; tries < 6; tries++, length *= 0.4) {
        for (let at = 0; at < x.length; at++) x[at] = from[at] + length * step[at];
        size = this.evaluate(before);
        if (size < before || (!isFresh && size < 2 * before)) break;
      }
      isStale = size > 0.1 * before;
      stalls = size > (1 - Math.min(0.1, longest / 2)) * before ? stalls + 1 : 0;
    }
    return size <= (stalls === MOST_STALLS ? Math.max(enough, UNSEEN_SWITCHING) : enough);
  }

  private newtonStep(tolerance: number): Float64Array {
    const { x, miss, units, offsets } = this;
    const [from, missed] = [x.slice(), miss.slice()];
    const currents = units.map((unit) => unit.bridgeCurrents.slice());
    const times = (change: Float64Array, product: Float64Array): void => {
      for (let at = 0; at < x.length; at++) x[at] = from[at] + DIFFERENCE_STEP * change[at];
      for (let u = 0; u < units.length; u++) {
        units[u].bridgeCurrents.set(currents[u]);
        units[u].addChange(change, offsets[u], DIFFERENCE_STEP);
      }
      this.balance();
      for (let at = 0; at < x.length; at++) product[at] = (missed[at] - miss[at]) / DIFFERENCE_STEP;
    };
    const step = gmres(times, missed, tolerance, MOST_KRYLOV_STEPS);
    x.set(from);
    return step;
  }

  /** The size of the miss at `x`; infinite where a bridge or the load flow has no solution. */
  private evaluate(lastMiss = 0): number {
    // Far from the answer, the bridges need not be solved as closely.
    const lastStep = Math.min(1e-3, Math.max(1e-5, lastMiss / 10));
    if (!this.units.every((unit, u) => unit.switchUnder(this.xs[u], lastStep))) return Infinity;
    try {
      this.balance();
    } catch (error) {
      if (error instanceof InputError) return Infinity;
      throw error;
    }
    const size = norm(this.miss);
    return Number.isNaN(size) ? Infinity : size;
  }

  /** From the bridges' currents, through the network, to the miss. */
  private balance(): void {
    const { units, surroundings, band } = this;
    const { vectors } = surroundings;
    surroundings.clear();
    for (let u = 0; u < units.length; u++) {
      const { placed, drawn, baseA } = units[u];
      units[u].draw(this.xs[u]);
      for (let channel = 0; channel < vectors.length; channel++) {
        if (placed.fundamentalCounted && band.channels[channel].order === 1) continue;
        vectors[channel][2 * placed.bus] += baseA * drawn[2 * channel];
        vectors[channel][2 * placed.bus + 1] += baseA * drawn[2 * channel + 1];
      }
    }
    surroundings.respond();
    for (let u = 0; u < units.length; u++) {
      const { placed, voltages } = units[u];
      for (let channel = 0; channel < vectors.length; channel++) {
        voltages[2 * channel] = vectors[channel][2 * placed.bus] / placed.phaseVoltageV;
        voltages[2 * channel + 1] = vectors[channel][2 * placed.bus + 1] / placed.phaseVoltageV;
      }
      units[u].writeMiss(this.xs[u], this.misses[u], this.feedback);
    }
  }
}
