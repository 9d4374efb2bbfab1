import { abs, complex, conj, div, mul, ONE, polarDeg, scale, ZERO, type Complex } from '../numerics/complex';
import { toSequences, triple, PHASES, type Sequence, type Triple } from '../numerics/sequence';
import { USUAL_MOTOR_PERCENT } from '../project/site-schema';
import type { Load, MeasuredLoad } from '../project/project';

/** A load in one scenario. */
export interface LoadModel {
  load: Load;
  bus: number;
  scale: number;
  /** Nominal, phase to neutral. */
  phaseVoltageV: number;
  /** The fundamental by sequence, for a positive-sequence voltage of 1 pu at 0°. */
  nominalCurrentsA: Triple<Complex>;
  /** The current goes as |V| to this power: −1 for constant power, 1 for constant impedance, 0 if measured. */
  voltageExponent: -1 | 0 | 1;
  /** Harmonic damping: R + jhX in series, or G − jB/h in parallel. Zeros mean none. */
  dampingOhm: Complex;
  dampingS: Complex;
}

/** One order of a measured load by phase, against its bus's voltage at 0°. `pick` chooses among components. */
export function measuredPhases(
  load: MeasuredLoad,
  order: number,
  pick: (hasAngle: boolean) => boolean = () => true,
): Triple<Complex> {
  return triple((phase) => {
    const component = load.phases[PHASES[phase]].find((entry) => entry.order === order);
    if (!component || !pick(component.angleDeg !== undefined)) return ZERO;
    return polarDeg(component.amps, component.angleDeg ?? -order * 120 * phase);
  });
}

export function drawnSequences(phases: Triple<Complex>, wires: 3 | 4): Triple<Complex> {
  const [zero, positive, negative] = toSequences(phases);
  return [wires === 4 ? zero : ZERO, positive, negative];
}

/** A motor's susceptance to harmonics, on its kW: installed at 1.2 times its load, with a leakage of 0.2 pu. */
const LOCKED_ROTOR_PU = 1.2 / 0.2;

function damping(
  load: Load,
  loadScale: number,
  voltageV: number,
): Pick<LoadModel, 'dampingOhm' | 'dampingS'> {
  const none = { dampingOhm: ZERO, dampingS: ZERO };
  if (load.kind !== 'linear' || load.harmonicModel === 'none') return none;
  if (load.harmonicModel === 'machine' && load.machine) {
    const x = ((load.machine.reactancePercent / 100) * voltageV ** 2) / (load.machine.ratingKva * 1000);
    return { ...none, dampingOhm: complex(x / load.machine.xr, x) };
  }
  if (load.kw <= 0) return none;
  const siemens = scale(complex(load.kw, Math.max(0, load.kvar)), (1000 * loadScale) / voltageV ** 2);
  if (load.harmonicModel === 'mixed') {
    const motors = (load.motorPercent ?? USUAL_MOTOR_PERCENT) / 100;
    return { ...none, dampingS: scale(complex(1 - motors, LOCKED_ROTOR_PU * motors), siemens.re) };
  }
  return load.harmonicModel === 'parallel'
    ? { ...none, dampingS: siemens }
    : { ...none, dampingOhm: div(complex(1), conj(siemens)) };
}

export function loadModel(load: Load, bus: number, loadScale: number, voltageV: number): LoadModel {
  const phaseVoltageV = voltageV / Math.sqrt(3);
  const { dampingOhm, dampingS } = damping(load, loadScale, voltageV);
  const model = (
    nominalCurrentsA: LoadModel['nominalCurrentsA'],
    voltageExponent: LoadModel['voltageExponent'],
  ): LoadModel => ({
    load,
    bus,
    scale: loadScale,
    phaseVoltageV,
    dampingOhm,
    dampingS,
    nominalCurrentsA,
    voltageExponent,
  });
  if (load.kind === 'measured') {
    const currents = drawnSequences(measuredPhases(load, 1), load.wires);
    const nominalCurrentsA = triple((sequence) => scale(currents[sequence], loadScale));
    return model(nominalCurrentsA, 0);
  }
  // A first guess: `energise` finds its kvar.
  if (load.kind === 'rectifier')
    return model([ZERO, complex((load.kw * 1000 * loadScale) / 3 / phaseVoltageV), ZERO], -1);
  const phaseVa = scale(complex(load.kw, load.kvar), (1000 * loadScale) / 3);
  const balancedA = scale(conj(phaseVa), 1 / phaseVoltageV);
  const shares = load.phaseShares;
  return model(
    shares
      ? drawnSequences(
          triple((phase) => mul(balancedA, polarDeg(3 * shares[phase], -120 * phase))),
          load.wires,
        )
      : [ZERO, balancedA, ZERO],
    load.voltageModel === 'impedance' ? 1 : -1,
  );
}

/** The fundamental that the load draws, by sequence, at this positive-sequence voltage. */
export function fundamentalCurrents(model: LoadModel, voltage: Complex): Triple<Complex> {
  const magnitude = abs(voltage);
  const factor = scale(voltage, (magnitude / model.phaseVoltageV) ** model.voltageExponent / magnitude);
  return triple((sequence) => mul(model.nominalCurrentsA[sequence], factor));
}

/** The same load, with the fundamental that draws `currents` at this voltage. */
export function drawing(model: LoadModel, currents: Triple<Complex>, voltage: Complex): LoadModel {
  const [factor] = fundamentalCurrents({ ...model, nominalCurrentsA: [ONE, ZERO, ZERO] }, voltage);
  const nominalCurrentsA = triple((sequence) =>
    abs(currents[sequence]) > 0 ? div(currents[sequence], factor) : ZERO,
  );
  return { ...model, nominalCurrentsA };
}

/** `order` is that of the inductance, so it carries any frequency deviation. */
export function dampingAdmittance(
  { load, dampingOhm, dampingS }: LoadModel,
  order: number,
  sequence: Sequence,
): Complex {
  // Motors have no neutral.
  if (sequence === 0 && load.kind === 'linear' && load.harmonicModel === 'mixed') return complex(dampingS.re);
  if (dampingOhm.re === 0) return complex(dampingS.re, -dampingS.im / order);
  const x = dampingOhm.im * order;
  const norm = dampingOhm.re * dampingOhm.re + x * x;
  return complex(dampingOhm.re / norm, -x / norm);
}
