import { type Names, branchName, nameIn } from '../../diagnosis/naming';
import type { PlaceStudy } from '../../diagnosis/study/study-result';
import { phrasebook } from '../../messages/phrase';
import { column, tableOf, type Table } from '../table';
import { TERMS } from '../terms';
import { sequenceName } from './resonance-tables';

const say = phrasebook({
  voltage: {
    en: 'Who causes the voltage at “{place}”, by order (V)',
    'pt-BR': 'Quem causa a tensão em “{place}”, por ordem (V)',
    'pt-PT': 'Quem causa a tensão em «{place}», por ordem (V)',
  },
  current: {
    en: 'Who causes the current in “{place}”, by order (A)',
    'pt-BR': 'Quem causa a corrente em “{place}”, por ordem (A)',
    'pt-PT': 'Quem causa a corrente em «{place}», por ordem (A)',
  },
  loads: { en: 'From the loads', 'pt-BR': 'Das cargas', 'pt-PT': 'Das cargas' },
  supply: { en: 'From the supply', 'pt-BR': 'Da rede', 'pt-PT': 'Da rede' },
  loadsAlone: { en: 'Loads alone', 'pt-BR': 'Só as cargas', 'pt-PT': 'Só as cargas' },
  supplyAlone: { en: 'Supply alone', 'pt-BR': 'Só a rede', 'pt-PT': 'Só a rede' },
  sharesMean: {
    en: 'The two shares add up to the total. One that is negative cancels part of the other.',
    'pt-BR': 'As duas parcelas somam o total. A que for negativa cancela parte da outra.',
    'pt-PT': 'As duas parcelas somam o total. A que for negativa cancela parte da outra.',
  },
  transmittances: {
    en: 'Transmittances between “{bus}” and “{branch}”, referred to the bus’s voltage',
    'pt-BR': 'Transmitâncias entre “{bus}” e “{branch}”, referidas à tensão da barra',
    'pt-PT': 'Transmitâncias entre «{bus}» e «{branch}», referidas à tensão do barramento',
  },
  currentGain: {
    en: 'Source A per load A',
    'pt-BR': 'A da fonte por A da carga',
    'pt-PT': 'A da fonte por A da carga',
  },
  voltageGain: {
    en: 'Bus V per supply V',
    'pt-BR': 'V da barra por V da rede',
    'pt-PT': 'V do barramento por V da rede',
  },
  voltagePerCurrent: {
    en: 'Bus V per load A',
    'pt-BR': 'V da barra por A da carga',
    'pt-PT': 'V do barramento por A da carga',
  },
  currentPerVoltage: {
    en: 'Source A per supply V',
    'pt-BR': 'A da fonte por V da rede',
    'pt-PT': 'A da fonte por V da rede',
  },
});
export { say as sayOfPlace };

export function contributionsTable(project: Names, study: PlaceStudy, side: 'voltage' | 'current'): Table {
  const { bus, branch } = study.place;
  const place = side === 'voltage' ? nameIn(project.buses, bus) : branchName(project, branch);
  const means = say('sharesMean').text;
  return tableOf(say(side, { place }), study.contributions[side], [
    [TERMS.order, (row) => row.order, 'rating'],
    [TERMS.total, (row) => row.total],
    [{ head: say('loads'), means }, (row) => row.loadsProjected],
    [{ head: say('supply'), means }, (row) => row.supplyProjected],
    [say('loadsAlone'), (row) => row.loads],
    [say('supplyAlone'), (row) => row.supply],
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
  return tableOf(say('transmittances', where), rows, [
    [TERMS.sequence, ({ curves }) => sequenceName(curves.sequence)],
    [TERMS.order, ({ order }) => order, 'rating'],
    [say('currentGain'), ({ curves, at }) => curves.currentGain[at], 'factor'],
    [say('voltageGain'), ({ curves, at }) => curves.voltageGain[at], 'factor'],
    [column(say('voltagePerCurrent'), 'Ω'), ({ curves, at }) => curves.voltagePerCurrentOhm[at], 'rating'],
    [column(say('currentPerVoltage'), 'S'), ({ curves, at }) => curves.currentPerVoltageS[at], 'rating'],
  ]);
}
