import { branchName } from '../../diagnosis/naming';
import { phrase, say } from '../../messages/phrase';
import { largestBy } from '../../numerics/lists';
import { nameIn } from '../../project/names';
import type { Check } from '../../requirements/check';
import { limitSpectra } from '../../results/limit-spectrum';
import type { Case, Study } from '../../results/study';
import type { Words } from '../../results/table';
import { joined, placeName, TODAY, WITH_DESIGN } from '../../results/wording';
import { barChart } from '../charts/bars';
import type { Composer } from '../page/composer';
import { FAMILY_COLOURS } from '../page/theme';
import { colourOf } from './harmonic-figures';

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
  const orderChecks = ({ evaluation }: Case): Check[] =>
    evaluation.checks.filter(({ code }) => code === `${quantity}Order`);
  const worst = largestBy(orderChecks(study.today), (check) => check.ratio);
  if (!worst) return undefined;
  const sets = cases.map((side) => orderChecks(side).filter((check) => sameSet(check) === sameSet(worst)));
  const byOrder = (checks: Check[], field: 'value' | 'limit') =>
    new Map(checks.map((check) => [check.order ?? 0, check[field] ?? 0]));
  const place = placeName(study.project, study.today.evaluation, worst.place);
  return {
    title: say(`spectrumFigures:${quantity}`, { place, when: say('spectrumFigures:worst') }),
    values: sets.map((checks) => byOrder(checks, 'value')),
    limits: { table: worst.table, values: byOrder(sets.flat(), 'limit') },
  };
}

/** Where no standard limits single orders: at the PCC, with nominal values. */
function atThePcc({ project, site, analysis }: Study, cases: Case[], quantity: Quantity): Spectra {
  const [{ branch, bus }] = analysis.points;
  const place = quantity === 'voltage' ? nameIn(project.buses, bus) : branchName(project, branch);
  return {
    title: say(`spectrumFigures:${quantity}`, { place, when: say('spectrumFigures:nominal') }),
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
    const chart = barChart(page, {
      height: 156,
      xTitle: phrase('terms:harmonicOrder'),
      yTitle: say(quantity === 'current' ? 'spectrumFigures:ofDemand' : 'common:percentOfFundamental'),
      categories: orders.map(String),
      series: cases.map((side, at) => ({
        name: at === 0 ? TODAY : WITH_DESIGN,
        colour: at === 0 ? FAMILY_COLOURS.existing : colourOf(side),
        values: orders.map((order) => values[at].get(order) ?? 0),
      })),
      limits: limits && {
        name: phrase('terms:limit'),
        values: orders.map((order) => limits.values.get(order) ?? null),
      },
    });
    const hasResidue = quantity === 'voltage' && study.project.tolerances.residuePercent > 0;
    const source = limits && say('spectrumFigures:limits', { table: limits.table });
    page.figure(
      title,
      [chart],
      [source && joined([source, hasResidue && say('spectrumFigures:residue')], ' ')],
    );
  }
}
