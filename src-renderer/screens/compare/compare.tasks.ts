import type { Filter } from '../../../src-core/devices/filter';
import { headroom, type Headroom } from '../../../src-core/evaluation/headroom';
import { optionResult } from '../../../src-core/evaluation/option-result';
import { recommend } from '../../../src-core/evaluation/recommend';
import { robustness } from '../../../src-core/evaluation/robustness';
import type { OptionResult, Recommendation, Robustness } from '../../../src-core/evaluation/types';
import { loggedWeekOf } from '../../../src-core/measurements/study/week';
import { InputError } from '../../../src-core/messages/input-error';
import type { Message } from '../../../src-core/messages/phrase';
import { inParts } from '../../../src-core/messages/progress';
import { digestOf } from '../../../src-core/project/digest';
import type { Option, OptionEntry, Project, ProjectFile } from '../../../src-core/project/project';
import { resolveProject } from '../../../src-core/project/resolve';
import { spectraAtLimitPoints, type SpectraAtPoints } from '../../../src-core/results/limit-spectrum';
import { rectifierChanges, type RectifierChange } from '../../../src-core/results/rectifier-changes';
import { createSite } from '../../../src-core/solver/site';
import { cachedSite } from '../../results/site-cache';

export interface Compared {
  option: Option;
  evaluation: OptionResult;
  spectra: SpectraAtPoints;
  rectifiers: RectifierChange[];
}

interface Failed {
  entry: OptionEntry;
  reasons: Message[];
}

export interface Comparison {
  /** What was evaluated, without its options. */
  project: Project;
  /** The site as it stands, then the options in their order. */
  all: Compared[];
  /** The options that could not be solved, which cost the others nothing. */
  failed: Failed[];
  /** The program's own, whatever the user has chosen. */
  recommendation: Recommendation;
}

/** A failure of the site as it stands is everybody's. */
function orFailed(entry: OptionEntry | null, compute: () => Compared): Compared | Failed {
  try {
    return compute();
  } catch (error) {
    if (!entry || !(error instanceof InputError)) throw error;
    return { entry, reasons: error.problems.map(({ message }) => message) };
  }
}

export function compare(
  file: ProjectFile,
  entries: OptionEntry[] | undefined,
  measurements: ProjectFile['measurements'],
): Comparison {
  const { site, optionOf, once } = cachedSite(file);
  const logs = digestOf(measurements ?? {});
  const week = once(['week', logs], () =>
    loggedWeekOf(createSite(resolveProject({ ...file, measurements }))),
  );
  const outcomes = inParts([null, ...(entries ?? [])], (entry) =>
    once(['compared', entry, logs], () =>
      orFailed(entry, (): Compared => {
        const option = optionOf(entry);
        const evaluation = optionResult(site, option, { week });
        return {
          option,
          evaluation,
          spectra: spectraAtLimitPoints(site, option, evaluation.checks),
          rectifiers: rectifierChanges(site, option),
        };
      }),
    ),
  );
  const all = outcomes.filter((outcome) => 'evaluation' in outcome);
  const failed = outcomes.filter((outcome) => 'reasons' in outcome);
  const options = all.slice(1).map(({ option }) => option);
  const evaluations = all.map(({ evaluation }) => evaluation);
  return {
    project: site.project,
    all,
    failed,
    recommendation: recommend({ ...site.project, options }, evaluations),
  };
}

export function robustnessOf(
  file: ProjectFile,
  option: Option,
  ratedVoltagesV: Record<string, number>,
): Robustness {
  const { site, once } = cachedSite(file);
  return once(['robustness', option], () => robustness(site, option, ratedVoltagesV));
}

export function headroomOf(file: ProjectFile, option: Option, asBuilt: Filter[]): Headroom[] {
  const { site, once } = cachedSite(file);
  return once(['headroom', option], () => headroom(site.project, option, asBuilt));
}
