import { nameIn } from '../../diagnosis/naming';
import { freeId } from '../../tuning/option-edits';
import { isPassive } from '../../devices/filter';
import { ladderResponse, RESPONSE_SIZE } from '../../devices/ladder';
import { passiveLadder } from '../../devices/passive-kinds';
import { InputError } from '../../messages/input-error';
import { phrasebook, type Message } from '../../messages/phrase';
import { frequencyResponse } from '../../solver/frequency-response';
import { drawnSequences } from '../../solver/load';
import { createSite } from '../../solver/site';
import { abs, argDeg, complex, mul, sub, type Complex } from '../../numerics/complex';
import { toPhases, toSequences, triple, type Triple } from '../../numerics/sequence';
import { busVoltageV, EXISTING, type Project, type ProjectFile } from '../../project/project';
import { resolveProject } from '../../project/resolve';
import { delayed, phasorAt, type PhaseSet } from '../angles/phasors';
import { tidy } from '../log/statistics';
import type { Made } from '../make/made';
import { checkBus, usualScenario } from '../make/metered-site';
import { withReaction } from '../make/reacting';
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

const say = phrasebook({
  'waveformLoad.noCurrent': {
    en: 'No channel is a phase current, so no load can be made. Say which channel is one.',
    'pt-BR':
      'Nenhum canal é uma corrente de fase, logo não é possível criar uma carga. Indique qual canal é.',
    'pt-PT':
      'Nenhum canal é uma corrente de fase, pelo que não é possível criar uma carga. Indique qual o canal que o é.',
  },
  'waveformLoad.otherVoltage': {
    en: 'The recording has {measured:0} V between phases and bus {bus} has {nominal} V. Check the bus and the scale of each channel.',
    'pt-BR':
      'O registro tem {measured:0} V entre fases e a barra {bus} tem {nominal} V. Confira a barra e a escala de cada canal.',
    'pt-PT':
      'O registo tem {measured:0} V entre fases e o barramento {bus} tem {nominal} V. Confirme o barramento e a escala de cada canal.',
  },
  'waveformLoad.otherFrequency': {
    en: 'The recording is at {measured:1} Hz and the project at {nominal} Hz. The orders were kept as they are.',
    'pt-BR': 'O registro está em {measured:1} Hz e o projeto em {nominal} Hz. As ordens foram mantidas.',
    'pt-PT': 'O registo está a {measured:1} Hz e o projeto a {nominal} Hz. As ordens foram mantidas.',
  },
  'waveformLoad.bankNeedsVoltage': {
    en: 'The current of {bank} can be taken out only if it is a passive bank on bus {bus} and that bus’s voltage was recorded too. Leave it unticked, or record again with it off.',
    'pt-BR':
      'A corrente de {bank} só pode ser descontada se ele for um banco passivo da barra {bus} e a tensão dessa barra também tiver sido registrada. Desmarque-o ou registre de novo com ele desligado.',
    'pt-PT':
      'A corrente de {bank} só pode ser descontada se for uma bateria passiva do barramento {bus} e a tensão desse barramento também tiver sido registada. Desmarque-a ou registe de novo com ela desligada.',
  },
  'waveformLoad.bankRemoved': {
    en: 'What {bank} drew at the recorded voltage was taken out of the load, order by order.',
    'pt-BR': 'O que {bank} absorvia na tensão registrada foi descontado da carga, ordem a ordem.',
    'pt-PT': 'O que {bank} absorvia à tensão registada foi descontado da carga, ordem a ordem.',
  },
  'waveformLoad.balanced': {
    en: 'One current was recorded. The other two phases were taken to draw the same wave, 120° and 240° later.',
    'pt-BR':
      'Foi registrada uma corrente. Supôs-se que as outras duas fases absorvem a mesma onda, 120° e 240° depois.',
    'pt-PT':
      'Foi registada uma corrente. Supôs-se que as outras duas fases absorvem a mesma onda, 120° e 240° depois.',
  },
  'waveformLoad.neutralDropped': {
    en: 'These currents would put {amps:1} A in a neutral. On three wires that part is left out of the study.',
    'pt-BR': 'Estas correntes poriam {amps:1} A em um neutro. A três fios, essa parcela fica fora do estudo.',
    'pt-PT': 'Estas correntes poriam {amps:1} A num neutro. A três fios, essa parcela fica fora do estudo.',
  },
  'waveformLoad.made': {
    en: 'Load {id} draws {amps} A of fundamental in its largest phase. It holds one instant: scale it in each scenario.',
    'pt-BR':
      'A carga {id} absorve {amps} A de fundamental na fase mais carregada. Ela retrata um instante: ajuste-a em cada cenário.',
    'pt-PT':
      'A carga {id} absorve {amps} A de fundamental na fase mais carregada. Retrata um instante: ajuste-a em cada cenário.',
  },
});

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
    const response = new Float64Array(RESPONSE_SIZE);
    return (order) => {
      ladderResponse(ladder, 0, order, order, response, 0);
      const across = toPhases(drawnSequences(phasorsAt(voltages, order), bank.wires));
      return triple((phase) => mul(complex(response[0], response[1]), across[phase]));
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
  if (Math.abs(measured / nominal - 1) < 0.15) return threePhases(recorded);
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
  const banks = bankCurrents(
    project,
    settings,
    busVoltages(project, bus, reading.load.voltages, notes),
    notes,
  );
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
  const neutralA = 3 * Math.hypot(...drawn.map(({ phasors }) => abs(toSequences(phasors)[0])));
  const returns = neutralA > NEUTRAL_SHARE * fundamentalA;
  const hasNeutral = frequencyResponse(
    createSite(project),
    EXISTING,
    usualScenario(project).id,
  ).hasZeroSequence(bus);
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
  const { buses, transformers, cables, loads, equipment, options } = project;
  const taken = [
    buses,
    transformers,
    cables,
    loads,
    equipment,
    ...options.map(({ filters }) => filters),
  ].flat();
  const id = freeId(
    settings.id,
    taken.map((element) => element.id),
  );
  notes.push(say('waveformLoad.made', { id, amps: tidy(fundamentalA, 4) }));
  const load = { id, bus, kind: 'measured' as const, wires, phases: { a, b, c }, ...(source && { source }) };
  const made = { ...file, loads: [...(file.loads ?? []), load] };
  return { file: withReaction(file, made, [id], settings.rectifier, notes), notes };
}
