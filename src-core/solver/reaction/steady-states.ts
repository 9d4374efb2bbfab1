import type { OperatingState } from '../../operation/state';
import { supplyIn, type Option } from '../../project/project';
import { energise, type Energised } from '../rectifier/energise';
import type { DeviceState } from '../reduced/devices';
import type { Site } from '../site';
import { NOMINAL, type Deviation } from '../solution';

/** Of the rectifiers' voltages, in per unit. */
const TOLERANCE = { fine: 1e-7, rough: 1e-5 };
const KEPT_POINTS = 16;

/** The rectifiers of one design, solved in full in the states of a model. A state is known by its `on`. */
export class SteadyStates {
  private nominals = new Map<Float64Array, Energised>();
  private earlier = this.nominals;
  private latest: { on: Float64Array; energised: Energised } | null = null;
  private readonly points = new Map<string, Energised>();

  constructor(
    readonly site: Site,
    private option: Option,
    private readonly states: readonly { state: OperatingState; scenario: number; on: Float64Array }[],
    /** What each pair of drifts belongs to, as `Deviation.filters` names it. */
    readonly driftIds: readonly string[],
    readonly settings: { knownOnly: boolean; rough: boolean },
  ) {}

  /** The design at other sizes, whose filters keep their order, with the ids that they had. */
  withOwnIds(option: Option): Option {
    return {
      ...option,
      filters: option.filters.map((filter, at) => ({ ...filter, id: this.option.filters[at].id })),
    };
  }

  /** For a search, whose design moves. */
  moveTo(option: Option): void {
    this.option = this.withOwnIds(option);
    this.earlier = this.nominals;
    this.nominals = new Map();
    this.points.clear();
  }

  /** Takes another model's steady states of the same design. */
  follow(other: SteadyStates): void {
    this.nominals = new Map(
      this.states.flatMap(({ state, on }): [Float64Array, Energised][] => {
        const same = other.states.find((each) => each.state.scenario === state.scenario);
        return same ? [[on, other.nominal(other.leaderOf(same.on))]] : [];
      }),
    );
  }

  /** The state whose straight line serves this one. A rough model has one for each scenario. */
  leaderOf(on: Float64Array): Float64Array {
    if (!this.settings.rough) return on;
    const { states } = this;
    let at = 0;
    while (states[at].on !== on) at++;
    let first = 0;
    while (states[first].scenario !== states[at].scenario) first++;
    return states[first].on;
  }

  nominal(on: Float64Array): Energised {
    let energised = this.nominals.get(on);
    if (!energised) this.nominals.set(on, (energised = this.solve(on, NOMINAL, this.earlier.get(on))));
    return energised;
  }

  /** `orders` are those of the state's `turns`. */
  at(
    network: Deviation,
    { drift, on, turns }: DeviceState,
    orders: readonly { order: number }[] = [],
  ): Energised {
    const factors = [network.shortCircuit, network.transformer, network.frequency, ...drift];
    if (!turns && factors.every((factor) => factor === 1)) return this.nominal(on);
    const key = `${this.states.findIndex((each) => each.on === on)} ${factors.join()} ${turns?.join()}`;
    if (!this.points.has(key)) {
      if (this.points.size >= KEPT_POINTS) this.points.delete(this.points.keys().next().value as string);
      const drifts = this.driftIds.map(
        (id, at) => [id, { capacitance: drift[2 * at], inductance: drift[2 * at + 1] }] as const,
      );
      const deviation = { ...network, filters: Object.fromEntries(drifts) };
      const { scenario } = this.states.find((each) => each.on === on)!.state;
      const { background } = supplyIn(this.site.project, scenario);
      const angles = orders.flatMap(({ order }, at) =>
        turns
          ? [
              [
                order,
                360 * turns[at] + (background.find((each) => each.order === order)!.angleDeg ?? 0),
              ] as const,
            ]
          : [],
      );
      const start = this.latest?.on === on ? this.latest.energised : this.nominal(this.leaderOf(on));
      this.latest = { on, energised: this.solve(on, deviation, start, Object.fromEntries(angles)) };
      this.points.set(key, this.latest.energised);
    }
    return this.points.get(key)!;
  }

  private solve(
    on: Float64Array,
    deviation: Deviation,
    start?: Energised,
    backgroundDeg?: Record<number, number>,
  ): Energised {
    const { site, option } = this;
    const { state } = this.states.find((each) => each.on === on)!;
    return energise(site, option, state, {
      deviation,
      backgroundDeg,
      start: start ?? site.firstGuess(option, state.scenario),
      knownOnly: this.settings.knownOnly,
      tolerance: this.settings.rough ? TOLERANCE.rough : TOLERANCE.fine,
    });
  }
}
