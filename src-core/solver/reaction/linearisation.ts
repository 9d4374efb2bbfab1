import { scale, sub, type Complex, addAt } from '../../numerics/complex';
import { grouped } from '../../numerics/grouped';
import { scratch, scratchCopy } from '../../numerics/scratch';
import { islandsOf, type Circuit } from '../circuit';
import type { Energised } from '../rectifier/energise';
import { inputFilterId } from '../rectifier/terminals';
import type { PointSolver, Rows } from '../reduced/point-solver';
import type { Reduction } from '../reduced/reduction';
import { NOMINAL } from '../solution';
import { Cluster, type InputLimits } from './cluster';
import type { ReactionPlan } from './reaction-plan';
import { bridgeCurrents, countedCurrents } from './settled-currents';
import type { SteadyStates } from './steady-states';

/** The currents by slot, and the admittance by flow port that makes up the change of the loads' fundamentals. */
interface Drawn {
  currents: Float64Array;
  siemens: Float64Array;
}

/** What one input filter's drift changes, as a·t + b·t² in t = ln(L·C). */
interface DriftCurve {
  at: number;
  linear: Drawn;
  square: Drawn;
}

function addScaled(sum: Float64Array, values: Float64Array, factor: number): void {
  for (let at = 0; at < values.length; at++) sum[at] += factor * values[at];
}

/** One state's rectifiers as a straight line about their steady state with exact parts. */
export class Linearisation {
  readonly energised: Energised;
  private readonly plan: ReactionPlan;
  private readonly base: Drawn;
  private readonly drifted: Drawn;
  private readonly islands: Int32Array;
  private readonly clusters: Cluster[];
  private readonly curves: DriftCurve[];
  /** By row. */
  private readonly nearClusters = new Map<number, Cluster | undefined>();

  /** `table` holds the reacting buses' voltages in the network of that steady state. */
  constructor(
    private readonly reduction: Reduction,
    private readonly scenario: number,
    steady: SteadyStates,
    on: Float64Array,
    table: Rows,
    limits: InputLimits,
  ) {
    const { reaction, circuit, reactingRows: rows } = reduction.scenarios[scenario];
    const plan = (this.plan = reaction!);
    const energised = (this.energised = steady.nominal(on));
    const bridgeA = bridgeCurrents(plan, energised);
    this.islands = islandsOf(circuit);
    // The rectifiers behind one transformer are solved together.
    const together = grouped(plan.buses.keys(), (bus) => this.islands[plan.buses[bus]]).values();
    this.clusters = (limits.inAll > 0 ? [...together] : []).map(
      (buses) => new Cluster(plan, buses, energised, bridgeA, { table, rows }, limits),
    );
    this.base = this.drawn(energised);
    this.drifted = { currents: scratchCopy(this.base.currents), siemens: scratchCopy(this.base.siemens) };
    this.curves = this.driftCurves(steady, on);
  }

  /** By slot, before any reaction. The answer is overwritten by the next. */
  currents(drift: Float64Array): Float64Array {
    return this.withDrift('currents', drift);
  }

  flowSiemens(drift: Float64Array): Float64Array {
    return this.withDrift('siemens', drift);
  }

  react(voltages: Float64Array, currents: Float64Array): void {
    for (let at = 0; at < this.clusters.length; at++) this.clusters[at].react(voltages, currents);
  }

  /** As `react`, for the rectifiers behind the transformer of one row's signal. It reads only what it needs. */
  reactAround(row: number, solver: PointSolver, currents: Float64Array): void {
    const { circuit, probes, plan, reactingRows } = this.reduction.scenarios[this.scenario];
    if (!this.nearClusters.has(row)) {
      const { bus, branch } = (row < plan.rows && probes[row]) || { bus: -1, branch: -1 };
      const island = this.islands[branch < 0 ? bus : circuit.branches[branch].to];
      const near = this.clusters.find(({ buses }) => this.islands[this.plan.buses[buses[0]]] === island);
      this.nearClusters.set(row, this.clusters.length === 1 ? this.clusters[0] : near);
    }
    const cluster = this.nearClusters.get(row);
    let table: Rows | undefined;
    for (const { bus, channel } of cluster?.inputs ?? [])
      table = solver.harmonics(reactingRows[bus], plan.blockOrderIndex[this.plan.channels[channel].block]);
    if (table) cluster!.react(table.values, currents);
  }

  private withDrift(part: keyof Drawn, drift: Float64Array): Float64Array {
    const sum = this.drifted[part];
    if (this.curves.length > 0) sum.set(this.base[part]);
    for (const { at, linear, square } of this.curves) {
      const t = Math.log(drift[at] * drift[at + 1]);
      addScaled(sum, linear[part], t);
      addScaled(sum, square[part], t * t);
    }
    return sum;
  }

  private drawn(energised: Energised, only?: string): Drawn {
    const { flowPorts, scenarios } = this.reduction;
    const { circuit, reactingRows } = scenarios[this.scenario];
    const siemens = scratch(2 * flowPorts.length);
    const currentOf = ({ loads }: Circuit, id: string): Complex => {
      const { nominalCurrentsA, phaseVoltageV } = loads.find(({ load }) => load.id === id)!;
      return scale(nominalCurrentsA[1], 1 / phaseVoltageV);
    };
    for (const { id, bus } of this.plan.loads)
      if ((only ?? id) === id)
        addAt(
          siemens,
          flowPorts.indexOf(reactingRows[bus]),
          sub(currentOf(energised.circuit, id), currentOf(circuit, id)),
        );
    return { currents: countedCurrents(this.plan, energised, only), siemens };
  }

  /** From two more steady states, with every input filter tuned as high and as low as it drifts. */
  private driftCurves(steady: SteadyStates, on: Float64Array): DriftCurve[] {
    const filtered = this.plan.loads
      .map(({ id }) => ({ id, at: 2 * steady.driftIds.indexOf(inputFilterId(id)) }))
      .filter(({ at }) => at >= 0);
    const { capacitancePercent, inductancePercent } = steady.site.project.tolerances;
    const ends = [0, 1].map((end) => [1 + capacitancePercent[end] / 100, 1 + inductancePercent[end] / 100]);
    const [low, high] = ends.map(([capacitance, inductance]) => Math.log(capacitance * inductance));
    if (filtered.length === 0 || (low === 0 && high === 0)) return [];
    const settled = ends.map((factors) => {
      const drift = scratch(2 * steady.driftIds.length).fill(1);
      for (const { at } of filtered) drift.set(factors, at);
      return steady.at(NOMINAL, { drift, on });
    });
    return filtered.map(({ id, at }) => {
      const [here, below, above] = [this.energised, ...settled].map((energised) => this.drawn(energised, id));
      const slopes = (part: keyof Drawn, end: Drawn, t: number): Float64Array =>
        end[part].map((value, index) => (value - here[part][index]) / t);
      const [currents, siemens] = (['currents', 'siemens'] as const).map((part) => {
        const first = low === 0 ? slopes(part, above, high) : slopes(part, below, low);
        const second = high === 0 ? first : slopes(part, above, high);
        const square = first.map((slope, index) =>
          high === low ? 0 : (second[index] - slope) / (high - low),
        );
        return { linear: first.map((slope, index) => slope - square[index] * low), square };
      });
      return {
        at,
        linear: { currents: currents.linear, siemens: siemens.linear },
        square: { currents: currents.square, siemens: siemens.square },
      };
    });
  }
}
