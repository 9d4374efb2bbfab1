import { say, type Message } from '../../messages/phrase';
import { createSite } from '../../solver/site';
import { solveScenario } from '../../solver/solve';
import { abs } from '../../numerics/complex';
import { naturalSequence } from '../../numerics/sequence';
import type { KeptLog } from '../../project/measurement-schema';
import { busVoltageV, EXISTING, type Project, type ProjectFile, type Spectrum } from '../../project/project';
import { resolveProject } from '../../project/resolve';
import { ordersOf, phasesOf, type TimeSeries } from '../log/series';
import { percentile, tidy } from '../log/statistics';
import { hasUnloggedSteps } from './bank-steps';
import { freeElementId, withLog } from './file-edits';
import { withoutLoads } from './log-scenarios';
import { meteredHarmonics } from './logged-load';
import type { MakeSettings } from './made';
import {
  behindClamps,
  findLog,
  meteredResponse,
  percentPerAmp,
  usualResponse,
  usualScenario,
} from './metered-site';
import { isSameRecording, isWithin, logsOf } from './nested-logs';
import { openLog, type OpenLog } from './open-log';

const LEAST_PERCENT = 0.05;
/** Unbalance alone leaves this much of a triplen. */
const LEAST_TRIPLEN_PERCENT = 0.2;
/** Two backgrounds closer than this in THD are the same to a meter. */
const NOTABLE_PERCENT = 0.2;
/** A delta winding passes no triplens, so the supply cannot be what put them on the bus. */
const LEAST_TRANSFER = 0.05;

/** By order: the share of the bus's distortion, in percent, that the modelled loads cause. */
function modelledPercent(project: Project, bus: string): (order: number) => number {
  const solution = solveScenario(createSite(project), EXISTING, usualScenario(project).id, {
    sources: 'loads',
  });
  const voltages = solution.buses.get(bus) ?? [];
  return (order) => {
    const phases = voltages[solution.orders.indexOf(order)];
    return phases ? (100 * Math.max(...phases.map(abs))) / abs(voltages[0][0]) : 0;
  };
}

/** The background then comes from the log's own currents, and owes nothing to the loads made of it. */
export const hasCurrentsAtClamps = ({ project, log, series }: OpenLog): boolean =>
  log.branch !== undefined && meteredHarmonics(series, project.maxOrder, []).size > 0;

interface Unexplained {
  background: Spectrum;
  /** In percent at the log's bus: triplens that the supply cannot have put there. */
  triplens: Spectrum;
}

/**
 * V = T·E − Z·I at the clamps. With no angles, |E| is at least (|V| − |Z||I|)/|T|, and the worst case, which adds
 * the background in magnitude, then gives back the measured voltage. None where the log has no voltage orders.
 */
function unexplainedVoltage(open: OpenLog): (Unexplained & { byRow: boolean }) | undefined {
  const { project, log, series, nominalV, voltagePu } = open;
  const orders = ordersOf(series, 'harmonicVoltagePercent').filter((order) => order <= project.maxOrder);
  if (orders.length === 0) return undefined;

  const currents = meteredHarmonics(series, project.maxOrder, []);
  const byRow = hasCurrentsAtClamps(open);
  const response = byRow ? meteredResponse(project, log) : usualResponse(project);
  const isBehind = behindClamps(project, log);
  const unlogged = byRow ? project.loads.filter((load) => !isBehind(load)) : project.loads;
  const ownPercent = modelledPercent({ ...project, loads: unlogged }, log.bus);
  const found: Unexplained = { background: [], triplens: [] };
  for (const order of orders) {
    const drive = response.driveSupply(order, naturalSequence(order));
    const transfer = (abs(drive.busVoltage(log.bus)) * busVoltageV(project, project.supply.bus)) / nominalV;
    const amps = byRow ? currents.get(order) : undefined;
    const perAmp = amps ? percentPerAmp(response, log, order, nominalV) : 0;
    const left = (phasesOf(series, 'harmonicVoltagePercent', order) ?? []).map((measured, phase) =>
      percentile(
        measured.map((percent, row) => percent - (perAmp * (amps?.[phase][row] ?? 0)) / voltagePu[row]),
        95,
      ),
    );
    const passes = transfer >= LEAST_TRANSFER;
    const percent = (Math.max(...left.filter(Number.isFinite)) - ownPercent(order)) / (passes ? transfer : 1);
    if (percent >= (passes ? LEAST_PERCENT : LEAST_TRIPLEN_PERCENT))
      found[passes ? 'background' : 'triplens'].push({ order, percent: tidy(percent, 3) });
  }
  return { ...found, byRow };
}

