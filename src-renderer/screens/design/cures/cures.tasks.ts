import { compareCures } from '../../../../src-core/evaluation/cure-comparison';
import type { ProjectFile } from '../../../../src-core/project/project';
import type { Table } from '../../../../src-core/results/table';
import { cureTable } from '../../../../src-core/results/tables/cure-table';
import { cachedSite } from '../../../results/site-cache';

export function curesCompared(file: ProjectFile): Table {
  const { site, once } = cachedSite(file);
  return once(['cures'], () => cureTable(site.project, compareCures(site)));
}
