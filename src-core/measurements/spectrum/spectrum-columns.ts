import { InputError } from '../../messages/input-error';
import { asPhrase, phrase, say } from '../../messages/phrase';
import { labelled, type Inquiry } from '../inquiry';
import { UNIT_FACTORS, type Signal, type Unit } from '../log/column-meaning';
import { headerWords } from '../log/header-words';
import { foldText, unitOf } from '../tables/header-text';

/** A column of numbers beside the orders. */
export interface NumberColumn {
  /** From 1, for messages. */
  position: number;
  header: string;
  /** Typed beside its numbers. */
  cellUnit: string;
  values: number[];
}

export interface SpectrumColumn extends NumberColumn {
  role: 'magnitude' | 'angle' | 'unknown' | 'unused';
  signal?: Signal;
  unit?: Unit;
  phase?: number;
}

/** One phase's columns. */
export interface PhaseColumns {
  magnitude: SpectrumColumn;
  angle?: SpectrumColumn;
}

const ANGLE =
  /°|(^|[^a-z])(ang\w*|deg\w*|graus?|grados?|rad\w*|winkel|phasenwinkel|phi|fi|theta|θ|des?[pf]h?asa\w*|defasa\w*)([^a-z]|$)|^\W*(phase|fase)\W*$/;
const MAGNITUDE =
  /(^|[^a-z])(mag\w*|modul\w*|ampl\w*|val\w*|rms|eficaz|percent\w*|porcent\w*|pourcent\w*|pct|pu|level|nivel|ihd?|vh|peak|pico|measured|medid[oa]|mesuree?|messwert|betrag)([^a-z]|$)/;
const UNUSED =
  /(^|[^a-z])(neutr\w*|in|n|f|freq\w*|frec\w*|hz|order|ordem|orden|seq\w*|min\w*|w|kw|power|potencia)([^a-z]|$)/;
/** An emission test prints these beside what was measured. */
const OF_LIMIT = /(^|[^a-z])(lim|marg|allow|permi[st]|admis|grenz)/;
const PHASE_NAMES = ['1ar', '2bs', '3ct'];

function describe(column: NumberColumn): SpectrumColumn {
  const text = foldText(
    `${column.header} ${column.cellUnit}`.replace(/([a-zA-Z])([A-Z][a-z])/g, '$1 $2'),
  ).replace(/\b([iuv])(?=ang|mag)/, '$1 ');
  const { words, unit: stated } = headerWords(column.header);
  const has = (sense: string): boolean => words.some((word) => word.sense === sense);
  const last = words[words.length - 1];
  const unit =
    stated ??
    unitOf(column.cellUnit) ??
    unitOf(words.find(({ sense, text }) => sense === 'unit' || /^amp(ere)?s?$/.test(text))?.text ?? '');
  const signal =
    has('voltage') || unit?.endsWith('V')
      ? 'voltage'
      : has('current') || unit?.endsWith('A')
        ? 'current'
        : undefined;
  const name = words.find(({ sense }) => sense === 'number') ?? words.find(({ sense }) => sense === 'letter');
  const phase = name?.text.length === 1 ? PHASE_NAMES.findIndex((names) => names.includes(name.text)) : -1;
  const described = { ...column, signal, unit, ...(phase >= 0 && { phase }) } as const;
  if (
    OF_LIMIT.test(text) ||
    (signal && name?.text === '4') ||
    UNUSED.test(text.replace(/%.*|\bin\b(?= \w)/g, ''))
  )
    return { ...described, role: 'unused' };
  if (ANGLE.test(text)) return { ...described, role: 'angle' };
  const named =
    signal !== undefined ||
    unit !== undefined ||
    MAGNITUDE.test(text) ||
    (phase >= 0 && !has('unknown')) ||
    last?.sense === 'harmonic';
  return { ...described, role: named ? 'magnitude' : 'unknown' };
}

const nameOf = ({ header, position }: NumberColumn): string => header || `#${position}`;

function isProportional(first: number[], second: number[]): boolean {
  const [a, b] = [first, second].map((values) =>
    values.map((value) => (value || 0) / Math.max(...values.filter(Number.isFinite))),
  );
  return a.length > 2 && a.every((value, row) => Math.abs(value - b[row]) < 0.01);
}

/** Columns with no names: a magnitude and its angle as OpenDSS has them, three phases, or three pairs. */
function byPosition(columns: SpectrumColumn[], inquiry: Inquiry): PhaseColumns[] {
  const [first, second] = columns;
  if (columns.length === 1 || (columns.length === 2 && isProportional(first.values, second.values)))
    return [{ magnitude: first }];
  if (columns.length === 2) {
    const answer = inquiry.ask({
      id: 'secondColumn',
      message: say('spectrum.secondColumn', { column: nameOf(second) }),
      choices: labelled({
        angle: phrase('spectrumColumns:angles'),
        ignore: phrase('spectrumColumns:somethingElse'),
      }),
      answer: second.header === '' ? 'angle' : undefined,
    });
    return [{ magnitude: first, ...(answer === 'angle' && { angle: second }) }];
  }
  // Magnitudes are never negative, and the three phases' largest are alike.
  const largest = (column: SpectrumColumn): number => Math.max(...column.values.filter(Number.isFinite));
  const peakRow = (column: SpectrumColumn): number => column.values.indexOf(largest(column));
  const arePhases = (set: SpectrumColumn[]): boolean =>
    set.every(
      (column) =>
        column.header === '' &&
        !column.values.some((value) => value < 0) &&
        peakRow(column) === peakRow(first) &&
        Math.abs(Math.log(largest(column) / largest(first))) < Math.LN2,
    );
  if (columns.length === 3 && arePhases(columns)) return columns.map((magnitude) => ({ magnitude }));
  if (columns.length === 3 && isProportional(first.values, second.values) && first.header === '')
    return byPosition([first, columns[2]], inquiry);
  if (columns.length === 6) {
    const layouts = [(phase: number) => [2 * phase, 2 * phase + 1], (phase: number) => [phase, phase + 3]]
      .map((place) =>
        [0, 1, 2]
          .map(place)
          .map(([magnitude, angle]) => ({ magnitude: columns[magnitude], angle: columns[angle] })),
      )
      .filter((phases) => arePhases(phases.map(({ magnitude }) => magnitude)));
    if (layouts.length === 1) return layouts[0];
  }
  return askWhich(columns, inquiry).map((magnitude) => ({ magnitude }));
}

