import { say } from '../../messages/phrase';
import { valueAt, type Path } from '../paths';
import { projectSchema } from '../schema';
import type { Findings } from './findings';
import { walk } from './walk';

const MAX_FILTERS = 200;
const MAX_COMPONENTS = 1000;
const MAX_IN_ANY_LIST = 10_000;

/** `*` stands for every entry of a list. A list comes before the lists inside it. */
const MAX_ENTRIES: Record<string, number> = {
  buses: 2000,
  transformers: 2000,
  cables: 4000,
  loads: 5000,
  equipment: MAX_FILTERS,
  scenarios: 100,
  options: 200,
  'options.*.filters': MAX_FILTERS,
  'supply.background': MAX_COMPONENTS,
  'loads.*.spectrum': MAX_COMPONENTS,
  'loads.*.phases.a': MAX_COMPONENTS,
  'loads.*.phases.b': MAX_COMPONENTS,
  'loads.*.phases.c': MAX_COMPONENTS,
};

export function checkSize(file: unknown, findings: Findings): void {
  const check = (path: Path, most: number): void => {
    const star = path.indexOf('*');
    const list = valueAt(file, star < 0 ? path : path.slice(0, star));
    if (!Array.isArray(list)) return;
    if (star >= 0) list.forEach((_, index) => check(path.with(star, index), most));
    else if (list.length > most)
      findings.refuse(path, say('checksSize:tooMany', { count: list.length, most }));
  };
  for (const [pattern, most] of Object.entries(MAX_ENTRIES)) {
    if (findings.problems.length === 0) check(pattern.split('.'), most);
  }
  if (findings.problems.length > 0) return;
  walk(projectSchema, file, [], (_schema, value, path) => {
    const count =
      typeof value === 'object' && value ? (Array.isArray(value) ? value : Object.keys(value)).length : 0;
    if (count > MAX_IN_ANY_LIST)
      findings.refuse(path, say('checksSize:tooMany', { count, most: MAX_IN_ANY_LIST }));
  });
}
