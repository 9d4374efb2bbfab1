import { scanImpedance } from '../../../src-core/diagnosis/study/scan';
import { scanBand } from '../../../src-core/diagnosis/study/scan-band';
import type { ImpedanceScan, ScanBand, ScanTarget } from '../../../src-core/diagnosis/study/study-result';
import { priceBookOf } from '../../../src-core/economics/price-book';
import { compareCures } from '../../../src-core/evaluation/cure-comparison';
import { evaluate } from '../../../src-core/evaluation/evaluate';
import { optionResult } from '../../../src-core/evaluation/option-result';
import type { Evaluation, OptionResult } from '../../../src-core/evaluation/types';
import { inParts, part } from '../../../src-core/messages/progress';
import type { Sequence } from '../../../src-core/numerics/sequence';
import { EXISTING, type OptionEntry, type ProjectFile } from '../../../src-core/project/project';
import type { Netlist } from '../../../src-core/report/netlist/write-netlist';
import { limitPoints, type LimitPoint } from '../../../src-core/requirements/limit-points';
import { hasLimits } from '../../../src-core/requirements/limits';
import { spectraAtLimitPoints, type SpectraAtPoints } from '../../../src-core/results/limit-spectrum';
import type { Table } from '../../../src-core/results/table';
import { cureTable } from '../../../src-core/results/tables/cure-table';
import { scenarioState } from '../../../src-core/solver/states';
import { optionFromDesign, type DesignParts } from '../../../src-core/tuning/option-edits';
import { cachedSite, type CachedSite } from '../../results/site-cache';

export interface Judged {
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
    return { evaluation, spectra: spectraAtLimitPoints(site, option, evaluation.checks) };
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

/** The option on the bench, and where its scan is taken. */
export type BenchQuestion = [
  file: ProjectFile,
  entry: OptionEntry,
  scenario: string,
  bus: string,
  sequence: Sequence,
];

/** With exact parts, quick enough to follow a slider. */
export function benchView(...[file, entry, scenario, bus, sequence]: BenchQuestion): BenchView {
  const cache = cachedSite(file);
  const { site, optionOf, once } = cache;
  const target = { scenario, bus, sequence };
  return {
    ...benchFigures(cache, entry, true),
    scan: scanImpedance(site, optionOf(entry), target),
    existingScan: once(['scan', target], () => scanImpedance(site, EXISTING, target)),
  };
}

/** It takes several times as long as the rest of the view, so it comes apart. */
export function benchBand(
  ...[file, entry, scenario, bus, sequence]: BenchQuestion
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

export function curesCompared(file: ProjectFile): Table {
  const { site, once } = cachedSite(file);
  return once(['cures'], () => cureTable(site.project, compareCures(site)));
}

export async function netlist(file: ProjectFile, entry: OptionEntry, scenarioId: string): Promise<Netlist> {
  const { writeNetlist } = await import('../../../src-core/report/netlist/write-netlist');
  const { site, optionOf } = cachedSite(file);
  const option = optionOf(entry);
  return writeNetlist(site, option, scenarioState(site, option, scenarioId));
}
