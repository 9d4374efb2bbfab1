import { tariffClock } from '../../economics/tariff';
import { branchLossW, yearlyKwh } from '../../equipment/losses';
import { savingsTariff } from '../../evaluation/evaluate';
import type { LoggedWeek } from '../../evaluation/types';
import type { YearMeter } from '../../evaluation/year-meter';
import { mean, sumOf } from '../../numerics/lists';
import type { Site } from '../../solver/site';
import { levelsIn, scenarioIdOf } from '../make/log-scenarios';

function meanLossW(meter: YearMeter, rows: number[], billed: Float32Array[]): number {
  const inRow = (row: number): number[] => billed.map((values) => values[row]);
  return mean(rows.map((row) => meter.branchLossW(inRow(row), 0)));
}

/**
 * A year in which the rows stand for the hours of the scenarios that were made of them, or else of those on the normal
 * supply. `billed` has the meter's measures. A search keeps one of these for each design, so it holds only two series.
 */
export function yearOfRows(
  study: Site,
  meter: YearMeter,
  timesMs: Float64Array,
  rows: number[],
  billed: Float32Array[],
): ReturnType<LoggedWeek['replay']>['year'] {
  const { project } = study;
  const tariff = savingsTariff(study);
  const levels = levelsIn(project).map(scenarioIdOf);
  const isLogged = project.scenarios.map(({ id, supply }) =>
    levels.length > 0 ? levels.includes(id) : supply?.bus === undefined,
  );
  const hours = sumOf(project.scenarios, ({ hoursPerYear }, at) => (isLogged[at] ? hoursPerYear : 0));
  const clock = tariffClock(tariff);
  const [kw, kvar] = billed;
  const meanW = meanLossW(meter, rows, billed);
  return (ofScenarios, solutions) => {
    const metered = rows.map((row) => ({
      kw: kw[row],
      kvar: kvar[row],
      hours: hours / rows.length,
      ...clock(timesMs[row]),
    }));
    const inScenarios = yearlyKwh(project, solutions, (solution, at) =>
      isLogged[at] ? branchLossW(solution) : 0,
    );
    return {
      metered: [...metered, ...ofScenarios.metered.filter((_, at) => !isLogged[at])],
      networkLossKwh:
        ofScenarios.networkLossKwh + (tariff.energyPerKwh ? (meanW * hours) / 1000 - inScenarios : 0),
    };
  };
}
