import { phrasebook } from '../../messages/phrase';
import { money } from '../../messages/quantity';
import { curveChart } from '../charts/curves';

import { colourOf } from '../figures/harmonic-figures';
import type { Composer } from '../page/composer';
import { COLOURS } from '../page/theme';
import type { Case, Study } from '../../results/study';
import { billTable, cashFlowTable, economicsTable, sayOfCosts } from '../../results/tables/cost-tables';
import { hasSavings } from '../../results/tables/option-tables';
import { optionName } from '../../results/wording';

const say = phrasebook({
  billLead: {
    en: 'The option “{name}” comes to {price}, installed.',
    'pt-BR': 'A opção “{name}” custa {price}, instalada.',
    'pt-PT': 'A opção «{name}» custa {price}, instalada.',
  },
  overItsLife: { en: 'Over its life', 'pt-BR': 'Ao longo da vida útil', 'pt-PT': 'Ao longo da vida útil' },
  lifetimeLead: {
    en: 'The lifetime cost adds the present value of losses, maintenance and replacement to the investment. Savings are counted apart.',
    'pt-BR':
      'O custo no ciclo de vida soma ao investimento o valor presente das perdas, da manutenção e das reposições. As economias são contadas à parte.',
    'pt-PT':
      'O custo do ciclo de vida soma ao investimento o valor atual das perdas, da manutenção e das substituições. As poupanças são contadas à parte.',
  },
  cumulative: {
    en: 'Cumulative cash flow',
    'pt-BR': 'Fluxo de caixa acumulado',
    'pt-PT': 'Fluxo de caixa acumulado',
  },
});

export function writeCosts(page: Composer, { project }: Study, featured: Case): void {
  const { assessment } = featured;
  const { bill, economics } = assessment;
  page.topic(
    sayOfCosts('bill'),
    say('billLead', { name: optionName(assessment), price: money(bill.total, bill.currency) }),
  );
  page.table(billTable(project, assessment));

  page.topic(say('overItsLife'), say('lifetimeLead'), economics.payback);
  page.table(economicsTable(assessment));
  if (hasSavings(assessment)) {
    const { cashFlow } = economics;
    const x = cashFlow.map(({ year }) => year);
    const chart = curveChart(
      page.printer,
      { width: page.width, height: 180 },
      {
        xTitle: sayOfCosts('year'),
        yTitle: bill.currency,
        reach: [0],
        curves: [
          {
            name: sayOfCosts('cumulative'),
            x,
            y: cashFlow.map((year) => year.cumulative),
            colour: colourOf(featured),
            dash: 'solid',
          },
          {
            name: sayOfCosts('discounted'),
            x,
            y: cashFlow.map((year) => year.discountedCumulative),
            colour: COLOURS.muted,
            dash: 'dashed',
          },
        ],
      },
    );
    page.figure(say('cumulative'), [chart]);
  }
  page.table(cashFlowTable(assessment));
}
