import type { Option } from '../project/project';
import type { Site } from '../solver/site';
import { statesOf } from '../solver/states';
import { nominalCase } from '../worst-case/worst-case';
import { figureMeasures, figuresOf } from './figures';
import type { DistortionFigures } from './types';

/** An evaluation's `nominal` alone, to show while its worst case is sought. */
export const nominalFigures = (site: Site, option: Option): DistortionFigures =>
  figuresOf(
    site,
    nominalCase(site, option, figureMeasures(site), statesOf(site, option).scenarios).map(
      ({ value }) => value,
    ),
  );
