import { abs, argDeg } from '../../src-core/numerics/complex';
import { seededRandom } from '../../src-core/numerics/random';
import { solved } from './sites';

const cable = (to: string, lengthM: number) => ({
  id: `to-${to}`,
  from: 'lv',
  to,
  lengthM,
  rOhmPerKm: 0.08,
  xOhmPerKm: 0.08,
  count: 2,
});

function substation(boards: string[], lengthM: (at: number) => number, supply, loads, equipment = []) {
  return {
    format: 'sintonia-project',
    version: 1,
    frequencyHz: 50,
    buses: [{ id: 'mv', voltageV: 15000 }, ...['lv', ...boards].map((id) => ({ id, voltageV: 400 }))],
    supply: { bus: 'mv', xr: 8, ...supply },
    transformers: [
      { id: 'tx', from: 'mv', to: 'lv', ratingKva: 1000, impedancePercent: 6, xr: 6, vectorGroup: 'Dyn11' },
    ],
    cables: boards.map((board, at) => cable(board, lengthM(at))),
    loads,
    equipment,
    limits: { standards: ['ieee519-2022'], pcc: 'tx' },
  };
}

/** Up to three rectifiers of any build, among filters of any kind, on a supply from weak to stiff. */
export function randomRectifierSite(seed: number) {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => low * (high / low) ** random();
  const maybe = (chance: number, value) => (random() < chance ? [value] : []);
  const bus = () => (random() < 0.6 ? 'lv' : 'far');
  const rectifiers = Array.from({ length: 1 + Math.floor(3 * random()) }, (_, at) => {
    const ratedKw = between(10, 200);
    const inputFilter = {
      reactorPercent: between(6, 20),
      kvarPercent: between(15, 40),
      order: between(4.3, 5.5),
      q: 40,
    };
    const threePhase = {
      pulses: [6, 6, 6, 12, 18][Math.floor(5 * random())],
      inputFilter: maybe(0.2, inputFilter)[0],
    };
    return {
      id: `rectifier-${at}`,
      kind: 'rectifier',
      bus: bus(),
      ratedKw,
      kw: ratedKw * between(0.05, 1),
      acReactorPercent: between(0.1, 8),
      dcChokePercent: maybe(0.4, between(1, 10))[0],
      dcLinkMs: between(0.5, 40),
      ...(random() < 0.2 ? { phaseCount: 1, wires: 4 } : threePhase),
    };
  });
  const supply = {
    shortCircuitMva: between(6, 500),
    unbalance: maybe(0.2, { percent: between(0.2, 3), angleDeg: 360 * random() })[0],
    background: maybe(0.3, { order: 5, percent: between(0.5, 4), angleDeg: 360 * random() }),
  };
  const motors = maybe(0.7, {
    id: 'motors',
    kind: 'linear',
    bus: 'lv',
    kw: between(20, 400),
    kvar: between(10, 200),
  });
  return substation(
    ['far'],
    () => between(5, 150),
    supply,
    [...motors, ...rectifiers],
    [
      ...maybe(0.35, { id: 'bank', kind: 'capacitor', bus: bus(), kvar: between(10, 500) }),
      ...maybe(0.4, {
        id: 'trap',
        kind: 'tuned',
        bus: bus(),
        kvar: between(20, 400),
        order: between(3.7, 7),
      }),
      ...maybe(0.3, { id: 'active', kind: 'active', bus: 'lv', ratingA: between(30, 800) }),
    ],
  );
}

/** 400 kW of unlike drives, two to each of that many boards, behind one transformer with a tuned filter. */
export function manyDrivesSite(boardCount: number) {
  const random = seededRandom(boardCount);
  const boards = Array.from({ length: boardCount }, (_, at) => `board-${at}`);
  const drives = boards.flatMap((bus) =>
    [{ acReactorPercent: 0.5 + 3 * random() }, { dcChokePercent: 3 + 3 * random() }].map((circuit, at) => {
      const kw = (150 + 100 * random()) / boardCount;
      return {
        id: `${bus}-drive-${at}`,
        kind: 'rectifier',
        bus,
        kw,
        ratedKw: kw * (1 + 0.5 * random()),
        ...circuit,
      };
    }),
  );
  const motors = { id: 'motors', kind: 'linear', bus: 'lv', kw: 300, kvar: 220 };
  return {
    ...substation(boards, () => 30 + 100 * random(), { shortCircuitMva: 150 }, [motors, ...drives]),
    options: [{ id: 'fifth', filters: [{ id: 'trap', kind: 'tuned', bus: 'lv', kvar: 200, order: 4.7 }] }],
  };
}

const BUILDS = [
  { acReactorPercent: 3.5 },
  { acReactorPercent: 0.5, dcChokePercent: 4 },
  { acReactorPercent: 1 },
  { acReactorPercent: 5.5 },
];

/** A plant that needs filters: motors and drives, every third with computers, and every fourth on a distorted supply. */
export function drivePlant(seed: number) {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const rectifier = (id: string, bus: string, kw: number, build) => ({
    id,
    kind: 'rectifier',
    bus,
    kw,
    ratedKw: kw * between(1.05, 1.5),
    ...build,
  });
  const computers = { phaseCount: 1, wires: 4, acReactorPercent: 2, acResistancePercent: 2, dcLinkMs: 25 };
  const kw = between(220, 380);
  const loads = [
    { id: 'motors', kind: 'linear', bus: 'lv', kw, kvar: kw * between(0.6, 0.9), voltageModel: 'impedance' },
    rectifier('drives', 'lv', between(180, 340), BUILDS[seed % BUILDS.length]),
    ...(seed % 3 === 0 ? [rectifier('computers', 'lv', between(30, 70), computers)] : []),
  ];
  const background =
    seed % 4 === 1 ? [{ order: 5, percent: between(0.5, 1.5), angleDeg: 360 * random() }] : [];
  return substation([], () => 0, { shortCircuitMva: between(60, 400), background }, loads);
}

/** The file with each rectifier as an analyser would see it in the first scenario: fixed, or with `rectifier: {}`. */
export function asMeasured(file, fitted: boolean) {
  const { orders, buses, loads } = solved(file);
  const measured = ({ id, bus, wires }) => {
    const turnDeg = argDeg(buses.get(bus)[0][0]);
    const phase = (at: number) =>
      loads
        .get(id)
        .map((phases, k) => ({
          order: orders[k],
          amps: abs(phases[at]),
          angleDeg: (argDeg(phases[at]) - orders[k] * turnDeg) % 360,
        }))
        .filter(({ amps }) => amps > 1e-3);
    return {
      id,
      bus,
      wires,
      kind: 'measured',
      phases: { a: phase(0), b: phase(1), c: phase(2) },
      ...(fitted && { rectifier: {} }),
    };
  };
  return {
    ...file,
    options: [],
    loads: file.loads.map((load) => (load.kind === 'rectifier' ? measured(load) : load)),
  };
}
