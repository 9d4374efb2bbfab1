import { abs, argDeg, complex, complexAt, mul, polarDeg, ZERO, type Complex } from '../numerics/complex';
import { naturalSequence, PHASES, toPhases, triple, type Sequence, type Triple } from '../numerics/sequence';
import type { Option } from '../project/project';
import type { Circuit } from './circuit';
import { drawnSequences, fundamentalCurrents, measuredPhases, type LoadModel } from './load';
import { supplyEmf } from './load-flow';

const HIGHEST_RESIDUE_ORDER = 13;
/** What is left in the other sequences of a balanced set, by rounding. */
const ROUNDING = 1e-10;

/** One order of one load's current, or of the supply's EMF. Its three phases turn together. */
export interface HarmonicSource {
  order: number;
  /** None for the supply. */
  load: string | null;
  bus: number;
  /** By sequence: amperes drawn, or volts. */
  phasors: Triple<Complex>;
  /** In the worst case, an unknown angle adds in magnitude. The residue counts in some checks only. */
  role: 'known' | 'unknown' | 'residue';
}

const inSequence = (sequence: Sequence, phasor: Complex): Triple<Complex> =>
  triple((other) => (other === sequence ? phasor : ZERO));

/** Triplens that three wires cannot carry as zero sequence are taken as positive sequence. */
const wiredSequence = (order: number, wires: 3 | 4): Sequence =>
  naturalSequence(order) || (wires === 4 ? 0 : 1);

function withoutRounding(phasors: Triple<Complex>): Triple<Complex> {
  const floor = ROUNDING * Math.max(...phasors.map(abs));
  return triple((sequence) => (abs(phasors[sequence]) > floor ? phasors[sequence] : ZERO));
}

type LoadSource = Omit<HarmonicSource, 'load' | 'bus'>;

function listedSources(model: LoadModel, voltage: Complex, option: Option): LoadSource[] {
  const { load } = model;
  if (load.kind === 'nonlinear') {
    const fundamental = toPhases(fundamentalCurrents(model, voltage));
    const spectrum = option.spectrumSwaps.find((swap) => swap.load === load.id)?.spectrum ?? load.spectrum;
    return spectrum.map(({ order, percent, angleDeg }) => {
      const phases = triple((phase) =>
        polarDeg(
          (abs(fundamental[phase]) * percent) / 100,
          (angleDeg ?? 0) + order * argDeg(fundamental[phase]),
        ),
      );
      return {
        order,
        phasors:
          load.wires === 4 ? drawnSequences(phases, 4) : inSequence(wiredSequence(order, 3), phases[0]),
        role: angleDeg === undefined ? 'unknown' : 'known',
      };
    });
  }
  if (load.kind !== 'measured') return [];
  const orders = new Set(PHASES.flatMap((phase) => load.phases[phase].map(({ order }) => order)));
  return [...orders].flatMap((order) =>
    (['known', 'unknown'] as const).map((role) => {
      const phases = measuredPhases(load, order, (hasAngle) => hasAngle === (role === 'known'));
      const currents = drawnSequences(phases, load.wires);
      const turn = polarDeg(model.scale, order * argDeg(voltage));
      return { order, role, phasors: triple((sequence) => mul(currents[sequence], turn)) };
    }),
  );
}

function loadSources(
  model: LoadModel,
  voltage: Complex,
  option: Option,
  residuePercent: number,
): LoadSource[] {
  const sources = listedSources(model, voltage, option);
  if (model.load.kind === 'linear' || residuePercent === 0) return sources;
  const listed = new Set(sources.map(({ order }) => order));
  const residueA = complex((abs(fundamentalCurrents(model, voltage)[1]) * residuePercent) / 100);
  for (let order = 2; order <= HIGHEST_RESIDUE_ORDER; order++) {
    if (listed.has(order)) continue;
    sources.push({
      order,
      role: 'residue',
      phasors: inSequence(wiredSequence(order, model.load.wires), residueA),
    });
  }
  return sources;
}

/** Every source of orders 2 to `maxOrder`, given the load flow that fixes them. Some may be zero. */
export function harmonicSources(circuit: Circuit, voltages: Float64Array, option: Option): HarmonicSource[] {
  const { maxOrder, tolerances } = circuit.grid.project;
  const emfV = supplyEmf(circuit)[1].re;
  const background = circuit.supply.background.map(({ order, percent, angleDeg }): HarmonicSource => {
    const phasors = inSequence(naturalSequence(order), polarDeg((emfV * percent) / 100, angleDeg ?? 0));
    return { order, load: null, bus: circuit.branches[0].to, phasors, role: 'unknown' };
  });
  const drawn = circuit.loads.flatMap((model) =>
    loadSources(model, complexAt(voltages, model.bus), option, tolerances.residuePercent).map(
      ({ order, role, phasors }): HarmonicSource => ({
        order,
        load: model.load.id,
        bus: model.bus,
        phasors,
        role,
      }),
    ),
  );
  return [...background, ...drawn]
    .filter(({ order }) => order >= 2 && order <= maxOrder)
    .map((source) => ({ ...source, phasors: withoutRounding(source.phasors) }));
}

/** Every order that some source lists, switched on or not, ascending from 1. */
export function sourceOrders({ grid: { project }, supply }: Circuit, option: Option): number[] {
  const spectra: { order: number }[][] = project.loads.flatMap((load): { order: number }[][] => {
    if (load.kind === 'measured') return PHASES.map((phase) => load.phases[phase]);
    if (load.kind !== 'nonlinear') return [];
    return [option.spectrumSwaps.find((swap) => swap.load === load.id)?.spectrum ?? load.spectrum];
  });
  const orders = new Set([1, ...[supply.background, ...spectra].flat().map(({ order }) => order)]);
  return [...orders].filter((order) => order <= project.maxOrder).sort((a, b) => a - b);
}
