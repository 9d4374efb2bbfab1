import { seededRandom } from '../../src-core/numerics/random';
import { imported } from './imported';
import { plantLog, site } from './plant-log';

/** Two shifts on weekdays, a short Saturday and an idle night, with noise and the odd stoppage. */
function shifts(seed: number, rows: number, rowsPerDay: number): number[] {
  const random = seededRandom(seed);
  const night = 0.12 + 0.15 * random();
  return Array.from({ length: rows }, (_, row) => {
    const [day, hour] = [Math.floor(row / rowsPerDay) % 7, (24 * (row % rowsPerDay)) / rowsPerDay];
    const works = day < 5 ? hour >= 6 && hour < 22 : day === 5 && hour >= 6 && hour < 13;
    const stops = random() < 0.02;
    return (works && !stops ? 0.75 + 0.15 * Math.sin(hour) : night) * (0.88 + 0.24 * random());
  });
}

/** A plant whose loads are made from such a week. */
export function loggedPlant(seed: number, { rows = 1008, rowsPerDay = 144, changes = {}, plant = {} } = {}) {
  const shape = shifts(seed, rows, rowsPerDay);
  const text = plantLog({
    rows,
    stepS: 86_400 / rowsPerDay,
    shape: (row) => shape[row],
    kw: 600,
    kvar: 450,
    spectrum: { 5: 0.1, 7: 0.04, 11: 0.025, 13: 0.015 },
    background: { 5: 1 },
    ...plant,
  });
  const limits = { standards: ['en50160'], minPowerFactor: 0.95 };
  return { ...imported(site({ version: 2, limits, ...changes }), text, {}, { linearPercent: 0 }), shape };
}
