import { unitKind } from '../../devices/filter';
import { InputError } from '../../messages/input-error';
import { say, type Message } from '../../messages/phrase';
import { abs, mul, sub, ZERO, type Complex } from '../../numerics/complex';
import { toPhases, toSequences, triple, type Triple } from '../../numerics/sequence';
import type { OperatingState } from '../../operation/state';
import { supplyIn, type Option } from '../../project/project';
import { dampingAdmittance, type LoadModel } from '../../solver/load';
import { supplyEmf } from '../../solver/load-flow';
import { inputFilterId } from '../../solver/rectifier/terminals';
import type { Site } from '../../solver/site';
import { NOMINAL, type Deviation, type Phasors, type Solution } from '../../solver/solution';
import { solveState } from '../../solver/solve';
import { busNodes, writeBranch } from './branches';
import { DIODE_MODEL, writeRectifier } from './bridges';
import { Deck, GROUND, phaseNodes, quoted, spiceNumber } from './deck';
import { writeDamping, writeLadder, writeWinding } from './shunts';

const CYCLES = 30;
const STEPS_PER_CYCLE = 2048;
/** What the resistors draw that tie a bus to the neutral. */
const LEAK_W = 10;
/** Of a branch's impedance: past the first it is said, and past the second refused. */
const [NOTED_MISS, REFUSED_MISS] = [0.05, 0.3];
/** Of a source's fundamental: smaller terms are left out. */
const NEGLIGIBLE = 1e-6;

export interface Netlist {
  text: string;
  warnings: Message[];
  /** What the netlist prints the spectrum of: each element's three phases, as SPICE vectors. */
  probes: { group: 'buses' | 'branches' | 'loads' | 'filters'; id: string; vectors: string[] }[];
}

function writeSources(
  deck: Deck,
  inlets: Triple<string>,
  orders: number[],
  currents: Phasors,
  whole = currents,
): void {
  const least = NEGLIGIBLE * Math.max(...whole.flat().map(abs));
  inlets.forEach((inlet, phase) =>
    deck.sines(
      'I',
      inlet,
      GROUND,
      orders.map((order, k) => [order, currents[k][phase]]),
      least,
    ),
  );
}

/** What a load draws besides its diodes and its damping: its fixed harmonics, and the rest of its fundamental. */
function fixedCurrents(
  model: LoadModel,
  solution: Solution,
  deviation: Deviation,
  diodes?: ReadonlyMap<number, Triple<Complex>>,
): Phasors {
  const { load } = model;
  return solution.orders.map((order, k) => {
    const drawn = toSequences(solution.loads.get(load.id)![k]);
    const voltage = toSequences(solution.buses.get(load.bus)![k]);
    const damped = triple((sequence) =>
      sequence === 0 && load.wires === 3
        ? ZERO
        : mul(dampingAdmittance(model, order * deviation.frequency, sequence), voltage[sequence]),
    );
    const inCircuit = diodes?.get(order) ?? damped;
    return toPhases(triple((sequence) => sub(drawn[sequence], inCircuit[sequence])));
  });
}

