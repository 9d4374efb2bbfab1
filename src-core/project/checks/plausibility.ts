import { isPassive, type Filter } from '../../devices/filter';
import { say } from '../../messages/phrase';
import { supplyIn, type Project, type Scenario } from '../project';
import { parseVectorGroup } from '../vector-group';
import { quote, type Findings, type Path } from './findings';
import { lagsFrom, type Link } from './network';

const LOOP_TOLERANCE_DEG = 5;
const HIGHEST_ORDER = 100;

function warnOfLoop(project: Project, scenario: Scenario, findings: Findings): boolean {
  const links = [
    ...project.transformers.map((transformer, index) => ({
      ...transformer,
      path: ['transformers', index],
      shiftDeg: 30 * (parseVectorGroup(transformer.vectorGroup)?.clock ?? 0) + transformer.extraShiftDeg,
    })),
    ...project.cables.map((cable, index) => ({ ...cable, path: ['cables', index], shiftDeg: 0 })),
  ].filter((link) => !link.offIn.includes(scenario.id));
  const lags = lagsFrom([supplyIn(project, scenario).bus], links);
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
  const volts = new Map(project.buses.map(({ id, voltageV }) => [id, voltageV]));
  const supplies = project.scenarios.map((scenario) => supplyIn(project, scenario).bus);
  const isRising = ({ from, to }: Link): boolean => (volts.get(from) ?? 0) < (volts.get(to) ?? 0);
  const nearestFirst = [...lagsFrom(supplies, [...transformers, ...cables]).keys()];
  const fedDirectly = lagsFrom(supplies, [...transformers.filter((link) => !isRising(link)), ...cables]);
  transformers.forEach(({ from, to }, index) => {
    if (!isRising({ from, to }) || fedDirectly.has(from)) return;
    if (nearestFirst.indexOf(to) < nearestFirst.indexOf(from))
      findings.warn(
        ['transformers', index, 'from'],
        say('plausibility:transformerBackwards', { from: quote(from), to: quote(to) }),
      );
  });
}

function warnOfFilterUnits(project: Project, filters: Filter[], path: Path, findings: Findings): void {
  filters.forEach((filter, index) => {
    if (!isPassive(filter)) return;
    const { kvar, order = 0 } = filter;
    if (order > HIGHEST_ORDER)
      findings.warn(
        [...path, index, 'order'],
        say('plausibility:orderInHertz', { order, divided: order / project.frequencyHz }),
      );
    if (kvar > 1000 * project.supply.shortCircuitMva)
      findings.warn(
        [...path, index, 'kvar'],
        say('plausibility:kvarAboveSupply', { kvar, divided: kvar / 1000 }),
      );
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
  warnOfFilterUnits(project, project.equipment, ['equipment'], findings);
  project.options.forEach(({ filters }, index) =>
    warnOfFilterUnits(project, filters, ['options', index, 'filters'], findings),
  );
  warnOfBackwardTransformers(project, findings);
  project.scenarios.some((scenario) => warnOfLoop(project, scenario, findings));
}
