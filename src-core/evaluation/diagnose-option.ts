import { diagnose } from '../diagnosis/diagnose';
import type { Diagnosis } from '../diagnosis/diagnosis-result';
import type { Site } from '../solver/site';
import type { Option } from '../project/project';
import { projectRequirements } from '../requirements/limits';

/** The strictest at the PCC; Infinity where nothing limits it. */
function tddLimitPercent(site: Site): number {
  const requirements = projectRequirements(site).filter(
    ({ label }) => label.code === 'tdd' && label.place.id === site.project.limits.pcc,
  );
  return Math.min(...requirements.map((requirement) => requirement.show(requirement.limit)));
}

/** The diagnosis, with its findings ranked by the project's own limit on TDD. */
export const diagnoseOption = (site: Site, option: Option): Diagnosis =>
  diagnose(site, option, tddLimitPercent(site));
