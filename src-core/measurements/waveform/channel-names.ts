import { PHASES } from '../../numerics/sequence';
import type { Signal } from '../log/column-meaning';
import { readHeaders } from '../log/read-header';
import type { Channel, ChannelPhase, ChannelQuantity } from './recording';

const PREFIXES: Record<string, number> = {
  k: 1e3,
  K: 1e3,
  千: 1e3,
  К: 1e3,
  к: 1e3,
  M: 1e6,
  m: 1e-3,
  м: 1e-3,
  u: 1e-6,
  µ: 1e-6,
  μ: 1e-6,
};
// Russian recorders write their units in Cyrillic.
const AMPERES = /^(a|amps?|amp[eè]res?|amperios?|arms|а|安培?)$/i;
const VOLTS = /^(v|volts?|voltios?|vrms|в|伏特?)$/i;
const CURRENT_NAME = /^(i|3i0)(?![a-z]{3})|current|corrente|corriente|courant|\bi[abc123n]\b/i;
const VOLTAGE_NAME = /^(3?[uv])(?![a-z]{3})|voltage|tens[aã]o|tensi[oó]n|voltaje|\b[uv][abc123n]\b/i;

const PHASE_SPELLINGS: [ChannelPhase, RegExp][] = [
  ['ab', /^(ab|l?1l?2|l?2l?1|rs)$/],
  ['bc', /^(bc|l?2l?3|l?3l?2|st)$/],
  ['ca', /^(ca|l?3l?1|l?1l?3|tr)$/],
  ['a', /^(a|l?1|r)[ne]?$/],
  ['b', /^(b|l?2|s)[ne]?$/],
  ['c', /^(c|l?3|t)[ne]?$/],
  ['n', /^(n|g|0|e|ng)$/],
];

function electricalUnit(text: string): { quantity: Signal; factor: number } | undefined {
  const written = text.trim();
  const prefix = Object.hasOwn(PREFIXES, written[0]) ? written[0] : '';
  const unit = written.slice(prefix.length);
  // No recorder means mega-amperes by a capital M.
  if (AMPERES.test(unit))
    return { quantity: 'current', factor: PREFIXES[prefix === 'M' ? 'm' : prefix] ?? 1 };
  return VOLTS.test(unit) ? { quantity: 'voltage', factor: PREFIXES[prefix] ?? 1 } : undefined;
}

const spelledPhase = (word: string): ChannelPhase | undefined =>
  PHASE_SPELLINGS.find(([, spelling]) => spelling.test(word))?.[0];

/** `L1-L2` and `A-B` are one name. */
const TWO_PHASES =
  /(l[123]|(?<=[uv] ?)[123])-(l?[123])(?![a-z\d])|(?<=(?<![a-z])[uv]?)([abc])-([abc])(?![a-z\d])/;

/** Russian recorders name the phases with the Cyrillic letters that look like A, B and C. */
const latin = (text: string): string =>
  text
    .toLowerCase()
    .replace(/(?<![а-я])[авс]{1,2}(?![а-я])/g, (letters) =>
      [...letters].map((letter) => 'abc'['авс'.indexOf(letter)]).join(''),
    );

/** `IA`, `U_L2`, `J1 -IC`, `Current B`, `3I0`. The letter of the quantity, or a word for it, comes first. */
function phaseInName(name: string): ChannelPhase | undefined {
  const words = latin(name)
    .replace(TWO_PHASES, '$1$2$3$4')
    .split(/[^\p{L}\d]+/u);
  for (const [at, word] of words.entries()) {
    const named = /^([iuv]|current|voltage|corrente|corriente|courant|tens[aã]o|tensi[oó]n|phase|fase)$/.test(
      word,
    );
    const joined = /^3?[iuv]./.test(word) ? word.replace(/^3?[iuv]/, '') : '';
    const phase = spelledPhase(named ? (words[at + 1] ?? '') : joined);
    if (phase) return phase;
  }
  return undefined;
}

/** What a channel holds, by its unit or else by its name. `factor` takes its values to amperes or volts. */
export function identifyChannel(
  name: string,
  writtenUnit: string,
  phaseField = '',
): Pick<Channel, 'name' | 'quantity' | 'unit' | 'phase'> & { factor: number } {
  const known = electricalUnit(writtenUnit);
  let quantity: ChannelQuantity = known?.quantity ?? 'other';
  // An oscilloscope's channel numbers are no phases.
  const [meaning] = readHeaders([name.replace(/ch ?\d+/i, ' ')]);
  const worded =
    meaning?.quantity === 'current' || meaning?.quantity === 'voltage' ? meaning.quantity : undefined;
  if (!known && writtenUnit === '')
    quantity = CURRENT_NAME.test(name)
      ? 'current'
      : VOLTAGE_NAME.test(name)
        ? 'voltage'
        : (worded ?? 'unknown');
  const wordedPhase = worded === quantity && meaning?.phase !== 'total' ? meaning?.phase : undefined;
  return {
    name,
    quantity,
    unit: quantity === 'current' ? 'A' : quantity === 'voltage' ? 'V' : writtenUnit,
    phase:
      phaseInName(name) ??
      spelledPhase(latin(phaseField).replace('-', '')) ??
      phaseInName(phaseField) ??
      wordedPhase,
    factor: known?.factor ?? 1,
  };
}

/** Units that are certainly not amperes or volts. */
const OTHER_UNIT =
  /^([km]?(w|va|var|wh|varh|hz|ohms?|s|вт|ва|вар|гц|ом)|hz\/s|deg\w*|rad|grad|град|.?°.?|%|p\.?u\.?|о\.е\.|none|[ωc])$/i;

/** Whether a channel is a voltage or a current by its name, although its unit is none that is known. */
export function quantityDespiteUnit(name: string, unit: string): Signal | undefined {
  if (unit === '' || electricalUnit(unit) || OTHER_UNIT.test(unit)) return undefined;
  const { quantity, phase } = identifyChannel(name, '');
  return phase && (quantity === 'current' || quantity === 'voltage') ? quantity : undefined;
}

/** Simulators name a channel after its nodes: three names that differ only in an A, a B and a C are three phases. */
export function withPhasesOfSets<Named extends Pick<Channel, 'name' | 'quantity' | 'phase'>>(
  channels: Named[],
): Named[] {
  const keyOf = (quantity: string, name: string): string => `${quantity} ${name.toLowerCase()}`;
  const places = new Map(channels.map(({ quantity, name }, index) => [keyOf(quantity, name), index]));
  const named = [...channels];
  for (const { name, quantity } of channels) {
    const single = [...name.matchAll(/a/gi)].map(({ index }) => new RegExp(`(?<=^.{${index}})a`, 'is'));
    const set = [/a(?![a-z\d])/gi, ...single.reverse()]
      .map((letter) => PHASES.map((phase) => places.get(keyOf(quantity, name.replace(letter, phase))) ?? -1))
      .find((found) => !found.includes(-1) && new Set(found).size === 3);
    // In `IS_A` the S is the source's, but in `Ia feeder A` the last A is the feeder's.
    if (
      set &&
      !/(?<![a-z])[iuv][ _]?(l?[123]|[abc]{1,2})n?(?![a-z])/i.test(name.replace(/^[iuv][ _]?a(?=\d)/i, '')) &&
      set.every((index) => channels[index].phase === channels[set[0]].phase)
    )
      set.forEach((index, at) => (named[index] = { ...channels[index], phase: PHASES[at] }));
  }
  return named;
}
