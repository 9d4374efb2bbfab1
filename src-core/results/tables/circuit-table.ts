import { nameIn } from '../../project/names';
import type { OptionResult } from '../../evaluation/types';
import { phrase, say } from '../../messages/phrase';
import type { Project } from '../../project/project';
import type { Rectifier } from '../../project/rectifier';
import { GOOD_MISFIT_PERCENT } from '../../solver/rectifier/fit';
import { column, tableOf, type Table, type Words } from '../table';

function buildOf(circuit: Rectifier | null): Words {
  if (!circuit) return say('circuitTable:noneFits');
  if (circuit.activeFrontEnd) return say('circuitTable:frontEnd');
  if (circuit.phaseCount === 1) return say('circuitTable:singlePhase');
  return say(circuit.inputFilter ? 'circuitTable:filtered' : 'circuitTable:threePhase', {
    pulses: circuit.pulses,
  });
}

/** Each rectifier's circuit in one option and, where it was fitted, how well. */
export function circuitsTable(project: Project, { rectifiers }: OptionResult): Table {
  const rows = Object.entries(rectifiers).map(([id, { circuit, fit }]) => ({
    id,
    circuit,
    fit,
    bridge: circuit?.activeFrontEnd ? null : circuit,
  }));
  return tableOf(
    say('circuitTable:circuits'),
    rows,
    [
      [phrase('terms:name'), ({ id }) => nameIn(project.loads, id)],
      [phrase('terms:kind'), ({ circuit }) => buildOf(circuit)],
      [column('P', 'kW'), ({ circuit }) => circuit?.kw],
      [column(say('common:rating'), 'kW'), ({ circuit }) => circuit?.ratedKw],
      [column(say('common:lineReactance'), '%'), ({ bridge }) => bridge?.acReactorPercent, 'distortion'],
      [column(say('common:dcChoke'), '%'), ({ bridge }) => bridge?.dcChokePercent, 'distortion'],
      [column(say('circuitTable:misfit'), '%'), ({ fit }) => fit?.misfitPercent, 'percent'],
    ],
    {
      notes: [
        rows.some(({ fit }) => fit) && say('circuitTable:misfitMeans', { percent: GOOD_MISFIT_PERCENT }),
      ],
    },
  );
}
