import { seededRandom } from '../../src-core/numerics/random';
import type { ProjectFile } from '../../src-core/project/project';
import type { GeneratedSite } from './generated-site';

const DRIVE_ORDERS = [5, 7, 11, 13, 17, 19, 23, 25, 29, 31, 35, 37];
const TUNINGS = [4.3, 6.7, 10.6, 12.5];

/** Substations on one medium-voltage bus, each with motors, a plain bank and feeders of drives. */
export function substations(count: number, feeders = 2, seed = 1): GeneratedSite {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const site: GeneratedSite = {
    format: 'sintonia-project',
    version: 1,
    frequencyHz: 50,
    buses: [{ id: 'mv', voltageV: 13800 }],
    supply: {
      bus: 'mv',
      shortCircuitMva: 200 + 50 * count,
      xr: 8,
      background: [
        { order: 5, percent: 0.8 },
        { order: 7, percent: 0.4 },
      ],
    },
    transformers: [],
    cables: [],
    loads: [],
    equipment: [],
    scenarios: [
      { id: 'peak', hoursPerYear: 4000 },
      { id: 'low', hoursPerYear: 4760, loadScale: 0.4 },
    ],
  };
  for (let at = 0; at < count; at++) {
    const bus = `s${at}`;
    const ratingKva = [630, 1000, 1600][Math.floor(3 * random())];
    site.buses.push({ id: bus, voltageV: 400 });
    site.transformers.push({
      id: `t${at}`,
      from: 'mv',
      to: bus,
      ratingKva,
      impedancePercent: between(4.5, 6.5),
      xr: between(4.5, 8),
      vectorGroup: random() < 0.7 ? 'Dyn11' : 'Dzn0',
    });
    site.loads.push({ id: `motors${at}`, bus, kind: 'linear', kw: 0.25 * ratingKva, kvar: 0.2 * ratingKva });
    site.equipment.push({ id: `bank${at}`, kind: 'capacitor', bus, kvar: 100, ratedVoltageV: 525 });
    for (let feeder = 0; feeder < feeders; feeder++) {
      const id = `${bus}-${feeder}`;
      const kw = (between(0.15, 0.35) * ratingKva) / feeders;
      const spectrum = DRIVE_ORDERS.map((order) => ({
        order,
        percent: between(0.6, 1.4) * 25 * (5 / order) ** 1.8,
        angleDeg: between(-180, 180),
      }));
      site.buses.push({ id, voltageV: 400 });
      site.cables.push({
        id: `c${id}`,
        from: bus,
        to: id,
        lengthM: between(15, 60),
        rOhmPerKm: 0.1,
        xOhmPerKm: 0.08,
        count: 3,
      });
      site.loads.push({ id: `drive${id}`, bus: id, kind: 'nonlinear', kw, kvar: 0.35 * kw, spectrum });
    }
  }
  const alsoAt = site.transformers.map(({ id }) => id);
  return { ...site, limits: { standards: ['ieee519-2022'], pcc: 'supply', alsoAt, minPowerFactor: 0.92 } };
}

/** Two substations of five feeders, with that many small tuned branches spread over the feeders. */
export function manyFilters(count: number, seed = 1): ProjectFile {
  const site = substations(2, 5, seed);
  const equipment = Array.from({ length: count }, (_, at) => ({
    id: `f${at}`,
    kind: 'tuned' as const,
    bus: site.cables[at % 10].to,
    kvar: 15,
    order: TUNINGS[Math.floor(at / 10) % TUNINGS.length],
    q: 30,
    ratedVoltageV: 690,
  }));
  return { ...site, equipment, limits: { ...site.limits, alsoAt: [], allowLeading: true } };
}
