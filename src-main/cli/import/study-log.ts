import { findLog } from '../../../src-core/measurements/make/metered-site';
import { compareDistortion } from '../../../src-core/measurements/study/compare';
import { checkAgainstLog, checkAgainstWaveform } from '../../../src-core/measurements/study/model-check';
import { replayOption } from '../../../src-core/measurements/study/replay';
import { resonanceTrend } from '../../../src-core/measurements/study/resonance';
import { siteShares, type SiteShares } from '../../../src-core/measurements/study/site-sources';
import type {
  DistortionComparison,
  ModelCheck,
  Replay,
  ResonanceTrend,
  StandardVerdict,
} from '../../../src-core/measurements/study/studied';
import { judgeLog } from '../../../src-core/measurements/study/verdict';
import { InputError } from '../../../src-core/messages/input-error';
import type { Message } from '../../../src-core/messages/phrase';
import { inParts, part } from '../../../src-core/messages/progress';
import { allOptions, type Project } from '../../../src-core/project/project';
import {
  isWorthAdopting,
  loggedStepsTable,
  logVerdictTable,
  modelCheckTable,
  replaysTable,
  sharesTable,
} from '../../../src-core/results/tables/log-tables';
import { onceEach } from '../../../src-core/results/wording';
import { tableLines } from '../table';
import type { Understood } from './show-reading';

/** Without the row-by-row series, which are for plots. */
interface LogStudy {
  log: { id: string; name?: string };
  verdicts: StandardVerdict[];
  resonance: Omit<ResonanceTrend, 'timesMs' | 'bankKvar' | 'order'> | null;
  comparison: Pick<DistortionComparison, 'orders' | 'shortCircuitMva' | 'findings'> | null;
  replays: Pick<Replay, 'option' | 'week' | 'shares' | 'failures' | 'notes'>[];
}

type ImportStudy = Partial<LogStudy> & { modelCheck?: ModelCheck; loadShares?: SiteShares };

function replays(project: Project, logId: string): LogStudy['replays'] {
  return inParts(allOptions(project), (each) => {
    const { option, week, shares, failures, notes } = replayOption(project, each, logId);
    return { option, week, shares, failures, notes };
  });
}

function studyLog(project: Project, logId: string, replay: boolean): LogStudy {
  const resonance = resonanceTrend(project, logId);
  const comparison = compareDistortion(project, logId);
  return {
    log: { id: logId },
    verdicts: judgeLog(project, logId),
    resonance: resonance && {
      near: resonance.near,
      steps: resonance.steps,
      worstStep: resonance.worstStep,
      shortCircuitMva: resonance.shortCircuitMva,
      findings: resonance.findings,
      notes: resonance.notes,
    },
    comparison: comparison && {
      orders: comparison.orders,
      shortCircuitMva: comparison.shortCircuitMva,
      findings: comparison.findings,
    },
    replays: replay ? replays(project, logId) : [],
  };
}

function sharesIfSolved(project: Project, bus: string): SiteShares | undefined {
  try {
    return siteShares(project, bus);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What is said after an import into a project. A log for commissioning has a command of its own. */
export function studyImport(
  project: Project,
  reading: Understood,
  { bus, logId, replay = false }: { bus: string; logId?: string; replay?: boolean },
): ImportStudy {
  if (logId !== undefined && findLog(project, logId).after !== undefined) return { log: { id: logId } };
  const loadShares = sharesIfSolved(project, bus);
  if (logId !== undefined)
    return {
      ...part(replay ? 0.9 : 0.3, () => studyLog(project, logId, replay)),
      modelCheck: checkAgainstLog(project, logId),
      loadShares,
    };
  const voltages = reading.kind === 'waveform' ? reading.load?.voltages : undefined;
  return { modelCheck: voltages && checkAgainstWaveform(project, bus, voltages), loadShares };
}

function replayLines(all: LogStudy['replays']): string[] {
  const notes = onceEach(all.flatMap((replay) => replay.notes));
  return [
    ...tableLines(replaysTable(all)),
    ...all.map(({ option, week }) => `${option}: ${week.summary.text.en}`),
    ...sentences(notes),
  ];
}

const sentences = (messages: Message[]): string[] =>
  messages.length > 0 ? [...messages.map(({ text }) => text.en), ''] : [];

export function studyLines(project: Project, study: ImportStudy): string[] {
  const { log, verdicts, resonance, comparison, modelCheck, loadShares, replays = [] } = study;
  const level = resonance?.shortCircuitMva ?? comparison?.shortCircuitMva;
  const offers = level && isWorthAdopting(level);
  return [
    ...(log && verdicts ? tableLines(logVerdictTable(log, verdicts)) : []),
    ...(resonance
      ? [
          ...tableLines(loggedStepsTable(resonance)),
          ...sentences([...resonance.findings, ...resonance.notes]),
        ]
      : []),
    ...sentences(comparison?.findings ?? []),
    ...(offers ? [`--implied-fault-level sets the supply to ${level.supply} MVA.`, ''] : []),
    ...(modelCheck ? [...tableLines(modelCheckTable(modelCheck)), ...sentences(modelCheck.gaps)] : []),
    ...(loadShares && loadShares.shares.length > 1 ? tableLines(sharesTable(project, loadShares)) : []),
    ...replayLines(replays),
  ];
}
