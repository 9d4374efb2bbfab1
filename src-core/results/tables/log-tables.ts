import { scenarioName } from '../../diagnosis/naming';
import { nameIn, nameOf } from '../../project/names';
import type { SiteShares } from '../../measurements/study/site-sources';
import type { ModelCheck, ResonanceTrend, StandardVerdict } from '../../measurements/study/studied';
import { phrase, say } from '../../messages/phrase';
import type { Load, Project } from '../../project/project';
import { STANDARDS } from '../../standards/limit-curves';
import { column, figure, tableOf, type Figure, type Table } from '../table';
import { passCell } from '../wording';

export const MEASURED = say('common:measured');

/** A distortion in percent, or any other measured quantity. */
export const inUnit = (value: number | null, unit: string): Figure | null =>
  figure(value, unit === '%' ? 'distortion' : 'measure');

export function logVerdictTable(log: { id: string; name?: string }, all: StandardVerdict[]): Table {
  const verdicts = all.filter(({ checks }) => checks.length > 0);
  return tableOf(
    say('logTables:logVerdict', { name: nameOf(log) }),
    verdicts.map(({ checks: [worst] }) => worst),
    [
      [say('common:standard'), ({ standard }) => STANDARDS[standard].name],
      [phrase('terms:check'), ({ name }) => name],
      [say('common:statistic'), ({ rule }) => rule],
      [
        column(phrase('terms:value'), '%'),
        ({ value, limit }) => figure(value, 'distortion', value > limit ? limit : undefined),
      ],
      [column(phrase('terms:limit'), '%'), ({ limit }) => limit, 'distortion'],
      [phrase('terms:result'), ({ ratio }) => passCell(ratio <= 1)],
    ],
    {
      notes: [
        ...new Map(verdicts.flatMap(({ notes }) => notes).map((note) => [note.text.en, note])).values(),
      ],
    },
  );
}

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
        ({ agrees }) =>
          agrees
            ? { words: say('logTables:agrees'), tone: 'pass' }
            : { words: say('logTables:differs'), tone: 'caution' },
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

/** Of the largest phase. A spectrum is in percent, and has no amperes of its own. */
function currentOf(load: Load): { amps?: number; thdPercent?: number } {
  if (load.kind === 'nonlinear')
    return {
      thdPercent: Math.hypot(...load.spectrum.map(({ order, percent }) => (order > 1 ? percent : 0))),
    };
  if (load.kind !== 'measured') return {};
  const phases = Object.values(load.phases).map((parts) => {
    const amps = parts.find(({ order }) => order === 1)?.amps ?? 0;
    return {
      amps,
      thdPercent: (100 * Math.hypot(...parts.map((part) => (part.order > 1 ? part.amps : 0)))) / amps,
    };
  });
  return phases.reduce((a, b) => (b.amps > a.amps ? b : a));
}

export const recordingsTable = (project: Project, loads: Load[]): Table =>
  tableOf(say('logTables:recordings'), loads, [
    [say('common:load'), (load) => nameOf(load)],
    [say('logTables:recording'), ({ source }) => source],
    [phrase('terms:bus'), ({ bus }) => nameIn(project.buses, bus)],
    [phrase('terms:wires'), ({ wires }) => wires, 'whole'],
    [column(say('logTables:fundamental'), 'A'), (load) => currentOf(load).amps],
    [column(phrase('terms:thdI'), '%'), (load) => currentOf(load).thdPercent, 'distortion'],
  ]);
