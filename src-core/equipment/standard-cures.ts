import { loadScaleIn, type Load, type Project } from '../project/project';
import { statedRectifier, type InputFilter, type Rectifier, type Retrofit } from '../project/rectifier';
import type { CureKind } from '../project/rectifier-schema';
import { tuningRise } from '../requirements/tuning-rule';
import { perSite } from '../solver/per-site';
import { rectifierOn } from '../solver/rectifier/energise';
import { LEAKAGE_PERCENT } from './cures';

/** A three-phase rectifier of known rating, for which a cure can be ordered. */
export interface Drive {
  load: Load;
  rectifier: Rectifier;
  /** By scenario, what it draws in % of its rating. */
  loadsPercent: number[];
}

/** The levels of one log are the same equipment, so none can be treated by itself. */
const isLevelOfLog = ({ loads }: Project, load: Load): boolean =>
  load.kind === 'measured' &&
  load.source !== undefined &&
  loads.some(
    (other) =>
      other !== load && other.kind === 'measured' && other.source === load.source && other.bus === load.bus,
  );

/** The largest first. */
export const drivesOf = perSite((site): Drive[] => {
  const { project } = site;
  const drives = project.loads.flatMap((load) => {
    const isRated =
      load.kind === 'rectifier' || (statedRectifier(load)?.ratedKw && !isLevelOfLog(project, load));
    const rectifier = isRated && rectifierOn(site, load);
    if (!rectifier || rectifier.phaseCount === 1) return [];
    const loadsPercent = project.scenarios.map(
      (scenario) => (100 * rectifier.kw * loadScaleIn(scenario, load)) / rectifier.ratedKw,
    );
    return loadsPercent.some((percent) => percent > 0) ? { load, rectifier, loadsPercent } : [];
  });
  return drives.sort((a, b) => b.rectifier.ratedKw - a.rectifier.ratedKw);
});

type Change = Omit<Retrofit, 'load'>;

/** More line reactance than this starves the DC link. */
const MOST_LINE_PERCENT = 7;
/** A drive with this much has a reactor already, or a choke. */
const FITTED_PERCENT = 2;
const CHOKE_PERCENT = 5;
/** Makers drop the capacitors below about this share of the rating. */
const USUAL_DROP_PERCENT = 30;
/** Above this share, a drive needs its filter. */
const HIGHEST_DROP_PERCENT = 60;

const plus = (percent: number, more: number): number => Math.round(100 * (percent + more)) / 100;
const isPlain = ({ pulses, inputFilter }: Rectifier): boolean => pulses === 6 && !inputFilter;

function reactor({ rectifier }: Drive, percent: number): Change | false {
  const acReactorPercent = plus(rectifier.acReactorPercent, percent);
  return isPlain(rectifier) && acReactorPercent <= MOST_LINE_PERCENT && { acReactorPercent };
}

/** With `early`, its contactor is open at the lightest load at which the drive runs. */
function inputFilter(
  { tolerances }: Project,
  { rectifier, loadsPercent }: Drive,
  proportions: Pick<InputFilter, 'reactorPercent' | 'kvarPercent'>,
  early = false,
): Change | false {
  const lightest = Math.min(...loadsPercent.filter((percent) => percent > 0));
  const usual = Math.min(...loadsPercent) < USUAL_DROP_PERCENT ? USUAL_DROP_PERCENT : 0;
  const dropBelowPercent = early ? 10 * Math.floor(lightest / 10 + 1.5) : usual;
  const isUseful = dropBelowPercent <= Math.min(HIGHEST_DROP_PERCENT, Math.max(...loadsPercent));
  if (!isPlain(rectifier) || !isUseful || (early && lightest < USUAL_DROP_PERCENT)) return false;
  const order = Math.min(4.7, Math.floor(499 / tuningRise(tolerances)) / 100);
  return {
    // The bridge needs a reactor between itself and the tuned branch.
    ...(rectifier.acReactorPercent < FITTED_PERCENT && {
      acReactorPercent: plus(rectifier.acReactorPercent, 3),
    }),
    inputFilter: { ...proportions, order, q: 40, ...(dropBelowPercent > 0 && { dropBelowPercent }) },
  };
}

const multiPulse = ({ rectifier }: Drive, pulses: 12 | 18): Change | false =>
  isPlain(rectifier) && { pulses, acReactorPercent: Math.max(LEAKAGE_PERCENT, rectifier.acReactorPercent) };

const USUAL_FILTER = { reactorPercent: 10, kvarPercent: 30 };
/** Makers offer this kind for generators: it leads less. */
const LOW_KVAR_FILTER = { reactorPercent: 12, kvarPercent: 20 };

const STANDARD_CURES = {
  reactor3: ['reactor', (_, drive) => reactor(drive, 3)],
  reactor5: ['reactor', (_, drive) => reactor(drive, 5)],
  choke: [
    'choke',
    (_, { rectifier }) =>
      isPlain(rectifier) &&
      rectifier.dcChokePercent < FITTED_PERCENT && {
        dcChokePercent: plus(rectifier.dcChokePercent, CHOKE_PERCENT),
      },
  ],
  lowKvarFilter: ['inputFilter', (project, drive) => inputFilter(project, drive, LOW_KVAR_FILTER)],
  inputFilter: ['inputFilter', (project, drive) => inputFilter(project, drive, USUAL_FILTER)],
  earlyLowKvarFilter: ['inputFilter', (project, drive) => inputFilter(project, drive, LOW_KVAR_FILTER, true)],
  earlyInputFilter: ['inputFilter', (project, drive) => inputFilter(project, drive, USUAL_FILTER, true)],
  twelvePulse: ['multiPulse', (_, drive) => multiPulse(drive, 12)],
  eighteenPulse: ['multiPulse', (_, drive) => multiPulse(drive, 18)],
  activeFrontEnd: ['activeFrontEnd', () => ({ activeFrontEnd: true })],
} satisfies Record<string, [CureKind, (project: Project, drive: Drive) => Change | false]>;

export type StandardCure = keyof typeof STANDARD_CURES;

export const standardCuresOf = (kinds: readonly CureKind[]): StandardCure[] =>
  (Object.keys(STANDARD_CURES) as StandardCure[]).filter((name) => kinds.includes(STANDARD_CURES[name][0]));

/** Nothing where it does not suit the drive. */
export function standardCure(project: Project, drive: Drive, name: StandardCure): Retrofit | undefined {
  const change = STANDARD_CURES[name][1](project, drive);
  return change ? { load: drive.load.id, ...change } : undefined;
}
