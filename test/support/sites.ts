import { createSite } from '../../src-core/solver/site';
import { solveScenario } from '../../src-core/solver/solve';
import { allOptions } from '../../src-core/project/project';
import { resolveProject } from '../../src-core/project/resolve';
import { referenceJson } from './reference-cases';

export const referenceFile = (name) => referenceJson(`${name}.sintonia`);

/** One option of a project file, ready to be studied. */
export function opened(file, optionId = 'existing') {
  const site = createSite(resolveProject(file));
  return { site, option: allOptions(site.project).find(({ id }) => id === optionId) };
}

export function solved(file, optionId = 'existing', scenarioId = undefined, settings = undefined) {
  const { site, option } = opened(file, optionId);
  return solveScenario(site, option, scenarioId ?? site.project.scenarios[0].id, settings);
}

/** A 400 V, 50 Hz bus behind 16 MVA, which is 10 mΩ. */
export const oneBus = (fields = {}, supply = {}) => ({
  format: 'sintonia-project',
  version: 1,
  frequencyHz: 50,
  buses: [{ id: 'bus', voltageV: 400 }],
  supply: { bus: 'bus', shortCircuitMva: 16, xr: 10, ...supply },
  ...fields,
});

/** A balanced current source, from amperes by order; the angles are phase a's. */
export function balancedLoad(id, bus, ampsByOrder, anglesDeg = {}, wires = 3) {
  const phase = (index) =>
    Object.entries(ampsByOrder).map(([order, amps]) => ({
      order: Number(order),
      amps,
      angleDeg: (anglesDeg[order] ?? 0) - 120 * index * Number(order),
    }));
  return { id, bus, kind: 'measured', wires, phases: { a: phase(0), b: phase(1), c: phase(2) } };
}
