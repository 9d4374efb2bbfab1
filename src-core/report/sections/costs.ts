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
  const { evaluation } = featured;
  const { bill, economics } = evaluation;
  page.topic(
    say('common:billOfMaterials'),
    say('costs:billLead', { name: optionName(evaluation), price: money(bill.total, bill.currency) }),
  );
  page.table(billTable(project, evaluation));

  page.topic(say('costs:overItsLife'), say('costs:lifetimeLead'), economics.payback);
  page.table(economicsTable(evaluation));
  if (hasSavings(evaluation)) {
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
  page.table(cashFlowTable(evaluation));
}
