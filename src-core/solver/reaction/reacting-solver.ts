import { scratch } from '../../numerics/scratch';
import { affordedShare } from '../active-stations';
import type { Devices, DeviceState } from '../reduced/devices';
import { largestPhaseRms, termLists } from '../reduced/magnitudes';
import { EVERY_ORDER, type NetworkSolver, type PointSolver, type Rows } from '../reduced/point-solver';
import { NetworkPoint, type Reduction } from '../reduced/reduction';
import { addBackgroundAt, boundBackground } from './background';
import type { InputLimits } from './cluster';
import { Linearisation } from './linearisation';
import type { SteadyStates } from './steady-states';
import { countedCurrents } from './settled-currents';

const MOST_SHARE_STEPS = 12;
/** A search takes differences of the answers, and a figure is given to many places. Other solves only locate. */
const SHARE_TOLERANCE = { fine: 1e-8, locating: 1e-4 };
/** An active filter with nothing to spare still shows by this much what it is asked for. */
const LEAST_SHARE = 1e-9;

/**
 * Lays the rectifiers' currents over either solver. An exact solve takes them from their steady state at that very
 * point; any other, from a straight line about the steady state with exact parts.
 */
export class ReactingSolver implements PointSolver {
  readonly reduction: Reduction;
  readonly devices: Devices;
  responses: Float64Array;
  fundamental: Rows;
  readonly demandA: Float64Array;
  heldAround: number | null = null;
  private readonly lines = new Map<Float64Array, Linearisation>();
  /** By slot, and the scenario, of the last solve. */
  private readonly currents: Float64Array;
  private scenario = 0;
  private turns: Float64Array | null = null;
  /** By active unit: the share that it gives of what it is asked for. */
  private readonly shares: Float64Array;
  private readonly wanted: Float64Array;
  private readonly before: { shares: Float64Array; wanted: Float64Array };
  private readonly magnitudes: Float64Array;

  constructor(
    private readonly inner: NetworkSolver,
    private readonly steady: SteadyStates,
    private readonly limits: InputLimits,
  ) {
    const { reduction, devices } = inner;
    const units = devices.activeRows.length;
    [this.reduction, this.devices] = [reduction, devices];
    [this.responses, this.fundamental] = [inner.responses, inner.fundamental];
    this.demandA = scratch(units);
    this.currents = scratch(2 * Math.max(...reduction.scenarios.map(({ reaction }) => reaction?.slots ?? 0)));
    this.shares = inner.shares = scratch(units).fill(1);
    this.wanted = scratch(units);
    this.before = { shares: scratch(units), wanted: scratch(units) };
    this.magnitudes = scratch(reduction.phases * reduction.orders.length);
  }

  solve(point: NetworkPoint, state: DeviceState, exact: boolean, withHarmonics: boolean): void {
    if (state.onlyTurned && state.turns) {
      this.turns = state.turns;
      if (withHarmonics) this.findShares();
      return;
    }
    const { inner, steady, reduction } = this;
    const { reaction } = reduction.scenarios[point.scenario];
    const { heldAround } = this;
    const line = reaction && !exact ? this.lineOf(point.scenario, state) : null;
    this.turns = state.turns ?? null;
    this.scenario = point.scenario;
    inner.heldAround = heldAround;
    inner.loadSiemens = line?.flowSiemens(state.drift) ?? null;
    const settled = reaction && exact ? steady.at(point.deviation, state, reaction.backgrounds) : null;
    const at = settled
      ? new NetworkPoint(reduction, point.scenario, point.deviation, { point, loads: settled.circuit.loads })
      : point;
    if (!withHarmonics) this.solveInner(at, state, exact, false);
    else if (heldAround !== null) {
      this.solveInner(at, state, exact, true);
      if (line) this.currents.set(line.currents(state.drift));
      line?.reactAround(heldAround, inner, this.currents);
    } else {
      const currents = settled ? countedCurrents(reaction!, settled) : line?.currents(state.drift);
      this.settleShares(at, state, exact, currents, line);
    }
  }

  harmonics(row: number, orderIndex: number): Rows {
    const table = this.inner.harmonics(row, orderIndex);
    const { reaction, plan } = this.reduction.scenarios[this.scenario];
    if (!reaction) return table;
    const { currents } = this;
    const { values } = table;
    const { streams, channels, unitCases } = reaction;
    const start = row * table.stride;
    for (let channel = 0, count = channels.length; channel < count; channel++) {
      if (orderIndex !== EVERY_ORDER && plan.blockOrderIndex[channels[channel].block] !== orderIndex)
        continue;
      for (let next = 0; next < streams.length; next++) {
        const { buses, firstSlot, fixedCases, firstCase } = streams[next];
        let re = values[start + 2 * fixedCases[channel]];
        let im = values[start + 2 * fixedCases[channel] + 1];
        for (
          let index = 0, slot = 2 * (firstSlot + channel);
          index < buses.length;
          index++, slot += 2 * count
        ) {
          const at = start + 2 * unitCases[buses[index] * count + channel];
          re += values[at] * currents[slot] - values[at + 1] * currents[slot + 1];
          im += values[at] * currents[slot + 1] + values[at + 1] * currents[slot];
        }
        values[start + 2 * (firstCase + channel)] = re;
        values[start + 2 * (firstCase + channel) + 1] = im;
      }
      if (reaction.backgrounds.length === 0) continue;
      if (this.turns) addBackgroundAt(reaction, values, start + 2 * channel, this.turns);
      else boundBackground(reaction, values, start + 2 * channel);
    }
    return table;
  }

