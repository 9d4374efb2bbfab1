import type { Command } from 'commander';
import { scenarioName } from '../../../src-core/diagnosis/naming';
import { choose } from '../../../src-core/diagnosis/study/choose';
import { studyPlace } from '../../../src-core/diagnosis/study/study-place';
import type { Place } from '../../../src-core/diagnosis/study/study-result';
import { diagnoseOption } from '../../../src-core/evaluation/diagnose-option';
import { asPhrase } from '../../../src-core/messages/phrase';
import { allOptions, EXISTING, SUPPLY, type Project } from '../../../src-core/project/project';
import { scenarioTables } from '../../../src-core/results/tables/diagnosis-tables';
import { contributionsTable, transmittancesTable } from '../../../src-core/results/tables/place-tables';
import { stepsTable } from '../../../src-core/results/tables/resonance-tables';
import { createSite } from '../../../src-core/solver/site';
import { onProject } from '../flags';
import { solveOrHint } from '../hints';
import { withProject } from '../input';
import { print, printJson, warn } from '../output';
import { withProgress } from '../progress';
import { heading, tableLines } from '../table';

type Options = Partial<Place> & { option: string; json?: boolean };

function chosenPlace(project: Project, options: Options): Partial<Place> {
  const lists = {
    scenario: project.scenarios,
    bus: project.buses,
    branch: [{ id: SUPPLY }, ...project.transformers, ...project.cables],
  };
  return Object.fromEntries(
    Object.entries(lists).flatMap(([key, list]) => {
      const id = options[key as keyof Place];
      return id === undefined ? [] : [[key, choose<{ id: string }>(`--${key}`, id, list).id]];
    }),
  );
}

export function define(command: Command): void {
  onProject(
    command,
    'say why the site is distorted: findings, indices, bank steps and who causes each harmonic',
  )
    .option('--option <id>', 'with this option built', EXISTING.id)
    .option('--json', 'one JSON document, with the whole curves and the waveforms of the place studied')
    .option('--scenario <id>', 'list only this scenario, and study it')
    .option('--bus <id>', 'the bus to study (default: where the trouble shows best)')
    .option('--branch <id>', 'the branch that stands for the source (default: the PCC)')
    .action((path: string, options: Options) =>
      withProject(path, async ({ project }) => {
        const option = choose('--option', options.option, allOptions(project));
        const place = chosenPlace(project, options);
        const site = createSite(project);
        const diagnosis = await withProgress('Diagnosing', () =>
          solveOrHint(project, option, () => diagnoseOption(site, option)),
        );
        diagnosis.warnings.forEach(warn);
        const study = studyPlace(site, option, { ...diagnosis.focus, ...place });
        if (options.json) return printJson({ ...diagnosis, study });
        const isListed = ({ scenario }: { scenario: string }): boolean =>
          (place.scenario ?? scenario) === scenario;
        print(
          ...diagnosis.findings.map(({ severity, message }) => `${severity.padEnd(8)} ${message.text.en}`),
          '',
          ...diagnosis.indices
            .filter(isListed)
            .flatMap((indices) => [
              ...heading(`Scenario ${asPhrase(scenarioName(project, indices.scenario)).en}`),
              ...tableLines(
                ...scenarioTables(project, indices),
                ...diagnosis.bankSteps.map((bank) => stepsTable(project, option, bank, indices.scenario)),
              ),
            ]),
          ...heading(
            `The place studied, in scenario ${asPhrase(scenarioName(project, study.place.scenario)).en}`,
          ),
          ...tableLines(
            contributionsTable(project, study, 'voltage'),
            contributionsTable(project, study, 'current'),
            transmittancesTable(project, study),
          ),
        );
      }),
    );
}
