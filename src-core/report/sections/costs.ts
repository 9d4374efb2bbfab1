import { say } from '../../messages/phrase';
import { money } from '../../messages/quantity';
import type { Case, Study } from '../../results/study';
import { billTable, cashFlowTable, economicsTable } from '../../results/tables/cost-tables';
import { hasSavings } from '../../results/tables/figures';
import { optionName } from '../../results/wording';
import { curve, curveChart } from '../charts/curves';
import { colourOf } from '../figures/harmonic-figures';
import type { Composer } from '../page/composer';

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
    const cumulative = cashFlow.map((year) => year.cumulative);
    const discounted = cashFlow.map((year) => year.discountedCumulative);
    const chart = curveChart(page, {
      height: 180,
      xTitle: say('common:year'),
      yTitle: bill.currency,
      reach: [0],
      curves: [
        curve(say('costTables:cumulative'), x, cumulative, colourOf(featured)),
        curve(say('costTables:discounted'), x, discounted),
      ],
    });
    page.figure(say('common:cumulativeCashFlow'), [chart]);
  }
  page.table(cashFlowTable(evaluation));
}
