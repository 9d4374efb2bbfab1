import { makeFromLog } from '../../src-core/measurements/make/from-log';
import { keepLog } from '../../src-core/measurements/make/keep-log';
import { abs } from '../../src-core/numerics/complex';
import { resolveProject } from '../../src-core/project/resolve';
import { solved as solvedOption } from '../support/sites';
import { readAs } from './support';

/** The log, metered on the supply, kept as `week` and made into loads. */
export function imported(site, text, keep = {}, make = {}) {
  const kept = keepLog(site, readAs('log', text), { id: 'week', bus: 'lv', branch: 'supply', ...keep });
  const { file, notes, levels } = makeFromLog(kept.file, 'week', make);
  return { file: file as any, project: resolveProject(file), levels, notes: [...kept.notes, ...notes] };
}

export function solved(file, scenario) {
  const { branches, orders } = solvedOption(file, 'existing', scenario);
  return { amperes: (order) => abs(branches.get('supply')!.current[orders.indexOf(order)][0]) };
}
