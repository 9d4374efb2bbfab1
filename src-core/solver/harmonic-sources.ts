import { abs, argDeg, complex, complexAt, mul, polarDeg, ZERO, type Complex } from '../numerics/complex';
import { naturalSequence, PHASES, toPhases, triple, type Sequence, type Triple } from '../numerics/sequence';
import type { Option, Spectrum } from '../project/project';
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

/** A spectrum in percent of what the load draws at this voltage. */
export function spectrumSources(
  model: LoadModel,
  voltage: Complex,
  spectrum: Spectrum,
  wires: 3 | 4,
): LoadSource[] {
  const fundamental = toPhases(fundamentalCurrents(model, voltage));
  return spectrum.map(({ order, percent, angleDeg }) => {
    const phases = triple((phase) =>
      polarDeg(
        (abs(fundamental[phase]) * percent) / 100,
        (angleDeg ?? 0) + order * argDeg(fundamental[phase]),
      ),
    );
    return {
      order,
      phasors: wires === 4 ? drawnSequences(phases, 4) : inSequence(wiredSequence(order, 3), phases[0]),
      role: angleDeg === undefined ? 'unknown' : 'known',
    };
  });
}

function listedSources(model: LoadModel, voltage: Complex, option: Option): LoadSource[] {
  const { load } = model;
  if (load.kind === 'nonlinear') {
    const spectrum = option.spectrumSwaps.find((swap) => swap.load === load.id)?.spectrum ?? load.spectrum;
    return spectrumSources(model, voltage, spectrum, load.wires);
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

/** A little of each low order that the load does not list. */
export function residueSources(
  { load, bus }: LoadModel,
  fundamentalA: number,
  residuePercent: number,
  isListed: (order: number) => boolean,
): HarmonicSource[] {
  const sources: HarmonicSource[] = [];
  const residueA = complex((fundamentalA * residuePercent) / 100);
  for (let order = 2; order <= HIGHEST_RESIDUE_ORDER && residuePercent > 0; order++) {
    const phasors = inSequence(wiredSequence(order, load.wires), residueA);
    if (!isListed(order)) sources.push({ order, load: load.id, bus, phasors, role: 'residue' });
  }
  return sources;
}

function loadSources(
  model: LoadModel,
  voltage: Complex,
  option: Option,
  residuePercent: number,
): HarmonicSource[] {
  const { load, bus } = model;
  if (load.kind === 'linear' || load.kind === 'rectifier') return [];
  const sources = listedSources(model, voltage, option);
  const listed = new Set(sources.map(({ order }) => order));
  const fundamentalA = abs(fundamentalCurrents(model, voltage)[1]);
  return [
    ...sources.map(({ order, role, phasors }) => ({ order, load: load.id, bus, phasors, role })),
    ...residueSources(model, fundamentalA, residuePercent, (order) => listed.has(order)),
  ];
}

/** Every fixed source of orders 2 to `maxOrder`, given the load flow that fixes them. Some may be zero. */
export function harmonicSources(circuit: Circuit, voltages: Float64Array, option: Option): HarmonicSource[] {
  const { maxOrder, tolerances } = circuit.grid.project;
  const emfV = supplyEmf(circuit)[1].re;
  const background = circuit.supply.background.map(({ order, percent, angleDeg }): HarmonicSource => {
    const phasors = inSequence(naturalSequence(order), polarDeg((emfV * percent) / 100, angleDeg ?? 0));
    return { order, load: null, bus: circuit.branches[0].to, phasors, role: 'unknown' };
  });
  const drawn = circuit.loads.flatMap((model) =>
    loadSources(model, complexAt(voltages, model.bus), option, tolerances.residuePercent),
  );
  return [...background, ...drawn]
    .filter(({ order }) => order >= 2 && order <= maxOrder)
    .map((source) => ({ ...source, phasors: withoutRounding(source.phasors) }));
}

/** Every order that some source lists, switched on or not, or that a rectifier draws, ascending from 1. */
export function sourceOrders(
  { grid: { project }, supply }: Circuit,
  option: Option,
  sources: readonly HarmonicSource[],
): number[] {
  const spectra: { order: number }[][] = project.loads.flatMap((load): { order: number }[][] => {
    if (load.kind === 'measured') return PHASES.map((phase) => load.phases[phase]);
    if (load.kind !== 'nonlinear') return [];
    return [option.spectrumSwaps.find((swap) => swap.load === load.id)?.spectrum ?? load.spectrum];
  });
  const orders = new Set([
    1,
    ...[supply.background, ...spectra, sources.filter(({ role }) => role !== 'residue')]
      .flat()
      .map(({ order }) => order),
  ]);
  return [...orders].filter((order) => order <= project.maxOrder).sort((a, b) => a - b);
}

/** With the supply's background at these angles, by order. */
export function withBackgroundAt(
  sources: HarmonicSource[],
  anglesDeg?: Readonly<Record<number, number>>,
): HarmonicSource[] {
  if (!anglesDeg) return sources;
  return sources.map((source) => {
    const angleDeg: number | undefined = anglesDeg[source.order];
    if (source.load !== null || angleDeg === undefined) return source;
    return { ...source, phasors: triple((sequence) => polarDeg(abs(source.phasors[sequence]), angleDeg)) };
  });
}
