import { scanImpedance } from '../../../src-core/diagnosis/study/scan';
import { scanBand } from '../../../src-core/diagnosis/study/scan-band';
import type { ImpedanceScan, ScanBand, ScanTarget } from '../../../src-core/diagnosis/study/study-result';
import { optionResult } from '../../../src-core/evaluation/option-result';
import { evaluate } from '../../../src-core/evaluation/evaluate';
import { spectraAtLimitPoints, type SpectraAtPoints } from '../../../src-core/results/limit-spectrum';
import { optionFromDesign, type DesignParts } from '../../../src-core/tuning/option-edits';
import type { OptionResult, Evaluation } from '../../../src-core/evaluation/types';
import { priceBookOf } from '../../../src-core/economics/price-book';
import type { Filter } from '../../../src-core/devices/filter';

import type { Sequence } from '../../../src-core/numerics/sequence';
import { EXISTING, type OptionEntry, type ProjectFile } from '../../../src-core/project/project';
import { limitPoints, type LimitPoint } from '../../../src-core/requirements/limit-points';
import { hasLimits } from '../../../src-core/requirements/limits';
import type { Netlist } from '../../../src-core/report/netlist/write-netlist';
import { scenarioState } from '../../../src-core/solver/states';
import { cachedSite, type CachedSite } from '../../results/site-cache';
import { inParts, part } from '../../../src-core/messages/progress';

export interface Judged {
  filters: Filter[];
  evaluation: Evaluation;
  spectra: SpectraAtPoints;
}

function judged(
  { site, optionOf, once }: CachedSite,
  entry: OptionEntry | null,
  exactParts: boolean,
): Judged {
  return once(['judged', entry, exactParts], () => {
    const option = optionOf(entry);
    const evaluation = evaluate(site, option, { exactParts });
    return {
      filters: option.filters,
      evaluation,
      spectra: spectraAtLimitPoints(site, option, evaluation.checks),
    };
  });
}

export interface Baseline extends Judged {
  pcc: LimitPoint;
  hasLimits: boolean;
  currency: string;
  indicativePrices: boolean;
}

export function baseline(file: ProjectFile): Baseline {
  const cache = cachedSite(file);
  const { currency, indicative } = priceBookOf(cache.site.project);
  return {
    ...judged(cache, null, false),
    pcc: limitPoints(cache.site)[0],
    hasLimits: hasLimits(cache.site),
    currency,
    indicativePrices: indicative,
  };
}

export function judgeDesigns(file: ProjectFile, designs: DesignParts[]): Judged[] {
  const cache = cachedSite(file);
  return inParts(designs, (design) => judged(cache, optionFromDesign('design', design), false));
}

export interface BenchFigures {
  evaluation: OptionResult;
  spectra: SpectraAtPoints;
  existing: Judged;
}

function benchFigures(cache: CachedSite, entry: OptionEntry, exactParts: boolean): BenchFigures {
  const option = cache.optionOf(entry);
  const evaluation = part(0.7, () => optionResult(cache.site, option, { exactParts }));
  const spectra = spectraAtLimitPoints(cache.site, option, evaluation.checks);
  return { evaluation, spectra, existing: judged(cache, null, exactParts) };
}

export interface BenchView extends BenchFigures {
  scan: ImpedanceScan | null;
  existingScan: ImpedanceScan | null;
}

/** With exact parts, quick enough to follow a slider. */
export function benchView(
  file: ProjectFile,
  entry: OptionEntry,
  scenario: string,
  bus: string,
  sequence: Sequence,
): BenchView {
  const cache = cachedSite(file);
  const { site, optionOf, once } = cache;
  const option = optionOf(entry);
  const target = { scenario, bus, sequence };
  return {
    ...benchFigures(cache, entry, true),
    scan: scanImpedance(site, option, target),
    existingScan: once(['scan', target], () => scanImpedance(site, EXISTING, target)),
  };
}

/** It takes several times as long as the rest of the view, so it comes apart. */
export function benchBand(
  file: ProjectFile,
  entry: OptionEntry,
  scenario: string,
  bus: string,
  sequence: Sequence,
): ScanTarget & { band: ScanBand | null } {
  const { site, optionOf } = cachedSite(file);
  const target = { scenario, bus, sequence };
  return { ...target, band: scanBand(site, optionOf(entry), target) };
}

/** Over all tolerances: what the verdict is taken from. */
export function benchWorstCase(file: ProjectFile, entry: OptionEntry): BenchFigures {
  const cache = cachedSite(file);
  return cache.once(['bench', entry], () => benchFigures(cache, entry, false));
}

export async function netlist(file: ProjectFile, entry: OptionEntry, scenarioId: string): Promise<Netlist> {
  const { writeNetlist } = await import('../../../src-core/report/netlist/write-netlist');
  const { site, optionOf } = cachedSite(file);
  const option = optionOf(entry);
  return writeNetlist(site, option, scenarioState(site, option, scenarioId));
}
