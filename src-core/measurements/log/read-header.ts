import type { LogPhase } from '../../project/measurement-schema';
import { byWord, foldText, unitOf } from '../tables/header-text';
import { QUANTITIES, STATISTICS, type Quantity, type Statistic, type Unit } from './column-meaning';
import { withoutColours } from './header-idioms';
import { headerWords, type Sense, type Word } from './header-words';

/** What a header says. The values or the user settle what it leaves out. */
export interface HeaderMeaning {
  /** `harmonic` and `thd` where it does not say whether of voltage or of current. */
  quantity: Quantity | 'harmonic' | 'thd';
  phase: LogPhase;
  order?: number;
  statistic: Statistic;
  unit?: Unit;
}

const MAX_ORDER = 100;
const BANK = /capacitor|condensador|condensateur|cap ?bank/;
/** A count of steps, as in "Bank steps in". One step's own state, a time step and a step's power are not. */
const STEPS =
  /(?<![a-z])(steps|stages|estagios|escaloes|escalones|passos|pasos|etapas|gradins|stufen)(?![a-z])|(bank|banco|bateria|cap\w*)[ _]?(step|stage|estagio|escalao)(?![a-z]|\W*\d)/;
const NO_COUNT =
  /var|%|time|tempo|tiempo|volt|tap|size|instal|avail|disponi|\b(off|out|desligad\w*)\b|switchings|operations|manobras/;
const PHASES = byWord({
  a: '1 a r 1n an rn',
  b: '2 b s 2n bn sn',
  c: '3 c t 3n cn tn',
  ab: '12 21 ab ba rs',
  bc: '23 32 bc cb st',
  ca: '31 13 ca tr',
  n: '4 n nn',
});
const SYMBOLS: Sense[] = [
  'voltage',
  'current',
  'active',
  'reactive',
  'apparent',
  'powerFactor',
  'displacement',
  'thd',
];
/** By unit: the quantity that it names. */
const UNIT_SENSES = byWord({
  voltage: 'V kV',
  current: 'A kA mA',
  active: 'W kW MW',
  reactive: 'var kvar Mvar',
  apparent: 'VA kVA MVA',
  frequency: 'Hz',
});

const has = (words: Word[], ...senses: Word['sense'][]): boolean =>
  words.some(({ sense }) => senses.includes(sense));
const isSymbol = ({ sense }: Word): boolean => SYMBOLS.includes(sense as Sense);

/** Of a distortion that has no order, "total" says which distortion, and not which phase. */
function nameTotalDistortion(words: Word[]): Word[] {
  const isTotal = ({ text }: Word): boolean => /^totale?$/.test(text);
  const { orders, loose } = placeOf(words);
  if (!has(words, 'thd', 'harmonic') || orders.length > 0 || loose.some((number) => +number > 3))
    return words;
  return words.map((word) => (isTotal(word) ? { ...word, sense: 'thd' } : word));
}

/** A, S and F name a quantity where nothing else does. After THD, F and R name its reference; `Qf` is a fundamental. */
function nameLetters(words: Word[], unit: Unit | undefined): { words: Word[]; ofRms: boolean } {
  const distortion = has(words, 'thd', 'harmonic');
  const reference = words.find(({ text, joined }, at) =>
    words[at - 1]?.sense === 'thd'
      ? text === 'f' || (text === 'r' && (joined || has(words, 'number')))
      : text === 'f' && joined && words[at - 1].sense === 'reactive',
  );
  const rest = words.filter((word) => word !== reference);
  const named = rest.some((word) => (isSymbol(word) && word.sense !== 'thd') || word.sense === 'power');
  const letters = rest.filter(({ sense }) => sense === 'letter');
  const [first] = letters;
  const unitSense = unit && UNIT_SENSES.get(unit);
  const followed =
    letters.length > 1 ||
    rest.some((word, at) => word.sense === 'phase' || (word.joined && rest[at - 1] === first));
  let sense: Sense | undefined;
  if (first?.text === 's' && first.joined && rest[rest.indexOf(first) - 1]?.sense === 'power')
    sense = 'apparent';
  else if (named || !first) sense = undefined;
  else if (
    first.text === 'a' &&
    (unitSense ?? 'current') === 'current' &&
    (followed || has(rest, 'filler')) &&
    rest[rest.indexOf(first) - 1]?.sense !== 'phase'
  )
    sense = 'current';
  else if (first.text === 's' && !distortion && (unitSense ?? 'apparent') === 'apparent') sense = 'apparent';
  else if (first.text === 'f' && !distortion) sense = 'frequency';
  return {
    words: rest.map((word) => (word === first && sense ? { ...word, sense } : word)),
    ofRms: reference?.text === 'r',
  };
}