export const thdOf = (spectrum: Spectrum): number =>
  Math.hypot(...spectrum.filter(({ order }) => order > 1).map(({ percent }) => percent));

/** Single-phase loads at the log's bus, with no power of their own, that draw the current which gives these voltages. */
function withTriplenLoad(
  file: ProjectFile,
  project: Project,
  log: KeptLog,
  triplens: Spectrum,
  { language = 'en' }: MakeSettings,
): ProjectFile | undefined {
  const response = usualResponse(project);
  if (!response.hasZeroSequence(log.bus)) return undefined;
  const phaseV = busVoltageV(project, log.bus) / Math.sqrt(3);
  const currents = triplens.map(({ order, percent }) => ({
    order,
    amps: tidy((phaseV * percent) / 100 / abs(response.inject(order, 0, log.bus).busVoltage(log.bus)), 4),
  }));
  const copy = (): typeof currents => currents.map((part) => ({ ...part }));
  const id = freeElementId(file, `${log.id}-triplens`);
  const load = {
    id,
    name: say('make.triplenName').text[language],
    bus: log.bus,
    kind: 'measured' as const,
    wires: 4 as const,
    phases: { a: copy(), b: copy(), c: copy() },
  };
  return withLog({ ...file, loads: [...(file.loads ?? []), load] }, { ...log, triplenLoad: id });
}

/** The background from the log's voltages. One that was typed, or came from another log, stays unless the user says. */
export function withBackground(
  original: ProjectFile,
  logId: string,
  series: TimeSeries,
  settings: MakeSettings,
  notes: Message[],
): ProjectFile {
  const { triplenLoad } = findLog(resolveProject(original), logId);
  let file = triplenLoad === undefined ? original : withoutLoads(original, [triplenLoad], notes);
  const project = resolveProject(file);
  const open = openLog(project, logId, series);
  const kept = open.log;
  const found = unexplainedVoltage(open);
  if (!found) return file;
  const { background, triplens, byRow } = found;
  const source = logsOf(project).find(({ setsBackground }) => setsBackground);
  const [before, percent] = [thdOf(project.supply.background), thdOf(background)];
  const chosen = settings.background ?? kept.setsBackground;
  const replaces =
    chosen ?? (source ? isWithin(project, source, kept) || isSameRecording(source, kept) : before === 0);
  const log = replaces || chosen === false ? { ...kept, setsBackground: replaces } : kept;
  if (replaces) {
    notes.push(say(byRow ? 'make.backgroundByRow' : 'make.backgroundByModel'));
    if (percent >= NOTABLE_PERCENT && hasUnloggedSteps(project, kept))
      notes.push(say('make.backgroundBySteps'));
    if (before > 0 && before !== percent) notes.push(say('make.backgroundReplaced', { before, percent }));
    if (source) file = withLog(file, { ...source, setsBackground: undefined });
    file = { ...file, supply: { ...file.supply, background } };
  } else if (
    chosen === undefined &&
    !(source && isWithin(project, kept, source)) &&
    Math.abs(percent - before) >= NOTABLE_PERCENT
  )
    notes.push(say('make.backgroundKept', { before, percent }));
  file = withLog(file, log);
  if (triplens.length === 0) return file;
  const wanted = settings.triplenLoad ?? triplenLoad !== undefined;
  const loaded = wanted ? withTriplenLoad(file, project, log, triplens, settings) : undefined;
  const params = { percent: thdOf(triplens), orders: triplens.map(({ order }) => order).join(', ') };
  notes.push(say(loaded ? 'make.triplensModelled' : 'make.triplensLeftOut', params));
  return loaded ?? file;
}
