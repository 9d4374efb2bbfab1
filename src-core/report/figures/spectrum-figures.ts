import { branchName, nameIn } from '../../diagnosis/naming';
import { largestBy } from '../../diagnosis/severity';
import { limitSpectra } from '../../results/limit-spectrum';
import { phrasebook } from '../../messages/phrase';
import type { Check } from '../../requirements/check';
import { barChart } from '../charts/bars';
import type { Composer } from '../page/composer';
import { FAMILY_COLOURS } from '../page/theme';
import type { Case, Study } from '../../results/study';
import type { Words } from '../../results/table';
import { groupBy } from '../../results/tables/check-tables';
import { TERMS } from '../../results/terms';
import { joined, placeName } from '../../results/wording';
import { colourOf } from './harmonic-figures';

const say = phrasebook({
  current: {
    en: 'Current harmonics at “{place}”{when}',
    'pt-BR': 'Harmônicas de corrente em “{place}”{when}',
    'pt-PT': 'Harmónicas de corrente em «{place}»{when}',
  },
  voltage: {
    en: 'Voltage harmonics at “{place}”{when}',
    'pt-BR': 'Harmônicas de tensão em “{place}”{when}',
    'pt-PT': 'Harmónicas de tensão em «{place}»{when}',
  },
  worst: { en: ', in the worst case', 'pt-BR': ', no pior caso', 'pt-PT': ', no pior caso' },
  nominal: {
    en: ', with nominal values',
    'pt-BR': ', com valores nominais',
    'pt-PT': ', com valores nominais',
  },
  ofDemand: {
    en: '% of the demand current',
    'pt-BR': '% da corrente de demanda',
    'pt-PT': '% da corrente de carga máxima',
  },
  ofFundamental: { en: '% of the fundamental', 'pt-BR': '% da fundamental', 'pt-PT': '% da fundamental' },
  limits: { en: 'Limits: {table}.', 'pt-BR': 'Limites: {table}.', 'pt-PT': 'Limites: {table}.' },
  residue: {
    en: 'Up to order 13, the bars include an allowance for harmonics that the loads do not list.',
    'pt-BR': 'Até a ordem 13, as barras incluem uma reserva para as harmônicas que as cargas não listam.',
    'pt-PT': 'Até à ordem 13, as barras incluem uma reserva para as harmónicas que as cargas não listam.',
  },
});

type Quantity = 'current' | 'voltage';

interface Spectra {
  title: Words;
  /** Percent by order, for each case. */
  values: Map<number, number>[];
  limits?: { table: Words; values: Map<number, number> };
}

const sameSet = (check: Check): string => JSON.stringify([check.table.en, check.place]);

/** Where single orders come closest to their limits today. */
function againstLimits(study: Study, cases: Case[], quantity: Quantity): Spectra | undefined {
  const orderChecks = ({ assessment }: Case): Check[] =>
    assessment.checks.filter(({ code }) => code === `${quantity}Order`);
  const worst = largestBy(orderChecks(study.today), (check) => check.ratio);
  if (!worst) return undefined;
  const sets = cases.map(
    (side) => groupBy(orderChecks(side), sameSet).find(([first]) => sameSet(first) === sameSet(worst)) ?? [],
  );
  const byOrder = (checks: Check[], field: 'value' | 'limit') =>
    new Map(checks.map((check) => [check.order ?? 0, check[field] ?? 0]));
  const place = placeName(study.project, study.today.assessment, worst.place);
  return {
    title: say(quantity, { place, when: say('worst') }),
    values: sets.map((checks) => byOrder(checks, 'value')),
    limits: { table: worst.table, values: byOrder(sets.flat(), 'limit') },
  };
}

/** Where no standard limits single orders: at the PCC, with nominal values. */
function atThePcc({ project, site, analysis }: Study, cases: Case[], quantity: Quantity): Spectra {
  const [{ branch, bus }] = analysis.points;
  const place = quantity === 'voltage' ? nameIn(project.buses, bus) : branchName(project, branch);
  return {
    title: say(quantity, { place, when: say('nominal') }),
    values: cases.map(
      ({ option }) =>
        new Map(
          limitSpectra(site, option, { branch }, [])[quantity].map(({ order, percent }) => [order, percent]),
        ),
    ),
  };
}

/** Today's spectra of current and voltage; with `featured`, that option's beside them. */
export function spectrumFigures(page: Composer, study: Study, featured?: Case): void {
  const cases = featured ? [study.today, featured] : [study.today];
  for (const quantity of ['current', 'voltage'] as const) {
    const { title, values, limits } =
      againstLimits(study, cases, quantity) ?? atThePcc(study, cases, quantity);
    const orders = [...new Set(values.flatMap((side) => [...side.keys()]))].sort((a, b) => a - b);
    if (orders.length === 0) continue;
    const chart = barChart(
      page.printer,
      { width: page.width, height: 156 },
      {
        xTitle: TERMS.harmonicOrder,
        yTitle: say(quantity === 'current' ? 'ofDemand' : 'ofFundamental'),
        categories: orders.map(String),
        series: cases.map((side, at) => ({
          name: at === 0 ? TERMS.today : TERMS.withDesign,
          colour: at === 0 ? FAMILY_COLOURS.existing : colourOf(side),
          values: orders.map((order) => values[at].get(order) ?? 0),
        })),
        limits: limits && {
          name: TERMS.limit,
          values: orders.map((order) => limits.values.get(order) ?? null),
        },
      },
    );
    const residue =
      quantity === 'voltage' && study.project.tolerances.residuePercent > 0 ? [say('residue')] : [];
    page.figure(
      title,
      [chart],
      limits && [joined([say('limits', { table: limits.table }), ...residue], ' ')],
    );
  }
}
