import { meterBranch } from '../economics/tariff';
import { sum } from '../numerics/lists';
import type { Measure } from '../solver/measure';
import type { Site } from '../solver/site';
import { phaseMagnitudes, rootSumSquare } from '../solver/spectrum';
import { ordersFrom } from '../standards/curve';
import { savingsTariff, standingSolutions } from './evaluate';

/** What a tariff needs of a state, as measures, for where the full solver would be too slow. */
export interface YearMeter {
  /** The meter's kW and kvar, then what gives the losses. */
  measures: Measure[];
  /** In transformers and cables, from the measures' values, which start at `at`. */
  branchLossW(values: ArrayLike<number>, at: number): number;
  /** The same, by scenario, of the site as it stands. */
  standingW: number[];
}

/** A branch's loss goes as the square of its fundamental and of its harmonic current, at the rates of the site as it stands. */
export function yearMeter(site: Site, mostBranches = Infinity): YearMeter {
  const { project } = site;
  const tariff = savingsTariff(site);
  const solutions = standingSolutions(site);

  const branches = [...project.transformers, ...project.cables]
    .map(({ id }) => ({ id, found: solutions.map((solution) => solution.branches.get(id)) }))
    .map(({ id, found }) => ({ id, found, lossesW: found.map((branch) => sum(branch?.lossesW ?? [])) }))
    .sort((a, b) => sum(b.lossesW) - sum(a.lossesW))
    .slice(0, tariff.energyPerKwh ? mostBranches : 0);
  const terms = branches.flatMap(({ id, found }) =>
    [[1], ordersFrom(2, project.maxOrder)].map((orders) => {
      const own = <Value>(byOrder: Value[]): Value[] =>
        orders[0] === 1 ? byOrder.slice(0, 1) : byOrder.slice(1);
      const live = found.filter((branch) => branch !== undefined);
      const squares = live.map(
        ({ current }) =>
          Math.max(
            ...([0, 1, 2] as const).map((phase) => rootSumSquare(own(phaseMagnitudes(current, phase)))),
          ) ** 2,
      );
      const measure: Measure = { kind: 'branchCurrent', branch: id, orders };
      return {
        measure,
        ohm: sum(squares) > 1e-9 ? sum(live.flatMap(({ lossesW }) => own(lossesW))) / sum(squares) : 0,
      };
    }),
  );
  const branch = meterBranch(project, tariff);
  return {
    measures: [{ kind: 'kw', branch }, { kind: 'kvar', branch }, ...terms.map(({ measure }) => measure)],
    branchLossW(values, at) {
      let watts = 0;
      for (let term = 0; term < terms.length; term++) watts += terms[term].ohm * values[at + 2 + term] ** 2;
      return watts;
    },
    standingW: solutions.map((_, at) => sum(branches.map(({ lossesW }) => lossesW[at]))),
  };
}
