// A week at a plant of two boards, solved here as a two-node circuit so that it owes nothing to the solver.
// The main board has motors, small drives and a stepped bank; a cable feeds a board of large drives.
import {
  abs,
  add,
  complex,
  conj,
  div,
  inverse,
  mul,
  polarDeg,
  scale,
  sub,
} from '../../src-core/numerics/complex';

const PHASE_V = 400 / Math.sqrt(3);
const SPECTRUM = { 5: 0.3, 7: 0.11, 11: 0.07, 13: 0.04 };
const CABLE_OHM = complex(0.003, 0.003);
const STEP_KVAR = 80;

export const nestedSite = (shortCircuitMva = 100): any => ({
  format: 'sintonia-project',
  version: 1,
  frequencyHz: 50,
  maxOrder: 25,
  buses: [
    { id: 'mv', voltageV: 15000 },
    { id: 'lv', name: 'Main board', voltageV: 400 },
    { id: 'hall', name: 'Drive hall', voltageV: 400 },
  ],
  supply: { bus: 'mv', shortCircuitMva, xr: 8 },
  transformers: [
    { id: 'tx', from: 'mv', to: 'lv', ratingKva: 1600, impedancePercent: 6, xr: 8, vectorGroup: 'Dyn11' },
  ],
  cables: [{ id: 'feeder', from: 'lv', to: 'hall', lengthM: 40, rOhmPerKm: 0.075, xOhmPerKm: 0.075 }],
  equipment: [
    { id: 'bank', kind: 'capacitor', bus: 'lv', kvar: 4 * STEP_KVAR, stepsKvar: Array(4).fill(STEP_KVAR) },
  ],
  limits: { standards: ['en50160'], pcc: 'tx' },
});

function solveRow(row: number, shortCircuitMva: number, background: Record<number, number>) {
  const size = 400 ** 2 * (1 / (1e6 * shortCircuitMva) + 0.06 / 1.6e6);
  const supplyOhm = (h) => scale(complex(1, 8 * h), size / Math.hypot(1, 8));
  const cableOhm = (h) => complex(CABLE_OHM.re, h * CABLE_OHM.im);
  const day = 0.62 - 0.38 * Math.cos((2 * Math.PI * row) / 144);
  const week = row >= 720 ? 0.6 : 1;
  // Each in VA of one phase. The hall runs a little later than the rest.
  const motors = scale(complex(360, 330), (1000 * day * week) / 3);
  const drives = scale(complex(90, 25), (1000 * day * week) / 3);
  const hall = scale(
    complex(290, 70),
    (1000 * week * (0.7 - 0.3 * Math.cos((2 * Math.PI * (row - 6)) / 144))) / 3,
  );
  const whole = add(add(motors, drives), hall);
  const steps = Math.min(4, Math.max(0, Math.ceil((3 * (whole.im - 0.2 * whole.re)) / 1000 / STEP_KVAR)));
  const bankS = (1000 * steps * STEP_KVAR) / 400 ** 2;

  let [main, far, inTx, inCable] = [complex(PHASE_V), complex(PHASE_V), complex(0), complex(0)];
  for (let pass = 0; pass < 30; pass++) {
    inCable = conj(div(hall, far));
    inTx = add(add(inCable, conj(div(add(motors, drives), main))), mul(complex(0, bankS), main));
    main = sub(complex(PHASE_V), mul(supplyOhm(1), inTx));
    far = sub(main, mul(CABLE_OHM, inCable));
  }
  const harmonics = Object.entries(SPECTRUM).map(([order, share]) => {
    const h = +order;
    const motorOhm = div(complex(PHASE_V ** 2), conj(motors));
    const siemens = add(
      add(inverse(supplyOhm(h)), complex(0, h * bankS)),
      inverse(complex(motorOhm.re, h * motorOhm.im)),
    );
    const [near, away] = [
      polarDeg((share * abs(drives)) / abs(main), 0),
      polarDeg(share * abs(inCable), 2 * h),
    ];
    const emf = polarDeg((PHASE_V * (background[h] ?? 0)) / 100, 50);
    const volts = div(add(add(near, away), div(emf, supplyOhm(h))), siemens);
    return {
      tx: [div(sub(volts, emf), supplyOhm(h)), volts],
      feeder: [away, add(volts, mul(cableOhm(h), away))],
    };
  });
  const meter = (branch, amps, volts) => {
    const va = mul(volts, conj(amps));
    const orders = harmonics.map((each) => [abs(each[branch][0]), (100 * abs(each[branch][1])) / abs(volts)]);
    return {
      kw: (3 * va.re) / 1000,
      thdV: Math.hypot(...orders.map(([, percent]) => percent)),
      harmonicA: Math.hypot(...orders.map(([harmonicA]) => harmonicA)),
      cells: [abs(volts), va.re / 1000, va.im / 1000, abs(amps), ...orders.flat()],
    };
  };
  return { steps, tx: meter('tx', inTx, main), feeder: meter('feeder', inCable, far) };
}

/** The true rows, and the file of the meter on each branch. `keeps` chooses among the columns. */
export function nestedWeek({ shortCircuitMva = 100, rows = 1008, keeps = /./, background = {} } = {}) {
  const truth = Array.from({ length: rows }, (_, row) => solveRow(row, shortCircuitMva, background));
  const names = [
    'U H1 [V]',
    'P [kW]',
    'Q [kvar]',
    'I H1 [A]',
    ...Object.keys(SPECTRUM).flatMap((h) => [`I H${h} [A]`, `U H${h} [%]`]),
  ];
  const byPhase = (cells, write) =>
    [1, 2, 3].flatMap((phase) =>
      cells.filter((_, at) => keeps.test(names[at])).map((cell) => write(cell, phase)),
    );
  const file = (branch, withSteps) =>
    [
      [
        'Time',
        ...byPhase(names, (name, phase) => name.replace(' [', ` L${phase} [`)),
        ...(withSteps ? ['Bank steps in'] : []),
      ],
      ...truth.map((row, at) => [
        new Date(Date.UTC(2024, 2, 18) + 600_000 * at).toISOString().slice(0, 19),
        ...byPhase(row[branch].cells, (value) => value.toFixed(3)),
        ...(withSteps ? [row.steps] : []),
      ]),
    ].join('\n');
  return { truth, tx: file('tx', true), feeder: file('feeder', false) };
}
