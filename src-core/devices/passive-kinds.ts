import { phrase, type Phrase } from '../messages/phrase';
import { scratch } from '../numerics/scratch';
import { ARM_A, ARM_B, LADDER_SIZE, ladderParts, R, SERIES, XC, XL } from './ladder';
import { starOhm } from './quantities';

/** What shapes a passive filter, apart from its size. */
export interface Tuning {
  order: number;
  q: number;
  /** `doubleTuned`: the higher order, and the share of the kvar that the lower one's branch would have. */
  secondOrder: number;
  firstSharePercent: number;
}

export interface PassiveKind {
  name: Phrase;
  /** The fields of `Tuning` that the circuit reads. */
  fields: readonly (keyof Tuning)[];
  /** One series resonance and nothing else: it may be given by its detuning, and the tuning rule holds for it. */
  singleTuned?: true;
  /** Used where a project gives no `q`. */
  defaultQ: number;
  /** Where the search may put `q`; absent, `search.qRange` holds. */
  searchQ?: readonly [number, number];
  /** Writes the non-zero ohms of the ladder, for a net reactance `x` = V²/Q. */
  write(ladder: Float64Array, at: number, x: number, tuning: Tuning): void;
  /** The inverse of `write`, for kinds whose nameplate is one R, one L and one C. */
  read?(rOhm: number, xlOhm: number, xcOhm: number): { x: number; order: number; q: number };
}

/** X_C = X·n²/(n²−1) leaves the net reactance X after the reactor's X_C/n². */
const tunedCapacitorOhm = (x: number, order: number): number => x / (1 - 1 / (order * order));

function writeHighPass(ladder: Float64Array, at: number, x: number, { order, q }: Tuning): void {
  const xc = tunedCapacitorOhm(x, order);
  ladder[at + SERIES + XC] = xc;
  ladder[at + ARM_A + XL] = xc / (order * order);
  ladder[at + ARM_B + R] = (q * xc) / order;
}

function readHighPass(r: number, xl: number, xc: number): { x: number; order: number; q: number } {
  return { x: xc - xl, order: Math.sqrt(xc / xl), q: r / Math.sqrt(xc * xl) };
}

/** A reactor with a resistor across it. */
const DAMPED = { fields: ['order', 'q'], defaultQ: 2, searchQ: [0.5, 10] } as const;

