import { isPassive, type PassiveFilter } from '../../devices/filter';
import type { Power } from '../../operation/controller';
import { mainsScenarios } from '../../operation/sources';
import { withSteps } from '../../operation/state';
import { asFeeder, feedersOf } from '../../project/feeders';
import { makeOption } from '../../project/project';
import { limitPoints } from '../../requirements/limit-points';
import { powerMeter } from '../../solver/power-meter';
import { statesOf } from '../../solver/states';
import type { FilterBus, SearchSpace } from '../topology/search-space';

/** A bus that may get an automatic bank, and what its controller would read. */
export interface Host {
  bus: string;
  voltageV: number;
  /** The limit point that it measures, where that is not simply what feeds the bus. */
  at?: string;
  /** The most that the site draws there with no new bank. */
  mostKvar: number;
  /** By scenario in which the mains feed the bus: the power with that much of the bank in. */
  readings: ((kvarOn: number) => Power)[];
}

/** A fixed bank serves a load whose least kvar is above this share of its most. */
const STEADY = 0.8;
/** A bus with this share of a meter's reactive load corrects all of it. */
const MAIN_BUS = 0.5;

const varies = (kvar: number[]): boolean => Math.min(...kvar) < STEADY * Math.max(...kvar);

/** Through the values at 0, ½ and 1. The network's own kvar goes as the square of the current. */
const parabola = ([a, b, c]: number[], x: number): number =>
  a + x * (4 * b - 3 * a - c + x * (2 * a - 4 * b + 2 * c));

function hostOf({ problem }: SearchSpace, place: FilterBus, remove: string[], measuresMeter: boolean): Host {
  const { project, site } = problem;
  const { bus, voltageV } = place;
  const mains = mainsScenarios(project);
  const [usual] = mains;
  const above = limitPoints(site).filter(({ branch }) => asFeeder(project, usual, branch, bus).length > 0);
  const nearest = above.find((point) =>
    above.every(({ branch }) => asFeeder(project, usual, branch, point.bus).length > 0),
  );
  const isFeeder = feedersOf(project, usual, bus).some(({ branch }) => branch === nearest?.branch);
  const at = measuresMeter && !isFeeder ? nearest?.branch : undefined;

  const kvar = Math.max(...(measuresMeter ? place.meteredKvar : place.ownKvar));
  const probe: PassiveFilter = { id: '', kind: 'capacitor', bus, kvar, wires: 3, offIn: [] };
  const meter = powerMeter(site, makeOption('probe', [probe], remove));
  const readings = statesOf(site, makeOption('bare', [], remove)).scenarios.flatMap((state) => {
    const feeders = at ? asFeeder(project, state.scenario, at, bus) : feedersOf(project, state.scenario, bus);
    if (feeders.length === 0 || !mains.includes(state.scenario)) return [];
    const powers = [0, 0.5, 1].map((share) => meter(withSteps(state, probe, share), feeders));
    const kvars = powers.map((power) => power.kvar);
    return [(kvarOn: number): Power => ({ kw: powers[1].kw, kvar: parabola(kvars, kvarOn / kvar) })];
  });
  return { bus, voltageV, at, mostKvar: Math.max(0, ...readings.map((read) => read(0).kvar)), readings };
}

/** Under each meter whose reactive load varies: its main bus, or else every bus that heads a feeder. */
export function bankHosts(space: SearchSpace, remove: string[]): Host[] {
  const controlled = space.problem.project.equipment
    .filter(isPassive)
    .filter(({ id, control }) => control && !remove.includes(id));
  const heads = space.heads.filter(({ ownKvar }) => Math.max(...ownKvar) > 0);
  const ownKvar = (place: FilterBus): number => Math.max(...place.ownKvar);
  return [...new Set(heads.map(({ metered }) => metered))]
    .flatMap((metered) => {
      const under = heads.filter((head) => head.metered === metered).sort((a, b) => ownKvar(b) - ownKvar(a));
      const [main] = under;
      if (!varies(main.meteredKvar) || !(Math.max(...main.meteredKvar) > 0)) return [];
      const isMain = under.length === 1 || ownKvar(main) >= MAIN_BUS * Math.max(...main.meteredKvar);
      return (isMain ? [main] : under).map((place) => hostOf(space, place, remove, isMain));
    })
    .filter(
      ({ bus, mostKvar }) =>
        mostKvar > 0 && mostKvar < Infinity && controlled.every((bank) => bank.bus !== bus),
    );
}
