import type { BankSteps, Severity } from '../../diagnosis/diagnosis-result';
import { scenarioName, type Names, nameIn, ordinal } from '../../diagnosis/naming';
import { largestBy } from '../../diagnosis/severity';
import type { ImpedanceScan, Resonance, ScanTarget } from '../../diagnosis/study/study-result';
import { phrasebook, type Phrase } from '../../messages/phrase';
import { amount } from '../../messages/quantity';
import type { Case } from '../study';
import { column, tableOf, type Field, type Table, type Tone, type Words } from '../table';
import { TERMS } from '../terms';
import { stepList, filterName, joined, type Installed } from '../wording';

const say = phrasebook({
  resonances: {
    en: 'Parallel resonances',
    'pt-BR': 'Ressonâncias paralelas',
    'pt-PT': 'Ressonâncias paralelas',
  },
  zero: { en: 'Zero', 'pt-BR': 'Zero', 'pt-PT': 'Homopolar' },
  positive: { en: 'Positive and negative', 'pt-BR': 'Positiva e negativa', 'pt-PT': 'Direta e inversa' },
  cause: { en: 'Caused by', 'pt-BR': 'Causada por', 'pt-PT': 'Causada por' },
  near: { en: 'Orders affected', 'pt-BR': 'Ordens afetadas', 'pt-PT': 'Ordens afetadas' },
  frequency: { en: 'Frequency', 'pt-BR': 'Frequência', 'pt-PT': 'Frequência' },
  resonancesNote: {
    en: 'The {shown} strongest of {count}.',
    'pt-BR': 'As {shown} mais fortes de um total de {count}.',
    'pt-PT': 'As {shown} mais fortes de um total de {count}.',
  },
  switchedIn: { en: 'Switched in', 'pt-BR': 'Ligado', 'pt-PT': 'Ligado' },
  resonance: { en: 'Resonant order', 'pt-BR': 'Ordem de ressonância', 'pt-PT': 'Ordem de ressonância' },
  remark: { en: 'Remark', 'pt-BR': 'Observação', 'pt-PT': 'Observação' },
  steps: {
    en: 'The steps of “{bank}”, in “{scenario}”',
    'pt-BR': 'Os estágios de “{bank}”, em “{scenario}”',
    'pt-PT': 'Os escalões de «{bank}», em «{scenario}»',
  },
  allResonances: { en: 'Resonances', 'pt-BR': 'Ressonâncias', 'pt-PT': 'Ressonâncias' },
  parallel: { en: 'Parallel (peak)', 'pt-BR': 'Paralela (pico)', 'pt-PT': 'Paralela (pico)' },
  series: { en: 'Series (notch)', 'pt-BR': 'Série (vale)', 'pt-PT': 'Série (vale)' },
  impedance: { en: 'Impedance', 'pt-BR': 'Impedância', 'pt-PT': 'Impedância' },
  cables: { en: 'Cables', 'pt-BR': 'Cabos', 'pt-PT': 'Cabos' },
  amplificationMeans: {
    en: 'The impedance over what it would be with no capacitors: how many times a harmonic is multiplied.',
    'pt-BR':
      'A impedância dividida pela que haveria sem capacitores: quantas vezes uma harmônica é multiplicada.',
    'pt-PT':
      'A impedância a dividir pela que haveria sem condensadores: quantas vezes uma harmónica é multiplicada.',
  },
  madeOf: { en: 'Steps', 'pt-BR': 'Estágios', 'pt-PT': 'Escalões' },
  ways: { en: 'Ways', 'pt-BR': 'Modos', 'pt-PT': 'Modos' },
  waysMeans: {
    en: 'How many combinations give this kvar. They are all the same circuit.',
    'pt-BR': 'Quantas combinações dão estes kvar. Todas são o mesmo circuito.',
    'pt-PT': 'Quantas combinações dão estes kvar. São todas o mesmo circuito.',
  },
  pccThd: {
    en: 'Current THD at the PCC',
    'pt-BR': 'THD de corrente no PAC',
    'pt-PT': 'THD de corrente no ponto de ligação',
  },
  bankCurrent: { en: 'Bank current', 'pt-BR': 'Corrente do banco', 'pt-PT': 'Corrente da bateria' },
  leading: {
    en: '{powerFactor} leading',
    'pt-BR': '{powerFactor} capacitivo',
    'pt-PT': '{powerFactor} capacitivo',
  },
  clear: { en: 'Clear', 'pt-BR': 'Segura', 'pt-PT': 'Segura' },
  doubtful: { en: 'Doubtful', 'pt-BR': 'Duvidosa', 'pt-PT': 'Duvidosa' },
  dangerous: { en: 'Dangerous', 'pt-BR': 'Perigosa', 'pt-PT': 'Perigosa' },
});

