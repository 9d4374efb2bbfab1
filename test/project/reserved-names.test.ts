import { expect, test } from 'vitest';
import { analyseProject } from '../../src-core/evaluation/analyse';
import { workbookSheets } from '../../src-core/measurements/tables/workbook';
import { readProject } from '../../src-core/project/read';
import { writeProposal } from '../../src-core/report/write-proposal';
import { writeWorkbook } from '../../src-core/report/write-workbook';
import { readPdf } from '../report/read-pdf';
import { referenceJson } from '../support/reference-cases';

/** The factory, with `word` as the id and the name of the first element in each of `lists`. */
function factoryWith(word: string, lists: string[]) {
  const file = referenceJson('factory.sintonia');
  file.scenarios[1].loadScales = { [file.loads[0].id]: 0.25 };
  const ids = lists.map((list) => Object.assign(file[list][0], { name: word }).id);
  return readProject(ids.reduce((text, id) => text.replaceAll(`"${id}"`, `"${word}"`), JSON.stringify(file)))
    .project;
}

const figuresOf = (project) =>
  Object.values(analyseProject(project).options).map(({ nominal, worstRatio, lifetimeCost }) => [
    nominal,
    worstRatio,
    lifetimeCost,
  ]);

test.each(['buses', 'transformers', 'loads', 'equipment'])(
  '%s may be called what JavaScript reserves',
  (list) => {
    const expected = figuresOf(factoryWith('plain', []));
    for (const word of ['__proto__', 'constructor'])
      expect(figuresOf(factoryWith(word, [list, 'scenarios', 'options']))).toEqual(expected);
  },
);

test('such a name is printed like any other', async () => {
  const word = '__proto__';
  const cellsOf = async (name: string) =>
    workbookSheets(await writeWorkbook(factoryWith(name, ['buses', 'scenarios', 'options']), 'en')).flatMap(
      ({ rows }) => [...rows()].map(({ cells }) => cells.join().replaceAll(name, '?')),
    );
  expect(await cellsOf(word)).toEqual(await cellsOf('plain_name'));
  const project = factoryWith(word, ['buses', 'scenarios', 'options']);
  const { pdf } = await writeProposal(project, { version: '1', today: '2026-01-01', search: 'skip' });
  const { text } = await readPdf(pdf);
  expect(text).toContain(word);
  expect(text).not.toMatch(/native code|\[object/);
});
