import { nominalFigures } from '../../src-core/evaluation/nominal-figures';
import type { DistortionFigures } from '../../src-core/evaluation/types';
import { InputError } from '../../src-core/messages/input-error';
import { allOptions, type Option, type Project } from '../../src-core/project/project';
import type { Table } from '../../src-core/results/table';
import { nominalTable } from '../../src-core/results/tables/comparison-tables';
import { createSite } from '../../src-core/solver/site';

export { readSite } from '../../src-core/results/readings';

export const nominalOf = (project: Project, option: Option): DistortionFigures =>
  nominalFigures(createSite(project), option);

/** Of every option. One that cannot be solved has no figures: its worst case will say why. */
export function nominalsOf(project: Project): Table {
  const site = createSite(project);
  const figuresOf = (option: Option): DistortionFigures | null => {
    try {
      return nominalFigures(site, option);
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  };
  return nominalTable(allOptions(project).map((option) => ({ option, figures: figuresOf(option) })));
}
