import type { Problem } from '../messages/input-error';
import { checkControllers } from './checks/controllers';
import { checkDoubles } from './checks/doubles';
import { checkFields } from './checks/fields';
import { checkFilters } from './checks/filters';
import { Findings } from './checks/findings';
import { checkGenerators } from './checks/generators';
import { checkLoads } from './checks/loads';
import { checkNetwork } from './checks/network';
import { checkPlausibility } from './checks/plausibility';
import { checkRectifiers } from './checks/rectifiers';
import { checkReferences } from './checks/references';
import { checkReuse } from './checks/reuse';
import { checkSize } from './checks/size';
import { checkStudy } from './checks/study';
import { checkTariff } from './checks/tariff';
import { fillDefaults } from './defaults';
import { isOlder, migrate } from './migrate';
import type { Project } from './project';

export interface ProjectCheck {
  /** Each message starts with its place; `message.params.detail` is the same without it. */
  problems: Problem[];
  warnings: Problem[];
  /** Only where there are no problems. */
  project?: Project;
}

/** Everything that is wrong with a document. Never throws, and never alters it. */
export function checkProject(document: unknown): ProjectCheck {
  const file = isOlder(document) ? migrate(document) : document;
  const findings = new Findings(file);
  const { problems, warnings } = findings;
  checkSize(file, findings);
  const parsed = problems.length === 0 ? checkFields(file, findings) : undefined;
  if (!parsed) return { problems, warnings };

  for (const check of [
    checkReferences,
    checkNetwork,
    checkLoads,
    checkRectifiers,
    checkFilters,
    checkStudy,
    checkTariff,
    checkDoubles,
  ])
    check(parsed, findings);
  if (problems.length > 0) return { problems, warnings };

  const project = fillDefaults(parsed);
  checkControllers(project, findings);
  checkReuse(project, findings);
  checkGenerators(parsed, project, findings);
  if (problems.length > 0) return { problems, warnings };
  checkPlausibility(project, findings);
  return { problems, warnings, project };
}
