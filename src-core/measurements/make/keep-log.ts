import { isActive, isPassive, type Filter } from '../../devices/filter';
import { sumOf } from '../../numerics/lists';
import { isOnIn } from '../../operation/state';
import { nameOf, nameIn } from '../../project/names';
import { InputError } from '../../messages/input-error';
import { say, type Message } from '../../messages/phrase';
import { PHASES, type Phase } from '../../numerics/sequence';
import type { DroppedRows, KeptLog } from '../../project/measurement-schema';
import { busVoltageV, installedFilters, type Project, type ProjectFile } from '../../project/project';
import { resolveProject } from '../../project/resolve';
import { busesFedThrough } from '../../solver/topology';
import { countDropped } from '../log/dropped-rows';
import { MAX_KEPT_VALUES, packLog } from '../log/packing';
import { aggregate, periodsOf, phasesOf, valuesOf, worstPercentile, type TimeSeries } from '../log/series';
import { median, percentile, tidy } from '../log/statistics';
import { toSeries } from '../log/to-series';
import { isNearNominal } from '../nominal-voltage';
import type { LogReading } from '../reading';
import { isoTime } from '../tables/timestamp';
import { definedOnly, withLog } from './file-edits';
import type { KeepSettings, Made } from './made';
import { behindClamps, checkPlace, usualScenario } from './metered-site';
import { isSameRecording, isWithin, logsOf } from './nested-logs';

/** Two weeks of 10-minute values. A faster log of more rows is kept at the first of these intervals that fits. */
const ROWS_KEPT_AS_LOGGED = 2016;
const INTERVALS_S = [3, 10, 60, 600];
const VERY_SHORT_S = 3;
const MAX_KEPT_ROWS = 200_000;

function chooseRows(
  reading: LogReading,
  { fromMs = -Infinity, toMs = Infinity }: KeepSettings,
  dropped: DroppedRows[],
): Int32Array {
  const rows: number[] = [];
  reading.timesMs.forEach((ms, row) => {
    if (reading.dropCodes[row] !== 0) return;
    if (ms >= fromMs && ms <= toMs) rows.push(row);
    else countDropped(dropped, 'outsidePeriod', () => isoTime(ms));
  });
  return Int32Array.from(rows);
}

/** IEEE 519 also limits each day's 3-second values, which aggregation would lose. */
function withDailyPercentiles(log: TimeSeries): TimeSeries {
  if (log.intervalS > VERY_SHORT_S) return log;
  const limited = log.series.filter(({ kind }) => /^(harmonic|thdV|distortion)/.test(kind));
  const fast = aggregate({ ...log, series: limited }, VERY_SHORT_S);
  const days = periodsOf(fast.timesMs, fast.intervalS, 1);
  const percentiles = new Map(
    limited.map((series, at) => [series, tidy(worstPercentile(fast.series[at].values, days, 99))]),
  );
  return {
    ...log,
    series: log.series.map((series) =>
      percentiles.has(series) ? { ...series, dailyP99: percentiles.get(series) } : series,
    ),
  };
}

function shortened(log: TimeSeries, notes: Message[]): TimeSeries {
  const rows = log.timesMs.length;
  const intervalS =
    INTERVALS_S.find((seconds) => (rows * log.intervalS) / seconds <= ROWS_KEPT_AS_LOGGED) ?? 600;
  if (rows <= ROWS_KEPT_AS_LOGGED || intervalS <= log.intervalS) return log;
  notes.push(say('make.aggregated', { from: log.intervalS, to: intervalS }));
  return aggregate(log, intervalS);
}

function reversedPhases(log: TimeSeries, notes: Message[]): Phase[] {
  const always = (sign: number): Phase[] =>
    PHASES.filter((phase) => {
      const kw = valuesOf(log, 'kw', phase);
      return kw && sign * percentile(kw, sign > 0 ? 2 : 98) > 0;
    });
  const [importing, exporting] = [always(1), always(-1)];
  if (importing.length > 0 && importing.length + exporting.length === 3) return exporting;
  const kw = valuesOf(log, 'kw', 'total') ?? valuesOf(log, 'kw', 'a');
  if (kw && percentile(kw, 98) < 0) notes.push(say('make.alwaysExports'));
  return [];
}

function turnClamps(log: TimeSeries, phases: Phase[], notes: Message[]): TimeSeries {
  if (phases.length === 0) return log;
  notes.push(say('make.clampTurned', { phases: phases.join(', ') }));
  const series = log.series.flatMap((one) => {
    if (one.kind !== 'kw' && one.kind !== 'kvar') return [one];
    const turned = phases.length === 3 || phases.includes(one.phase as Phase);
    // The analyser's total has the wrong sign for those phases in it.
    if (one.phase === 'total' && !turned) return valuesOf(log, one.kind, 'a') ? [] : [one];
    return [turned ? { ...one, values: one.values.map((value) => -value) } : one];
  });
  return { ...log, series };
}

