import { isPassive } from '../../devices/filter';
import { scenarioName } from '../../diagnosis/naming';
import type { Assessment } from '../../evaluation/types';
import { phrasebook } from '../../messages/phrase';
import { isOnGenerator } from '../../operation/sources';
import { isOnIn } from '../../operation/state';
import type { Project } from '../../project/project';
import { tableOf, type Field, type Table } from '../table';
import { TERMS } from '../terms';
import { filterName, verdictCell } from '../wording';

const say = phrasebook({
  onGenerator: { en: 'On the generator', 'pt-BR': 'No gerador', 'pt-PT': 'No gerador' },
  generatorThd: {
    en: 'Voltage THD on the generator',
    'pt-BR': 'THD de tensão no gerador',
    'pt-PT': 'THD da tensão no gerador',
  },
  interlock: {
    en: 'Interlock with the generator',
    'pt-BR': 'Intertravamento com o gerador',
    'pt-PT': 'Encravamento com o gerador',
  },
  staysIn: { en: 'Stays in', 'pt-BR': 'Permanece ligado', 'pt-PT': 'Fica ligado' },
  dropsOut: { en: 'Must drop out', 'pt-BR': 'Deve desligar', 'pt-PT': 'Tem de desligar' },
  wireInterlock: {
    en: 'Wire what must drop out to the changeover switch, so that it opens before the generator takes the load and stays open until the mains is back. The verdict on the generator rests on that.',
    'pt-BR':
      'Ligue o que deve desligar à chave de transferência, para que abra antes de o gerador assumir a carga e fique aberto até a volta da rede. O veredito no gerador depende disso.',
    'pt-PT':
      'Ligue o que tem de desligar ao inversor de rede, para que abra antes de o gerador tomar a carga e fique aberto até ao regresso da rede. O veredicto no gerador depende disso.',
  },
});

/** The generator's own verdict, beside an option's or a design's. Empty on a site that has none. */
export const generatorFields = (): Field<Pick<Assessment, 'generator'>>[] => [
  [say('onGenerator'), ({ generator }) => generator && verdictCell(generator.verdict)],
  [
    { head: say('generatorThd'), unit: '%', minor: true },
    ({ generator }) => generator?.thdVPercent,
    'distortion',
  ],
];

/** Which banks, old and new, drop out on each generator. None where there is no generator or no bank. */
export function interlockTables(project: Project, assessment: Assessment): Table[] {
  const scenarios = project.scenarios.filter((scenario) => isOnGenerator(project, scenario));
  const banks = [
    ...project.equipment.filter(({ id }) => !assessment.remove.includes(id)),
    ...assessment.filters,
  ].filter((filter) => isPassive(filter) || scenarios.some((scenario) => !isOnIn(scenario, filter)));
  if (scenarios.length === 0 || banks.length === 0) return [];
  const anyDrops = banks.some((bank) => scenarios.some((scenario) => !isOnIn(scenario, bank)));
  const fields = scenarios.map((scenario): Field<(typeof banks)[number]> => [
    scenarioName(project, scenario.id),
    (bank) => say(isOnIn(scenario, bank) ? 'staysIn' : 'dropsOut'),
  ]);
  return [
    tableOf(
      say('interlock'),
      banks,
      [[TERMS.filter, ({ id }) => filterName(project, assessment, id)], ...fields],
      {
        notes: [anyDrops && say('wireInterlock')],
      },
    ),
  ];
}