/** One option in one state, for ngspice's time domain. Throws an `InputError` for a site that no circuit expresses. */
export function writeNetlist(
  site: Site,
  option: Option,
  state: OperatingState,
  deviation = NOMINAL,
): Netlist {
  const { project } = site;
  const solution = solveState(site, option, state, { deviation });
  const { circuit, sources, rectifiers, starts } = solution.energised;
  const deck = new Deck(project.frequencyHz, project.frequencyHz * deviation.frequency);
  const probes: Netlist['probes'] = [];
  const drifts = new Map(Object.entries(deviation.filters));
  const title = (id: string, name?: string): string => quoted(id) + (name ? ` (${quoted(name)})` : '');
  const meter = (group: 'branches' | 'loads' | 'filters', id: string, what: string): string => {
    const name = group[0].replace('b', 'br') + (probes.filter((probe) => probe.group === group).length + 1);
    const vectors = phaseNodes(`V${name}`).map((source) => `i(${source})`);
    probes.push({ group, id, vectors });
    deck.heading(`${what}: ${vectors.join(' ')}`);
    return name;
  };
  const filterInlets = (filter: { id: string; name?: string; kind: string }, bus: number): Triple<string> =>
    deck.ammeters(
      meter('filters', filter.id, `Filter ${title(filter.id, filter.name)}, ${filter.kind}`),
      busNodes(bus),
    );

  deck.comment(
    `Sintonia: project ${quoted(project.name)}, option ${title(option.id, option.name)}, scenario ${title(state.scenario.id, state.scenario.name)}`,
  );
  deck.comment(
    'Run it with: ngspice -b FILE. It prints the spectrum of each vector named below, in peak values.',
  );
  deck.comment(
    'Voltages are phase to neutral. Loads and filters draw their currents; a branch gives its own to its far bus.',
  );
  deck.lines.push('');
  project.buses.forEach(({ id, name }, bus) => {
    if (!circuit.live[bus]) return;
    const vectors = busNodes(bus).map((node) => `v(${node})`);
    probes.push({ group: 'buses', id, vectors });
    deck.comment(`Bus ${title(id, name)}: ${vectors.join(' ')}`);
  });

  // A supply that has moved may feed a delta winding backwards, and then nothing holds its zero sequence.
  if (supplyIn(project, state.scenario).bus !== project.supply.bus)
    project.buses.forEach(({ voltageV }, bus) => {
      if (circuit.live[bus])
        for (const node of busNodes(bus)) deck.part('R', node, GROUND, voltageV ** 2 / LEAK_W);
    });

  const background = sources.filter(({ load }) => load === null);
  const emf = [{ order: 1, phasors: supplyEmf(circuit) }, ...background];
  const hasNeutral =
    circuit.loads.some(({ load }) => load.wires === 4) ||
    background.some(({ phasors }) => abs(phasors[0]) > 0);
  const writeEmf = (star: string): Triple<string> =>
    triple((phase) => {
      const node = deck.node();
      deck.sines(
        'V',
        node,
        star,
        emf.map(({ order, phasors }) => [order, toPhases(phasors)[phase]]),
        0,
      );
      return node;
    });
  let worst = { branch: '', percent: 100 * NOTED_MISS };
  for (const branch of circuit.branches.filter(({ to }) => circuit.live[to])) {
    const { id, kind } = branch;
    const given = [...project.transformers, ...project.cables].find((element) => element.id === id)?.name;
    const name = meter('branches', id, `Branch ${title(id, given)}, ${kind}`);
    const drift = { supply: 1 / deviation.shortCircuit, transformer: deviation.transformer, cable: 1 }[kind];
    const { miss } = writeBranch(deck, branch, { name, drift, hasNeutral, writeEmf });
    if (100 * miss > worst.percent) worst = { branch: given || id, percent: 100 * miss };
  }
  if (worst.percent > 100 * REFUSED_MISS) throw new InputError(say('writeNetlist:noSuchCircuit', worst));

  for (const model of circuit.loads) {
    const { load, bus } = model;
    const inlets = deck.ammeters(
      meter('loads', load.id, `Load ${title(load.id, load.name)}, ${load.kind}`),
      busNodes(bus),
    );
    const [settled, start] = [rectifiers.get(load.id), starts.get(load.id)];
    writeDamping(deck, inlets, model);
    if (settled && start)
      writeRectifier(deck, inlets, settled.rectifier, {
        voltageV: project.buses[bus].voltageV,
        frequencyHz: project.frequencyHz,
        conductance: start.conductance,
        inputFilterDrift: drifts.get(inputFilterId(load.id)),
      });
    if (start && load.kind === 'rectifier') continue;
    const fixed = fixedCurrents(model, solution, deviation, start && settled?.currents);
    writeSources(deck, inlets, solution.orders, fixed, solution.loads.get(load.id));
  }

  const isLive = ({ bus }: { bus: number }): boolean => circuit.live[bus] === 1;
  for (const { filter, bus, ladder } of circuit.passives.filter(isLive))
    writeLadder(deck, filterInlets(filter, bus), ladder, {
      wires: circuit.neutral[bus] ? filter.wires : 3,
      drift: drifts.get(filter.id),
      plainLoss: circuit.capacitorLoss,
    });
  for (const { filter, bus } of circuit.windings.filter(isLive))
    writeWinding(
      deck,
      filterInlets(filter, bus),
      filter,
      project.buses[bus].voltageV,
      unitKind(filter).usesNeutral(filter) ? 4 : 3,
    );
  for (const { filter, bus } of circuit.actives.filter(isLive))
    writeSources(deck, filterInlets(filter, bus), solution.orders, solution.filters.get(filter.id)!);

  const warnings = [
    ...(worst.branch ? [say('writeNetlist:nearestCircuit', worst)] : []),
    ...(circuit.actives.some(isLive) ? [say('writeNetlist:givenCurrents')] : []),
  ];
  const seconds = (cycles: number): string => spiceNumber(cycles / deck.frequencyHz);
  const step = seconds(1 / STEPS_PER_CYCLE);
  deck.lines.push(
    '',
    ...warnings.map(({ text }) => `* Note: ${quoted(text.en)}`),
    DIODE_MODEL,
    `.options method=gear reltol=1e-4 abstol=1e-4 vntol=1e-4 itl4=200 nfreqs=${project.maxOrder + 1} fourgridsize=${STEPS_PER_CYCLE}`,
    `.tran ${step} ${seconds(CYCLES)} ${seconds(CYCLES - 1.1)} ${step} uic`,
    ...probes.map(({ vectors }) => `.four ${spiceNumber(deck.frequencyHz)} ${vectors.join(' ')}`),
    '.end',
  );
  return { text: `${deck.lines.join('\n')}\n`, warnings, probes };
}
