import { expect, test } from 'vitest';
import { z } from 'zod';
import { idSchema } from '../../src-core/devices/fields';
import { FILTER_KIND_NAMES } from '../../src-core/devices/filter';
import { checkProject } from '../../src-core/project/check';
import { filterAsKind, withPartsEntry } from '../../src-core/project/edits/filter-kind';
import { loadAsKind } from '../../src-core/project/edits/load-kind';
import {
  addBank,
  addBranch,
  addLoad,
  addScenario,
  emptyProject,
} from '../../src-core/project/edits/new-elements';
import {
  dropUnfitChanges,
  ELEMENT_LISTS,
  REFERS,
  elementsOf,
  removeElement,
  renameElement,
} from '../../src-core/project/edits/references';
import { fixedRectifiers, withRectifiers } from '../../src-core/project/edits/to-rectifiers';
import { LIBRARY_SPECTRA, nonlinearLoadFields } from '../../src-core/project/library';
import { valueAt } from '../../src-core/project/paths';
import { projectSchema } from '../../src-core/project/schema';
import { searchBasis } from '../../src-core/project/search-basis';
import { logsAfter, withoutOption } from '../../src-core/tuning/option-edits';
import { referenceJson } from '../support/reference-cases';

const complaints = (file: unknown) => {
  const { problems, warnings } = checkProject(file);
  return [...problems, ...warnings].map(({ message }) => message.text.en);
};

/** Every id is used nowhere but as a reference, and every kind of reference is there. */
function fullyReferenced() {
  const file = referenceJson('office-tower.sintonia');
  file.equipment = [{ id: 'bank', kind: 'capacitor', bus: 'floors', kvar: 20, offIn: ['night'] }];
  file.cables[0].offIn = ['night'];
  file.scenarios[1].supply = { bus: 'main', shortCircuitMva: 5 };
  file.options.push({
    id: 'swaps',
    remove: ['bank'],
    spectrumSwaps: [{ load: 'lifts', spectrum: [], price: 1 }],
    vectorGroupSwaps: [{ transformer: 'tx', vectorGroup: 'Dyn1', price: 1 }],
  });
  Object.assign(file.limits, { alsoAt: ['riser'], demandCurrentA: 900 });
  file.search = { buses: ['floors'], mayRemove: ['bank'] };
  file.prices = { tariff: { meterAt: 'tx', nightSharePercent: { night: 50 } } };
  file.measurements = {
    logs: [
      {
        id: 'week',
        bus: 'floors',
        loadBus: 'main',
        branch: 'riser',
        banksOn: ['bank'],
        loads: ['computers'],
      },
    ],
  };
  return file;
}

const entriesAt = (losses) =>
  losses.map((path) => valueAt(fullyReferenced(), path)).filter((entry) => entry.id);

const everyElement = ELEMENT_LISTS.flatMap((list) =>
  elementsOf(fullyReferenced(), list).map(({ id }, index) => ({ list, index, id })),
);

test.each(everyElement)(
  'renaming $id is the same as replacing it all through the text',
  ({ list, index, id }) => {
    const file = fullyReferenced();
    const expected = JSON.stringify(file).replaceAll(`"${id}"`, '"__proto__"');
    renameElement(file, list, index, '__proto__');
    expect(JSON.stringify(file)).toBe(expected);
  },
);

test.each(everyElement)(
  'removing $id leaves no mention of it, or of what went with it',
  ({ list, index, id }) => {
    const file = fullyReferenced();
    const gone = entriesAt(removeElement(file, list, index));
    const site = ELEMENT_LISTS.flatMap((name) => elementsOf(fullyReferenced(), name)).map(
      (element) => element.id,
    );
    for (const goneId of [id, ...gone.map((element) => element.id).filter((one) => site.includes(one))])
      expect(JSON.stringify(file)).not.toContain(`"${goneId}"`);
  },
);

test('a bus takes what hangs from it, and nothing else', () => {
  const file = fullyReferenced();
  const gone = entriesAt(removeElement(file, 'buses', 2)).map(({ id }) => id);
  expect(new Set(gone)).toEqual(
    new Set(['riser', 'computers', 'lighting', 'sockets', 'week', 'bank', 'f3', 'zz', 'af', 'zb']),
  );
  expect(file.loads.map(({ id }) => id)).toEqual(['chillers', 'lifts']);
  expect(file.search).toEqual({});
});

test('a removal reports the generator and the point of common coupling that go with it', () => {
  const file = fullyReferenced();
  file.limits.pcc = 'tx';
  const losses = removeElement(file, 'buses', 1).map((path) => path.join('.'));
  expect(losses).toEqual(
    expect.arrayContaining(['scenarios.1.supply', 'limits.pcc', 'limits.alsoAt', 'prices.tariff.meterAt']),
  );
  expect(removeElement(fullyReferenced(), 'scenarios', 1)).toEqual([]);
});

test('every field of the format that holds an id follows its element', () => {
  const schema = JSON.stringify(z.toJSONSchema(projectSchema, { io: 'input', unrepresentable: 'any' }));
  const { $schema: _, ...id } = z.toJSONSchema(idSchema);
  const keys = new Set<string>();
  JSON.parse(schema, (key, value) => {
    const field = value?.items ?? value;
    if (!/^(items|\d)$/.test(key) && field?.maxLength === id.maxLength && field?.minLength === id.minLength)
      keys.add(key);
    return value;
  });
  expect([...keys].filter((key) => !REFERS.has(key)).sort()).toEqual(['after', 'chosenOption', 'id']);
});

