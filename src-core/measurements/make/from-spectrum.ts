import { amperes, kilovoltAmperes, tangentOf } from '../../devices/quantities';
import { InputError } from '../../messages/input-error';
import { say, type Message } from '../../messages/phrase';
import { abs, argDeg, complex, polarDeg, type Complex } from '../../numerics/complex';
import { sumOf } from '../../numerics/lists';
import { busVoltageV, type LoadEntry, type MeasuredLoad, type ProjectFile } from '../../project/project';
import { toNonlinearSpectrum } from '../angles/phasors';
import { tidy } from '../log/statistics';
import type { SpectrumComponent, SpectrumReading } from '../reading';
import { thdOf } from './background';
import { definedOnly, withEachLog, withEntry } from './file-edits';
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

/** The fundamental of one phase: its rms amperes, and how far it lags its voltage. */
interface Current {
  amps: number;
  lagDeg: number;
}

const powerOf = ({ amps, lagDeg }: Current, voltageV: number): Complex =>
  polarDeg(kilovoltAmperes(amps, voltageV), lagDeg);

function currentOf(
  reading: SpectrumReading,
  { kw, kvar }: SpectrumLoadSettings,
  voltageV: number,
  notes: Message[],
): Current {
  const assumedTangent = tangentOf(ASSUMED_POWER_FACTOR);
  if (kw !== undefined) {
    const kva = complex(kw, kvar ?? Math.abs(kw) * assumedTangent);
    if (kvar === undefined) notes.push(say('make.kvarAssumed', { factor: ASSUMED_POWER_FACTOR }));
    return { amps: amperes(abs(kva), voltageV), lagDeg: argDeg(kva) };
  }
  if (reading.unit === '%') throw new InputError(say('make.needsPower'));
  const [{ magnitude, angleDeg }] = reading.phases[0].components;
  // One phase with no voltage beside it is referred to its own fundamental, whose 0° says nothing.
  const known = angleDeg !== undefined && (angleDeg !== 0 || reading.phases.length === 3);
  const current = { amps: magnitude, lagDeg: known ? -angleDeg : argDeg(complex(1, assumedTangent)) };
  const { re, im } = powerOf(current, voltageV);
  if (!known || reading.phases.length === 1)
    notes.push(say('make.powerFromCurrent', { kw: re, kvar: im, factor: polarDeg(1, current.lagDeg).re }));
  return current;
}

/** The three phases sized and turned together, so that phase a's fundamental is `current`. */
function measuredPhases(
  reading: SpectrumReading,
  current: Current,
  wires: 3 | 4,
  resized: boolean,
): MeasuredLoad['phases'] {
  const fundamentals = reading.phases.map(({ components }) => components[0]);
  const factor = resized ? (3 * current.amps) / sumOf(fundamentals, ({ magnitude }) => magnitude) : 1;
  const turnDeg = -current.lagDeg - (fundamentals[0].angleDeg ?? 0);
  const angleOf = ({ order, angleDeg }: SpectrumComponent, phase: number): number | undefined => {
    if (angleDeg !== undefined) return angleDeg + order * turnDeg;
    if (order === 1) return -current.lagDeg - 120 * phase;
    // With no angle a triplen is zero sequence, which three wires would drop.
    return wires === 3 && order % 3 === 0 ? 0 - 120 * phase : undefined;
  };
  const [a, b, c] = reading.phases.map(({ components }, phase) =>
    components.map((component) => {
      const angleDeg = angleOf(component, phase);
      return {
        order: component.order,
        amps: tidy(factor * component.magnitude),
        ...(angleDeg !== undefined && { angleDeg: tidy(angleDeg % 360) }),
      };
    }),
  );
  return { a, b, c };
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
  const { re, im } = powerOf(current, voltageV);
  const [kw, kvar] = [re, im].map((part) => Number(part.toFixed(4)));
  const loads = file.loads ?? [];
  const { name, offIn } = loads.find((old) => old.id === id) ?? {};
  const common = definedOnly({ id, name, bus, wires, offIn, source: source || undefined });
  const load: LoadEntry = reading.spectrum
    ? { ...common, kind: 'nonlinear', kw, kvar, spectrum: reading.spectrum }
    : {
        ...common,
        kind: 'measured',
        phases: measuredPhases(reading, current, wires, settings.kw !== undefined),
      };
  const made = { ...file, loads: withEntry(loads, load) };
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
  const unset = withEachLog(file, (log) => ({ ...log, setsBackground: undefined }));
  return {
    file: { ...unset, supply: { ...file.supply, background } },
    notes: before > 0 ? [say('make.backgroundReplaced', { before, percent })] : [],
  };
}
