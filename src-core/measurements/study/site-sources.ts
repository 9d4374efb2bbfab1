import { distortionShares, type DistortionShare } from '../../diagnosis/study/load-shares';
import { studyCase } from '../../diagnosis/study/study-case';
import { EXISTING, type Project } from '../../project/project';
import { createSite } from '../../solver/site';
import { worstThdPercent } from '../../solver/spectrum';
import { scenarioOfLevel } from '../make/log-scenarios';

export interface SiteShares {
  bus: string;
  scenario: string;
  shares: DistortionShare[];
}

/** Who distorts a bus at heavy load, as the site stands: by default the most distorted. */
export function siteShares(project: Project, busId?: string): SiteShares {
  const scenario = scenarioOfLevel(project, 'p95').id;
  const study = studyCase(createSite(project), EXISTING, scenario);
  const [[worst]] = [...study.solution.buses].sort((a, b) => worstThdPercent(b[1]) - worstThdPercent(a[1]));
  const bus = busId ?? worst;
  return { bus, scenario, shares: distortionShares(study, bus) };
}
