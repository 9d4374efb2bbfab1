import { scenarioName, nameIn, nameOf } from '../../diagnosis/naming';
import type { SiteShares } from '../../measurements/study/site-sources';
import type { ModelCheck, ResonanceTrend, StandardVerdict } from '../../measurements/study/studied';
import { phrasebook } from '../../messages/phrase';
import type { Load, Project } from '../../project/project';
import { STANDARD_NAMES } from '../../standards/names';
import { column, figure, tableOf, type Figure, type Table } from '../table';
import { TERMS } from '../terms';
import { passCell } from '../wording';

const say = phrasebook({
  standard: { en: 'Standard', 'pt-BR': 'Norma', 'pt-PT': 'Norma' },
  statistic: { en: 'Statistic', 'pt-BR': 'Estatística', 'pt-PT': 'Estatística' },
  logVerdict: {
    en: 'The recording “{name}” against each standard, by its worst check',
    'pt-BR': 'O registro “{name}” diante de cada norma, pela pior verificação',
    'pt-PT': 'O registo «{name}» face a cada norma, pela pior verificação',
  },
  measured: { en: 'Measured', 'pt-BR': 'Medido', 'pt-PT': 'Medido' },
  modelled: { en: 'In the project', 'pt-BR': 'No projeto', 'pt-PT': 'No projeto' },
  modelCheck: {
    en: 'Measured against modelled at “{place}”',
    'pt-BR': 'Medido e modelado em “{place}”',
    'pt-PT': 'Medido e modelado em “{place}”',
  },
  agrees: { en: 'Agrees', 'pt-BR': 'Confere', 'pt-PT': 'Confere' },
  differs: { en: 'Differs', 'pt-BR': 'Difere', 'pt-PT': 'Difere' },
  steps: {
    en: 'The log, step by step',
    'pt-BR': 'O registro, estágio a estágio',
    'pt-PT': 'O registo, escalão a escalão',
  },
  bank: { en: 'Bank', 'pt-BR': 'Banco', 'pt-PT': 'Bateria' },
  rows: { en: 'Rows', 'pt-BR': 'Linhas', 'pt-PT': 'Linhas' },
  thd95: { en: 'THD, 95th percentile', 'pt-BR': 'THD, percentil 95', 'pt-PT': 'THD, percentil 95' },
  largest: { en: 'Largest order', 'pt-BR': 'Maior ordem', 'pt-PT': 'Maior ordem' },
  resonance: {
    en: 'Resonance by the model',
    'pt-BR': 'Ressonância pelo modelo',
    'pt-PT': 'Ressonância pelo modelo',
  },
  impliedResonance: {
    en: 'At the log’s fault level',
    'pt-BR': 'Com o curto-circuito do registro',
    'pt-PT': 'Com o curto-circuito do registo',
  },
  shares: {
    en: 'Each load’s share of the voltage distortion at “{bus}”',
    'pt-BR': 'Parcela de cada carga na distorção de tensão em “{bus}”',
    'pt-PT': 'Parcela de cada carga na distorção de tensão em “{bus}”',
  },
  source: { en: 'Source', 'pt-BR': 'Origem', 'pt-PT': 'Origem' },
  rest: {
    en: 'The supply and active filters',
    'pt-BR': 'A rede e os filtros ativos',
    'pt-PT': 'A rede e os filtros ativos',
  },
  harmonicCurrent: { en: 'Harmonic current', 'pt-BR': 'Corrente harmônica', 'pt-PT': 'Corrente harmónica' },
  alone: { en: 'THD by itself', 'pt-BR': 'THD isolada', 'pt-PT': 'THD isolada' },
  share: { en: 'Share', 'pt-BR': 'Parcela', 'pt-PT': 'Parcela' },
  sharesMethod: {
    en: 'In the scenario “{scenario}”, as the site stands. A share below zero cancels others; harmonics of unknown angle are taken in phase.',
    'pt-BR':
      'No cenário “{scenario}”, com a instalação como está. Uma parcela negativa cancela outras; as harmônicas de ângulo desconhecido são tomadas em fase.',
    'pt-PT':
      'No cenário “{scenario}”, com a instalação como está. Uma parcela negativa anula outras; as harmónicas de ângulo desconhecido são tomadas em fase.',
  },
  recordings: {
    en: 'Waveforms and spectra in the project',
    'pt-BR': 'Formas de onda e espectros no projeto',
    'pt-PT': 'Formas de onda e espetros no projeto',
  },
  load: { en: 'Load', 'pt-BR': 'Carga', 'pt-PT': 'Carga' },
  recording: { en: 'Recording', 'pt-BR': 'Gravação', 'pt-PT': 'Gravação' },
  fundamental: { en: 'Fundamental', 'pt-BR': 'Fundamental', 'pt-PT': 'Fundamental' },
});

