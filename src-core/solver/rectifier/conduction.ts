import { add, complex, ONE, polarDeg, scale, ZERO, type Complex } from '../../numerics/complex';

/**
 * One bridge in per unit, with the angle θ = ωt for time. Its lines' voltages and currents are space vectors:
 * line k carries Re(x·conj(axis k)). A single-phase bridge has one line, on the real axis.
 */
export interface BridgeCircuit {
  lines: 1 | 3;
  /** In each line. */
  resistance: number;
  reactance: number;
  choke: number;
  /** Of the DC link. */
  susceptance: number;
  /** The drive is Σ E·e^(jnθ) over `count` orders n = `first` + k·`step`, so all repeats, turned, after 2π/`step`. */
  first: number;
  step: number;
  count: number;
}

/** Which diodes conduct. The lines' current is then a sum of loops that do not affect each other. */
export interface Conduction {
  /** By line: +1 on the positive rail, −1 on the negative, 0 if open. */
  signs: readonly number[];
  /** `shorted`: the choke's current freewheels through both diodes of a leg. */
  kind: 'off' | 'feeding' | 'shorted';
  /** The loop through the DC side: its voltage is Re(conj(dc)·e). */
  dc: Complex;
  /** How many lines' worth of impedance that loop has. */
  dcLines: number;
  /** Loops that close on the AC side, each scaled to one line's impedance. */
  free: readonly Complex[];
}

/** A loop's current i adds `spread`·loop·i to the space vector. */
export const spreadOf = (lines: number): number => (lines === 3 ? 2 / 3 : 1);

const AXES = [0, 120, 240].map((degrees) => polarDeg(1, degrees));
const ROOT_3_HALVES = Math.sqrt(1.5);

export const OFF: Conduction = { signs: [0, 0, 0], kind: 'off', dc: ZERO, dcLines: 0, free: [] };
const shorted = (free: Complex[]): Conduction => ({
  signs: OFF.signs,
  kind: 'shorted',
  dc: ZERO,
  dcLines: 0,
  free,
});
const SHORTED_THREE = shorted([complex(ROOT_3_HALVES), complex(0, ROOT_3_HALVES)]);
const SHORTED_ONE = shorted([ONE]);
const [BACKWARD, FORWARD] = [-1, 1].map((sign): Conduction => ({
  signs: [sign, 0, 0],
  kind: 'feeding',
  dc: complex(sign),
  dcLines: 1,
  free: [],
}));

const THREE_PHASE = Array.from({ length: 27 }, (_, key): Conduction => {
  const signs = [key % 3, Math.floor(key / 3) % 3, Math.floor(key / 9)].map((digit) => digit - 1);
  if (!signs.includes(1) || !signs.includes(-1)) return OFF;
  const shares = signs.map((sign) => sign / signs.filter((other) => other === sign).length);
  const dc = shares.reduce((sum, share, line) => add(sum, scale(AXES[line], share)), ZERO);
  if (signs.includes(0)) return { signs, kind: 'feeding', dc, dcLines: 2, free: [] };
  return {
    signs,
    kind: 'feeding',
    dc,
    dcLines: 1.5,
    free: [scale(complex(-dc.im, dc.re), ROOT_3_HALVES / 1.5)],
  };
});

function withSigns(lines: number, signOf: (line: number) => number): Conduction {
  if (lines === 3) return THREE_PHASE[signOf(0) + 3 * signOf(1) + 9 * signOf(2) + 13];
  return signOf(0) === 0 ? OFF : signOf(0) > 0 ? FORWARD : BACKWARD;
}

/** The state's four numbers, then what the diodes see besides. */
export const AC_RE = 0;
export const AC_IM = 1;
export const DC_CURRENT = 2;
export const DC_VOLTAGE = 3;
export const STATE_SIZE = 4;
export const DRIVE_RE = 4;
export const DRIVE_IM = 5;
export const RAIL_VOLTAGE = 6;
export const INSTANT_SIZE = 7;
/** One margin for each line, and one for the rails. */
export const MARGIN_COUNT = 4;
const RAILS = 3;

const onLine = (instant: Float64Array, at: number, line: number): number =>
  instant[at] * AXES[line].re + instant[at + 1] * AXES[line].im;

/** The least DC current that can carry the lines' currents. */
function rectified(lines: number, instant: Float64Array): number {
  if (lines === 1) return Math.abs(instant[AC_RE]);
  let sum = 0;
  for (let line = 0; line < 3; line++) sum += Math.abs(onLine(instant, AC_RE, line));
  return sum / 2;
}

/** How far the diodes are from switching: each margin is a current or a reverse voltage, and stays positive. */
export function writeMargins(
  { lines, choke }: BridgeCircuit,
  { kind, signs }: Conduction,
  instant: Float64Array,
  margins: Float64Array,
): void {
  margins[0] = margins[1] = margins[2] = margins[RAILS] = 1;
  if (kind === 'shorted') margins[0] = instant[DC_CURRENT] - rectified(lines, instant);
  else if (kind === 'off') {
    for (let line = 0; line < lines; line++) {
      const other = lines === 3 ? onLine(instant, DRIVE_RE, (line + 1) % 3) : 0;
      margins[line] = instant[DC_VOLTAGE] - Math.abs(onLine(instant, DRIVE_RE, line) - other);
    }
  } else {
    // The rails lie either side of −e/2, where e is the open line's voltage.
    for (let line = 0; line < lines; line++)
      margins[line] =
        signs[line] === 0
          ? instant[RAIL_VOLTAGE] / 2 - 1.5 * Math.abs(onLine(instant, DRIVE_RE, line))
          : signs[line] * onLine(instant, AC_RE, line);
    if (choke > 0) margins[RAILS] = instant[RAIL_VOLTAGE];
  }
}

function byCurrents(lines: number, instant: Float64Array): Conduction {
  return withSigns(lines, (line) => {
    const current = onLine(instant, AC_RE, line);
    return Math.abs(current) < 1e-13 ? 0 : Math.sign(current);
  });
}

/** What conducts once that margin is spent. */
export function afterSwitching(
  { lines }: BridgeCircuit,
  { kind, signs }: Conduction,
  margin: number,
  instant: Float64Array,
): Conduction {
  if (kind === 'shorted') return byCurrents(lines, instant);
  if (margin === RAILS) return lines === 3 ? SHORTED_THREE : SHORTED_ONE;
  const drive = onLine(instant, DRIVE_RE, margin);
  if (kind === 'feeding')
    return withSigns(lines, (line) =>
      line !== margin ? signs[line] : signs[line] === 0 ? Math.sign(drive) : 0,
    );
  const other = (margin + 1) % 3;
  const sign = Math.sign(drive - (lines === 3 ? onLine(instant, DRIVE_RE, other) : 0));
  return withSigns(lines, (line) => (line === margin ? sign : line === other ? -sign : 0));
}

export function conductionOf({ lines, choke }: BridgeCircuit, state: Float64Array): Conduction {
  if (state[DC_CURRENT] <= 0) return OFF;
  const freewheels = choke > 0 && state[DC_CURRENT] > rectified(lines, state) + 1e-9;
  return freewheels ? (lines === 3 ? SHORTED_THREE : SHORTED_ONE) : byCurrents(lines, state);
}
