import type { Replay } from '../../../../src-core/measurements/study/studied';
import { replayOption } from '../../../../src-core/measurements/study/replay';
import type { Option, Project } from '../../../../src-core/project/project';
import { throttled } from '../throttled';

export { compareDistortion } from '../../../../src-core/measurements/study/compare';
export { resonanceTrend } from '../../../../src-core/measurements/study/resonance';
export { logTrends } from '../../../../src-core/measurements/study/trends';
export { judgeLog } from '../../../../src-core/measurements/study/verdict';

export const replay = (
  project: Project,
  option: Option,
  logId: string,
  onProgress: (share: number) => void,
): Replay => replayOption(project, option, logId, throttled(onProgress));
