import { branchName, type Names } from '../../diagnosis/naming';
import type { PlaceStudy } from '../../diagnosis/study/study-result';
import { phrase, say } from '../../messages/phrase';
import { PHASES, type Triple } from '../../numerics/sequence';
import { nameIn } from '../../project/names';
import { column, tableOf, type Field, type Table, type Words } from '../table';
import { sequenceName } from './resonance-tables';

/** In volts to neutral or in amperes: the totals, and then each order. */
export function phasesTable(study: PlaceStudy, side: 'voltage' | 'current'): Table {
  const { rms, thdPercent, orders } = study[side];
  const rows: [Words, Triple<number>][] = [
    [say('spectraTab:rms'), rms],
    ['THD (%)', thdPercent],
    ...Object.entries(orders),
  ];
  return tableOf(say(`spectraTab:${side}`), rows, [
    [phrase('terms:order'), ([name]) => name],
    ...PHASES.map((phase, at): Field<(typeof rows)[number]> => [
      say('common:phasePhase', { phase: phase.toUpperCase() }),
      ([, phases]) => phases[at],
      'distortion',
    ]),
  ]);
}

export function contributionsTable(project: Names, study: PlaceStudy, side: 'voltage' | 'current'): Table {
  const { bus, branch } = study.place;
  const place = side === 'voltage' ? nameIn(project.buses, bus) : branchName(project, branch);
  const means = phrase('placeTables:sharesMean');
  return tableOf(say(`placeTables:${side}`, { place }), study.contributions[side], [
    [phrase('terms:order'), (row) => row.order, 'rating'],
    [phrase('terms:total'), (row) => row.total],
    [{ head: say('placeTables:loads'), means }, (row) => row.loadsProjected],
    [{ head: say('placeTables:supply'), means }, (row) => row.supplyProjected],
    [say('placeTables:loadsAlone'), (row) => row.loads],
    [say('placeTables:supplyAlone'), (row) => row.supply],
  ]);
}

/** At the orders that a source drives. The negative sequence's have the positive one's magnitudes. */
export function transmittancesTable(project: Names, { place, scans, transmittances }: PlaceStudy): Table {
  const rows = transmittances
    .flatMap((curves, index) =>
      scans[index].drivenOrders.map((order) => ({ curves, order, at: curves.orders.indexOf(order) })),
    )
    .filter(({ curves }) => curves.sequence !== 2);
  const where = { bus: nameIn(project.buses, place.bus), branch: branchName(project, place.branch) };
  return tableOf(say('placeTables:transmittances', where), rows, [
    [phrase('terms:sequence'), ({ curves }) => sequenceName(curves.sequence)],
    [phrase('terms:order'), ({ order }) => order, 'rating'],
    [say('placeTables:currentGain'), ({ curves, at }) => curves.currentGain[at], 'factor'],
    [say('placeTables:voltageGain'), ({ curves, at }) => curves.voltageGain[at], 'factor'],
    [
      column(say('placeTables:voltagePerCurrent'), 'Ω'),
      ({ curves, at }) => curves.voltagePerCurrentOhm[at],
      'rating',
    ],
    [
      column(say('placeTables:currentPerVoltage'), 'S'),
      ({ curves, at }) => curves.currentPerVoltageS[at],
      'rating',
    ],
  ]);
}
