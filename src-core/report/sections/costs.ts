import { say } from '../../messages/phrase';
import { money } from '../../messages/quantity';
import { curveChart } from '../charts/curves';

import { colourOf } from '../figures/harmonic-figures';
import type { Composer } from '../page/composer';
import { COLOURS } from '../page/theme';
import type { Case, Study } from '../../results/study';
import { billTable, cashFlowTable, economicsTable } from '../../results/tables/cost-tables';
import { hasSavings } from '../../results/tables/option-tables';
import { optionName } from '../../results/wording';

export function writeCosts(page: Composer, { project }: Study, featured: Case): void {
  const { assessment } = featured;
  const { bill, economics } = assessment;
  page.topic(
    say('common:billOfMaterials'),
    say('costs:billLead', { name: optionName(assessment), price: money(bill.total, bill.currency) }),
  );
  page.table(billTable(project, assessment));

  page.topic(say('costs:overItsLife'), say('costs:lifetimeLead'), economics.payback);
  page.table(economicsTable(assessment));
  if (hasSavings(assessment)) {
    const { cashFlow } = economics;
    const x = cashFlow.map(({ year }) => year);
    const chart = curveChart(
      page.printer,
      { width: page.width, height: 180 },
      {
        xTitle: say('common:year'),
        yTitle: bill.currency,
        reach: [0],
        curves: [
          {
            name: say('costTables:cumulative'),
            x,
            y: cashFlow.map((year) => year.cumulative),
            colour: colourOf(featured),
            dash: 'solid',
          },
          {
            name: say('costTables:discounted'),
            x,
            y: cashFlow.map((year) => year.discountedCumulative),
            colour: COLOURS.muted,
            dash: 'dashed',
          },
        ],
      },
    );
    page.figure(say('common:cumulativeCashFlow'), [chart]);
  }
  page.table(cashFlowTable(assessment));
}