function quantityOf(words: Word[], unit: Unit | undefined): HeaderMeaning['quantity'] | undefined {
  const senses = new Set(words.map(({ sense }) => sense));
  // An analyser that parts a power factor by quadrant leaves each column empty, or 1, for some of the time.
  if (has(words, 'inductive', 'capacitive') && has(words, 'displacement', 'powerFactor', 'factor'))
    return undefined;
  if (senses.has('displacement')) return 'displacementPowerFactor';
  if (senses.has('phi')) return undefined;
  if (senses.has('powerFactor') || (senses.has('factor') && senses.has('power'))) return 'powerFactor';
  if (senses.has('factor')) return undefined;
  const unitSense = unit && UNIT_SENSES.get(unit);
  if (unitSense) senses.add(unitSense);
  const kinds = (['voltage', 'current', 'active', 'reactive', 'apparent', 'frequency'] as const).filter(
    (kind) => senses.has(kind),
  );
  if (kinds.length > 1) return undefined;
  const [kind] = kinds;
  const distortion = senses.has('thd') || senses.has('harmonic');
  const half = (['inductive', 'capacitive'] as const).find((sense) => senses.has(sense));
  if (half)
    return !distortion && (kind === 'reactive' || (!kind && senses.has('power')))
      ? `${half}Power`
      : undefined;
  if (kind === 'active' || kind === 'reactive' || kind === 'apparent')
    return distortion ? undefined : `${kind}Power`;
  if (senses.has('power')) return undefined;
  if (kind === 'frequency' || !distortion) return distortion ? undefined : kind;
  const numbered = words.some((word, at) => word.sense === 'number' && words[at - 1]?.sense === 'harmonic');
  const total = senses.has('thd') && !numbered;
  if (kind) return total ? `${kind}Thd` : `${kind}Harmonic`;
  return total ? 'thd' : 'harmonic';
}

interface Place {
  /** After L or "phase". */
  stated: string;
  /** Against the quantity's symbol, as in `I1`. */
  index: string;
  letters: string;
  orders: number[];
  loose: string[];
}

function placeOf(words: Word[]): Place {
  const place: Place = { stated: '', index: '', letters: '', orders: [], loose: [] };
  words.forEach((word, at) => {
    const before = words[at - 1];
    if (word.sense === 'letter') place.letters += word.text;
    if (word.sense === 'neutral') place.letters += 'n';
    if (word.sense !== 'number') return;
    const againstSymbol = word.joined && (isSymbol(before) || ['phi', 'filler'].includes(before.sense));
    if (before?.sense === 'phase') place.stated += word.text;
    else if (before?.sense === 'harmonic') place.orders.push(+word.text);
    else if (againstSymbol) place.index += word.text;
    else place.loose.push(word.text);
  });
  return place;
}

/** Null where the numbers in the header cannot be accounted for. */
function phaseAndOrder(
  words: Word[],
  quantity: HeaderMeaning['quantity'],
  rst: boolean,
): Pick<HeaderMeaning, 'phase' | 'order'> | null {
  const { stated, index, orders, loose, ...place } = placeOf(words);
  const harmonic = /harmonic/i.test(quantity);
  const signal = quantity === 'voltage' || quantity === 'current';
  // T is a total, unless the table calls its phases R, S and T. A last A after the phase is the ampere.
  const totalled = has(words, 'total') || (!rst && /^t/.test(place.letters) && !signal && !harmonic);
  const letters = totalled
    ? ''
    : stated || (index && (!harmonic || PHASES.has(index))) || place.letters.length > 1
      ? place.letters.replace(/(?<!c)a$/, '')
      : place.letters;
  if (harmonic && orders.length === 0 && loose.length > 0) orders.push(Number(loose.shift()));
  // Nothing says which number of `H1 3` is the order.
  if (harmonic && loose.length > 0) return null;
  let phaseName =
    stated || (letters !== 'n' && letters) || (totalled ? '' : index) || letters || loose.shift() || '';
  if (index !== '' && (stated || (letters && letters !== 'n') || totalled)) {
    // `I5 L1` is a harmonic and `Q1 L1` a fundamental, but `U1 total` is a sequence component.
    if ((signal || harmonic) && orders.length === 0 && !totalled) orders.push(+index);
    else if (signal || index !== '1') return null;
  } else if (harmonic && orders.length === 0 && +index > 4) {
    orders.push(+index);
    phaseName = '';
  }
  if (has(words, 'fundamental') && orders.length === 0 && (signal || harmonic)) orders.push(1);
  const phase = phaseName === '' ? 'total' : PHASES.get(phaseName);
  if (!phase || loose.length > 0 || orders.length > 1) return null;
  if (orders.length === 0) return { phase };
  return (signal || harmonic) && orders[0] >= 1 && orders[0] <= MAX_ORDER
    ? { phase, order: orders[0] }
    : null;
}

/** A device's name comes before the quantity, and may hold any word or number. */
function withoutDeviceName(words: Word[]): Word[] {
  const isStrong = (word: Word): boolean =>
    isSymbol(word) ||
    ['harmonic', 'power', 'inductive', 'capacitive', 'frequency', 'unit', 'letter', 'phase'].includes(
      word.sense,
    );
  const end = words.findLastIndex((word, at) => word.sense === 'unknown' && words.slice(at).some(isStrong));
  if (end < 0) return words;
  const name = words.slice(0, end);
  // In "Voltage sag count L1" the unknown words qualify the quantity, and are no name.
  if (
    name.some((word) => isSymbol(word) && !words[words.indexOf(word) + 1].joined) ||
    has(name, 'harmonic', 'other')
  )
    return words;
  let start = end + 1;
  while (words[start].joined || (words[start].sense === 'number' && words[start + 1]?.sense !== 'harmonic'))
    if (++start >= words.length) return words;
  return words.slice(start);
}

