import type { Command } from 'commander';
import { choose } from '../../../src-core/diagnosis/study/choose';
import { scanOf } from '../../../src-core/diagnosis/study/scan';
import { studyCase } from '../../../src-core/diagnosis/study/study-case';
import type { ImpedanceScan } from '../../../src-core/diagnosis/study/study-result';
import { allOptions, EXISTING, type Option, type Project } from '../../../src-core/project/project';
import { impedanceTable, scanResonancesTable } from '../../../src-core/results/tables/resonance-tables';
import { createSite } from '../../../src-core/solver/site';
import { onProject } from '../flags';
import { solveOrHint } from '../hints';
import { withProject } from '../input';
import { print, printJson } from '../output';
import { tableLines } from '../table';

interface Options {
  bus: string;
  option: string;
  scenario?: string;
  json?: boolean;
}

/** Null on a dead bus, and for the zero sequence of a bus with no neutral. */
type Scans = Record<'positive' | 'negative' | 'zero', ImpedanceScan | null>;

function describe(project: Project, option: Option, { positive, zero }: Scans): string[] {
  if (!positive) return ['The bus has no supply.'];
  const scans = zero ? [positive, zero] : [positive];
  const resonances = tableLines(scanResonancesTable(project, option, scans));
  return [
    ...(resonances.length > 0 ? resonances : ['No resonance.', '']),
    ...tableLines(impedanceTable(scans)).slice(0, -1),
    ...(zero ? [] : ['The bus has no neutral, so no zero sequence.']),
  ];
}

export function define(command: Command): void {
  onProject(command, 'impedance against order at one bus, per sequence, with its resonances')
    .requiredOption('--bus <id>', 'the bus to scan')
    .option('--option <id>', 'with this option built', EXISTING.id)
    .option('--scenario <id>', 'only this scenario')
    .option('--json', 'one JSON document, with the whole curves')
    .action((path: string, options: Options) =>
      withProject(path, ({ project }) => {
        const bus = choose('--bus', options.bus, project.buses).id;
        const option = choose('--option', options.option, allOptions(project));
        const scenarios =
          options.scenario === undefined
            ? project.scenarios
            : [choose('--scenario', options.scenario, project.scenarios)];
        const site = createSite(project);
        const results = scenarios.map(({ id }): [string, Scans] => {
          const study = solveOrHint(project, option, () => studyCase(site, option, id));
          return [
            id,
            { positive: scanOf(study, bus, 1), negative: scanOf(study, bus, 2), zero: scanOf(study, bus, 0) },
          ];
        });
        if (options.json)
          return printJson({ bus, option: option.id, scenarios: Object.fromEntries(results) });
        for (const [scenario, scans] of results)
          print(
            `Bus ${bus}, option ${option.id}, scenario ${scenario}`,
            '',
            ...describe(project, option, scans),
            '',
          );
      }),
    );
}
