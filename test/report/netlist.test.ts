import { describe, expect, test } from 'vitest';
import { abs } from '../../src-core/numerics/complex';
import { allOptions } from '../../src-core/project/project';
import { writeNetlist } from '../../src-core/report/netlist/write-netlist';
import { createSite } from '../../src-core/solver/site';
import { NOMINAL } from '../../src-core/solver/solution';
import { solveState } from '../../src-core/solver/solve';
import { scenarioState } from '../../src-core/solver/states';
import { energised, hasNgspice } from '../support/ngspice';
import { referenceJson, referenceProject } from '../support/reference-cases';

function caseOf(name: string, optionId: string, changes = {}) {
  const site = createSite(referenceProject(name, changes));
  const option = allOptions(site.project).find(({ id }) => id === optionId)!;
  return [site, option, scenarioState(site, option, site.project.scenarios[0].id)] as const;
}

/** To the reference cases' bounds: 1 % of the rms at order 1, and above it 2 % of the harmonics plus 0.1 % of the rms. */
function expectAgreement(found: number[], expected: [order: number, rms: number][], place: string) {
  const rms = Math.hypot(...expected.map(([, value]) => value));
  const harmonics = Math.hypot(...expected.slice(1).map(([, value]) => value));
  for (const [order, value] of expected)
    expect(Math.abs(found[order] - value), `${place}, order ${order}`).toBeLessThan(
      order === 1 ? 0.01 * rms : 0.02 * harmonics + 0.001 * rms,
    );
}

describe.skipIf(!hasNgspice)('energised in ngspice', () => {
  test.each([
    ['bare-drives', 'fifth'],
    ['office-floors', 'hybrid'],
  ])('%s, %s gives the reference case, which was built by other means', (name, optionId) => {
    const [scenario] = Object.values<any>(referenceJson(`rectifiers/${name}.expected.json`)[optionId]);
    const probes = energised(writeNetlist(...caseOf(`rectifiers/${name}`, optionId)));
    const listed = probes.filter(({ group, id }) => scenario[group]?.[id]);
    expect(listed).toHaveLength(Object.values<object>(scenario).flatMap(Object.keys).length);
    for (const { group, id, phases } of listed)
      phases.forEach((found, phase) => {
        const orders = Object.entries<number[]>(scenario[group][id].orders);
        expectAgreement(
          found,
          orders.map(([order, rms]) => [+order, rms[phase]]),
          id,
        );
      });
  });

  test('a corner of a new project with 12 pulses, an input filter and an earthing transformer gives our figures', () => {
    const { buses, transformers, loads, supply } = referenceJson('rectifiers/bare-drives.sintonia');
    const bus = transformers[0].to;
    const inputFilter = { reactorPercent: 8, kvarPercent: 25, order: 4.7, q: 40 };
    const drives = { id: 'drives', kind: 'rectifier', bus, kw: 200, pulses: 12, acReactorPercent: 4 };
    const lamps = { id: 'lamps', kind: 'nonlinear', bus, wires: 4, kw: 60, kvar: 5 };
    const chosen = caseOf('rectifiers/bare-drives', 'fifth', {
      version: 2,
      supply: { ...supply, unbalance: { percent: 1, angleDeg: 40 } },
      buses: [...buses, { id: 'delta', voltageV: 690 }],
      transformers: [
        ...transformers,
        { ...transformers[0], id: 'earthing', from: bus, to: 'delta', vectorGroup: 'YNd1' },
      ],
      loads: [
        ...loads.filter(({ kind }) => kind === 'linear'),
        drives,
        { ...drives, id: 'pump', pulses: 6, kw: 80, inputFilter },
        { ...lamps, phaseShares: [0.5, 0.3, 0.2], spectrum: [{ order: 3, percent: 60, angleDeg: 180 }] },
      ],
      options: [{ id: 'fifth', filters: [{ id: 'f', kind: 'cType', bus, kvar: 100, order: 4.5, q: 3 }] }],
    });
    const drift = { capacitance: 1.05, inductance: 0.97 };
    const deviation = {
      ...NOMINAL,
      shortCircuit: 0.8,
      transformer: 1.1,
      filters: { f: drift, 'pump/inputFilter': drift },
    };
    const solution = solveState(...chosen, { deviation });
    for (const { group, id, phases } of energised(writeNetlist(...chosen, deviation))) {
      if (id === 'earthing') continue; // Its delta feeds nothing.
      const phasors = group === 'branches' ? solution.branches.get(id)!.current : solution[group].get(id)!;
      phases.forEach((found, phase) =>
        expectAgreement(
          found,
          solution.orders.map((order, k) => [order, abs(phasors[k][phase])]),
          id,
        ),
      );
    }
  });
});

test('a name stays inside its comment', () => {
  const name = 'Mill\n.control\r\nshell echo x\u2028.endc\\\\';
  const { buses } = referenceJson('factory.sintonia');
  const { text } = writeNetlist(
    ...caseOf('factory', 'detuned', { name, buses: buses.map((bus) => ({ ...bus, name })) }),
  );
  const lines = text.split(/[\n\r\u2028]/).filter((line) => /Mill|control|shell|endc/.test(line));
  expect(lines).toHaveLength(1 + buses.length);
  for (const line of lines) expect(line).toMatch(/^\* (Sintonia|Bus).*[")]$/);
});

test('a skin effect that no circuit has is said, or refused with the cure', () => {
  const { supply } = referenceJson('factory.sintonia');
  const withExponent = (resistanceExponent: number) =>
    writeNetlist(...caseOf('factory', 'existing', { supply: { ...supply, xr: 1, resistanceExponent } }));
  expect(withExponent(0).warnings).toEqual([]);
  expect(withExponent(0.5).warnings).toMatchObject([{ code: 'nearestCircuit' }]);
  expect(() => withExponent(1.5)).toThrow(
    /“supply” cannot be written as a circuit.*Lower its resistanceExponent/,
  );
});
