import { compareDistortion } from '../../../src-core/measurements/study/compare';
import type {
  DistortionComparison,
  Replay,
  ResonanceTrend,
  StandardVerdict,
} from '../../../src-core/measurements/study/studied';
import { replayOption } from '../../../src-core/measurements/study/replay';
import { resonanceTrend } from '../../../src-core/measurements/study/resonance';
import { judgeLog } from '../../../src-core/measurements/study/verdict';
import { allOptions, type Project } from '../../../src-core/project/project';
import { STANDARD_NAMES } from '../../../src-core/standards/names';
import { startProgress } from '../progress';
import { formatTable } from '../table';

/** Without the row-by-row series, which are for plots. */
export interface LogStudy {
  verdicts: StandardVerdict[];
  resonance: Pick<ResonanceTrend, 'near' | 'notes'> | null;
  comparison: Pick<DistortionComparison, 'orders' | 'shortCircuitMva' | 'findings'> | null;
  replays: Pick<Replay, 'option' | 'shares' | 'failures' | 'notes'>[];
}

function replays(project: Project, logId: string): LogStudy['replays'] {
  const options = allOptions(project);
  const progress = startProgress('Replaying');
  try {
    return options.map((each, at) => {
      const { option, shares, failures, notes } = replayOption(project, each, logId, (share) =>
        progress.update((at + share) / options.length),
      );
      return { option, shares, failures, notes };
    });
  } finally {
    progress.end();
  }
}

export function studyLog(project: Project, logId: string, replay: boolean): LogStudy {
  const resonance = resonanceTrend(project, logId);
  const comparison = compareDistortion(project, logId);
  return {
    verdicts: judgeLog(project, logId),
    resonance: resonance && { near: resonance.near, notes: resonance.notes },
    comparison: comparison && {
      orders: comparison.orders,
      shortCircuitMva: comparison.shortCircuitMva,
      findings: comparison.findings,
    },
    replays: replay ? replays(project, logId) : [],
  };
}

function verdictLines(verdicts: StandardVerdict[]): string[] {
  const rows = verdicts.map(({ standard, compliant, indicative, checks: [worst] }) => {
    const verdict =
      compliant === null
        ? 'not assessed'
        : `${compliant ? 'complies' : 'does not comply'}${indicative ? ' (indicative)' : ''}`;
    const name = worst && ('text' in worst.name ? worst.name.text : worst.name).en;
    return [STANDARD_NAMES[standard].en, verdict, name, worst?.value, worst?.limit, worst?.rule.text.en];
  });
  const notes = new Set(verdicts.flatMap((verdict) => verdict.notes.map(({ text }) => text.en)));
  return [
    '',
    ...formatTable(
      [
        'Standard',
        'The log',
        'Worst check',
        { title: '%', decimals: 2 },
        { title: 'Limit', decimals: 2 },
        'Rule',
      ],
      rows,
    ),
    ...notes,
  ];
}

function replayLines(all: LogStudy['replays']): string[] {
  const columns = ['Complies %', 'Leads %', 'Overloads %'].map((title) => ({ title, decimals: 1 }));
  const rows = all.map(({ option, shares: { complies, leads, overloads }, failures: [first] }) => [
    option,
    complies === null ? null : 100 * complies,
    100 * leads,
    100 * overloads,
    first && ('text' in first.name ? first.name.text : first.name).en,
  ]);
  const notes = new Set(all.flatMap((replay) => replay.notes.map(({ text }) => text.en)));
  return rows.length > 0
    ? ['', ...formatTable(['Option', ...columns, 'Fails most often'], rows), ...notes]
    : [];
}

export function studyLines({ verdicts, resonance, comparison, replays }: LogStudy): string[] {
  const findings = [
    ...(resonance?.near ?? []).map(
      ({ order, share }) =>
        `The bank resonates within 10 % of order ${order} in ${(100 * share).toFixed(0)} % of the rows.`,
    ),
    ...[...(resonance?.notes ?? []), ...(comparison?.findings ?? [])].map(({ text }) => text.en),
  ];
  return [
    ...verdictLines(verdicts),
    ...(findings.length > 0 ? ['', ...findings] : []),
    ...replayLines(replays),
  ];
}
