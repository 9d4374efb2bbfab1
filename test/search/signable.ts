import { expect } from 'vitest';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { resolveProject } from '../../src-core/project/resolve';
import { createSite } from '../../src-core/solver/site';

const isMultiple = (value, step) => Math.abs(value / step - Math.round(value / step)) < 1e-6;
const characteristic = (wires) =>
  Array.from({ length: 24 }, (_, at) => 3 + 2 * at).filter((order) => wires === 4 || order % 3 !== 0);
const served = ({ order, wires }) =>
  characteristic(wires).find((each) => each >= order && each <= 1.12 * order);

/** Holds a search's recommendations to the default margin, tuning rule and tolerances, stated here afresh. */
export function expectSignable(file, { recommended }) {
  for (const design of Object.values<any>(recommended).filter((each) => each?.compliant)) {
    const { filters, remove, retrofits } = design;
    const project = resolveProject({
      ...file,
      chosenOption: undefined,
      options: [{ id: 'o', filters, remove, retrofits }],
    });
    const { checks } = evaluate(createSite(project), project.options[0]);
    const distortions = checks.filter(({ group, unit }) => group === 'standard' && unit.startsWith('%'));
    if (design.marginMet) expect(distortions.filter(({ ratio }) => ratio > 0.9)).toEqual([]);

    const { capacitancePercent, inductancePercent, frequencyPercent } = project.tolerances;
    const [c, l, f] = [capacitancePercent, inductancePercent, frequencyPercent].map(([low]) => 1 + low / 100);
    const tuned = filters.filter(({ kind }) => kind === 'tuned');
    for (const branch of tuned) {
      expect(branch.order / (f * Math.sqrt(c * l))).toBeLessThanOrEqual(served(branch) ?? 5);
      expect(isMultiple(branch.q, 5) || project.search.qRange.includes(branch.q), `q ${branch.q}`).toBe(true);
      // No iron core of a small branch reaches 50.
      if (branch.kvar < 100 && project.search.qRange[0] < 50) expect(branch.q).toBeLessThan(50);
      for (const twin of tuned.filter(
        (other) => other.bus === branch.bus && served(branch) && served(other) === served(branch),
      ))
        expect([twin.order, twin.kvar]).toEqual([branch.order, branch.kvar]);
    }
    const branches = filters.filter(({ order }) => order);
    for (const { bus, order } of branches)
      for (const other of branches.filter((each) => each.bus === bus && each.order > order))
        expect(other.order / order).toBeGreaterThan(1.095);
    for (const { order = 0, secondOrder = 0 } of filters)
      expect(isMultiple(order, 0.01) && isMultiple(secondOrder, 0.01), `order ${order}`).toBe(true);
    const kvar = filters.reduce((sum, each) => sum + (each.kind === 'active' ? 0 : (each.kvar ?? 0)), 0);
    const voltageAt = (bus) => project.buses.find(({ id }) => id === bus)!.voltageV;
    const activeKva = filters.reduce(
      (sum, { bus, ratingA }) => sum + (ratingA ? (Math.sqrt(3) * voltageAt(bus) * ratingA) / 1000 : 0),
      0,
    );
    if (kvar > 0 && filters.every(({ kind }) => kind !== 'zigzag'))
      expect(kvar).toBeGreaterThan(0.099 * activeKva);
    for (const active of filters.filter(({ kind }) => kind === 'active')) {
      const beside = [...tuned, ...project.equipment].filter(
        ({ bus, kind }) => bus === active.bus && kind === 'tuned',
      );
      const left = characteristic(active.wires).filter(
        (order) => active.orders && order <= project.maxOrder && !active.orders.includes(order),
      );
      expect(left.filter((order) => !beside.some((branch) => served(branch) === order))).toEqual([]);
      expect([active.cancelPercent, isMultiple(active.kvar, 0.1)]).toEqual([95, true]);
    }
  }
}
