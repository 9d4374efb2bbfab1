import { phrase, say } from '../../messages/phrase';
import { nameIn, nameOf } from '../../project/names';
import type { Load, Project, Spectrum } from '../../project/project';
import { rootSumSquare } from '../../solver/spectrum';
import { column, tableOf, type Field, type Table, type Words } from '../table';
import { scenarioNames } from '../wording';
import { DISTORTIONS } from './figures';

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

/** None for a linear load, or for a rectifier, whose spectrum is a result. */
function spectrumOf(load: Load): Spectrum {
  if (load.kind === 'linear' || load.kind === 'rectifier') return [];
  return (load.kind === 'nonlinear' ? load : mostLoadedPhase(load)).spectrum.filter(({ order }) => order > 1);
}

const thdOf = (spectrum: Spectrum) =>
  spectrum.length > 0 && rootSumSquare(spectrum.map(({ percent }) => percent));

const ampsOf = (load: Load) => load.kind === 'measured' && mostLoadedPhase(load).amps;

export const loadsTable = (project: Project): Table =>
  tableOf(say('common:loads'), project.loads, [
    [phrase('terms:name'), nameOf],
    [phrase('terms:bus'), ({ bus }) => nameIn(project.buses, bus)],
    [phrase('terms:kind'), loadKind],
    [phrase('terms:offIn'), ({ offIn }) => scenarioNames(project, offIn)],
    [column('P', 'kW'), (load) => load.kind !== 'measured' && load.kw, 'rating'],
    [
      column('Q', 'kvar'),
      (load) => (load.kind === 'linear' || load.kind === 'nonlinear') && load.kvar,
      'rating',
    ],
    [column(phrase('terms:current'), 'A'), ampsOf],
    [phrase('terms:wires'), ({ wires }) => wires, 'whole'],
  ]);

export const recordingsTable = (project: Project, loads: Load[]): Table =>
  tableOf(say('logTables:recordings'), loads, [
    [say('common:load'), nameOf],
    [say('logTables:recording'), ({ source }) => source],
    [phrase('terms:bus'), ({ bus }) => nameIn(project.buses, bus)],
    [phrase('terms:wires'), ({ wires }) => wires, 'whole'],
    [column(say('logTables:fundamental'), 'A'), ampsOf],
    [DISTORTIONS.thdIPercent, (load) => thdOf(spectrumOf(load)), 'distortion'],
  ]);

export function sourcesTable(project: Project): Table {
  const sources = [
    ...project.loads.map((load) => ({ name: nameOf(load), spectrum: spectrumOf(load) })),
    { name: say('common:supplyVoltage'), spectrum: project.supply.background },
  ]
    .map(({ name, spectrum }) => ({
      name,
      spectrum: spectrum.filter(({ order }) => order > 1 && order <= project.maxOrder),
    }))
    .filter(({ spectrum }) => spectrum.length > 0);
  const bySize = sources.flatMap(({ spectrum }) => spectrum).sort((a, b) => b.percent - a.percent);
  const orders = [...new Set(bySize.map(({ order }) => order))].slice(0, SHOWN_ORDERS).sort((a, b) => a - b);
  return tableOf(
    say('loadTables:spectra'),
    sources,
    [
      [say('loadTables:source'), ({ name }) => name],
      ...orders.map((order): Field<{ spectrum: Spectrum }> => [
        `h${order}`,
        ({ spectrum }) => spectrum.find((each) => each.order === order)?.percent,
        'distortion',
      ]),
      ['THD', ({ spectrum }) => thdOf(spectrum), 'distortion'],
    ],
    { notes: [say('loadTables:spectraNote')] },
  );
}
