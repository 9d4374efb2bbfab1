import { monteCarlo } from '../worst-case/monte-carlo';
import { capacitorLimits, capacitorRatio } from '../equipment/capacitor-duty';
import { MeasureBatch } from '../equipment/measure-batch';
import { askMainStresses, sizeFilters, stressValues, type SizedPassive } from '../equipment/sizing';
import type { Site } from '../solver/site';
import { statesOf } from '../solver/states';
import { without } from '../operation/state';
import { installedFilters, type Option } from '../project/project';
import { outAfterTrip } from '../operation/switching';
import { extremesOf } from './extremes';
import { figureMeasures, figuresOf } from './figures';
import { askLimits, bindingCheck } from './verdict';
import { namedPlaces } from './place-names';
import type { DistortionFigures, Robustness, Spread, Trip } from './types';
import { isInSeries } from '../devices/filter';

/** Each draw solves the whole network again, so a site of over 200 buses gets fewer. */
const sampleCount = (busCount: number): number => Math.max(40, Math.min(200, Math.round(40_000 / busCount)));

function trip(site: Site, option: Option, banks: SizedPassive[], filter: string): Trip {
  const filtersOut = outAfterTrip(installedFilters(site.project, option), filter);
  const batch = new MeasureBatch(statesOf(site, option).scenarios.map((state) => without(state, filtersOut)));
  const readLimits = askLimits(site, batch);
  const staying = banks.filter((bank) => !filtersOut.includes(bank.filter.id));
  const stresses = staying.map((bank) => askMainStresses(batch, bank.filter.id));
  batch.run(extremesOf(site, option));
  const { worstCase, limits } = readLimits();
  const binding = bindingCheck(namedPlaces(site, option, limits));
  const { contingency } = capacitorLimits(site.project.designRules);
  const ratios = staying.map(({ main }, at) =>
    capacitorRatio(contingency, main.ohm, main.ratedVoltageV, ...stressValues(stresses[at]())),
  );
  return {
    filter,
    filtersOut,
    worstCase,
    limitRatio: binding?.ratio ?? 0,
    binding,
    dutyRatio: Math.max(0, ...ratios),
  };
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
export function robustness(site: Site, option: Option): Robustness {
  const { project } = site;
  const { seed } = project.search;
  const { service, stages } = statesOf(site, option);
  const sized = sizeFilters(project, option, new MeasureBatch(service), stages, extremesOf(site, option));
  const banks = sized.filter((each) => each.type === 'passive');
  const trips = sized
    .filter(({ filter }) => !isInSeries(filter))
    .map(({ filter }) => trip(site, option, banks, filter.id));
  const samples = sampleCount(project.buses.length);
  return { seed, samples, spread: spreadOf(site, option, seed, samples), trips };
}
