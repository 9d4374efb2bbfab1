import type { Allowance, Project } from '../../project/project';
import { allowedRatio } from '../../requirements/design-margin';

/** What a local search is after. Every limit holds under each, except that `worstRatio` gives way on those with a ratio. */
export interface Goal {
  minimise: 'cost' | 'distortion' | 'worstRatio';
  /** For the front: distortion above this is paid for, though less dearly than a broken limit. */
  distortionCapPercent?: number;
  /** It leaves out the design margin. */
  atLimits?: boolean;
  /** A share by which every constraint is kept under its limit, for what a substation's neighbours add. */
  reserve?: number;
  /** For a substation whose project has none: a share of the trunk's limits. */
  allowance?: Allowance;
  /** Places whose limits are watched, besides the problem's. */
  alsoWatched?: string[];
}

/** The share of its limits that distortion may reach. */
export const allowedFor = ({ designRules }: Project, { atLimits }: Goal): number =>
  atLimits ? 1 : allowedRatio(designRules);
