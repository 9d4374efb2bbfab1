// From an edit in the window to the new nominal figures: a plant of ten substations against the factory.
import { readFileSync } from 'node:fs';
import { nominalFigures } from '../src-core/evaluation/nominal-figures';
import { EXISTING, type Project, type ProjectFile } from '../src-core/project/project';
import { readProject } from '../src-core/project/read';
import { resolveProject } from '../src-core/project/resolve';
import { createSite } from '../src-core/solver/site';
import { readSite } from '../src-renderer/screens/site/site.tasks';
import { ratioRow, seconds } from './timing';

const TARGET_RATIO = 2;
const EDITS = 40;

const read = (path: string): ProjectFile => readProject(readFileSync(path)).file;

/** The window checks the edited project and sends it to a thread, which solves it and answers. Drawing is left out. */
function perEdit(file: ProjectFile, task: (project: Project) => unknown): number {
  const edit = (at: number): unknown => {
    const scenarios = file.scenarios?.map((scenario) => ({ ...scenario, hoursPerYear: 1000 + at }));
    return structuredClone(task(structuredClone(resolveProject({ ...file, scenarios }))));
  };
  const all = (): number => seconds(() => Array.from({ length: EDITS }, (_, at) => edit(at))) / EDITS;
  return Math.min(all(), all(), all());
}

const plant = read('bench/ten-substations.sintonia');
const factories = {
  'the factory': read('resources/examples/factory.sintonia'),
  'the factory with fixed spectra': read('test/reference/factory.sintonia'),
};
const tasks = {
  Site: (project: Project) => readSite(project, undefined),
  Diagnosis: (project: Project) => nominalFigures(createSite(project), EXISTING),
};
const rows = Object.entries(tasks).flatMap(([screen, task]) => {
  const large = perEdit(plant, task);
  return Object.entries(factories).map(([name, file]) => [
    `${screen}: ${name}, and ten substations`,
    ratioRow(perEdit(file, task), large, TARGET_RATIO),
  ]);
});
console.table(Object.fromEntries(rows));
