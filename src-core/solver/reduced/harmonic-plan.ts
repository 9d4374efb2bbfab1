import { abs, add, complexAt, div, mul, scale, sub, ZERO, type Complex } from '../../numerics/complex';
import { SEQUENCES, type Sequence, type Triple } from '../../numerics/sequence';
import type { HarmonicSource } from '../harmonic-sources';
import type { SequenceNetwork } from '../sequence-network';
import type { TableShape } from './port-table';
import { probeAnswers, type Probe } from './signal';

/** Sources of one order whose phasors add; terms add in magnitude. `cases` are by sequence. */
export interface Term {
  orderIndex: number;
  role: HarmonicSource['role'];
  /** 0 for loads. */
  backgroundV: number;
  cases: Triple<number>;
}

/** A case's sources. `alike` ones reach every signal in the same proportions as `sources[0]`, so they add in size. */
interface Cause {
  block: number;
  sources: HarmonicSource[];
  alike: HarmonicSource[];
}

/** A drive is one source in one block: its case, its bus, its phasor, and the sum of these flags. */
export const DRIVE_SIZE = 5;
export const EMF = 1;
export const ALIKE = 2;

/** The layout of one scenario's harmonic table. It holds at every point of the tolerance box. */
export interface HarmonicPlan extends TableShape {
  blockOrderIndex: Int32Array;
  blockSequence: Int32Array;
  /** After the cases of the shunt ports and then of the active ports. */
  firstSourceCase: number;
  /** From here, the sensed parts of cases that a station senses only in part. */
  firstSensedCase: number;
  /** Always 0: it stands for a sequence that a term lacks. */
  emptyCase: number;
  terms: Term[];
  /** By active port and case, the case that holds what the station senses of it. */
  sensedCase: Int32Array[];
  /** The case of each unit source. */
  unitCases: number[];
  /** By block, case by case. */
  drives: Float64Array[];
}

export interface HarmonicInputs {
  network: SequenceNetwork;
  probes: Probe[];
  orders: number[];
  /** Bus indices: the shunt ports, then the active ports. */
  portBuses: number[];
}

function sourceAnswer(
  network: SequenceNetwork,
  probe: Probe,
  answers: Float64Array,
  source: HarmonicSource,
): Complex {
  const phasor = source.phasors[network.sequence];
  if (source.load !== null) return scale(mul(complexAt(answers, source.bus), phasor), -1);
  const norton = mul(complexAt(network.coupling, 0), phasor);
  return add(mul(complexAt(answers, source.bus), norton), probe.branch === 0 ? norton : ZERO);
}

const sequencesOf = (sources: HarmonicSource[]): Sequence[] =>
  SEQUENCES.filter((sequence) => sources.some(({ phasors }) => abs(phasors[sequence]) > 0));

function proportional(a: Complex[], b: Complex[], row: number): boolean {
  if (a.every((value) => abs(value) === 0)) return b.every((value) => abs(value) === 0);
  const ratio = div(b[row], a[row]);
  return a.every((value, r) => abs(sub(mul(value, ratio), b[r])) <= 1e-9 * abs(b[r]));
}

type Group = Omit<Cause, 'block'>;

/** Sources of unknown angle, gathered so that the loads behind one feeder cost the search as much as one. */
function unknownGroups(
  { network, probes }: HarmonicInputs,
  sources: HarmonicSource[],
  sensing: (source: HarmonicSource) => string,
): Group[] {
  const alone = (source: HarmonicSource): Group => ({ sources: [source], alike: [] });
  const groups = sources.filter((source) => sequencesOf([source]).length > 1).map(alone);
  for (const sequence of SEQUENCES) {
    const singles = sources.filter((source) => String(sequencesOf([source])) === String(sequence));
    if (singles.length < 2) {
      groups.push(...singles.map(alone));
      continue;
    }
    network.atOrder(singles[0].order, sequence);
    const answers = network.newVector();
    const reaches = singles.map((): Complex[] => []);
    for (const probe of probes) {
      probeAnswers(network, probe, answers);
      singles.forEach((source, s) => reaches[s].push(sourceAnswer(network, probe, answers, source)));
    }
    const found: (Group & { reach: Complex[]; key: string; weighingRow: number })[] = [];
    singles.forEach((source, s) => {
      const [reach, key] = [reaches[s], `${source.role} ${source.load === null} ${sensing(source)}`];
      const match = found.find(
        (group) => group.key === key && proportional(group.reach, reach, group.weighingRow),
      );
      if (match) match.alike.push(source);
      else
        found.push({
          ...alone(source),
          weighingRow: Math.max(
            0,
            reach.findIndex((v) => abs(v) > 0),
          ),
          reach,
          key,
        });
    });
    groups.push(...found.map(({ sources, alike }) => ({ sources, alike })));
  }
  return groups;
}

