import { isPassive } from '../../devices/filter';
import { filterName } from '../../diagnosis/filter-names';
import { scenarioName } from '../../diagnosis/naming';
import type { OptionResult } from '../../evaluation/types';
import { phrase, say } from '../../messages/phrase';
import { isOnGenerator } from '../../operation/sources';
import { isOnIn } from '../../operation/state';
import type { Project } from '../../project/project';
import { tableOf, type Field, type Table } from '../table';
import { verdictCell } from '../wording';

/** The generator's own verdict, beside an option's or a design's. Empty on a site that has none. */
export const generatorFields = (): Field<Pick<OptionResult, 'generator'>>[] => [
  [say('common:onGenerator'), ({ generator }) => generator && verdictCell(generator.verdict)],
  [
    { head: say('generatorLimits:generatorThdV'), unit: '%', minor: true },
    ({ generator }) => generator?.thdVPercent,
    'distortion',
  ],
];

/** Which banks, old and new, drop out on each generator. No rows where there is no generator or no bank. */
export function interlockTable(project: Project, evaluation: OptionResult): Table {
  const scenarios = project.scenarios.filter((scenario) => isOnGenerator(project, scenario));
  const banks = [
    ...project.equipment.filter(({ id }) => !evaluation.remove.includes(id)),
    ...evaluation.filters,
  ].filter((filter) => isPassive(filter) || scenarios.some((scenario) => !isOnIn(scenario, filter)));

  const anyDrops = banks.some((bank) => scenarios.some((scenario) => !isOnIn(scenario, bank)));
  const fields = scenarios.map((scenario): Field<(typeof banks)[number]> => [
    scenarioName(project, scenario.id),
    (bank) => say(isOnIn(scenario, bank) ? 'generatorTables:staysIn' : 'generatorTables:dropsOut'),
  ]);
  return tableOf(
    say('generatorTables:interlock'),
    scenarios.length > 0 ? banks : [],
    [[phrase('terms:filter'), ({ id }) => filterName(project, evaluation, id)], ...fields],
    { notes: [anyDrops && say('generatorTables:wireInterlock')] },
  );
}