function askWhich(columns: SpectrumColumn[], inquiry: Inquiry): SpectrumColumn[] {
  const allThree = labelled({ phases: phrase('spectrumColumns:phasesLabel') });
  const answer = inquiry.ask({
    id: 'magnitudeColumn',
    message: say('spectrum.whichColumn'),
    choices: [
      ...columns.map((column) => ({ value: String(column.position), label: asPhrase(nameOf(column)) })),
      ...(columns.length === 3 ? allThree : []),
    ],
  });
  return columns.filter(({ position }) => answer === 'phases' || answer === String(position));
}

/** The magnitudes' angles: by phase where both name one, else in the same order, else the nearest to the right. */
function withAngles(
  magnitudes: SpectrumColumn[],
  angles: SpectrumColumn[],
  all: SpectrumColumn[],
): PhaseColumns[] {
  const { signal } = magnitudes[0];
  const own = angles.filter((angle) => {
    const before = all.findLast(({ role, position }) => role === 'magnitude' && position < angle.position);
    const mixed = all.some(
      (column) => column.role === 'magnitude' && column.signal !== undefined && column.signal !== signal,
    );
    return !mixed || (angle.signal ?? before?.signal) === signal;
  });
  const paired = magnitudes.map((magnitude, at) => ({
    magnitude,
    angle:
      own.find(({ phase }) => phase !== undefined && phase === magnitude.phase) ??
      (own.length === magnitudes.length
        ? own[at]
        : own.find(({ position }) => position === magnitude.position + 1)),
  }));
  return paired.sort((a, b) => (a.magnitude.phase ?? 0) - (b.magnitude.phase ?? 0));
}

/** Amperes tell more than percentages, and currents come before voltages, which only give the angles a reference. */
export function chooseColumns(
  numbers: NumberColumn[],
  inquiry: Inquiry,
): { phases: PhaseColumns[]; voltages: PhaseColumns[] } {
  const columns = numbers.map(describe);
  for (const column of columns) {
    // Beside `Ia`, a bare "Phase A" is its angle.
    const bare = /^(phase|fase) ?\w$/.test(foldText(column.header));
    if (bare && columns.some((other) => other.signal && other.phase === column.phase)) column.role = 'angle';
  }
  const having = (role: SpectrumColumn['role']): SpectrumColumn[] =>
    columns.filter((column) => column.role === role);
  // A percentage that the fundamental's row lacks is not of the fundamental.
  const isOfOther = ({ unit, values }: SpectrumColumn): boolean =>
    unit === '%' && Number.isNaN(values[0]) && having('unknown').some((other) => other.values[0] > 0);
  const isDoubtful = having('magnitude').length > 0 && having('magnitude').every(isOfOther);
  const named = columns.find(({ position }) => String(position) === inquiry.answers.magnitudeColumn);
  if (isDoubtful || named) {
    const magnitudes = askWhich(
      columns.filter((column) => column === named || column.role !== 'angle'),
      inquiry,
    );
    for (const column of having('magnitude'))
      if (column.signal !== 'voltage' || named?.signal === 'voltage') column.role = 'unused';
    for (const column of magnitudes) column.role = 'magnitude';
  }
  if (having('magnitude').length === 0) {
    const unknown = having('unknown');
    if (unknown.length === 0) throw new InputError(say('spectrum.noMagnitudes'));
    if (having('angle').length === 0) return { phases: byPosition(unknown, inquiry), voltages: [] };
    for (const column of unknown) column.role = 'magnitude';
  }
  const best = (candidates: SpectrumColumn[]): SpectrumColumn[] => {
    const absolute = candidates.filter(({ unit }) => !unit?.startsWith('%'));
    const stated = absolute.filter(({ unit }) => unit !== undefined && unit in UNIT_FACTORS);
    const percent = candidates.filter(({ unit }) => unit?.startsWith('%'));
    return [stated, percent, absolute].find((set) => set.length > 0) ?? [];
  };
  const voltages = best(having('magnitude').filter(({ signal }) => signal === 'voltage'));
  const currents = best(having('magnitude').filter(({ signal }) => signal !== 'voltage'));
  const found = currents.length > 0 ? currents : voltages;
  const threePhases =
    found.length === 3 &&
    (new Set(found.map(({ phase }) => phase)).size === 3 ||
      found.every(({ header }) => header === found[0].header));
  const magnitudes = found.length === 1 || threePhases ? found : askWhich(found, inquiry);
  const usable = currents.length > 0 && (voltages.length === 1 || voltages.length === 3);
  return {
    phases: withAngles(magnitudes, having('angle'), columns),
    voltages: usable ? withAngles(voltages, having('angle'), columns) : [],
  };
}
