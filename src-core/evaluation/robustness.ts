import { largestBy } from '../numerics/lists';
import { monteCarlo } from '../worst-case/monte-carlo';
import { worstCases } from '../worst-case/worst-case';
import { isInSeries, isPassive, isWinding, kindOf, type Filter } from '../devices/filter';
import { SERIES, XC } from '../devices/ladder';
import { mainCapacitorOhm } from '../devices/passive-kinds';
import { capacitorLimits, capacitorRatio } from '../equipment/capacitor-duty';
import { CAPACITOR_STRESSES } from '../equipment/sizing';
import type { Measure } from '../solver/measure';
import type { Site } from '../solver/site';
import { statesOf } from '../solver/states';
import { without } from '../operation/state';
import { busesFedThrough } from '../solver/topology';
import { ordersFrom } from '../standards/curve';
import { busOf, busVoltageV, installedFilters, type Option, type Project } from '../project/project';
import { statedRectifier } from '../project/rectifier';
import { outAfterTrip } from '../operation/switching';
import { projectRequirements } from '../requirements/limits';
import { checkOf, ratioOf } from '../requirements/requirement';
import { evaluate } from './evaluate';
import { limitsOf } from './extremes';
import { figureMeasures, figuresOf } from './figures';
import { bindingCheck } from './verdict';
import { namedPlaces } from './place-names';
import type { DistortionFigures, Robustness, Spread, Trip } from './types';
import { part } from '../messages/progress';

/** Each draw solves the whole network again, so a site of over 200 buses gets fewer, and so does one with rectifiers. */
function sampleCount({ buses, loads }: Project): number {
  const affordable = Math.min(40_000 / buses.length, 100 / loads.filter(statedRectifier).length);
  return Math.max(40, Math.min(200, Math.round(affordable)));
}

/** The neutral reactors whose interlock shorts them when this filter trips: those that it earths a bus behind. */
function bypassed(project: Project, installed: Filter[], tripped: Filter): string[] {
  if (!isWinding(tripped) || !kindOf(tripped).usesNeutral(tripped)) return [];
  const feeds = (unit: Filter): boolean =>
    project.scenarios.some((scenario) =>
      busesFedThrough(project, scenario, busOf(project, unit)).has(tripped.bus),
    );
  return installed.filter((unit) => isInSeries(unit) && feeds(unit)).map(({ id }) => id);
}

function trips(site: Site, option: Option, ratedVoltagesV: Record<string, number>): Trip[] {
  const { project } = site;
  const installed = installedFilters(project, option);
  const tripping = installed.filter((filter) => !isInSeries(filter));
  const measures: Measure[] = figureMeasures(site);
  const ask = (measure: Measure): number => measures.push(measure) - 1;
  const limits = projectRequirements(site).map((requirement) => ({
    requirement,
    measures: [ask(requirement.measure)],
    ratio: ([value]: number[]) => ratioOf(requirement, value),
  }));
  const { contingency } = capacitorLimits(project.designRules);
  const duties = installed.filter(isPassive).map((bank) => {
    const voltageV = busVoltageV(project, bank.bus);
    const ohm = mainCapacitorOhm(bank, voltageV);
    const ratedV = bank.ratedVoltageV ?? (option.filters.includes(bank) ? ratedVoltagesV[bank.id] : voltageV);
    return {
      measures: CAPACITOR_STRESSES.map((stress) =>
        ask({ kind: 'partStress', filter: bank.id, slot: SERIES + XC, stress }),
      ),
      ratio: ([rmsV, sumV, rmsA, powerVa]: number[]) =>
        capacitorRatio(contingency, ohm, ratedV, rmsV, sumV, rmsA, powerVa),
    };
  });
  const orders = ordersFrom(2, project.maxOrder);
  const buses = [...new Set(project.loads.map(({ bus }) => bus))].map((bus) => ({
    bus,
    measures: [ask({ kind: 'voltageDistortion', at: { bus }, orders, residue: true })],
    ratio: ([percent]: number[]) => percent,
  }));
  const outs = tripping.map((filter) => [
    ...outAfterTrip(installed, filter.id),
    ...bypassed(project, installed, filter),
  ]);
  const lists = outs.map((out) => statesOf(site, option).scenarios.map((state) => without(state, out)));
  return worstCases(site, option, measures, lists, {
    contests: [limits, duties, buses],
    limits: limitsOf(site),
  }).map((extremes, at) => {
    const values = extremes.map(({ value }) => value);
    const worst = bindingCheck(
      limits.map(({ requirement, measures }) => checkOf(requirement, extremes[measures[0]])),
    );
    const binding = worst && namedPlaces(site, option, [worst])[0];
    return {
      filter: tripping[at].id,
      filtersOut: outs[at],
      worstCase: figuresOf(site, values),
      worstBus:
        largestBy(
          buses.map(({ bus, measures }) => ({ bus, thdVPercent: values[measures[0]] })),
          ({ thdVPercent }) => thdVPercent,
        ) ?? null,
      limitRatio: binding?.ratio ?? 0,
      binding,
      dutyRatio: Math.max(
        0,
        ...duties.map(({ measures, ratio }) => ratio(measures.map((each) => values[each]))),
      ),
    };
  });
}

function spreadOf(site: Site, option: Option, seed: number, samples: number): Robustness['spread'] {
  const spreads = monteCarlo(site, option, figureMeasures(site), { seed, samples });
  const [p5, p50, p95, max] = (['p5', 'p50', 'p95', 'max'] as const).map((key) =>
    figuresOf(
      site,
      spreads.map((spread) => spread[key]),
    ),
  );
  const of = (key: keyof DistortionFigures): Spread => ({
    p5: p5[key],
    p50: p50[key],
    p95: p95[key],
    max: max[key],
  });
  return { thdVPercent: of('thdVPercent'), thdIPercent: of('thdIPercent'), tddPercent: of('tddPercent') };
}

/** How distortion spreads over parts drawn at random, and the worst case after each single filter trips. */
export function robustness(
  site: Site,
  option: Option,
  ratedVoltagesV = part(0.4, () => evaluate(site, option)).ratedVoltagesV,
): Robustness {
  const { seed } = site.project.search;
  const samples = sampleCount(site.project);
  return {
    seed,
    samples,
    spread: part(0.15, () => spreadOf(site, option, seed, samples)),
    trips: trips(site, option, ratedVoltagesV),
  };
}
