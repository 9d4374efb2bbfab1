import { phrase, type Language, type Phrase } from '../messages/phrase';
import { leastBy } from '../numerics/lists';
import { BUILT_IN_CURRENCY } from './commercial-schema';
import { LOAD_TYPES, loadAsType, type LoadType } from './edits/load-kind';
import { kvarAt, rounded } from './edits/load-power';
import { USUAL_SUPPLY, usualVoltagesV } from './edits/new-elements';
import { LIBRARY_TRANSFORMERS, transformerFields } from './library';
import { HOURS_PER_YEAR, SUPPLY, type LoadEntry, type ProjectFile, type StandardId } from './project';
import { FORMAT, FORMAT_VERSION } from './schema';

export interface QuickStart {
  name: string;
  frequencyHz: number;
  primaryV: number;
  secondaryV: number;
  ratingKva: number;
  impedancePercent: number;
  vectorGroup: string;
  loadKw: number;
  /** Displacement, lagging, with no capacitors. */
  powerFactor: number;
  /** Equipment of the library, and how much of `loadKw` it draws. */
  loadType: string;
  nonlinearKw: number;
  /** Of that equipment's nameplates, where it is rectifiers. */
  ratedKw: number;
  /** Capacitors already on site; 0 for none. */
  bankKvar: number;
  /** With more than one, a controller switches them. */
  bankSteps: number;
  /** 0 for plain capacitors. */
  bankDetuningPercent: number;
  shortCircuitMva: number;
  standard: StandardId;
  /** The side of the transformer on which the limits apply. */
  limitsAt: 'primary' | 'secondary';
  targetPowerFactor: number;
  lightLoadPercent: number;
  currency: string;
  /** Of `currency` for one real, in which the built-in prices are. */
  exchangeRate?: number;
}

const USUAL_DRIVE_LOADING = 0.8;
const FULL_LOAD_HOURS = 4000;
const LIGHT_LOAD_HOURS = HOURS_PER_YEAR - FULL_LOAD_HOURS;
/** Motors are seldom worse than this, so any further kvar is put down to the converters. */
const LOWEST_LINEAR_POWER_FACTOR = 0.7;

export const QUICK_START_NAMES = {
  incomer: phrase('quickStart:incomer'),
  board: phrase('quickStart:board'),
  linear: phrase('common:linearLoad'),
  nonlinear: phrase('common:nonlinearLoad'),
  bank: phrase('quickStart:bank'),
  full: phrase('quickStart:full'),
  light: phrase('common:lightLoad'),
} satisfies Record<string, Phrase>;

export function usualQuickStart(
  frequencyHz: number,
  loadKw = 600,
  nonlinearKw = rounded(0.4 * loadKw),
): QuickStart {
  const { medium, low } = usualVoltagesV(frequencyHz);
  return {
    name: '',
    frequencyHz,
    primaryV: medium,
    secondaryV: low,
    ratingKva: 1000,
    impedancePercent: 6,
    vectorGroup: frequencyHz === 60 ? 'Dyn1' : 'Dyn11',
    loadKw,
    powerFactor: 0.85,
    loadType: LOAD_TYPES[0].id,
    nonlinearKw,
    ratedKw: rounded(nonlinearKw / USUAL_DRIVE_LOADING),
    bankKvar: 0,
    bankSteps: 1,
    bankDetuningPercent: 0,
    shortCircuitMva: USUAL_SUPPLY.shortCircuitMva,
    standard: 'ieee519-2022',
    limitsAt: 'secondary',
    targetPowerFactor: frequencyHz === 60 ? 0.92 : 0.96,
    lightLoadPercent: 30,
    currency: BUILT_IN_CURRENCY,
  };
}

/** A bank of one step that would make the site lead is taken to be switched out. */
export const isBankOffAtLightLoad = (answers: QuickStart): boolean =>
  answers.bankSteps === 1 &&
  answers.bankKvar > (answers.lightLoadPercent / 100) * kvarAt(answers.loadKw, answers.powerFactor);

const USUAL_TARGET = 0.97;

/** A reactor raises the capacitors' voltage, and makers allow about a tenth more. */
const detunedClassV = ({ secondaryV, bankDetuningPercent }: QuickStart): number =>
  10 * Math.round((0.11 * secondaryV) / (1 - bankDetuningPercent / 100));

/** That of the library's transformer nearest in rating: a nameplate seldom gives the losses. */
function typicalXr(ratingKva: number): number {
  const distance = (entry: { ratingKva: number }): number => Math.abs(Math.log(entry.ratingKva / ratingKva));
  const catalogued = LIBRARY_TRANSFORMERS.filter(({ source }) => !source.startsWith('Estimate'));
  return transformerFields(leastBy(catalogued, distance)!).xr;
}

