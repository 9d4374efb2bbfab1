import { filterName } from '../../diagnosis/filter-names';
import { nameIn } from '../../project/names';
import type { OptionResult } from '../../evaluation/types';
import { phrase, say } from '../../messages/phrase';
import type { Project } from '../../project/project';
import { column, tableOf, type Table } from '../table';

export const earthFaultTable = (project: Project, evaluation: OptionResult): Table =>
  tableOf(
    say('earthFaultTable:earthFault'),
    evaluation.earthFaults,
    [
      [phrase('terms:filter'), ({ filter }) => filterName(project, evaluation, filter)],
      [phrase('terms:bus'), ({ bus }) => nameIn(project.buses, bus)],
      [column(say('earthFaultTable:faultToday'), 'kA'), ({ withoutA }) => withoutA / 1000],
      [column(say('earthFaultTable:faultWith'), 'kA'), ({ withA }) => withA / 1000],
      [
        column(say('earthFaultTable:faultWithSeries'), 'kA'),
        (fault) => fault.withSeriesA && fault.withSeriesA / 1000,
      ],
      [column(say('earthFaultTable:withstand'), 'kA'), ({ neutralA }) => neutralA / 1000],
    ],
    {
      notes: [
        say('earthFaultTable:earthFaultNote'),
        evaluation.earthFaults.some(({ withSeriesA }) => withSeriesA !== null) &&
          say('earthFaultTable:blockerSaturates'),
      ],
    },
  );
