import { nameIn } from '../../project/names';
import { neutralRms } from '../../solver/spectrum';
import { isPassive } from '../../devices/filter';
import { ladderAt } from '../../devices/ladder';
import { passiveLadder } from '../../devices/passive-kinds';
import { InputError } from '../../messages/input-error';
import { say, type Message } from '../../messages/phrase';
import { drawnSequences } from '../../solver/load';
import { abs, argDeg, mul, sub, type Complex } from '../../numerics/complex';
import { toPhases, triple, type Triple } from '../../numerics/sequence';
import { busVoltageV, type Project, type ProjectFile } from '../../project/project';
import { resolveProject } from '../../project/resolve';
import { delayed, phasorAt, type PhaseSet } from '../angles/phasors';
import { tidy } from '../log/statistics';
import { freeElementId } from '../make/file-edits';
import type { Made } from '../make/made';
import { checkBus, usualResponse } from '../make/metered-site';
import { withReaction } from '../make/reacting';
import { isNearNominal } from '../nominal-voltage';
import type { WaveformReading } from './analyse';

export interface WaveformLoadSettings {
  id: string;
  bus: string;
  /** By default 4 where the bus has a neutral and the currents return by it. */
  wires?: 3 | 4;
  /** Has a rectifier fitted to it. By default, where it looks like one. */
  rectifier?: boolean;
  /** One recorded current is the whole load, on phase A. By default it stands for each of three phases. */
  singlePhase?: boolean;
  /** Passive banks of that bus whose current passed through the clamps. */
  banksOn?: string[];
  /** The file or instrument, kept with the load. */
  source?: string;
}

/** Orders below this share of the fundamental are noise, and would only lengthen every table. */
const NOISE_SHARE = 0.001;
const NEUTRAL_SHARE = 0.05;

const threePhases = (phases: PhaseSet): PhaseSet =>
  phases.length === 1 ? triple((phase) => delayed(phases[0], 120 * phase)) : phases;
const phasorsAt = (phases: PhaseSet, order: number): Triple<Complex> =>
  triple((phase) => phasorAt(phases[phase] ?? [], order));

/** Each bank's current by phase, from the voltage across it. */
function bankCurrents(
  project: Project,
  { bus, banksOn = [] }: WaveformLoadSettings,
  voltages: PhaseSet | undefined,
  notes: Message[],
): ((order: number) => Triple<Complex>)[] {
  return banksOn.map((id) => {
    const bank = project.equipment.filter(isPassive).find((filter) => filter.id === id && filter.bus === bus);
    if (!bank || !voltages) throw new InputError(say('waveformLoad.bankNeedsVoltage', { bank: id, bus }));
    notes.push(say('waveformLoad.bankRemoved', { bank: nameIn(project.equipment, id) }));
    const ladder = passiveLadder(bank, busVoltageV(project, bus));

    return (order) => {
      const { siemens } = ladderAt(ladder, order);
      const across = toPhases(drawnSequences(phasorsAt(voltages, order), bank.wires));
      return triple((phase) => mul(siemens, across[phase]));
    };
  });
}

/** The recorded voltages, if they are those of the bus. */
function busVoltages(
  project: Project,
  bus: string,
  recorded: PhaseSet,
  notes: Message[],
): PhaseSet | undefined {
  if (recorded.length === 0) return undefined;
  const measured = Math.sqrt(3) * abs(phasorAt(recorded[0], 1));
  const nominal = busVoltageV(project, bus);
  if (isNearNominal(measured, nominal)) return threePhases(recorded);
  notes.push(say('waveformLoad.otherVoltage', { measured, bus: nameIn(project.buses, bus), nominal }));
  return undefined;
}

/** Adds a `measured` load that draws the recorded currents, less those of the banks that were on. */
export function waveformToLoad(
  file: ProjectFile,
  reading: WaveformReading,
  settings: WaveformLoadSettings,
): Made {
  const project = resolveProject(file);
  const { bus, source } = settings;
  checkBus(project, bus);
  if (!reading.load || reading.frequencyHz === null) throw new InputError(say('waveformLoad.noCurrent'));
  const notes: Message[] = [];
  if (Math.abs(reading.frequencyHz / project.frequencyHz - 1) > 0.1)
    notes.push(
      say('waveformLoad.otherFrequency', { measured: reading.frequencyHz, nominal: project.frequencyHz }),
    );

  const recorded = reading.load.currents;
  const alone = recorded.length === 1 && settings.singlePhase === true;
  if (recorded.length === 1 && !alone) notes.push(say('waveformLoad.balanced'));
  const currents = alone ? recorded : threePhases(recorded);
  const voltages = busVoltages(project, bus, reading.load.voltages, notes);
  const banks = bankCurrents(project, settings, voltages, notes);
  const drawn = recorded[0]
    .filter(({ order }) => order <= project.maxOrder)
    .map(({ order }) => {
      const metered = phasorsAt(currents, order);
      const inBanks = banks.map((bank) => bank(order));
      const own = (phase: number): Complex =>
        inBanks.reduce((left, bank) => sub(left, bank[phase]), metered[phase]);
      return { order, phasors: triple((phase) => (alone && phase > 0 ? metered[phase] : own(phase))) };
    });

  const fundamentalA = Math.max(...drawn[0].phasors.map(abs));
  const neutralA = neutralRms(drawn.map(({ phasors }) => phasors));
  const returns = neutralA > NEUTRAL_SHARE * fundamentalA;
  const hasNeutral = usualResponse(project).hasZeroSequence(bus);
  const wires = settings.wires ?? (alone || (returns && hasNeutral) ? 4 : 3);
  if (returns && wires === 3) notes.push(say('waveformLoad.neutralDropped', { amps: neutralA }));

  const [a, b, c] = triple((phase) =>
    drawn
      .filter(({ phasors }) => abs(phasors[phase]) > NOISE_SHARE * fundamentalA)
      .map(({ order, phasors }) => ({
        order,
        amps: tidy(abs(phasors[phase]), 5),
        angleDeg: Math.round(100 * argDeg(phasors[phase])) / 100 + 0,
      })),
  );
  const id = freeElementId(file, settings.id);
  notes.push(say('waveformLoad.made', { id, amps: tidy(fundamentalA, 4) }));
  const load = { id, bus, kind: 'measured' as const, wires, phases: { a, b, c }, ...(source && { source }) };
  const made = { ...file, loads: [...(file.loads ?? []), load] };
  return { file: withReaction(file, made, [id], settings.rectifier, notes), notes };
}
