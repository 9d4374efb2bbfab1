import { HIGHEST_LOW_VOLTAGE_V } from './catalogue';

/** Single-phase cans as they are made above 1 kV. */
const USUAL_CANS_KVAR = [50, 100, 150, 200, 300, 400, 500, 600];
const [SMALLEST_CAN_KVAR, LARGEST_CAN_KVAR] = [50, 600];
const HIGHEST_CAN_V = 25_000;
/** More in parallel would discharge enough into a failed can to burst it. */
const MOST_PARALLEL_KVAR = 4650;
/** What a can may see for good, over its rating. */
const MOST_OVERVOLTAGE = 1.1;
/** Three-phase, up to 1 kV. */
const LARGEST_LOW_VOLTAGE_CAN_KVAR = 50;

/** Equal single-phase cans. Each phase of each star is `series` groups of `parallel` cans. */
export interface BankLayout {
  connection: 'star' | 'doubleStar' | 'earthedStar';
  series: number;
  parallel: number;
  count: number;
  canKvar: number;
  canVoltageV: number;
}

type Arrangement = Pick<BankLayout, 'connection' | 'series' | 'parallel'>;

const starsOf = (connection: BankLayout['connection']): number => (connection === 'doubleStar' ? 2 : 1);

/** The bank with `failed` cans of one group taken out by their fuses. */
export interface Unbalance {
  /** Across the rest of that group, over its normal voltage. */
  overvoltage: number;
  /** Of the star point, over the capacitors' phase voltage. */
  neutralShift: number;
  /** Between two stars, or to earth, over one can's normal current. */
  neutralCurrent: number;
  /** The share of that phase's capacitance, in its own star, that is lost. */
  capacitanceLost: number;
}

/** Millman's theorem on the star point, with the faulted phase's groups as a voltage divider. */
export function unbalanceOf({ connection, series, parallel }: Arrangement, failed: number): Unbalance {
  const divider = series * (parallel - failed) + failed;
  const capacitanceLost = failed / divider;
  const earthed = connection === 'earthedStar';
  const neutralShift = earthed ? 0 : capacitanceLost / (3 * starsOf(connection) - capacitanceLost);
  return {
    overvoltage: ((1 + neutralShift) * series * parallel) / divider,
    neutralShift,
    neutralCurrent:
      parallel * (earthed ? capacitanceLost : connection === 'doubleStar' ? 3 * neutralShift : 0),
    capacitanceLost,
  };
}

const isUsual = (canKvar: number): boolean =>
  USUAL_CANS_KVAR.some((kvar) => Math.abs(canKvar / kvar - 1) < 1e-4);

/**
 * The fewest equal cans with which one can may fail and leave the rest under 110 %, or up to twice as many
 * where that makes them a usual size. A bank too small for that has as few as possible, and trips at once.
 */
export function layOutBank(ratedKvar: number, ratedVoltageV: number, wires: 3 | 4): BankLayout {
  const phaseV = ratedVoltageV / Math.sqrt(3);
  const connections = wires === 4 ? (['earthedStar'] as const) : (['doubleStar', 'star'] as const);
  const series = Math.max(
    Math.ceil(phaseV / HIGHEST_CAN_V),
    Math.ceil(ratedKvar / (3 * starsOf(connections[0]) * MOST_PARALLEL_KVAR)),
  );
  const layoutOf = (connection: BankLayout['connection'], parallel: number): BankLayout => {
    const count = 3 * starsOf(connection) * series * parallel;
    return { connection, series, parallel, count, canKvar: ratedKvar / count, canVoltageV: phaseV / series };
  };
  const mostParallel = MOST_PARALLEL_KVAR / SMALLEST_CAN_KVAR;
  const sound = connections
    .flatMap((connection) =>
      Array.from({ length: mostParallel - 1 }, (_, at) => layoutOf(connection, at + 2)),
    )
    .filter(
      (layout) =>
        layout.canKvar >= SMALLEST_CAN_KVAR * (1 - 1e-4) &&
        layout.canKvar <= LARGEST_CAN_KVAR * (1 + 1e-4) &&
        layout.parallel * layout.canKvar <= MOST_PARALLEL_KVAR * (1 + 1e-4) &&
        unbalanceOf(layout, 1).overvoltage <= MOST_OVERVOLTAGE,
    )
    .sort((a, b) => a.count - b.count);
  if (sound.length === 0)
    return layoutOf(connections.at(-1)!, Math.ceil(ratedKvar / (3 * series * LARGEST_CAN_KVAR) - 1e-4));
  return sound.find(({ canKvar, count }) => isUsual(canKvar) && count <= 2 * sound[0].count) ?? sound[0];
}

export const isMediumVoltage = (busVoltageV: number): boolean => busVoltageV > HIGHEST_LOW_VOLTAGE_V;

/** Of equal three-phase cans, up to 1 kV. */
export const lowVoltageCanCount = (ratedKvar: number): number =>
  Math.max(1, Math.ceil(ratedKvar / LARGEST_LOW_VOLTAGE_CAN_KVAR - 1e-4));

export interface UnbalanceSettings {
  /** The number of failed cans at which the bank trips. */
  tripsAt: number;
  /** In amperes, or for an unearthed single star in volts at the star point. */
  unit: 'A' | 'V';
  oneCanOut: number;
  alarm: number;
  trip: number;
}

/**
 * The alarm is at half of one can's signal, so that it catches a can that is failing. The trip comes before
 * the rest pass 110 % of their rating, or the phase loses more capacitance than the study allowed for.
 * `loading` is the cans' worst rms voltage, and `fundamental` their usual one at order 1, over their rating.
 */
export function unbalanceSettings(
  layout: BankLayout,
  { loading, fundamental, mostLost }: { loading: number; fundamental: number; mostLost: number },
): UnbalanceSettings {
  const { connection, series, parallel, canKvar, canVoltageV } = layout;
  const isTolerable = (failed: number): boolean => {
    const { overvoltage, capacitanceLost } = unbalanceOf(layout, failed);
    return (
      failed < parallel &&
      overvoltage * loading <= MOST_OVERVOLTAGE &&
      capacitanceLost / starsOf(connection) <= mostLost
    );
  };
  let tripsAt = 1;
  while (isTolerable(tripsAt)) tripsAt++;
  const signal = (failed: number): number => {
    const { neutralShift, neutralCurrent } = unbalanceOf(layout, failed);
    return (
      fundamental *
      (connection === 'star'
        ? neutralShift * series * canVoltageV
        : (neutralCurrent * 1000 * canKvar) / canVoltageV)
    );
  };
  return {
    tripsAt,
    unit: connection === 'star' ? 'V' : 'A',
    oneCanOut: signal(1),
    alarm: signal(1) / 2,
    trip: tripsAt === 1 ? 0.75 * signal(1) : (signal(tripsAt - 1) + signal(tripsAt)) / 2,
  };
}

/** IEC 60071-1, range I, in kV: highest voltage for equipment, power-frequency withstand, lightning impulse. */
const INSULATION_KV = [
  [3.6, 10, 40],
  [7.2, 20, 60],
  [12, 28, 75],
  [17.5, 38, 95],
  [24, 50, 125],
  [36, 70, 170],
  [52, 95, 250],
  [72.5, 140, 325],
  [123, 230, 550],
  [145, 275, 650],
  [170, 325, 750],
  [245, 460, 1050],
] as const;

/** None above 245 kV, where switching surges decide it. */
export const insulationLevelKv = (busVoltageV: number): readonly [number, number, number] | undefined =>
  INSULATION_KV.find(([highest]) => 1000 * highest >= 1.04 * busVoltageV);
