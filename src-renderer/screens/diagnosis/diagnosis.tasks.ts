import type { Diagnosis } from '../../../src-core/diagnosis/diagnosis-result';
import { scanImpedance } from '../../../src-core/diagnosis/study/scan';
import { scanBand } from '../../../src-core/diagnosis/study/scan-band';
import { studyPlace } from '../../../src-core/diagnosis/study/study-place';
import type { ImpedanceScan, PlaceStudy, ScanBand } from '../../../src-core/diagnosis/study/study-result';
import { diagnoseOption } from '../../../src-core/evaluation/diagnose-option';
import { evaluate } from '../../../src-core/evaluation/evaluate';
import type { Evaluation } from '../../../src-core/evaluation/types';
import type { Sequence } from '../../../src-core/numerics/sequence';
import { EXISTING, type Option, type Project } from '../../../src-core/project/project';
import type { Check } from '../../../src-core/requirements/check';
import { limitSpectra, type LimitSpectra } from '../../../src-core/results/limit-spectrum';
import { createSite } from '../../../src-core/solver/site';

/** A result for an option, and for the site as it stands where that is another. */
export interface Compared<Result> {
  own: Result;
  existing: Result | null;
}

const compared = <Result>(option: Option, compute: (each: Option) => Result): Compared<Result> => ({
  own: compute(option),
  existing: option.id === EXISTING.id ? null : compute(EXISTING),
});

export const diagnosisOf = (project: Project, option: Option): Diagnosis =>
  diagnoseOption(createSite(project), option);

export const evaluationOf = (project: Project, option: Option): Evaluation =>
  evaluate(createSite(project), option);

export type PlaceQuestion = [project: Project, option: Option, scenario: string, bus: string, branch: string];

export const studyAt = (...[project, option, scenario, bus, branch]: PlaceQuestion): PlaceStudy =>
  studyPlace(createSite(project), option, { scenario, bus, branch });

export function scanAt(
  sequence: Sequence,
  ...[project, option, scenario, bus]: PlaceQuestion
): Compared<ImpedanceScan | null> & { band: ScanBand | null } {
  const site = createSite(project);
  const target = { scenario, bus, sequence };
  return {
    ...compared(option, (each) => scanImpedance(site, each, target)),
    band: scanBand(site, option, target),
  };
}

export function spectraAt(
  checks: Check[] | undefined,
  ...[project, option, scenario, bus, branch]: PlaceQuestion
): Compared<LimitSpectra> {
  const site = createSite(project);
  const ownChecks = (each: Option): Check[] => (each === option && checks) || [];
  return compared(option, (each) => limitSpectra(site, each, { scenario, bus, branch }, ownChecks(each)));
}
