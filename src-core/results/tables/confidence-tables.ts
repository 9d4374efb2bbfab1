import { breakEvenPrice, type PricedOption } from '../../economics/break-even';
import type { Headroom, Reach } from '../../evaluation/headroom';
import { objectiveValue, ranked } from '../../evaluation/recommend';
import type { OptionResult } from '../../evaluation/types';
import { describeCheck } from '../../evaluation/wording';
import { say } from '../../messages/phrase';
import { rating } from '../../messages/quantity';
import { EXISTING, type Project } from '../../project/project';
import { optionName } from '../wording';
import { createCostModel } from '../../economics/cost-model';
import { column, tableOf, type Table, type Words } from '../table';

export function headroomTable(all: Headroom[]): Table {
  const reach = ({ input }: Headroom, { holdsTo }: Reach): Words =>
    input === 'background' ? say('confidenceTables:points', { points: holdsTo }) : rating(holdsTo, '%');
  const cause = ({ then }: Reach): Words =>
    then === null
      ? say('confidenceTables:nothingFails')
      : typeof then === 'string'
        ? say(`confidenceTables:${then}`)
        : describeCheck(then);
  return tableOf(
    say('confidenceTables:headroom'),
    all,
    [
      [say('common:change'), ({ input }) => say(`confidenceTables:${input}`)],
      [say('confidenceTables:holdsTo'), (each) => reach(each, each.harmonics)],
      [say('confidenceTables:firstToFail'), ({ harmonics }) => cause(harmonics)],
      [
        say('confidenceTables:powerFactorHoldsTo'),
        (each) => each.powerFactor && reach(each, each.powerFactor),
      ],
    ],
    { notes: [say('confidenceTables:headroomNote')] },
  );
}

/** None unless two options are ranked by cost, and the best of them buys something. */
export function breakEvenTables(project: Project, options: OptionResult[]): Table[] {
  const { objective } = project.search;
  const [best, second] = ranked(project, options);
  if (!second || best.id === EXISTING.id || !objective.endsWith('Cost')) return [];
  const {
    lifetimePerYearlyKwh,
    book: { currency },
  } = createCostModel(project);
  const contender = (option: OptionResult): PricedOption => ({
    cost: objectiveValue(project, option),
    capitalCost: option.capitalCost,
    priced:
      objective === 'capitalCost'
        ? option.capitalCost
        : option.lifetimeCost - lifetimePerYearlyKwh * option.economics.lossKwhPerYear,
  });
  const rows = (
    [
      ['above', best, second],
      ['below', second, best],
    ] as const
  ).map(([side, own, other]) => ({ side, own, price: breakEvenPrice(contender(own), contender(other)) }));
  return [
    tableOf(
      say('confidenceTables:breakEven'),
      rows,
      [
        [
          say('confidenceTables:quoted'),
          ({ side, own }) => say(`confidenceTables:${side}`, { name: optionName(own) }),
        ],
        [
          column(say('confidenceTables:breakEvenPrice'), currency),
          ({ price }) => price ?? say('confidenceTables:noPrice'),
          'whole',
        ],
        [column(say('confidenceTables:estimate'), currency), ({ own }) => own.capitalCost, 'whole'],
        [
          column(say('confidenceTables:difference'), '%'),
          ({ own, price }) => price && 100 * (price / own.capitalCost - 1),
          'whole',
        ],
      ],
      { notes: [say('confidenceTables:breakEvenNote', { name: optionName(second) })] },
    ),
  ];
}
