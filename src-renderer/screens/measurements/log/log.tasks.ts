import { version } from '../../../../package.json';
import type { Acceptance } from '../../../../src-core/measurements/commissioning/accepted';
import type { Language } from '../../../../src-core/messages/phrase';
import type { Proposal } from '../../../../src-core/report/write-proposal';
import type { Project } from '../../../../src-core/project/project';

export { acceptance } from '../../../../src-core/measurements/commissioning/acceptance';
export { withImpliedFaultLevel } from '../../../../src-core/measurements/study/adopt-fault-level';
export { checkAgainstLog } from '../../../../src-core/measurements/study/model-check';
export { siteShares } from '../../../../src-core/measurements/study/site-sources';
export { compareDistortion } from '../../../../src-core/measurements/study/compare';
export { resonanceTrend } from '../../../../src-core/measurements/study/resonance';
export { logTrends } from '../../../../src-core/measurements/study/trends';
export { judgeLog } from '../../../../src-core/measurements/study/verdict';
export { replayOption } from '../../../../src-core/measurements/study/replay';

export async function acceptanceReport(
  project: Project,
  found: Acceptance,
  language: Language,
  today: string,
): Promise<Proposal> {
  const { writeAcceptance } = await import('../../../../src-core/report/write-acceptance');
  return writeAcceptance(project, found, { language, today, version });
}
