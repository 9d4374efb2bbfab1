import type { Filter } from '../../../src-core/devices/filter';
import { headroom, type Headroom } from '../../../src-core/evaluation/headroom';
import { optionResult } from '../../../src-core/evaluation/option-result';
import { spectraAtLimitPoints, type SpectraAtPoints } from '../../../src-core/results/limit-spectrum';
import { recommend } from '../../../src-core/evaluation/recommend';
import { robustness } from '../../../src-core/evaluation/robustness';
import type { Assessment, Recommendation, Robustness } from '../../../src-core/evaluation/types';
import type { Option, OptionEntry, Project, ProjectFile } from '../../../src-core/project/project';
import { rectifierChanges, type RectifierChange } from '../../../src-core/results/rectifier-changes';
import { loggedWeekOf } from '../../../src-core/measurements/study/week';
import { digestOf } from '../../../src-core/project/digest';
import { resolveProject } from '../../../src-core/project/resolve';
import { createSite } from '../../../src-core/solver/site';
import { cachedSite } from '../../results/site-cache';

export interface Compared {
  option: Option;
  assessment: Assessment;
  spectra: SpectraAtPoints;
  rectifiers: RectifierChange[];
}

export interface Comparison {
  /** What was assessed, without its options. */
  project: Project;
  /** The site as it stands, then the options in their order. */
  all: Compared[];
  /** The program's own, whatever the user has chosen. */
  recommendation: Recommendation;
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
  const all = [null, ...(entries ?? [])].map((entry) =>
    once(['compared', entry, logs], (): Compared => {
      const option = optionOf(entry);
      const assessment = optionResult(site, option, { week });
      return {
        option,
        assessment,
        spectra: spectraAtLimitPoints(site, option, assessment.checks),
        rectifiers: rectifierChanges(site, option),
      };
    }),
  );
  const options = all.slice(1).map(({ option }) => option);
  const evaluations = all.map(({ assessment }) => assessment);
  return { project: site.project, all, recommendation: recommend({ ...site.project, options }, evaluations) };
}

export function robustnessOf(file: ProjectFile, option: Option): Robustness {
  const { site, once } = cachedSite(file);
  return once(['robustness', option], () => robustness(site, option));
}

export function headroomOf(file: ProjectFile, option: Option, asBuilt: Filter[]): Headroom[] {
  const { site, once } = cachedSite(file);
  return once(['headroom', option], () => headroom(site.project, option, asBuilt));
}