  /** Draws every line now, about the devices as they stand. Otherwise each is drawn when it is first needed. */
  drawLines(states: readonly { scenario: number; on: Float64Array }[], drifts: number): void {
    const drift = scratch(drifts).fill(1);
    for (const { scenario, on } of states)
      if (this.reduction.scenarios[scenario].reaction) this.lineOf(scenario, { drift, on });
  }

  private lineOf(scenario: number, state: DeviceState): Linearisation {
    const { steady, reduction } = this;
    const on = steady.leaderOf(state.on);
    const known = this.lines.get(on);
    if (known && known.energised === steady.nominal(on)) return known;
    const exactParts = { drift: scratch(state.drift.length).fill(1), on };
    const { reaction } = reduction.scenarios[scenario];
    this.scenario = scenario;
    this.turns = null;
    this.inner.heldAround = null;
    this.inner.loadSiemens = null;
    this.settleShares(
      reduction.at(scenario, 1, 1, 1),
      exactParts,
      false,
      countedCurrents(reaction!, steady.nominal(on)),
      null,
    );
    const line = new Linearisation(reduction, scenario, steady, on, this.busVoltages(), this.limits);
    this.lines.set(on, line);
    return line;
  }

  private busVoltages(): Rows {
    const { reactingRows } = this.reduction.scenarios[this.scenario];
    for (let bus = 1; bus < reactingRows.length; bus++) this.inner.harmonics(reactingRows[bus], EVERY_ORDER);
    return this.inner.harmonics(reactingRows[0], EVERY_ORDER);
  }

  private solveInner(point: NetworkPoint, state: DeviceState, exact: boolean, withHarmonics: boolean): void {
    this.inner.solve(point, state, exact, withHarmonics);
    this.responses = this.inner.responses;
  }

  /** What an active filter cancels changes what the rectifiers draw, and so what it can cancel. By secant steps. */
  private settleShares(
    point: NetworkPoint,
    state: DeviceState,
    exact: boolean,
    currents: Float64Array | undefined,
    line: Linearisation | null,
  ): void {
    const { shares, wanted, before } = this;
    const tolerance = exact || this.steady.settings.rough ? SHARE_TOLERANCE.fine : SHARE_TOLERANCE.locating;
    shares.fill(1);
    for (let step = 0; step < MOST_SHARE_STEPS; step++) {
      if (step === 0) this.solveInner(point, state, exact, true);
      else this.inner.solveHarmonics(point, state);
      if (currents) this.currents.set(currents);
      line?.react(this.busVoltages().values, this.currents);
      if (this.findShares() < tolerance) return;
      for (let unit = 0; unit < shares.length && step + 1 < MOST_SHARE_STEPS; unit++) {
        const slope = (wanted[unit] - before.wanted[unit]) / (shares[unit] - before.shares[unit]);
        before.shares[unit] = shares[unit];
        before.wanted[unit] = wanted[unit];
        const next =
          shares[unit] +
          (wanted[unit] - shares[unit]) / (step > 0 && slope < 0 ? 1 - Math.max(slope, -5) : 1);
        shares[unit] = Math.max(LEAST_SHARE, Math.min(1, next));
      }
    }
  }

  /** Fills `demandA`, and `wanted` with the share that each rating allows. Gives how far the shares are from those. */
  private findShares(): number {
    const { reduction, shares, wanted, demandA, magnitudes } = this;
    const { ratingA, activeRows, windingRows } = this.devices;
    const { fundamentalA } = this.inner;
    const { plan } = reduction.scenarios[this.scenario];
    wanted.fill(1 / LEAST_SHARE);
    for (let unit = 0; unit < shares.length; unit++) {
      const row = plan.rows + windingRows.length + unit;
      const { values, stride } = this.harmonics(row, EVERY_ORDER);
      const terms = termLists(plan, 'fourWire', false);
      const harmonicA =
        largestPhaseRms(values, row * stride, terms, magnitudes, reduction.phases) / shares[unit];
      demandA[unit] = Math.sqrt(harmonicA * harmonicA + fundamentalA[unit] * fundamentalA[unit]);
      for (let other = 0; other < shares.length; other++)
        if (activeRows[other] === activeRows[unit])
          wanted[other] = Math.min(
            wanted[other],
            affordedShare(ratingA[unit], fundamentalA[unit], harmonicA),
          );
    }
    let farthest = 0;
    for (let unit = 0; unit < shares.length; unit++)
      farthest = Math.max(
        farthest,
        Math.abs(Math.max(LEAST_SHARE, Math.min(1, wanted[unit])) - shares[unit]),
      );
    return farthest;
  }
}
