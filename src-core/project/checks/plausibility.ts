import { isPassive } from '../../devices/filter';
import { say } from '../../messages/phrase';
import { reachable } from '../../numerics/graph';
import { grouped } from '../../numerics/grouped';
import type { Path } from '../paths';
import { busVoltageV, supplyIn, type Project, type Scenario, type Transformer } from '../project';
import { parseVectorGroup } from '../vector-group';
import { forEachFilter } from './filter-lists';
import { quote, type Findings } from './findings';

const LOOP_TOLERANCE_DEG = 5;
const HIGHEST_ORDER = 100;

/** The buses that can be reached from `start`, each with its lag along the first route found. */
function lagsFrom(
  start: string,
  links: { from: string; to: string; shiftDeg: number }[],
): Map<string, number> {
  const bothWays = links.flatMap((link) => [
    link,
    { from: link.to, to: link.from, shiftDeg: -link.shiftDeg },
  ]);
  const leaving = grouped(bothWays, ({ from }) => from);
  const lags = new Map([[start, 0]]);
  for (const [bus, lagDeg] of lags)
    for (const { to, shiftDeg } of leaving.get(bus) ?? []) if (!lags.has(to)) lags.set(to, lagDeg + shiftDeg);
  return lags;
}

function warnOfLoop(project: Project, scenario: Scenario, findings: Findings): boolean {
  const links = [
    ...project.transformers.map((transformer, index) => ({
      ...transformer,
      path: ['transformers', index],
      shiftDeg: 30 * (parseVectorGroup(transformer.vectorGroup)?.clock ?? 0) + transformer.extraShiftDeg,
    })),
    ...project.cables.map((cable, index) => ({ ...cable, path: ['cables', index], shiftDeg: 0 })),
  ].filter((link) => !link.offIn.includes(scenario.id));
  const lags = lagsFrom(supplyIn(project, scenario).bus, links);
  return links.some(({ from, to, shiftDeg, path }) => {
    const [fromDeg, toDeg] = [lags.get(from), lags.get(to)];
    if (fromDeg === undefined || toDeg === undefined) return false;
    const turns = (fromDeg + shiftDeg - toDeg) / 360;
    const angle = Math.abs(turns - Math.round(turns)) * 360;
    if (angle <= LOOP_TOLERANCE_DEG) return false;
    findings.warn(path, say('plausibility:loopOutOfPhase', { scenario: quote(scenario.id), angle }));
    return true;
  });
}

/** A step-up transformer has some supply on its low-voltage side; one that has none was entered backwards. */
function warnOfBackwardTransformers(project: Project, findings: Findings): void {
  const { transformers, cables } = project;

  const supplies = project.scenarios.map((scenario) => supplyIn(project, scenario).bus);
  const isRising = ({ from, to }: Transformer): boolean =>
    busVoltageV(project, from) < busVoltageV(project, to);
  const nearestFirst = [...reachable(supplies, [...transformers, ...cables])];
  const fedDirectly = reachable(supplies, [...transformers.filter((link) => !isRising(link)), ...cables]);
  transformers.forEach((transformer, index) => {
    const { from, to } = transformer;
    if (!isRising(transformer) || fedDirectly.has(from)) return;
    if (nearestFirst.indexOf(to) < nearestFirst.indexOf(from))
      findings.warn(
        ['transformers', index, 'from'],
        say('plausibility:transformerBackwards', { from: quote(from), to: quote(to) }),
      );
  });
}

function warnOfFilterUnits(project: Project, findings: Findings): void {
  forEachFilter(project, (filter, path) => {
    if (!isPassive(filter)) return;
    const { kvar, order = 0 } = filter;
    if (order > HIGHEST_ORDER)
      findings.warn(
        [...path, 'order'],
        say('plausibility:orderInHertz', { order, divided: order / project.frequencyHz }),
      );
    if (kvar > 1000 * project.supply.shortCircuitMva)
      findings.warn([...path, 'kvar'], say('plausibility:kvarAboveSupply', { kvar, divided: kvar / 1000 }));
  });
}

/** What can be solved, but is far more likely a slip: kV for V, per unit for per cent. */
export function checkPlausibility(project: Project, findings: Findings): void {
  const expect = (value: number, low: number, high: number, path: Path): void => {
    if (value < low || value > high)
      findings.warn(path, say('plausibility:unusualValue', { value, low, high }));
  };
  expect(project.frequencyHz, 16, 400, ['frequencyHz']);
  expect(project.supply.voltagePu, 0.8, 1.2, ['supply', 'voltagePu']);
  expect(project.supply.shortCircuitMva, 0.001, 100_000, ['supply', 'shortCircuitMva']);
  project.buses.forEach((bus, index) => expect(bus.voltageV, 100, 1_200_000, ['buses', index, 'voltageV']));
  project.transformers.forEach((transformer, index) =>
    expect(transformer.impedancePercent, 0.5, 30, ['transformers', index, 'impedancePercent']),
  );
  project.scenarios.forEach((scenario, index) =>
    expect(scenario.loadScale, 0, 5, ['scenarios', index, 'loadScale']),
  );
  project.loads.forEach((load, index) => {
    const harmonics = load.kind === 'nonlinear' ? load.spectrum.filter(({ order }) => order > 1) : [];
    if (harmonics.some(({ percent }) => percent > 0) && harmonics.every(({ percent }) => percent < 1))
      findings.warn(['loads', index, 'spectrum'], say('plausibility:spectrumInFractions'));
  });
  warnOfFilterUnits(project, findings);
  warnOfBackwardTransformers(project, findings);
  project.scenarios.some((scenario) => warnOfLoop(project, scenario, findings));
}
