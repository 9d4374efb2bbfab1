import type { FindExtremes } from '../equipment/measure-batch';
import type { Option } from '../project/project';
import type { Site } from '../solver/site';
import { nominalCase, worstCase } from '../worst-case/worst-case';

export const extremesOf =
  (site: Site, option: Option, exactParts = false): FindExtremes =>
  (measures, states) =>
    (exactParts ? nominalCase : worstCase)(site, option, measures, states);
