import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkProject } from '../../src-core/project/check';
import { inCurrency } from '../../src-core/project/edits/currency';
import {
  addBank,
  addBranch,
  addLoad,
  addScenario,
  takenIds,
} from '../../src-core/project/edits/new-elements';
import {
  dropUnfitChanges,
  ELEMENT_LISTS,
  elementsOf,
  removeElement,
  renameElement,
} from '../../src-core/project/edits/references';
import { nameOf } from '../../src-core/project/names';
import { readDocument } from '../../src-core/project/read';
import { projectSchema } from '../../src-core/project/schema';
import { writeProject } from '../../src-core/project/write';
import { designProblems } from '../../src-core/tuning/design-fit';
import { keepDesign, withoutOption } from '../../src-core/tuning/option-edits';
import { pastedEntries, readPastedTable } from '../../src-renderer/editors/pasted-table';
import { setField } from '../../src-renderer/editors/set-field';
import { LOAD_COLUMNS, LOAD_KIND_NAMES } from '../../src-renderer/editors/specs/loads';
import { mergeRows } from '../../src-renderer/screens/site/merge-rows';
import { record, redo, startHistory, undo } from '../../src-renderer/state/history';
import { shareUnchanged } from '../../src-renderer/state/paths';
import { referenceJson } from '../support/reference-cases';

const NAMES = ['B1', 'B2', 'B3', 'L1', 'Pump', '__proto__', 'constructor', 'a "b"; c'];
const KIND = LOAD_COLUMNS.find(({ key }) => key === 'kind');

function walker(picks: number[], found: object[]) {
  const any = (items) => items?.[picks.shift() % items.length];
  const id = (file, list) => any(file[list])?.id;
  const branch = (file) => any([...(file.transformers ?? []), ...(file.cables ?? [])])?.id;
  const place = (file) => {
    const list = any(ELEMENT_LISTS.filter((name) => file[name]?.length));
    return [list, any([...file[list].keys()])] as const;
  };
  // Each changes the file in place, as the window's action does, or gives a new one.
  const edits = {
    addBranch: (file) => void addBranch(file, any(['cables', 'transformers']), id(file, 'buses')),
    addLoad: (file) => void addLoad(file, id(file, 'buses'), any(Object.keys(LOAD_KIND_NAMES))),
    addScenario: (file) => void addScenario(file),
    addBank(file) {
      addBank(file, id(file, 'buses'));
      Object.assign(file.equipment.at(-1), { stepsKvar: [50, 50], control: { at: branch(file) } });
    },
    name(file) {
      const [list, index] = place(file);
      file[list][index].name = any(NAMES);
    },
    changeId(file) {
      const next = any(NAMES);
      if (!takenIds(file).has(next)) renameElement(file, ...place(file), next);
    },
    remove(file) {
      const [list, index] = place(file);
      if (list !== 'buses' || file.buses[index].id !== file.supply.bus) removeElement(file, list, index);
    },
    changeKind(file) {
      if (!file.loads.length) return;
      setField(file, ['loads', any([...file.loads.keys()])], KIND, any(Object.keys(LOAD_KIND_NAMES)));
      dropUnfitChanges(file);
    },
    paste(file) {
      const bus = any(file.buses);
      const name = any([...NAMES.slice(0, -1), ...elementsOf(file, 'loads').map(nameOf)]);
      const type = any(['Linear load', 'Drive with a DC choke', 'UPS, 12-pulse']);
      const text = `Name\tBus\tkW\tType\n${name}\t${nameOf(bus)}\t12.5\t${type}`;
      const { entries, problems } = pastedEntries(readPastedTable(text, LOAD_COLUMNS, file), file);
      if (problems.length > 0) return;
      expect(entries[0].bus).toBe(bus.id);
      mergeRows(file, 'loads', LOAD_COLUMNS, entries, any([true, false]));
    },
    refer(file) {
      const scenario = any(file.scenarios);
      const bus = id(file, 'buses');
      const source = any([{ supply: { bus, shortCircuitMva: 5 } }, { generator: { bus, ratingKva: 500 } }]);
      if (scenario) Object.assign(scenario, { supply: undefined, generator: undefined }, source);
      if (scenario && file.loads.length) any(file.loads).offIn = [scenario.id];
      file.limits.pcc = branch(file);
      const drive = any(file.loads.filter(({ kind }) => kind === 'rectifier'));
      if (drive && file.options.length) any(file.options).retrofits = [{ load: drive.id, dcChokePercent: 4 }];
    },
    search(file) {
      const offIn = file.scenarios.slice(-1).map((scenario) => scenario.id);
      const filters = [{ id: 'found', kind: 'tuned', bus: id(file, 'buses'), kvar: 50, order: 4.7, offIn }];
      found.push({
        family: 'passive',
        filters,
        remove: file.equipment?.slice(0, 1).map((bank) => bank.id) ?? [],
      });
    },
    keep(file) {
      const design = any(found);
      return design && designProblems(file, design).length === 0 ? keepDesign(file, design).file : file;
    },
    choose: (file) => void (file.chosenOption = id(file, 'options')),
    deleteOption: (file) => withoutOption(file, id(file, 'options')),
    currency: (file) => inCurrency(file, { currency: any(['EUR', 'BRL']), rate: any([0.5, 2]) }),
  };
  return edits;
}

const MOVES = [...Object.keys(walker([], [])), 'remove', 'keep', 'search', 'undo', 'undo', 'redo'];
const step = fc.tuple(fc.constantFrom(...MOVES), fc.array(fc.nat(999), { minLength: 8, maxLength: 8 }));
const DANGLING = /^(unknown|duplicateId|retrofitNeedsRectifier)/;

test('any run of edits, pastes, deletions, keeps and undos saves and reopens the same, with nothing dangling', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('factory', 'office-tower'),
      fc.array(step, { minLength: 40, maxLength: 40 }),
      (site, steps) => {
        const start = readDocument(JSON.stringify(referenceJson(`${site}.sintonia`)));
        let history = startHistory(shareUnchanged(undefined, start));
        const found = [];
        for (const [move, picks] of steps) {
          if (move === 'undo' || move === 'redo') history = (move === 'undo' ? undo : redo)(history);
          else {
            const draft = structuredClone(history.present.value);
            const next = walker([...picks], found)[move](draft) ?? draft;
            history = record(history, { value: shareUnchanged(history.present.value, next) });
          }
          const file = history.present.value;
          const text = writeProject(file);
          expect(writeProject(readDocument(text))).toBe(text);
          // References are checked only once every field is sound.
          expect(projectSchema.safeParse(file).error).toBeUndefined();
          const { problems, warnings } = checkProject(file);
          expect([...problems, ...warnings].filter(({ message }) => DANGLING.test(message.code))).toEqual([]);
        }
        expect(history.past[0]?.value ?? history.present.value).toEqual(start);
      },
    ),
    { seed: 13, numRuns: Number(process.env.SINTONIA_WALKS ?? 12) },
  );
});