/** `fed` holds, for each active port, the indices of the buses that it senses. Each of `units` gets a case, but no term. */
export function planHarmonics(
  inputs: HarmonicInputs,
  sources: HarmonicSource[],
  fed: Set<number>[],
  units: HarmonicSource[],
): HarmonicPlan {
  const senses = (buses: Set<number>, source: HarmonicSource): boolean =>
    source.load !== null && buses.has(source.bus);
  const blocks: { orderIndex: number; sequence: Sequence }[] = [];
  const causes: Cause[] = [];
  const terms: Term[] = [];
  const unitCauses = new Map<HarmonicSource, number>();
  inputs.orders.forEach((order, orderIndex) => {
    const here = sources.filter((source) => source.order === order);
    const known = here.filter(({ role }) => role === 'known');
    const unknown = here.filter(({ role }) => role !== 'known');
    const groups = unknownGroups(inputs, unknown, (source) =>
      fed.map((buses) => senses(buses, source)).join(),
    );
    if (known.length > 0) groups.unshift({ sources: known, alike: [] });
    const unitsHere = units.filter((unit) => unit.order === order);
    const blockOf = [-1, -1, -1];
    for (const sequence of sequencesOf([...here, ...unitsHere]))
      blockOf[sequence] = blocks.push({ orderIndex, sequence }) - 1;
    for (const group of groups) {
      const cases: Triple<number> = [-1, -1, -1];
      for (const sequence of sequencesOf(group.sources))
        cases[sequence] = causes.push({ ...group, block: blockOf[sequence] }) - 1;
      const [{ role, load, phasors }] = group.sources;
      terms.push({ orderIndex, role, backgroundV: load === null ? Math.max(...phasors.map(abs)) : 0, cases });
    }
    for (const unit of unitsHere)
      unitCauses.set(
        unit,
        causes.push({ sources: [unit], alike: [], block: blockOf[sequencesOf([unit])[0]] }) - 1,
      );
  });

  const firstSourceCase = inputs.portBuses.length * blocks.length;
  const sourceCauses = causes.slice();
  const sensedCauses = fed.map((buses) =>
    sourceCauses.map((cause, index) => {
      const sensed = cause.sources.filter((source) => senses(buses, source));
      if (sensed.length === cause.sources.length) return index;
      return sensed.length === 0 ? -1 : causes.push({ ...cause, sources: sensed }) - 1;
    }),
  );
  const drives = blocks.map((): number[] => []);
  causes.forEach(({ block, sources, alike }, index) =>
    [...sources, ...alike].forEach(({ bus, load, phasors }, at) => {
      const { re, im } = phasors[blocks[block].sequence];
      const flags = (load === null ? EMF : 0) + (at < sources.length ? 0 : ALIKE);
      drives[block].push(firstSourceCase + index, bus, re, im, flags);
    }),
  );
  const emptyCase = firstSourceCase + causes.length;
  const caseOf = (cause: number): number => (cause < 0 ? emptyCase : firstSourceCase + cause);
  return {
    rows: inputs.probes.length,
    cases: emptyCase + 1,
    blocks: blocks.length,
    blockOfCase: Int32Array.from({ length: emptyCase }, (_, c) =>
      c < firstSourceCase ? c % blocks.length : causes[c - firstSourceCase].block,
    ),
    blockOrderIndex: Int32Array.from(blocks, ({ orderIndex }) => orderIndex),
    blockSequence: Int32Array.from(blocks, ({ sequence }) => sequence),
    firstSourceCase,
    firstSensedCase: firstSourceCase + sourceCauses.length,
    emptyCase,
    terms: terms.map((term) => ({ ...term, cases: term.cases.map(caseOf) as Triple<number> })),
    sensedCase: sensedCauses.map((list) =>
      Int32Array.from({ length: emptyCase }, (_, c) => caseOf(list[c - firstSourceCase] ?? -1)),
    ),
    unitCases: units.map((unit) => caseOf(unitCauses.get(unit)!)),
    drives: drives.map((list) => Float64Array.from(list)),
  };
}
