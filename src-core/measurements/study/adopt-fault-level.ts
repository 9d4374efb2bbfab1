import { InputError } from '../../messages/input-error';
import { say, type Language } from '../../messages/phrase';
import type { ProjectFile } from '../../project/project';
import { resolveProject } from '../../project/resolve';
import { makeFromLog } from '../make/from-log';
import type { MadeFromLog } from '../make/made';
import { findLog } from '../make/metered-site';
import { impliedFaultLevel } from './compare';

/** The supply at the level that the log implies. What was made of the log rested on the old level, and is made again. */
export function withImpliedFaultLevel(file: ProjectFile, logId: string, language?: Language): MadeFromLog {
  const project = resolveProject(file);
  const { implied, supply } = impliedFaultLevel(project, logId);
  if (implied === null) throw new InputError(say('level.untold'));
  if (supply === null) throw new InputError(say('level.beyondSupply', { implied }));
  const load = findLog(project, logId).loads.length > 0;
  const changed = { ...file, supply: { ...file.supply, shortCircuitMva: supply } };
  const made = makeFromLog(changed, logId, { language, load });
  return {
    ...made,
    notes: [say('level.adopted', { before: project.supply.shortCircuitMva, supply }), ...made.notes],
  };
}