test('a load of another kind takes the options’ changes to it along, and says so', () => {
  const file = fullyReferenced();
  file.loads = file.loads.map((load) => (load.id === 'lifts' ? loadAsKind(load, 'linear') : load));
  expect(dropUnfitChanges(file)).toEqual([['options', file.options.length - 1, 'spectrumSwaps', 0]]);
  expect(file.options.at(-1).spectrumSwaps).toEqual([]);
});

test('no bus shares a name unnoticed, and a new one does not take a name that is in use', () => {
  const file = emptyProject(50);
  addBranch(file, 'transformers', 'B1');
  file.buses[1].name = 'B3';
  addBranch(file, 'cables', 'B2');
  expect(file.buses[2].id).toBe('B4');
  file.buses[0].name = 'b4';
  expect(checkProject(file).warnings.map(({ path }) => path)).toEqual([
    ['buses', 0, 'name'],
    ['buses', 2, 'name'],
  ]);
});

test('a search stays current over names, options and defaults written out, and over nothing else', () => {
  const basis = (edit) => {
    const file = referenceJson('factory.sintonia');
    edit(file);
    return searchBasis(checkProject(file).project);
  };
  const before = basis(() => {});
  expect(basis((file) => Object.assign(file.buses[1], { name: 'Quadro' }))).toBe(before);
  expect(basis((file) => Object.assign(file.loads[0], { offIn: [], source: 'Survey' }))).toBe(before);
  expect(basis((file) => file.options.pop())).toBe(before);
  expect(basis((file) => file.loads[0].kw++)).not.toBe(before);
});

test('mending a duplicate id leaves the references with the other element', () => {
  const file = fullyReferenced();
  file.buses.push({ id: 'main', voltageV: 400 });
  renameElement(file, 'buses', 3, 'spare');
  expect(file.transformers[0].to).toBe('main');
});

test('whatever is added, or changed to another kind, is valid as it comes', () => {
  const file = emptyProject(60);
  addBranch(file, 'transformers', 'B1');
  addBranch(file, 'cables', 'B2');
  const kinds = ['linear', 'nonlinear', 'measured', 'rectifier'] as const;
  for (const kind of kinds) addLoad(file, 'B3', kind);
  addBank(file, 'B2');
  addScenario(file);
  expect(complaints(file)).toEqual([]);
  expect(checkProject(file).project.scenarios.map(({ loadScale }) => loadScale)).toEqual([1, 0.5]);

  for (const kind of kinds)
    expect(complaints({ ...file, loads: file.loads.map((load) => loadAsKind(load, kind)) })).toEqual([]);
  for (const first of FILTER_KIND_NAMES)
    for (const second of FILTER_KIND_NAMES) {
      const filter = filterAsKind(filterAsKind(file.equipment[0], first, 'B2'), second, 'B2');
      expect(checkProject({ ...file, equipment: [filter] }).problems, `${first} to ${second}`).toEqual([]);
    }
});

test('leaving nameplate entry keeps what the parts amount to', () => {
  // Silva's sizing example: 560 kvar of capacitors at 480 V, tuned to 4.7.
  const file = { ...emptyProject(60), buses: [{ id: 'B1', voltageV: 480 }] };
  const nameplate = { capacitanceUf: 6447, inductanceMh: 0.0494 };
  expect(withPartsEntry({ id: 'f', kind: 'tuned', bus: 'B1', nameplate }, false, file)).toEqual({
    id: 'f',
    kind: 'tuned',
    bus: 'B1',
    order: expect.closeTo(4.7, 2),
    kvar: expect.closeTo((560 * 4.7 ** 2) / (4.7 ** 2 - 1), 0),
    q: 40,
  });
});

test('an old project’s drives become rectifiers in one step, and thyristor converters stay fixed', () => {
  const file = referenceJson('factory.sintonia');
  const typical = (id: string) => ({
    id,
    bus: 'mill',
    ...nonlinearLoadFields(
      LIBRARY_SPECTRA.find((one) => one.id === id),
      20,
    ),
  });
  file.loads.push(...['drive-6-pulse-choke-5', 'drive-dc', 'ups-6-pulse', 'ev-fast'].map(typical));
  const ids = fixedRectifiers(checkProject(file).project);
  const changed = withRectifiers(file, ids);
  expect(ids).toEqual(['drives', 'drive-6-pulse-choke-5']);
  expect(changed.loads.slice(2, 4)).toMatchObject([
    { ...file.loads[2], rectifier: {} },
    { kind: 'rectifier', kw: 20, acReactorPercent: 5.5 },
  ]);
  expect(changed.loads.slice(4)).toEqual(file.loads.slice(4));
  expect(complaints(changed)).toEqual([]);
  expect(fixedRectifiers(checkProject(changed).project)).toEqual([]);
});

test('an option takes the logs of its commissioning along, and no other', () => {
  const file = fullyReferenced();
  file.measurements.logs.push({ id: 'after', bus: 'main', after: 'swaps' });
  expect(logsAfter(file, 'swaps')).toEqual([file.measurements.logs[1]]);
  expect(withoutOption(file, 'swaps').measurements).toEqual(fullyReferenced().measurements);
});