function typeOf({ loadType }: QuickStart): LoadType {
  const type = LOAD_TYPES.find(({ id }) => id === loadType);
  if (!type) throw new Error(`No load "${loadType}" in the library`);
  return type;
}

export const isRectifier = (answers: QuickStart): boolean =>
  answers.nonlinearKw > 0 && 'circuit' in typeOf(answers);

/** The kvar that the power factor given leaves over, once motors and converters have all that they can take. */
export function unexplainedKvar(answers: QuickStart): number {
  const { loadKw, nonlinearKw, powerFactor } = answers;
  const mostLinear = kvarAt(loadKw - nonlinearKw, Math.min(LOWEST_LINEAR_POWER_FACTOR, powerFactor));
  return Math.max(
    0,
    kvarAt(loadKw, powerFactor) - kvarAt(nonlinearKw, typeOf(answers).powerFactor) - mostLinear,
  );
}

/** Two loads that together draw the kW and the power factor given. A rectifier's kvar is a result, so that is near. */
function splitLoad(answers: QuickStart, name: (key: keyof typeof QUICK_START_NAMES) => string): LoadEntry[] {
  const { loadKw, nonlinearKw, ratedKw } = answers;
  const type = typeOf(answers);
  const totalKvar = kvarAt(loadKw, answers.powerFactor);
  const ownKvar =
    kvarAt(nonlinearKw, type.powerFactor) + (isRectifier(answers) ? 0 : unexplainedKvar(answers));
  const kvar = Math.min(totalKvar, ownKvar);
  const linear = {
    kind: 'linear',
    kw: rounded(loadKw - nonlinearKw),
    kvar: rounded(totalKvar - kvar),
  } as const;
  const nonlinear = {
    id: 'nonlinear',
    name: name('nonlinear'),
    bus: 'board',
    kw: nonlinearKw,
    kvar: rounded(kvar),
    ratedKw,
  };
  return [
    ...(linear.kw > 0 || linear.kvar > 1e-6 * loadKw
      ? [{ id: 'linear', name: name('linear'), bus: 'board', ...linear }]
      : []),
    ...(nonlinearKw > 0 ? [loadAsType(nonlinear, type) as LoadEntry] : []),
  ];
}

/** One transformer and its load, at full and at light load. */
export function quickStartProject(answers: QuickStart, language: Language): ProjectFile {
  const name = (key: keyof typeof QUICK_START_NAMES): string => QUICK_START_NAMES[key][language];
  const { ratingKva, impedancePercent, vectorGroup, bankKvar, currency, exchangeRate } = answers;
  const { bankSteps, bankDetuningPercent: detuningPercent } = answers;
  const lightScale = answers.lightLoadPercent / 100;
  return {
    format: FORMAT,
    version: FORMAT_VERSION,
    name: answers.name,
    frequencyHz: answers.frequencyHz,
    buses: [
      { id: 'incomer', name: name('incomer'), voltageV: answers.primaryV },
      { id: 'board', name: name('board'), voltageV: answers.secondaryV },
    ],
    supply: { bus: 'incomer', shortCircuitMva: answers.shortCircuitMva, xr: USUAL_SUPPLY.xr },
    transformers: [
      {
        id: 'T1',
        from: 'incomer',
        to: 'board',
        ratingKva,
        impedancePercent,
        xr: typicalXr(ratingKva),
        vectorGroup,
      },
    ],
    loads: splitLoad(answers, name),
    ...(bankKvar > 0 && {
      equipment: [
        {
          id: 'existing-bank',
          name: name('bank'),
          ...(detuningPercent > 0
            ? { kind: 'tuned', detuningPercent, ratedVoltageV: detunedClassV(answers) }
            : { kind: 'capacitor' }),
          bus: 'board',
          kvar: bankKvar,
          ...(bankSteps > 1 && {
            stepsKvar: Array<number>(bankSteps).fill(rounded(bankKvar / bankSteps)),
            control: { targetPowerFactor: Math.max(USUAL_TARGET, answers.targetPowerFactor) },
          }),
          offIn: isBankOffAtLightLoad(answers) ? ['light'] : [],
        },
      ],
      search: { mayRemove: ['existing-bank'] },
    }),
    scenarios: [
      { id: 'full', name: name('full'), hoursPerYear: FULL_LOAD_HOURS },
      { id: 'light', name: name('light'), hoursPerYear: LIGHT_LOAD_HOURS, loadScale: lightScale },
    ],
    limits: {
      standards: [answers.standard],
      pcc: answers.limitsAt === 'primary' ? SUPPLY : 'T1',
      minPowerFactor: answers.targetPowerFactor,
    },
    prices: { currency, ...(currency !== BUILT_IN_CURRENCY && { exchangeRate }) },
  };
}
