import type { Command } from 'commander';
import { choose } from '../../../src-core/diagnosis/study/choose';
import { analyseProject } from '../../../src-core/evaluation/analyse';
import { loggedWeekOf } from '../../../src-core/measurements/study/week';
import { allOptions, EXISTING } from '../../../src-core/project/project';
import { onProject } from '../flags';
import { solveOrHint } from '../hints';
import { withProject } from '../input';
import { note, print, printJson, warn } from '../output';
import { withProgress } from '../progress';
import { describeOption, describeOverview } from '../results';

interface Options {
  json?: boolean;
  option?: string;
  allChecks?: boolean;
}

export function define(command: Command): void {
  onProject(command, 'solve every option in every scenario: compliance, duty, parts and costs')
    .option('--json', 'one JSON document')
    .option('--option <id>', 'only this option, beside the site as it stands')
    .option('--all-checks', 'list every check, not only those that fail or come near')
    .action((path: string, settings: Options) =>
      withProject(path, async ({ project }) => {
        const only = settings.option && choose('--option', settings.option, allOptions(project)).id;
        const analysis = await withProgress('Analysing', () =>
          solveOrHint(project, EXISTING, () => analyseProject(project, only, loggedWeekOf)),
        );
        const options = analysis.optionIds.map((id) => analysis.options[id]);
        const ofTheSite = new Set(analysis.options[EXISTING.id].warnings.map(({ text }) => text.en));
        analysis.warnings.forEach(warn);
        for (const { id, warnings } of options)
          for (const { text } of warnings)
            if (id === EXISTING.id || !ofTheSite.has(text.en)) note(`warning: ${id}: ${text.en}`);
        if (settings.json) return printJson(analysis);
        const shown = options.filter(({ id }) => id === (only || id));
        print(
          ...shown.flatMap((option) => describeOption(project, option, settings.allChecks ?? false)),
          ...describeOverview(project, analysis, !only),
        );
      }),
    );
}