export const sequenceName = (sequence: number): Words => say(sequence === 0 ? 'zero' : 'positive');

const resonanceFields = (project: Names, option: Installed): Field<Resonance>[] => [
  [TERMS.order, (peak) => peak.order, 'order'],
  [column(say('frequency'), 'Hz'), (peak) => peak.frequencyHz, 'whole'],
  [{ head: say('impedance'), unit: 'Ω', minor: true }, (peak) => peak.ohm, 'rating'],
  [
    { head: TERMS.amplification, means: say('amplificationMeans').text },
    (peak) => peak.amplification,
    'factor',
  ],
  [say('cause'), ({ filter }) => (filter === null ? say('cables') : filterName(project, option, filter))],
  [
    say('near'),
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
  TERMS.sequence,
  ({ sequence }) => all.some((each) => each.sequence === 0) && sequenceName(sequence),
];

/** The peaks of the whole site. */
export function resonancesTable(project: Names, { diagnosis, assessment }: Case, shown = Infinity): Table {
  const peaks = diagnosis.resonances.filter(({ kind }) => kind === 'parallel');
  const strongest = new Set(peaks.toSorted((a, b) => b.amplification - a.amplification).slice(0, shown));
  return tableOf(
    say('resonances'),
    peaks.filter((peak) => strongest.has(peak)),
    [
      [TERMS.bus, ({ bus }) => nameIn(project.buses, bus)],
      [TERMS.scenario, ({ scenario }) => scenarioName(project, scenario)],
      sequenceField(peaks),
      ...resonanceFields(project, assessment),
    ],
    { notes: [peaks.length > shown && say('resonancesNote', { shown, count: peaks.length })] },
  );
}

/** The peaks and notches of one bus. */
export function scanResonancesTable(project: Names, option: Installed, scans: ImpedanceScan[]): Table {
  const all = scans.flatMap(({ sequence, resonances }) => resonances.map((each) => ({ ...each, sequence })));
  return tableOf(say('allResonances'), all, [
    sequenceField(all),
    [{ head: TERMS.kind, means: 'resonance' }, ({ kind }) => say(kind)],
    ...resonanceFields(project, option),
  ]);
}

export const STEP_GRADES: Record<Severity, { words: Phrase; tone: Tone }> = {
  info: { words: say('clear').text, tone: 'pass' },
  caution: { words: say('doubtful').text, tone: 'caution' },
  danger: { words: say('dangerous').text, tone: 'fail' },
};

/** Without a scenario, in the one where the bank's steps do the most harm. */
export function stepsTable(project: Names, option: Installed, bank: BankSteps, scenario?: string): Table {
  const shown = largestBy(
    bank.scenarios.filter((each) => each.scenario === (scenario ?? each.scenario)),
    ({ states }) => states.reduce((most, state) => Math.max(most, state.thdVPercent), 0),
  );
  return tableOf(
    say('steps', {
      bank: filterName(project, option, bank.filter),
      scenario: scenarioName(project, shown?.scenario ?? ''),
    }),
    shown?.states ?? [],
    [
      [column(say('switchedIn'), 'kvar'), (state) => state.kvar, 'rating'],
      [
        { head: say('madeOf'), minor: true },
        (state) => state.kvar > 0 && stepList(state.steps.map((step) => bank.stepsKvar[step])),
      ],
      [
        { head: say('ways'), means: say('waysMeans').text, minor: true },
        (state) => state.combinations,
        'whole',
      ],
      [{ head: say('resonance'), means: 'resonance' }, (state) => state.resonance?.order, 'order'],
      [column(TERMS.thdV, '%'), (state) => state.thdVPercent, 'distortion'],
      [{ head: say('pccThd'), unit: '%', minor: true }, (state) => state.thdIPercent, 'distortion'],
      [
        { head: TERMS.powerFactor, means: 'powerFactor' },
        ({ displacementPowerFactor: value, leading }) =>
          leading ? say('leading', { powerFactor: amount(value, '', 'powerFactor') }) : value,
        'powerFactor',
      ],
      [
        { head: say('bankCurrent'), unit: '%', minor: true },
        (state) => state.kvar > 0 && state.bankCurrentPercent,
        'percent',
      ],
      [TERMS.result, ({ severity }) => STEP_GRADES[severity]],
      [say('remark'), ({ reasons }) => reasons.length > 0 && joined(reasons, '; ')],
    ],
  );
}
