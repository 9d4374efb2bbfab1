import { InputError } from '../../messages/input-error';
import { say, type Message } from '../../messages/phrase';
import { PHASES } from '../../numerics/sequence';
import { busVoltageV, type MeasuredLoad, type ProjectFile } from '../../project/project';
import { toNonlinearSpectrum } from '../angles/phasors';
import { tidy } from '../log/statistics';
import type { SpectrumComponent, SpectrumReading } from '../reading';
import { thdOf } from './background';
import type { Made } from './made';
import { checkBus } from './metered-site';
import { withReaction } from './reacting';

const ASSUMED_POWER_FACTOR = 0.95;

export interface SpectrumLoadSettings {
  /** A load of this id is replaced. */
  id: string;
  bus: string;
  /** Needed for a spectrum in percent. For one in amperes, they take the place of its fundamental. */
  kw?: number;
  kvar?: number;
  wires?: 3 | 4;
  /** Has a rectifier fitted to it. By default, where it looks like one. */
  rectifier?: boolean;
  /** The file or instrument, kept with the load. */
  source?: string;
}

type LoadEntry = NonNullable<ProjectFile['loads']>[number];

/** The fundamental of one phase: its rms amperes, and how far it lags its voltage. */
interface Current {
  amps: number;
  lagDeg: number;
}

const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

function currentOf(
  reading: SpectrumReading,
  { kw, kvar }: SpectrumLoadSettings,
  voltageV: number,
  notes: Message[],
): Current {
  const assumedDeg = (Math.acos(ASSUMED_POWER_FACTOR) * 180) / Math.PI;
  if (kw !== undefined) {
    const reactive = kvar ?? Math.abs(kw) * Math.tan(toRadians(assumedDeg));
    if (kvar === undefined) notes.push(say('make.kvarAssumed', { factor: ASSUMED_POWER_FACTOR }));
    return {
      amps: (1000 * Math.hypot(kw, reactive)) / Math.sqrt(3) / voltageV,
      lagDeg: (Math.atan2(reactive, kw) * 180) / Math.PI,
    };
  }
  if (reading.unit === '%') throw new InputError(say('make.needsPower'));
  const [{ magnitude, angleDeg }] = reading.phases[0].components;
  // One phase with no voltage beside it is referred to its own fundamental, whose 0° says nothing.
  const known = angleDeg !== undefined && (angleDeg !== 0 || reading.phases.length === 3);
  const lagDeg = known ? -angleDeg : assumedDeg;
  const kva = (Math.sqrt(3) * voltageV * magnitude) / 1000;
  if (!known || reading.phases.length === 1)
    notes.push(
      say('make.powerFromCurrent', {
        kw: kva * Math.cos(toRadians(lagDeg)),
        kvar: kva * Math.sin(toRadians(lagDeg)),
        factor: Math.cos(toRadians(lagDeg)),
      }),
    );
  return { amps: magnitude, lagDeg };
}

/** The three phases sized and turned together, so that phase a's fundamental is `current`. */
function measuredPhases(
  reading: SpectrumReading,
  current: Current,
  wires: 3 | 4,
  resized: boolean,
): MeasuredLoad['phases'] {
  const fundamentals = reading.phases.map(({ components }) => components[0]);
  const factor = resized
    ? (3 * current.amps) / fundamentals.reduce((sum, { magnitude }) => sum + magnitude, 0)
    : 1;
  const turnDeg = -current.lagDeg - (fundamentals[0].angleDeg ?? 0);
  const angleOf = ({ order, angleDeg }: SpectrumComponent, phase: number): number | undefined => {
    if (angleDeg !== undefined) return angleDeg + order * turnDeg;
    if (order === 1) return -current.lagDeg - 120 * phase;
    // With no angle a triplen is zero sequence, which three wires would drop.
    return wires === 3 && order % 3 === 0 ? 0 - 120 * phase : undefined;
  };
  const entries = reading.phases.map(({ components }, phase) => [
    PHASES[phase],
    components.map((component) => {
      const angleDeg = angleOf(component, phase);
      return {
        order: component.order,
        amps: tidy(factor * component.magnitude),
        ...(angleDeg !== undefined && { angleDeg: tidy(angleDeg % 360) }),
      };
    }),
  ]);
  return Object.fromEntries(entries) as MeasuredLoad['phases'];
}

/** One phase makes a `nonlinear` load, and three a `measured` one. */
export function loadFromSpectrum(
  file: ProjectFile,
  reading: SpectrumReading,
  settings: SpectrumLoadSettings,
): Made {
  const { id, bus, wires = 3, source } = settings;
  if (reading.unit === 'V' || reading.signal === 'voltage') throw new InputError(say('make.notCurrent'));
  checkBus(file, bus);
  const notes: Message[] = [];
  const voltageV = busVoltageV(file, bus);
  const current = currentOf(reading, settings, voltageV, notes);
  const kva = (Math.sqrt(3) * voltageV * current.amps) / 1000;
  const [kw, kvar] = [Math.cos, Math.sin].map((part) =>
    Number((kva * part(toRadians(current.lagDeg))).toFixed(4)),
  );
  const loads = file.loads ?? [];
  const { name, offIn } = loads.find((old) => old.id === id) ?? {};
  const common = {
    id,
    ...(name !== undefined && { name }),
    bus,
    wires,
    ...(offIn && { offIn }),
    ...(source && { source }),
  };
  const load: LoadEntry = reading.spectrum
    ? { ...common, kind: 'nonlinear', kw, kvar, spectrum: reading.spectrum }
    : {
        ...common,
        kind: 'measured',
        phases: measuredPhases(reading, current, wires, settings.kw !== undefined),
      };
  const replaces = loads.some((old) => old.id === id);
  const made = {
    ...file,
    loads: replaces ? loads.map((old) => (old.id === id ? load : old)) : [...loads, load],
  };
  return { file: withReaction(file, made, [id], settings.rectifier, notes), notes };
}

/** A voltage spectrum, taken with the site's own loads off, as the supply's background: each order at its worst phase. */
export function backgroundFromSpectrum(file: ProjectFile, reading: SpectrumReading): Made {
  if (reading.unit === 'A' || reading.signal === 'current') throw new InputError(say('make.notVoltage'));
  const all = reading.phases
    .flatMap(({ components }) => toNonlinearSpectrum(components))
    .sort((a, b) => a.order - b.order || a.percent - b.percent);
  const background = [
    ...new Map(all.map(({ order, percent }) => [order, { order, percent: tidy(percent) }])).values(),
  ];
  const [before, percent] = [file.supply.background ?? [], background].map(thdOf);
  const logs = file.measurements?.logs?.map((log) => ({ ...log, setsBackground: undefined }));
  return {
    file: {
      ...file,
      supply: { ...file.supply, background },
      ...(logs && { measurements: { ...file.measurements, logs } }),
    },
    notes: before > 0 ? [say('make.backgroundReplaced', { before, percent })] : [],
  };
}