export const PASSIVE_KINDS = {
  capacitor: {
    name: phrase('passiveKinds:capacitorBank'),
    fields: [],
    defaultQ: 1,
    write(ladder, at, x) {
      ladder[at + SERIES + XC] = x;
    },
    read: (_r, _xl, xc) => ({ x: xc, order: 0, q: 1 }),
  },
  tuned: {
    name: phrase('passiveKinds:tunedFilter'),
    fields: ['order', 'q'],
    singleTuned: true,
    defaultQ: 40,
    write(ladder, at, x, { order, q }) {
      const xc = tunedCapacitorOhm(x, order);
      ladder[at + SERIES + XC] = xc;
      ladder[at + SERIES + XL] = xc / (order * order);
      ladder[at + SERIES + R] = xc / (order * q);
    },
    read: (r, xl, xc) => ({ x: xc - xl, order: Math.sqrt(xc / xl), q: Math.sqrt(xc * xl) / r }),
  },
  doubleTuned: {
    name: phrase('passiveKinds:doubleTunedFilter'),
    fields: ['order', 'secondOrder', 'firstSharePercent', 'q'],
    defaultQ: 40,
    // Without losses, the same impedance at every frequency as tuned branches a and b in parallel.
    write(ladder, at, x, { order, secondOrder, firstSharePercent, q }) {
      const share = firstSharePercent / 100;
      const ca = 1 / tunedCapacitorOhm(x / share, order);
      const cb = 1 / tunedCapacitorOhm(x / (1 - share), secondOrder);
      const la = 1 / (ca * order * order);
      const lb = 1 / (cb * secondOrder * secondOrder);
      const spread = (la * ca - lb * cb) ** 2;
      const seriesXl = (la * lb) / (la + lb);
      const tankXl = spread / ((ca + cb) ** 2 * (la + lb));
      // Both reactors have the quality factor q at the geometric mean of the two orders.
      const lossPerOhm = Math.sqrt(order * secondOrder) / q;
      ladder[at + SERIES + XC] = 1 / (ca + cb);
      ladder[at + SERIES + XL] = seriesXl;
      ladder[at + SERIES + R] = seriesXl * lossPerOhm;
      ladder[at + ARM_A + XL] = tankXl;
      ladder[at + ARM_A + R] = tankXl * lossPerOhm;
      ladder[at + ARM_B + XC] = spread / (ca * cb * (ca + cb) * (la + lb) ** 2);
    },
  },
  highPass1: {
    name: phrase('passiveKinds:firstOrderHighPass'),
    fields: ['order'],
    defaultQ: 1,
    write(ladder, at, x, { order }) {
      ladder[at + SERIES + XC] = x;
      ladder[at + SERIES + R] = x / order;
    },
    read: (r, _xl, xc) => ({ x: xc, order: xc / r, q: 1 }),
  },
  highPass2: {
    name: phrase('passiveKinds:secondOrderHighPass'),
    ...DAMPED,
    write: writeHighPass,
    read: readHighPass,
  },
  highPass3: {
    name: phrase('passiveKinds:thirdOrderHighPass'),
    ...DAMPED,
    write(ladder, at, x, tuning) {
      writeHighPass(ladder, at, x, tuning);
      ladder[at + ARM_B + XC] = ladder[at + SERIES + XC];
    },
    read: readHighPass,
  },
  cType: {
    name: phrase('passiveKinds:cTypeFilter'),
    ...DAMPED,
    write(ladder, at, x, { order, q }) {
      ladder[at + SERIES + XC] = x;
      ladder[at + ARM_A + XL] = ladder[at + ARM_A + XC] = x / (order * order - 1);
      ladder[at + ARM_B + R] = (q * x) / order;
    },
    read(r, xl, xc) {
      const order = Math.sqrt(1 + xc / xl);
      return { x: xc, order, q: (r * order) / xc };
    },
  },
} satisfies Record<string, PassiveKind>;

export type PassiveKindName = keyof typeof PASSIVE_KINDS;
export const PASSIVE_KIND_NAMES = Object.keys(PASSIVE_KINDS) as [PassiveKindName, ...PassiveKindName[]];
export const passiveKind = (name: PassiveKindName): PassiveKind => PASSIVE_KINDS[name];

export function passiveLadder(
  filter: Partial<Tuning> & { kind: PassiveKindName; kvar: number },
  busVoltageV: number,
): Float64Array {
  const kind = passiveKind(filter.kind);
  const ladder = scratch(LADDER_SIZE);
  kind.write(ladder, 0, starOhm(filter.kvar, busVoltageV), {
    order: filter.order ?? 0,
    q: filter.q ?? kind.defaultQ,
    secondOrder: filter.secondOrder ?? 0,
    firstSharePercent: filter.firstSharePercent ?? 50,
  });
  return ladder;
}

const WITH_REACTOR = new Set(
  PASSIVE_KIND_NAMES.filter((kind) =>
    ladderParts(passiveLadder({ kind, kvar: 1, order: 5, secondOrder: 7 }, 1)).some(
      ({ type }) => type === 'reactor',
    ),
  ),
);

/** Such a branch makes a parallel resonance below its own order, and so switches in sequence. */
export const hasReactor = ({ kind }: { kind: PassiveKindName }): boolean => WITH_REACTOR.has(kind);

/** Of the main capacitor, at the fundamental. */
export const mainCapacitorOhm = (...branch: Parameters<typeof passiveLadder>): number =>
  passiveLadder(...branch)[SERIES + XC];
