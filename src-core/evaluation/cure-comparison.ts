import { leadsTooFar } from './cure-checks';
import { inParts } from '../messages/progress';
import { reserveFactor } from '../devices/active/active';
import { filterSchema, isActive, type Filter } from '../devices/filter';
import { catalogueOf } from '../equipment/catalogue';
import { firstAtLeast } from '../equipment/combinations';
import { drivesOf, standardCure, type StandardCure } from '../equipment/standard-cures';
import { InputError } from '../messages/input-error';
import { say } from '../messages/phrase';
import { busVoltageV, EXISTING, type Option } from '../project/project';
import type { Retrofit } from '../project/rectifier';
import { allowedRatio } from '../requirements/design-margin';
import type { Site } from '../solver/site';
import { spectrumOf } from '../solver/spectrum';
import { evaluate, evaluateWithBasis, solveScenarios } from './evaluate';
import type { Evaluation } from './types';

const AT_THE_DRIVE = [
  'reactor3',
  'reactor5',
  'choke',
  'inputFilter',
  'twelvePulse',
  'eighteenPulse',
  'activeFrontEnd',
] as const;

export interface ComparedCure {
  cure: 'existing' | (typeof AT_THE_DRIVE)[number] | 'activeFilter' | 'reactorsAndActiveFilter';
  option: Option;
  /** Null where the rectifiers do not settle with it. */
  outcome:
    | (Pick<
        Evaluation,
        'verdict' | 'nominal' | 'worstCase' | 'binding' | 'generator' | 'capitalCost' | 'lifetimeCost'
      > & {
        lossKwhPerYear: number;
      })
    | null;
}

/** Halvings of the range in which an active filter's rating is sought. */
const HALVINGS = 4;
/** Exact parts must keep this much more room, for the tolerances. */
const TOLERANCE_ROOM = 0.95;

/** An active filter on each bus with drives: about the least that keeps the margin, or else all that they ask for; with its reserve. */
function withActiveFilters(site: Site, retrofits: Retrofit[]): Option {
  const { project } = site;
  const drives = drivesOf(site);
  const buses = [...new Set(drives.map(({ load }) => load.bus))]
    .map((bus) => ({ bus, sizes: catalogueOf(project).activeRange(busVoltageV(project, bus), 3).sizes }))
    .filter(({ sizes }) => sizes.length > 0);
  const rated = (ratingsA: number[]): Option => ({
    ...EXISTING,
    id: 'active',
    retrofits,
    filters: buses.map(({ bus, sizes }, at) => {
      const ratingA = sizes[Math.min(sizes.length - 1, firstAtLeast(sizes, ratingsA[at]))];
      return filterSchema.parse({ id: `active-filter-${bus}`, kind: 'active', bus, ratingA }) as Filter;
    }),
  });
  const unlimited = rated(buses.map(({ sizes }) => sizes.at(-1)!));
  const solutions = solveScenarios(site, unlimited);
  const askedA = unlimited.filters.map(({ id }) =>
    Math.max(
      0,
      ...solutions.flatMap(({ orders, filters }) =>
        filters.has(id) ? spectrumOf(orders, filters.get(id)!).rms : [],
      ),
    ),
  );
  const reserve = reserveFactor(project.designRules);
  const sized = (share: number): Option => rated(askedA.map((amps) => share * reserve * amps));
  const lessReserve = (option: Option): Option => ({
    ...option,
    filters: option.filters.map((filter) =>
      isActive(filter) ? { ...filter, ratingA: filter.ratingA / reserve } : filter,
    ),
  });
  const allowed = TOLERANCE_ROOM * allowedRatio(project.designRules);
  let [tooSmall, enough] = [0.2, 1.05];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const share = (tooSmall + enough) / 2;
    const { distortionRatio } = evaluate(site, lessReserve(sized(share)), { exactParts: true });
    // With no limit to meet, it is sized for all of the current.
    if (distortionRatio > 0 && distortionRatio <= allowed) enough = share;
    else tooSmall = share;
  }
  return sized(enough);
}

/** Each usual cure at every drive that it suits, beside the site as it stands. */
export function compareCures(site: Site): ComparedCure[] {
  const drives = drivesOf(site);
  if (drives.length === 0)
    throw new InputError([{ message: say('cureComparison:noDrives'), path: ['loads'] }]);
  const everywhere = (cure: StandardCure): Retrofit[] =>
    drives.flatMap((drive) => standardCure(site.project, drive, cure) ?? []);
  const compared = (cure: ComparedCure['cure'], make: () => Option): ComparedCure => {
    let option = EXISTING;
    try {
      option = make();
      const { evaluation, basis } = evaluateWithBasis(site, option, {});
      const { verdict, nominal, worstCase, binding, generator, capitalCost, lifetimeCost } = evaluation;
      const { lossKwhPerYear } = basis;
      return {
        cure,
        option,
        outcome: {
          verdict,
          nominal,
          worstCase,
          binding,
          generator,
          capitalCost,
          lifetimeCost,
          lossKwhPerYear,
        },
      };
    } catch (error) {
      if (cure === 'existing' || !(error instanceof InputError)) throw error;
      return { cure, option, outcome: null };
    }
  };
  const fitted = (cure: StandardCure): Option => ({ ...EXISTING, id: cure, retrofits: everywhere(cure) });
  /** The usual kind, unless it makes the site lead and the smaller one does not. */
  const inputFilters = (): Option => {
    const kinds = (['inputFilter', 'lowKvarFilter'] as const).map(fitted);
    const leads = (option: Option): boolean =>
      evaluate(site, option, { exactParts: true }).checks.some(leadsTooFar);
    return kinds.find((option) => !leads(option)) ?? kinds[0];
  };
  const reactors = everywhere('reactor3');
  const rows: Parameters<typeof compared>[] = [
    ['existing', () => EXISTING],
    ...AT_THE_DRIVE.filter((cure) => everywhere(cure).length > 0).map((cure): Parameters<typeof compared> => [
      cure,
      cure === 'inputFilter' ? inputFilters : () => fitted(cure),
    ]),
    ['activeFilter', () => withActiveFilters(site, [])],
  ];
  if (reactors.length > 0) rows.push(['reactorsAndActiveFilter', () => withActiveFilters(site, reactors)]);
  return inParts(rows, (row) => compared(...row));
}