function checkVoltage(log: TimeSeries, bus: string, nominalV: number, notes: Message[]): void {
  const volts = phasesOf(log, 'fundamentalV')?.[0];
  if (!volts) return;
  const measured = median(volts);
  if (![1, Math.sqrt(3)].some((factor) => isNearNominal(factor * measured, nominalV)))
    notes.push(say('make.otherVoltage', { measured, bus, nominal: nominalV }));
}

function chooseBanks(project: Project, settings: KeepSettings, notes: Message[]): string[] {
  const behind = project.equipment.filter(behindClamps(project, settings));
  const scenario = usualScenario(project);
  const isOn = (filter: Filter): boolean => isOnIn(scenario, filter);
  for (const filter of behind.filter(isActive).filter(isOn))
    notes.push(say('make.activeFilterOn', { filter: nameOf(filter) }));
  const banks = behind.filter((filter) => !isActive(filter));
  const stray = settings.banksOn?.find((id) => !banks.some((bank) => bank.id === id));
  if (stray !== undefined) throw new InputError(say('make.bankNotBehind', { bank: stray }));
  if (settings.banksOn) return settings.banksOn;
  for (const bank of banks.filter((each) => !isOn(each)))
    notes.push(say('make.bankLeftIn', { bank: nameOf(bank), scenario: nameOf(scenario) }));
  return banks.filter(isOn).map(({ id }) => id);
}

function checkBuilt(project: Project, { after, filter, bus }: KeepSettings): void {
  if (after === undefined) return;
  const names = (elements: { id: string }[]): string => elements.map(({ id }) => id).join(', ') || '–';
  const option = project.options.find(({ id }) => id === after);
  if (!option) throw new InputError(say('make.noOption', { option: after, options: names(project.options) }));
  const filters = installedFilters(project, option).filter(isPassive);
  if (filter !== undefined && !filters.some((each) => each.id === filter && each.bus === bus))
    throw new InputError(say('make.noFilter', { filter, option: nameOf(option), filters: names(filters) }));
}

function checkWithin(project: Project, settings: KeepSettings): void {
  if (typeof settings.within !== 'string') return;
  const outer = logsOf(project).find(({ id }) => id === settings.within);
  if (!outer) throw new InputError(say('make.noLog', { log: settings.within }));
  const isBelow =
    outer.id !== settings.id &&
    !isWithin(project, outer, settings) &&
    busesFedThrough(project, usualScenario(project), outer.bus).has(settings.bus) &&
    (settings.branch === undefined || settings.bus !== outer.bus);
  if (!isBelow) throw new InputError(say('make.notWithin', { log: nameOf(outer) }));
}

/** Puts into the project all that is needed to judge and replay the log without its file. */
export function keepLog(file: ProjectFile, reading: LogReading, settings: KeepSettings): Made {
  const project = resolveProject(file);
  checkPlace(project, settings);
  checkWithin(project, settings);
  checkBuilt(project, settings);
  const { id, name, bus, branch, within, after, filter } = settings;
  const notes: Message[] = [];
  const dropped = reading.dropped.map((entry) => ({ ...entry, examples: [...entry.examples] }));
  const rows = chooseRows(reading, settings, dropped);
  const nominalV = busVoltageV(project, bus);
  const logged = toSeries(reading, rows, nominalV, notes);
  if (logged.series.length === 0) throw new InputError(say('make.nothingToKeep'));
  checkVoltage(logged, nameIn(project.buses, bus), nominalV, notes);
  const turned = turnClamps(logged, settings.reversedPhases ?? reversedPhases(logged, notes), notes);
  const log = shortened(withDailyPercentiles(turned), notes);
  const mostRows = Math.min(MAX_KEPT_ROWS, Math.floor(MAX_KEPT_VALUES / log.series.length));
  if (log.timesMs.length > mostRows)
    throw new InputError(
      say('make.tooLongToKeep', { days: Math.floor((mostRows * log.intervalS) / 86_400) }),
    );
  const packed = packLog(log);
  const old = logsOf(project).find((other) => other.id === id);
  const { loadBus, linearPercent, assumedPowerFactor, subtracts } =
    old?.bus === bus && old.branch === branch ? old : ({} as Partial<KeptLog>);
  const { setsBackground, setsDemand } = old && isSameRecording(old, packed) ? old : ({} as Partial<KeptLog>);
  const kept: KeptLog = {
    ...definedOnly({ id, name, bus, branch, after, filter }),
    banksOn: after === undefined ? chooseBanks(project, settings, notes) : [],
    rowsRead: rows.length + sumOf(dropped, ({ count }) => count),
    rowsUsed: rows.length,
    dropped,
    loads: (after === undefined && old?.loads) || [],
    ...(loadBus !== undefined && { loadBus, linearPercent, assumedPowerFactor }),
    ...definedOnly({ subtracts, within, setsBackground, setsDemand, triplenLoad: old?.triplenLoad }),
    ...packed,
  };
  return { file: withLog(file, kept), notes };
}