export const MEASURED = say('measured');

/** A distortion in percent, or any other measured quantity. */
export const inUnit = (value: number | null, unit: string): Figure | null =>
  figure(value, unit === '%' ? 'distortion' : 'measure');

export function logVerdictTable(log: { id: string; name?: string }, all: StandardVerdict[]): Table {
  const verdicts = all.filter(({ checks }) => checks.length > 0);
  return tableOf(
    say('logVerdict', { name: nameOf(log) }),
    verdicts.map(({ checks: [worst] }) => worst),
    [
      [say('standard'), ({ standard }) => STANDARD_NAMES[standard]],
      [TERMS.check, ({ name }) => name],
      [say('statistic'), ({ rule }) => rule],
      [
        column(TERMS.value, '%'),
        ({ value, limit }) => figure(value, 'distortion', value > limit ? limit : undefined),
      ],
      [column(TERMS.limit, '%'), ({ limit }) => limit, 'distortion'],
      [TERMS.result, ({ ratio }) => passCell(ratio <= 1)],
    ],
    {
      notes: [
        ...new Map(verdicts.flatMap(({ notes }) => notes).map((note) => [note.text.en, note])).values(),
      ],
    },
  );
}

export const modelCheckTable = ({ place, figures, method }: ModelCheck): Table =>
  tableOf(
    say('modelCheck', { place }),
    figures,
    [
      [TERMS.quantity, ({ name }) => name],
      [TERMS.unit, ({ unit }) => unit],
      [MEASURED, ({ measured, unit }) => inUnit(measured, unit)],
      [say('modelled'), ({ modelled, unit }) => inUnit(modelled, unit)],
      [
        TERMS.result,
        ({ agrees }) =>
          agrees ? { words: say('agrees'), tone: 'pass' } : { words: say('differs'), tone: 'caution' },
      ],
    ],
    { notes: [method] },
  );

export const loggedStepsTable = ({ steps, worstStep }: Pick<ResonanceTrend, 'steps' | 'worstStep'>): Table =>
  tableOf(
    say('steps'),
    steps,
    [
      [say('bank'), ({ name }) => name],
      [column(say('rows'), '%'), ({ share }) => 100 * share, 'percent'],
      [column(say('thd95'), '%'), ({ thdPercent }) => thdPercent, 'distortion'],
      [say('largest'), ({ largestOrder }) => largestOrder, 'whole'],
      [say('resonance'), ({ order }) => order, 'order'],
      [say('impliedResonance'), ({ impliedOrder }) => impliedOrder, 'order'],
    ],
    { look: (step) => steps.indexOf(step) === worstStep && 'strong' },
  );

export const sharesTable = (project: Project, { bus, scenario, shares }: SiteShares): Table =>
  tableOf(
    say('shares', { bus: nameIn(project.buses, bus) }),
    shares,
    [
      [say('source'), ({ load }) => (load === null ? say('rest') : nameIn(project.loads, load))],
      [
        TERMS.bus,
        ({ load }) =>
          load !== null && nameIn(project.buses, project.loads.find(({ id }) => id === load)?.bus ?? ''),
      ],
      [column(say('harmonicCurrent'), 'A'), ({ harmonicA }) => harmonicA],
      [column(say('alone'), '%'), ({ thdVPercent }) => thdVPercent, 'distortion'],
      [column(say('share'), '%'), ({ sharePercent }) => sharePercent, 'percent'],
    ],
    { notes: [say('sharesMethod', { scenario: scenarioName(project, scenario) })] },
  );

/** Of the largest phase. A spectrum is in percent, and has no amperes of its own. */
function currentOf(load: Load): { amps?: number; thdPercent?: number } {
  if (load.kind === 'nonlinear')
    return {
      thdPercent: Math.hypot(...load.spectrum.map(({ order, percent }) => (order > 1 ? percent : 0))),
    };
  if (load.kind !== 'measured') return {};
  const phases = Object.values(load.phases).map((parts) => {
    const amps = parts.find(({ order }) => order === 1)?.amps ?? 0;
    return {
      amps,
      thdPercent: (100 * Math.hypot(...parts.map((part) => (part.order > 1 ? part.amps : 0)))) / amps,
    };
  });
  return phases.reduce((a, b) => (b.amps > a.amps ? b : a));
}

export const recordingsTable = (project: Project, loads: Load[]): Table =>
  tableOf(say('recordings'), loads, [
    [say('load'), (load) => nameOf(load)],
    [say('recording'), ({ source }) => source],
    [TERMS.bus, ({ bus }) => nameIn(project.buses, bus)],
    [TERMS.wires, ({ wires }) => wires, 'whole'],
    [column(say('fundamental'), 'A'), (load) => currentOf(load).amps],
    [column(TERMS.thdI, '%'), (load) => currentOf(load).thdPercent, 'distortion'],
  ]);
