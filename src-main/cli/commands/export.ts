import type { Command } from 'commander';
import { extname } from 'node:path';
import { choose } from '../../../src-core/diagnosis/study/choose';
import { allOptions, EXISTING } from '../../../src-core/project/project';
import { writeNetlist } from '../../../src-core/report/netlist/write-netlist';
import { createSite } from '../../../src-core/solver/site';
import { scenarioState } from '../../../src-core/solver/states';
import { onProject } from '../flags';
import { solveOrHint } from '../hints';
import { withProject } from '../input';
import { note, print, warn } from '../output';
import { FORCE_FLAG, prepareExport } from '../output-file';

interface Options {
  option?: string;
  scenario?: string;
  out?: string;
  force?: boolean;
}

const EXTENSIONS = ['.cir', '.sp', '.spice', '.net'];

export function define(command: Command): void {
  onProject(command, 'write an option as a SPICE netlist with its diodes, to energise in ngspice')
    .option('--option <id>', 'the option (default: the chosen one, or else the site as it stands)')
    .option('--scenario <id>', 'the scenario (default: the first)')
    .option('--out <file>', 'FILE.cir (default: print it)')
    .option(...FORCE_FLAG)
    .action(async (path: string, { out, force, ...wanted }: Options) => {
      if (out !== undefined && !EXTENSIONS.includes(extname(out).toLowerCase()))
        command.error(`error: --out must end in one of ${EXTENSIONS.join(', ')}`);
      const write = out === undefined ? undefined : await prepareExport(path, { out, force });
      const { text, warnings } = await withProject(path, ({ project }) => {
        const option = choose(
          '--option',
          wanted.option ?? project.chosenOption ?? EXISTING.id,
          allOptions(project),
        );
        const { id } = choose('--scenario', wanted.scenario ?? project.scenarios[0].id, project.scenarios);
        note(`Option "${option.id}", scenario "${id}"`);
        const site = createSite(project);
        return solveOrHint(project, option, () =>
          writeNetlist(site, option, scenarioState(site, option, id)),
        );
      });
      warnings.forEach(warn);
      if (write) await write(text);
      else print(text.trimEnd().split('\n'));
    });
}
