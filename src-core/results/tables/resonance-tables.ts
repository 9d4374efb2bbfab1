import type { BankSteps, Severity } from '../../diagnosis/diagnosis-result';
import { filterName, type Installed } from '../../diagnosis/filter-names';
import { ordinal, scenarioName, type Names } from '../../diagnosis/naming';
import type { ImpedanceScan, Resonance, ScanTarget } from '../../diagnosis/study/study-result';
import { phrase, say, type Phrase } from '../../messages/phrase';
import { amount } from '../../messages/quantity';
import { largestBy } from '../../numerics/lists';
import { nameIn } from '../../project/names';
import type { Case } from '../study';
import { column, tableOf, type Field, type Table, type Tone, type Words } from '../table';
import { joined, stepList } from '../wording';

export const sequenceName = (sequence: number): Words =>
  say(sequence === 0 ? 'resonanceTables:zero' : 'common:positiveAndNegative');

const resonanceFields = (project: Names, option: Installed): Field<Resonance>[] => [
  [phrase('terms:order'), (peak) => peak.order, 'order'],
  [column(say('common:frequency'), 'Hz'), (peak) => peak.frequencyHz, 'whole'],
  [{ head: say('common:impedance'), unit: 'Ω', minor: true }, (peak) => peak.ohm, 'rating'],
  [
    { head: phrase('terms:amplification'), means: phrase('resonanceTables:amplificationMeans') },
    (peak) => peak.amplification,
    'factor',
  ],
  [
    say('resonanceTables:cause'),
    ({ filter }) => (filter === null ? say('common:cables') : filterName(project, option, filter)),
  ],
  [
    say('resonanceTables:near'),
    ({ excited }) =>
      excited.length > 0 &&
      joined(
        excited.map(({ order, amplification }) =>
          joined([ordinal(order), amount(amplification, '', 'factor')], '\u00a0×'),
        ),
        '; ',
      ),
  ],
];

const sequenceField = (all: Pick<ScanTarget, 'sequence'>[]): Field<Pick<ScanTarget, 'sequence'>> => [
  phrase('terms:sequence'),
  ({ sequence }) => all.some((each) => each.sequence === 0) && sequenceName(sequence),
];

/** The peaks of the whole site. */
export function resonancesTable(project: Names, { diagnosis, evaluation }: Case, shown = Infinity): Table {
  const peaks = diagnosis.resonances.filter(({ kind }) => kind === 'parallel');
  const strongest = new Set(peaks.toSorted((a, b) => b.amplification - a.amplification).slice(0, shown));
  return tableOf(
    say('resonanceTables:resonances'),
    peaks.filter((peak) => strongest.has(peak)),
    [
      [phrase('terms:bus'), ({ bus }) => nameIn(project.buses, bus)],
      [phrase('terms:scenario'), ({ scenario }) => scenarioName(project, scenario)],
      sequenceField(peaks),
      ...resonanceFields(project, evaluation),
    ],
    {
      notes: [peaks.length > shown && say('resonanceTables:resonancesNote', { shown, count: peaks.length })],
    },
  );
}

/** The peaks and notches of one bus. */
export function scanResonancesTable(project: Names, option: Installed, scans: ImpedanceScan[]): Table {
  const all = scans.flatMap(({ sequence, resonances }) => resonances.map((each) => ({ ...each, sequence })));
  return tableOf(say('resonanceTables:allResonances'), all, [
    sequenceField(all),
    [{ head: phrase('terms:kind'), means: 'resonance' }, ({ kind }) => say(`resonanceTables:${kind}`)],
    ...resonanceFields(project, option),
  ]);
}

/** One bus's impedance at each whole order. */
export function impedanceTable(scans: ImpedanceScan[]): Table {
  const fields = scans.flatMap(({ sequence, orders, ohm, angleDeg, bareOhm }): Field<number>[] => {
    const at = (values: number[], order: number): number => values[orders.indexOf(order)];
    // Enough for three figures of the fundamental's impedance.
    const decimals = Math.min(9, Math.max(0, 2 - Math.floor(Math.log10(ohm[0]))));
    return [
      [column(sequence === 0 ? '|Z0|' : '|Z±|', 'Ω'), (order) => ({ value: at(ohm, order), decimals })],
      [column(say('common:angle'), '°'), (order) => at(angleDeg, order), 'percent'],
      [phrase('terms:amplification'), (order) => at(ohm, order) / at(bareOhm, order), 'factor'],
    ];
  });
  const isDriven = (order: number): boolean => scans.some(({ drivenOrders }) => drivenOrders.includes(order));
  return tableOf(
    say('resonanceTables:byOrder'),
    scans[0].orders.filter(Number.isInteger),
    [
      [phrase('terms:order'), (order) => order, 'whole'],
      ...fields,
      [say('resonanceTables:driven'), (order) => isDriven(order) && say('resonanceTables:yes')],
    ],
    { notes: [say('resonanceTables:byOrderNote')] },
  );
}

export const STEP_GRADES: Record<Severity, { words: Phrase; tone: Tone }> = {
  info: { words: phrase('resonanceTables:clear'), tone: 'pass' },
  caution: { words: phrase('resonanceTables:doubtful'), tone: 'caution' },
  danger: { words: phrase('resonanceTables:dangerous'), tone: 'fail' },
};

/** Without a scenario, in the one where the bank's steps do the most harm. */
export function stepsTable(project: Names, option: Installed, bank: BankSteps, scenario?: string): Table {
  const shown = largestBy(
    bank.scenarios.filter((each) => each.scenario === (scenario ?? each.scenario)),
    ({ states }) => states.reduce((most, state) => Math.max(most, state.thdVPercent), 0),
  );
  return tableOf(
    say('resonanceTables:steps', {
      bank: filterName(project, option, bank.filter),
      scenario: scenarioName(project, shown?.scenario ?? ''),
    }),
    shown?.states ?? [],
    [
      [column(say('common:switchedIn'), 'kvar'), (state) => state.kvar, 'rating'],
      [
        { head: say('common:steps'), minor: true },
        (state) => state.kvar > 0 && stepList(state.steps.map((step) => bank.stepsKvar[step])),
      ],
      [
        { head: say('resonanceTables:ways'), means: phrase('resonanceTables:waysMeans'), minor: true },
        (state) => state.combinations,
        'whole',
      ],
      [
        { head: say('resonanceTables:resonance'), means: 'resonance' },
        (state) => state.resonance?.order,
        'order',
      ],
      [column(phrase('terms:thdV'), '%'), (state) => state.thdVPercent, 'distortion'],
      [
        { head: say('resonanceTables:pccThd'), unit: '%', minor: true },
        (state) => state.thdIPercent,
        'distortion',
      ],
      [
        { head: phrase('terms:powerFactor'), means: 'powerFactor' },
        ({ displacementPowerFactor: value, leading }) =>
          leading ? say('resonanceTables:leading', { powerFactor: amount(value, '', 'powerFactor') }) : value,
        'powerFactor',
      ],
      [
        { head: say('resonanceTables:bankCurrent'), unit: '%', minor: true },
        (state) => state.kvar > 0 && state.bankCurrentPercent,
        'percent',
      ],
      [phrase('terms:result'), ({ severity }) => STEP_GRADES[severity]],
      [say('resonanceTables:remark'), ({ reasons }) => reasons.length > 0 && joined(reasons, '; ')],
    ],
  );
}
