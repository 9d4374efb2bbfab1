import { scenarioName } from '../../diagnosis/naming';
import type { SiteShares } from '../../measurements/study/site-sources';
import type {
  FaultLevel,
  LogCheck,
  ModelCheck,
  Replay,
  ResonanceTrend,
  StandardVerdict,
} from '../../measurements/study/studied';
import { phrase, say } from '../../messages/phrase';
import { nameIn, nameOf } from '../../project/names';
import type { Project } from '../../project/project';
import { STANDARDS } from '../../standards/limit-curves';
import { column, figure, tableOf, type Figure, type Table } from '../table';
import { cautionCell, onceEach, passCell } from '../wording';
import { phaseName } from './reading-tables';

export const MEASURED = say('common:measured');

/** A distortion in percent, or any other measured quantity. */
export const inUnit = (value: number | null, unit: string): Figure | null =>
  figure(value, unit === '%' ? 'distortion' : 'measure');

const loggedValue = ({ value, limit }: LogCheck) =>
  figure(value, 'distortion', value > limit ? limit : undefined);

export function logVerdictTable(log: { id: string; name?: string }, all: StandardVerdict[]): Table {
  const verdicts = all.filter(({ checks }) => checks.length > 0);
  return tableOf(
    say('logTables:logVerdict', { name: nameOf(log) }),
    verdicts.map(({ checks: [worst] }) => worst),
    [
      [say('common:standard'), ({ standard }) => STANDARDS[standard].name],
      [phrase('terms:check'), ({ name }) => name],
      [say('common:statistic'), ({ rule }) => rule],
      [column(phrase('terms:value'), '%'), loggedValue],
      [column(phrase('terms:limit'), '%'), ({ limit }) => limit, 'distortion'],
      [phrase('terms:result'), ({ ratio }) => passCell(ratio <= 1)],
    ],
    { notes: onceEach(verdicts.flatMap(({ notes }) => notes)) },
  );
}

export const logChecksTable = ({ standard, checks }: StandardVerdict): Table =>
  tableOf(STANDARDS[standard].name, checks, [
    [phrase('terms:check'), ({ name }) => name],
    [say('verdictTab:rule'), ({ rule }) => rule],
    [say('measurements:phase'), ({ phase }) => phaseName(phase)],
    [column(MEASURED, '%'), loggedValue],
    [column(phrase('terms:limit'), '%'), ({ limit }) => limit, 'distortion'],
    [column(say('verdictTab:used'), '%'), ({ ratio }) => ({ value: 100 * ratio, decimals: 0, ratio })],
  ]);

export const failuresTable = ({ failures }: Replay): Table =>
  tableOf(say('replayTab:failures'), failures, [
    [phrase('terms:check'), ({ name }) => name],
    [column(say('measurements:shareOfRows'), '%'), ({ share }) => 100 * share, 'percent'],
  ]);

export const replaysTable = (replays: Pick<Replay, 'option' | 'shares' | 'failures'>[]): Table =>
  tableOf(say('replayTab:summary'), replays, [
    [phrase('terms:option'), ({ option }) => option],
    [
      column(say('replayTab:complies'), '%'),
      ({ shares }) => shares.complies && 100 * shares.complies,
      'percent',
    ],
    [column(say('replayTab:leads'), '%'), ({ shares }) => 100 * shares.leads, 'percent'],
    [column(say('replayTab:overloads'), '%'), ({ shares }) => 100 * shares.overloads, 'percent'],
    [say('replayTab:mostOften'), ({ failures }) => failures.at(0)?.name],
  ]);

export const modelCheckTable = ({ place, figures, method }: ModelCheck): Table =>
  tableOf(
    say('logTables:modelCheck', { place }),
    figures,
    [
      [phrase('terms:quantity'), ({ name }) => name],
      [phrase('terms:unit'), ({ unit }) => unit],
      [MEASURED, ({ measured, unit }) => inUnit(measured, unit)],
      [say('logTables:modelled'), ({ modelled, unit }) => inUnit(modelled, unit)],
      [
        phrase('terms:result'),
        ({ agrees }) => cautionCell(agrees, say('logTables:agrees'), say('logTables:differs')),
      ],
    ],
    { notes: [method] },
  );

export const loggedStepsTable = ({ steps, worstStep }: Pick<ResonanceTrend, 'steps' | 'worstStep'>): Table =>
  tableOf(
    say('logTables:steps'),
    steps,
    [
      [say('common:bank'), ({ name }) => name],
      [column(say('logTables:rows'), '%'), ({ share }) => 100 * share, 'percent'],
      [column(say('logTables:thd95'), '%'), ({ thdPercent }) => thdPercent, 'distortion'],
      [say('logTables:largest'), ({ largestOrder }) => largestOrder, 'whole'],
      [say('logTables:resonance'), ({ order }) => order, 'order'],
      [say('logTables:impliedResonance'), ({ impliedOrder }) => impliedOrder, 'order'],
    ],
    { look: (step) => steps.indexOf(step) === worstStep && 'strong' },
  );

export const sharesTable = (project: Project, { bus, scenario, shares }: SiteShares): Table =>
  tableOf(
    say('logTables:shares', { bus: nameIn(project.buses, bus) }),
    shares,
    [
      [
        say('logTables:source'),
        ({ load }) => (load === null ? say('logTables:rest') : nameIn(project.loads, load)),
      ],
      [
        phrase('terms:bus'),
        ({ load }) =>
          load !== null && nameIn(project.buses, project.loads.find(({ id }) => id === load)?.bus ?? ''),
      ],
      [column(say('common:harmonicCurrent'), 'A'), ({ harmonicA }) => harmonicA],
      [column(say('logTables:alone'), '%'), ({ thdVPercent }) => thdVPercent, 'distortion'],
      [column(say('logTables:share'), '%'), ({ sharePercent }) => sharePercent, 'percent'],
    ],
    { notes: [say('logTables:sharesMethod', { scenario: scenarioName(project, scenario) })] },
  );

/** A log tells a fault level no closer than this share. */
const LEAST_CHANGE = 0.03;

/** Whether to offer the supply's fault level that a log implies, in place of the project's. */
export const isWorthAdopting = ({ supply, implied, modelled }: FaultLevel): boolean =>
  supply !== null && implied !== null && Math.abs(implied / modelled - 1) > LEAST_CHANGE;
