import { nameOf, nameIn } from '../../project/names';
import { rootSumSquare } from '../../solver/spectrum';
import { phrase, say } from '../../messages/phrase';
import { type Load, type Project, type Spectrum } from '../../project/project';
import { column, figure, row, withoutEmptyColumns, type Table, type Words } from '../table';
import { scenarioNames } from '../wording';

const SHOWN_ORDERS = 9;

function loadKind(load: Load): Words {
  if (load.kind === 'linear')
    return say(load.harmonicModel === 'machine' ? 'loadTables:machine' : 'loadTables:linear');
  return say(load.kind === 'nonlinear' && load.typical ? 'loadTables:typical' : `loadTables:${load.kind}`);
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
    title: say('common:loads'),
    columns: [
      column(phrase('terms:name')),
      column(phrase('terms:bus')),
      column(phrase('terms:kind')),
      column(phrase('terms:offIn')),
      column('P', 'kW'),
      column('Q', 'kvar'),
      column(phrase('terms:current'), 'A'),
      column(phrase('terms:wires')),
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
    [say('common:supplyVoltage'), project.supply.background] satisfies [Words, Spectrum],
  ]
    .map(([name, spectrum]) => ({
      name,
      spectrum: spectrum.filter(({ order }) => order > 1 && order <= project.maxOrder),
    }))
    .filter(({ spectrum }) => spectrum.length > 0);
  const bySize = sources.flatMap(({ spectrum }) => spectrum).sort((a, b) => b.percent - a.percent);
  const orders = [...new Set(bySize.map(({ order }) => order))].slice(0, SHOWN_ORDERS).sort((a, b) => a - b);
  return {
    title: say('loadTables:spectra'),
    columns: [column(say('loadTables:source')), ...orders.map((order) => column(`h${order}`)), column('THD')],
    rows: sources.map(({ name, spectrum }) =>
      row(
        name,
        ...orders.map((order) =>
          figure(spectrum.find((each) => each.order === order)?.percent, 'distortion'),
        ),
        figure(rootSumSquare(spectrum.map(({ percent }) => percent)), 'distortion'),
      ),
    ),
    notes: [say('loadTables:spectraNote')],
  };
}
