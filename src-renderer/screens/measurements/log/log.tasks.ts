import { version } from '../../../../package.json';
import type { Acceptance } from '../../../../src-core/measurements/commissioning/accepted';
import type { Language } from '../../../../src-core/messages/phrase';
import type { Project } from '../../../../src-core/project/project';
import type { Printed } from '../../../../src-core/report/document';
import { localDate } from '../../../../src-core/results/wording';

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
): Promise<Printed> {
  const { writeAcceptance } = await import('../../../../src-core/report/write-acceptance');
  return writeAcceptance(project, found, { language, today: localDate(), version });
}
