import { nominalFigures } from '../../src-core/evaluation/nominal-figures';
import type { DistortionFigures } from '../../src-core/evaluation/types';
import type { Option, Project } from '../../src-core/project/project';
import { createSite } from '../../src-core/solver/site';

export { readSite } from '../../src-core/results/readings';

export const nominalOf = (project: Project, option: Option): DistortionFigures =>
  nominalFigures(createSite(project), option);
