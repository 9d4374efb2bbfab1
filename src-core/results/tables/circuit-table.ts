import { nameIn } from '../../diagnosis/naming';
import type { Assessment } from '../../evaluation/types';
import { phrasebook } from '../../messages/phrase';
import type { Project } from '../../project/project';
import type { Rectifier } from '../../project/rectifier';
import { GOOD_MISFIT_PERCENT } from '../../solver/rectifier/fit';
import { column, tableOf, type Table, type Words } from '../table';
import { TERMS } from '../terms';

const say = phrasebook({
  circuits: {
    en: 'Rectifiers, as modelled',
    'pt-BR': 'Retificadores, como modelados',
    'pt-PT': 'Retificadores, como modelados',
  },
  threePhase: { en: '{pulses}-pulse', 'pt-BR': '{pulses} pulsos', 'pt-PT': '{pulses} pulsos' },
  filtered: {
    en: '{pulses}-pulse, input filter',
    'pt-BR': '{pulses} pulsos, filtro de entrada',
    'pt-PT': '{pulses} pulsos, filtro de entrada',
  },
  singlePhase: { en: 'Single-phase', 'pt-BR': 'Monofásico', 'pt-PT': 'Monofásico' },
  frontEnd: { en: 'Active front end', 'pt-BR': 'Retificador ativo', 'pt-PT': 'Retificador ativo' },
  noneFits: { en: 'None fits', 'pt-BR': 'Nenhum se ajusta', 'pt-PT': 'Nenhum se ajusta' },
  rating: { en: 'Rating', 'pt-BR': 'Potência nominal', 'pt-PT': 'Potência estipulada' },
  reactor: { en: 'Line reactance', 'pt-BR': 'Reatância de linha', 'pt-PT': 'Reatância de linha' },
  choke: { en: 'DC choke', 'pt-BR': 'Indutor CC', 'pt-PT': 'Bobina CC' },
  misfit: { en: 'Misfit', 'pt-BR': 'Erro do ajuste', 'pt-PT': 'Erro do ajuste' },
  misfitMeans: {
    en: 'A load with a misfit was fitted to its spectrum: the misfit is the share of its harmonic current that the circuit does not give. Up to {percent} % is good.',
    'pt-BR':
      'Uma carga com erro do ajuste foi ajustada ao seu espectro: o erro é a parcela da corrente harmônica que o circuito não reproduz. Até {percent} % é bom.',
    'pt-PT':
      'Uma carga com erro do ajuste foi ajustada ao seu espetro: o erro é a parcela da corrente harmónica que o circuito não reproduz. Até {percent} % é bom.',
  },
});

function buildOf(circuit: Rectifier | null): Words {
  if (!circuit) return say('noneFits');
  if (circuit.activeFrontEnd) return say('frontEnd');
  if (circuit.phaseCount === 1) return say('singlePhase');
  return say(circuit.inputFilter ? 'filtered' : 'threePhase', { pulses: circuit.pulses });
}

/** Each rectifier's circuit in one option and, where it was fitted, how well. */
export function circuitsTable(project: Project, { rectifiers }: Assessment): Table {
  const rows = Object.entries(rectifiers).map(([id, { circuit, fit }]) => ({
    id,
    circuit,
    fit,
    bridge: circuit?.activeFrontEnd ? null : circuit,
  }));
  return tableOf(
    say('circuits'),
    rows,
    [
      [TERMS.name, ({ id }) => nameIn(project.loads, id)],
      [TERMS.kind, ({ circuit }) => buildOf(circuit)],
      [column('P', 'kW'), ({ circuit }) => circuit?.kw],
      [column(say('rating'), 'kW'), ({ circuit }) => circuit?.ratedKw],
      [column(say('reactor'), '%'), ({ bridge }) => bridge?.acReactorPercent, 'distortion'],
      [column(say('choke'), '%'), ({ bridge }) => bridge?.dcChokePercent, 'distortion'],
      [column(say('misfit'), '%'), ({ fit }) => fit?.misfitPercent, 'percent'],
    ],
    { notes: [rows.some(({ fit }) => fit) && say('misfitMeans', { percent: GOOD_MISFIT_PERCENT })] },
  );
}
