import { diagnose } from '../diagnosis/diagnose';
import type { Diagnosis } from '../diagnosis/diagnosis-result';
import type { Site } from '../solver/site';
import type { Option } from '../project/project';
import { projectRules } from '../requirements/limit-rules';

/** The strictest at the PCC; Infinity where nothing limits it. */
function tddLimitPercent(site: Site): number {
  const rules = projectRules(site).filter(
    ({ label }) => label.code === 'tdd' && label.place.id === site.project.limits.pcc,
  );
  return Math.min(...rules.map((rule) => rule.show(rule.limit)));
}

/** The diagnosis, with its findings ranked by the project's own limit on TDD. */
export const diagnoseOption = (site: Site, option: Option): Diagnosis =>
  diagnose(site, option, tddLimitPercent(site));
