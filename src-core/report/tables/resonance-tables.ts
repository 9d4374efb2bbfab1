import type { BankSteps } from '../../diagnosis/diagnosis-result';
import { nameIn, ordinal } from '../../diagnosis/naming';
import { largestBy } from '../../diagnosis/severity';
import { phrasebook } from '../../messages/phrase';
import type { Project } from '../../project/project';
import type { Case, Study } from '../study';
import { column, figure, group, row, withoutEmptyColumns, type Row, type Table } from '../table';
import { TERMS } from '../terms';
import { filterName, joined, listed } from '../wording';

const say = phrasebook({
  resonances: {
    en: 'Parallel resonances',
    'pt-BR': 'Ressonâncias paralelas',
    'pt-PT': 'Ressonâncias paralelas',
  },
  sequence: { en: 'Sequence', 'pt-BR': 'Sequência', 'pt-PT': 'Sequência' },
  zero: { en: 'Zero', 'pt-BR': 'Zero', 'pt-PT': 'Homopolar' },
  positive: { en: 'Positive and negative', 'pt-BR': 'Positiva e negativa', 'pt-PT': 'Direta e inversa' },
  cause: { en: 'Caused by', 'pt-BR': 'Causada por', 'pt-PT': 'Causada por' },
  near: { en: 'Orders affected', 'pt-BR': 'Ordens afetadas', 'pt-PT': 'Ordens afetadas' },
  frequency: { en: 'Frequency', 'pt-BR': 'Frequência', 'pt-PT': 'Frequência' },
  amplification: { en: 'Amplification', 'pt-BR': 'Amplificação', 'pt-PT': 'Amplificação' },
  resonancesNote: {
    en: 'The {shown} strongest of {count}.',
    'pt-BR': 'As {shown} mais fortes de um total de {count}.',
    'pt-PT': 'As {shown} mais fortes de um total de {count}.',
  },
  steps: {
    en: 'The steps of “{bank}”',
    'pt-BR': 'Os estágios de “{bank}”',
    'pt-PT': 'Os escalões de «{bank}»',
  },
  switchedIn: { en: 'Switched in', 'pt-BR': 'Ligado', 'pt-PT': 'Ligado' },
  resonance: { en: 'Resonant order', 'pt-BR': 'Ordem de ressonância', 'pt-PT': 'Ordem de ressonância' },
  remark: { en: 'Remark', 'pt-BR': 'Observação', 'pt-PT': 'Observação' },
});

export function resonancesTable({ project }: Study, { diagnosis, assessment }: Case, shown: number): Table {
  const peaks = diagnosis.resonances.filter(({ kind }) => kind === 'parallel');
  const strongest = new Set(peaks.toSorted((a, b) => b.amplification - a.amplification).slice(0, shown));
  return withoutEmptyColumns({
    title: say('resonances'),
    columns: [
      ...[TERMS.bus, TERMS.scenario, say('sequence'), say('cause'), say('near'), TERMS.order].map((head) =>
        column(head),
      ),
      column(say('frequency'), 'Hz'),
      column(say('amplification')),
    ],
    rows: peaks
      .filter((peak) => strongest.has(peak))
      .map((peak) =>
        row(
          nameIn(project.buses, peak.bus),
          nameIn(project.scenarios, peak.scenario),
          peaks.some(({ sequence }) => sequence === 0)
            ? say(peak.sequence === 0 ? 'zero' : 'positive')
            : null,
          peak.filter && filterName(project, assessment, peak.filter),
          peak.excited.length > 0 ? listed(peak.excited.map(({ order }) => ordinal(order))) : null,
          figure(peak.order, 2),
          figure(peak.frequencyHz, 0),
          figure(peak.amplification, 1),
        ),
      ),
    notes: peaks.length > shown ? [say('resonancesNote', { shown, count: peaks.length })] : [],
  });
}

/** In the scenario where the bank's steps do the most harm. */
export function stepsTable(project: Project, bank: BankSteps): Table {
  const worst = largestBy(bank.scenarios, ({ states }) =>
    states.reduce((most, state) => Math.max(most, state.thdVPercent), 0),
  );
  const rows = worst?.states.map((state): Row => ({
    cells: [
      figure(state.kvar),
      figure(state.resonance?.order, 2),
      figure(state.thdVPercent, 2),
      figure(state.displacementPowerFactor, 3),
      state.reasons.length > 0 ? joined(state.reasons, '; ') : null,
    ],
    look: state.severity === 'danger' ? 'failed' : undefined,
  }));
  return {
    title: say('steps', { bank: nameIn(project.equipment, bank.filter) }),
    columns: [
      column(say('switchedIn'), 'kvar'),
      column(say('resonance')),
      column(TERMS.thdV, '%'),
      column(TERMS.powerFactor),
      column(say('remark')),
    ],
    rows:
      worst && rows
        ? [group(joined([TERMS.scenario, nameIn(project.scenarios, worst.scenario)], ': ')), ...rows]
        : [],
  };
}
