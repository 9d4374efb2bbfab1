import { filterName } from '../../diagnosis/filter-names';
import type { Acceptance, AcceptanceVerdict } from '../../measurements/commissioning/accepted';
import { findLog } from '../../measurements/make/metered-site';
import { phrase, say, type Message } from '../../messages/phrase';
import type { Project } from '../../project/project';
import { column, tableOf, type Table, type Tone } from '../table';
import { cautionCell, passCell } from '../wording';
import { inUnit, logVerdictTable, MEASURED } from './log-tables';

export const PREDICTED = say('acceptanceTables:predicted');

const TONES: Record<AcceptanceVerdict, Tone> = { accepted: 'pass', doubtful: 'caution', rejected: 'fail' };

export const acceptanceVerdict = ({ verdict }: Acceptance): { words: Message; tone: Tone } => ({
  words: say(`acceptanceTables:${verdict}`),
  tone: TONES[verdict],
});

export function acceptanceTables(
  project: Project,
  found: Acceptance,
): Record<'compared' | 'standards' | 'branches', Table> {
  const option = project.options.find(({ id }) => id === found.option) ?? { filters: [] };
  return {
    compared: tableOf(
      say('acceptanceTables:compared'),
      found.figures,
      [
        [phrase('terms:quantity'), ({ name }) => name],
        [phrase('terms:unit'), ({ unit }) => unit],
        [MEASURED, ({ measured, unit }) => inUnit(measured, unit)],
        [PREDICTED, ({ predicted, unit }) => inUnit(predicted, unit)],
        [say('acceptanceTables:atMost'), ({ atMost, unit }) => inUnit(atMost, unit)],
        [
          phrase('terms:result'),
          ({ atMost, exceeds }) =>
            atMost !== null &&
            cautionCell(!exceeds, say('acceptanceTables:within'), say('acceptanceTables:above')),
        ],
      ],
      {
        notes: [say('acceptanceTables:comparedMethod')],
        look: ({ order, atMost }) => order === undefined && atMost !== null && 'strong',
      },
    ),
    standards: logVerdictTable(findLog(project, found.log), found.standards),
    branches: tableOf(
      say('acceptanceTables:branches'),
      found.branches,
      [
        [phrase('terms:filter'), ({ filter }) => filterName(project, option, filter)],
        [column(say('acceptanceTables:designed'), 'kvar'), ({ designedKvar }) => designedKvar, 'rating'],
        [column(say('acceptanceTables:found'), 'kvar'), ({ kvar }) => kvar],
        [say('acceptanceTables:designedOrder'), ({ designedOrder }) => designedOrder, 'order'],
        [say('acceptanceTables:foundOrder'), ({ order }) => order, 'order'],
        [column(say('common:capacitance'), '%'), ({ capacitancePercent }) => capacitancePercent, 'percent'],
        [column(say('common:inductance'), '%'), ({ inductancePercent }) => inductancePercent, 'percent'],
        [phrase('terms:result'), ({ sound }) => passCell(sound)],
      ],
      { notes: [say('acceptanceTables:branchesMethod')] },
    ),
  };
}
