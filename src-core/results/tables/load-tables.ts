import { nameOf, nameIn } from '../../diagnosis/naming';
import { rootSumSquare } from '../../solver/spectrum';
import { phrasebook } from '../../messages/phrase';
import { type Load, type Project, type Spectrum } from '../../project/project';
import { column, figure, row, withoutEmptyColumns, type Table, type Words } from '../table';
import { TERMS } from '../terms';
import { scenarioNames } from '../wording';

const say = phrasebook({
  loads: { en: 'Loads', 'pt-BR': 'Cargas', 'pt-PT': 'Cargas' },
  linear: { en: 'Linear', 'pt-BR': 'Linear', 'pt-PT': 'Linear' },
  machine: { en: 'Rotating machine', 'pt-BR': 'Máquina rotativa', 'pt-PT': 'Máquina rotativa' },
  nonlinear: { en: 'Nonlinear', 'pt-BR': 'Não linear', 'pt-PT': 'Não linear' },
  typical: {
    en: 'Nonlinear, typical spectrum',
    'pt-BR': 'Não linear, espectro típico',
    'pt-PT': 'Não linear, espetro típico',
  },
  rectifier: { en: 'Diode rectifier', 'pt-BR': 'Retificador a diodos', 'pt-PT': 'Retificador de díodos' },
  measured: { en: 'Measured', 'pt-BR': 'Medida', 'pt-PT': 'Medida' },
  spectra: {
    en: 'Harmonic sources, in % of the fundamental',
    'pt-BR': 'Fontes harmônicas, em % da fundamental',
    'pt-PT': 'Fontes harmónicas, em % da fundamental',
  },
  source: { en: 'Source', 'pt-BR': 'Fonte', 'pt-PT': 'Fonte' },
  background: { en: 'Supply voltage', 'pt-BR': 'Tensão da rede', 'pt-PT': 'Tensão da rede' },
  spectraNote: {
    en: 'The largest orders are shown; THD counts them all. A measured load shows its most loaded phase.',
    'pt-BR':
      'São mostradas as maiores ordens; a THD conta todas. Uma carga medida mostra a sua fase mais carregada.',
    'pt-PT':
      'São mostradas as maiores ordens; a THD conta todas. Uma carga medida mostra a sua fase mais carregada.',
  },
});

const SHOWN_ORDERS = 9;

function loadKind(load: Load): Words {
  if (load.kind === 'linear') return say(load.harmonicModel === 'machine' ? 'machine' : 'linear');
  return say(load.kind === 'nonlinear' && load.typical ? 'typical' : load.kind);
}

/** Of a measured load, in amperes: the phase with the largest fundamental. */
function mostLoadedPhase(load: Extract<Load, { kind: 'measured' }>): { amps: number; spectrum: Spectrum } {
  const phases = Object.values(load.phases).map((currents) => {
    const amps = currents.find(({ order }) => order === 1)?.amps ?? 0;
    return {
      amps,
      spectrum: currents.map(({ order, amps: part }) => ({ order, percent: (100 * part) / amps })),
    };
  });
  return phases.reduce((most, phase) => (phase.amps > most.amps ? phase : most));
}

export const loadsTable = (project: Project): Table =>
  withoutEmptyColumns({
    title: say('loads'),
    columns: [
      column(TERMS.name),
      column(TERMS.bus),
      column(TERMS.kind),
      column(TERMS.offIn),
      column('P', 'kW'),
      column('Q', 'kvar'),
      column(TERMS.current, 'A'),
      column(TERMS.wires),
    ],
    rows: project.loads.map((load) =>
      row(
        nameOf(load),
        nameIn(project.buses, load.bus),
        loadKind(load),
        scenarioNames(project, load.offIn),
        ...(load.kind === 'measured'
          ? [null, null, figure(mostLoadedPhase(load).amps)]
          : [
              figure(load.kw, 'rating'),
              load.kind === 'rectifier' ? null : figure(load.kvar, 'rating'),
              null,
            ]),
        figure(load.wires, 'whole'),
      ),
    ),
  });

export function sourcesTable(project: Project): Table {
  const sources = [
    ...project.loads.flatMap((load): [Words, Spectrum][] => {
      if (load.kind === 'linear' || load.kind === 'rectifier') return [];
      return [[nameOf(load), load.kind === 'nonlinear' ? load.spectrum : mostLoadedPhase(load).spectrum]];
    }),
    [say('background'), project.supply.background] satisfies [Words, Spectrum],
  ]
    .map(([name, spectrum]) => ({
      name,
      spectrum: spectrum.filter(({ order }) => order > 1 && order <= project.maxOrder),
    }))
    .filter(({ spectrum }) => spectrum.length > 0);
  const bySize = sources.flatMap(({ spectrum }) => spectrum).sort((a, b) => b.percent - a.percent);
  const orders = [...new Set(bySize.map(({ order }) => order))].slice(0, SHOWN_ORDERS).sort((a, b) => a - b);
  return {
    title: say('spectra'),
    columns: [column(say('source')), ...orders.map((order) => column(`h${order}`)), column('THD')],
    rows: sources.map(({ name, spectrum }) =>
      row(
        name,
        ...orders.map((order) =>
          figure(spectrum.find((each) => each.order === order)?.percent, 'distortion'),
        ),
        figure(rootSumSquare(spectrum.map(({ percent }) => percent)), 'distortion'),
      ),
    ),
    notes: [say('spectraNote')],
  };
}
