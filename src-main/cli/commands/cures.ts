import type { Command } from 'commander';
import { compareCures } from '../../../src-core/evaluation/cure-comparison';
import { say } from '../../../src-core/messages/phrase';
import { EXISTING } from '../../../src-core/project/project';
import { cureTable } from '../../../src-core/results/tables/cure-table';
import { createSite } from '../../../src-core/solver/site';
import { onProject } from '../flags';
import { solveOrHint } from '../hints';
import { withProject } from '../input';
import { print, printJson } from '../output';
import { withProgress } from '../progress';
import { tableLines } from '../table';

export function define(command: Command): void {
  onProject(command, 'compare reactors, drive filters, more pulses and an active filter')
    .option('--json', 'one JSON document')
    .action((path: string, { json }: { json?: boolean }) =>
      withProject(path, async ({ project }) => {
        const cures = await withProgress('Comparing', () =>
          solveOrHint(project, EXISTING, () => compareCures(createSite(project))),
        );
        if (json) printJson({ cures });
        else print(...tableLines(cureTable(project, cures)), say('cureTable:lead').text.en);
      }),
    );
}