function readWords(header: string, rst: boolean): HeaderMeaning | null {
  const found = headerWords(header);
  const own = withoutDeviceName(found.words);
  let unit = found.unit ?? unitOf(own.findLast(({ sense }) => sense === 'unit')?.text ?? '');
  const { words, ofRms } = nameLetters(nameTotalDistortion(own), unit);
  let quantity = quantityOf(words, unit);
  // "Phase" with no name after it is an angle.
  const isAngle = words.some(
    ({ text }, at) =>
      /^(phase|fase)$/.test(text) &&
      !has(words.slice(at + 1, at + 2), 'letter', 'number', 'phase', 'neutral', 'voltage', 'current'),
  );
  const isInterharmonic = words.some(
    ({ text }, at) =>
      text === 'i' && words[at + 1]?.sense === 'harmonic' && has(words.slice(0, at), 'current'),
  );
  if (!quantity || isAngle || isInterharmonic || has(words, 'other')) return null;
  const place = phaseAndOrder(words, quantity, rst);
  if (!place || (has(words, 'unknown') && place.order === undefined && !/thd/i.test(quantity))) return null;
  if (place.order !== undefined && (quantity === 'voltage' || quantity === 'current'))
    quantity = `${quantity}Harmonic`;
  if (place.phase.length === 2 && (quantity === 'thd' || quantity === 'harmonic'))
    quantity = quantity === 'thd' ? 'voltageThd' : 'voltageHarmonic';
  if (place.phase.length === 2 && /Power/.test(quantity)) return null;
  if (ofRms && (unit ?? '%') === '%') unit = '%r';
  const fits =
    !unit ||
    quantity === 'thd' ||
    quantity === 'harmonic' ||
    (QUANTITIES[quantity].units as Unit[]).includes(unit);
  if (!fits) return null;
  // "AVG V Max" is the maximum of the mean of the phases: the last word is the statistic.
  const statistic = words.flatMap(({ sense }) => STATISTICS.filter((each) => each === sense)).at(-1);
  return { quantity, ...place, statistic: statistic ?? 'avg', ...(unit && { unit }) };
}

/** A meter's name may spell phases and symbols, as `PLANT.TR2A` does. It stands first, on its own line or before a colon. */
function withoutMeterName(header: string): string {
  const [, name = '', gap = '', rest = ''] =
    /^([^\n:>|]+?)(\s*[\n:>|]\s*| - )(.+)$/s.exec(header) ?? /^(\S+)( )(.+)$/s.exec(header) ?? [];
  const { words } = headerWords(name);
  const isPath = /^[\w-]{2,}(\.[\w-]{2,})+$/.test(name) && has(words, 'unknown') && gap !== ' ';
  const isTag =
    /[a-z]{2}[-_. ]?\d|^[a-km-z]\d+[a-z]$/.test(name) &&
    words.every((word) => word.text.length === 1 || has([word], 'unknown', 'number')) &&
    !readWords(name, false) &&
    headerWords(rest).words.some(isSymbol);
  const isTitle =
    gap !== ' ' &&
    words[0]?.sense === 'unknown' &&
    words.every((word) => has([word], 'unknown', 'number', 'letter')) &&
    !readWords(header, false);
  return isPath || isTag || isTitle ? rest : header;
}

function readHeader(header: string, rst: boolean): HeaderMeaning | null {
  if (STEPS.test(header) && !NO_COUNT.test(header)) {
    const statistic = /(?<![a-z])(min|max)/.exec(header)?.[1] as Statistic | undefined;
    return { quantity: 'bankSteps', phase: 'total', statistic: statistic ?? 'avg', unit: '1' };
  }
  if (!BANK.test(header.replace(/\s/g, '')))
    return readWords(withoutMeterName(header), rst) ?? readWords(header, rst);
  // Of a second meter on the capacitor bank, only the reactive power is of use.
  const meaning = readWords(
    header.replace(/\b(cap ?bank|capacitor|condensador|condensateur|bank|banco|bateria|batterie)\w*/g, ' '),
    rst,
  );
  return meaning && ['reactivePower', 'capacitivePower'].includes(meaning.quantity)
    ? { ...meaning, quantity: 'bankReactivePower' }
    : null;
}

/** The headers of one table, read together: its phase names decide what a lone T means. */
export function readHeaders(written: string[]): (HeaderMeaning | null)[] {
  const headers = withoutColours(written.map(foldText));
  const rst = headers.some(
    (header) => /(^|[^a-z%])[vuipq]?r([^a-z]|$)/.test(header) && !/thd|%/.test(header),
  );
  return headers.map((header) => readHeader(header, rst));
}
