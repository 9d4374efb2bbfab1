import type { FindExtremes } from '../equipment/measure-batch';
import type { Option } from '../project/project';
import { projectRequirements } from '../requirements/limits';
import { perSite } from '../solver/per-site';
import type { Site } from '../solver/site';
import { nominalCase, worstCase } from '../worst-case/worst-case';

export const limitsOf = perSite(
  (site) => new Map(projectRequirements(site).map(({ measure, limit }) => [measure, limit])),
);

export const extremesOf =
  (site: Site, option: Option, exactParts = false): FindExtremes =>
  (measures, states) =>
    exactParts
      ? nominalCase(site, option, measures, states)
      : worstCase(site, option, measures, states, limitsOf(site));
