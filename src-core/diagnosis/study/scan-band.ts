import { isPassive } from '../../devices/filter';
import { frequencyResponse } from '../../solver/frequency-response';
import type { Site } from '../../solver/site';
import type { Deviation, FrequencyResponse } from '../../solver/solution';
import { abs, sub, type Complex } from '../../numerics/complex';
import { installedFilters, type Option, type Tolerances } from '../../project/project';
import { driftFit } from './drift-fit';
import { orderGrid } from './extrema';
import { impedanceAt } from './resonance';
import { hasSequence } from './study-case';
import type { ScanBand, ScanTarget } from './study-result';
import { reached } from '../../messages/progress';

const BAND_STEP = 0.012;
const SAMPLES = [-1, 0, 1];
const QUARTERS = [-0.5, 0.5].flatMap((row) => [-0.5, 0.5].map((column) => ({ row, column })));
const SMALLEST_HALF = 0.25;
/** Squares' corners and their quarters' centres lie on this lattice, and serve every order. */
const LATTICE = SMALLEST_HALF / 2;
/** A share of |Z| that no plot shows. */
const UNSEEN = 0.005;

/** From −1 to 1, `parts` lowers every tuning and `supply` weakens the network: both lower each resonance. */
function deviationAt(tolerances: Tolerances, filterIds: string[], parts: number, supply: number): Deviation {
  const factor = ([low, high]: [number, number], at: number): number =>
    1 + (low + ((high - low) * (at + 1)) / 2) / 100;
  const drift = {
    capacitance: factor(tolerances.capacitancePercent, parts),
    inductance: factor(tolerances.inductancePercent, parts),
  };
  // The supply's impedance, not its short-circuit power, is what moves evenly.
  const [weakest, strongest] = [-1, 1].map((end) => factor(tolerances.shortCircuitPercent, end));
  return {
    shortCircuit: 2 / ((1 + supply) / weakest + (1 - supply) / strongest),
    transformer: factor(tolerances.transformerPercent, supply),
    frequency: factor(tolerances.frequencyPercent, parts),
    filters: Object.fromEntries(filterIds.map((id) => [id, drift])),
  };
}

/** The impedance at one order, at a point of the two drifts. */
type Solver = (parts: number, supply: number) => Complex;

interface Square {
  parts: number;
  supply: number;
  half: number;
}

/**
 * Magnitudes that include the least and greatest in a square. A fit says where to look, and every value is
 * solved there. Two resonances close together defeat the fit, so it is tested between its samples, and the
 * square is quartered where it misses.
 */
function extremesIn(solve: Solver, { parts, supply, half }: Square): number[] {
  const at = (row: number, column: number): Complex => solve(parts + row * half, supply + column * half);
  const samples = SAMPLES.map((row) => SAMPLES.map((column) => at(row, column)));
  const values = samples.flat().map(abs);
  const [least, greatest] = [Math.min(...values), Math.max(...values)];
  const fit = driftFit(samples);
  const beyond = fit.extremes.filter(
    ({ ohm }) => ohm < least * (1 - UNSEEN) || ohm > greatest * (1 + UNSEEN),
  );
  const misses = [...beyond, ...QUARTERS].filter(({ row, column }) => {
    const solved = at(row, column);
    values.push(abs(solved));
    return abs(sub(solved, fit.at(row, column))) > UNSEEN * abs(solved);
  });
  if (misses.length === 0 || half <= SMALLEST_HALF) return values;
  const inQuarters = QUARTERS.flatMap(({ row, column }) =>
    extremesIn(solve, { parts: parts + row * half, supply: supply + column * half, half: half / 2 }),
  );
  return [...values, ...inQuarters];
}

/** All filters drift together here, so this is a picture; verdicts come from the worst case, where each drifts alone. */
export function scanBand(site: Site, option: Option, target: ScanTarget): ScanBand | null {
  const { project } = site;
  const { scenario, bus, sequence } = target;
  const filters = installedFilters(project, option).filter(isPassive);
  const ids = filters.map((filter) => filter.id);
  const onLattice = new Map<number, FrequencyResponse>();
  function responseAt(parts: number, supply: number): FrequencyResponse {
    const [row, column] = [parts / LATTICE, supply / LATTICE];
    const key = Number.isInteger(row) && Number.isInteger(column) ? 100 * row + column : undefined;
    const known = key === undefined ? undefined : onLattice.get(key);
    if (known) return known;
    const deviation = deviationAt(project.tolerances, ids, parts, supply);
    const response = frequencyResponse(site, option, scenario, { deviation });
    if (key !== undefined) onLattice.set(key, response);
    return response;
  }
  if (!hasSequence(responseAt(0, 0), bus, sequence)) return null;

  const band: ScanBand = { orders: orderGrid(project.maxOrder, BAND_STEP, filters), lowOhm: [], highOhm: [] };
  for (const order of band.orders) {
    const solve: Solver = (parts, supply) => impedanceAt(responseAt(parts, supply), bus, sequence, order);
    const values = extremesIn(solve, { parts: 0, supply: 0, half: 1 });
    band.lowOhm.push(Math.min(...values));
    band.highOhm.push(Math.max(...values));
    reached(band.highOhm.length / band.orders.length);
  }
  return band;
}
