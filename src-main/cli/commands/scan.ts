import type { Command } from 'commander';
import { choose } from '../../../src-core/diagnosis/study/choose';
import { scanOf } from '../../../src-core/diagnosis/study/scan';
import { studyCase } from '../../../src-core/diagnosis/study/study-case';
import type { ImpedanceScan } from '../../../src-core/diagnosis/study/study-result';
import { createSite } from '../../../src-core/solver/site';
import { type Option, type Project, allOptions, EXISTING } from '../../../src-core/project/project';
import { scanResonancesTable } from '../../../src-core/results/tables/resonance-tables';
import { solveOrHint } from '../hints';
import { withProject } from '../input';
import { print, printJson } from '../output';
import { tableLines, formatTable } from '../table';

interface Options {
  bus: string;
  option: string;
  scenario?: string;
  json?: boolean;
}

/** Null on a dead bus, and for the zero sequence of a bus with no neutral. */
type Scans = Record<'positive' | 'negative' | 'zero', ImpedanceScan | null>;

/** Enough decimals for three figures of the fundamental's impedance. */
const ohmColumn = (title: string, { ohm }: ImpedanceScan) => ({
  title,
  decimals: Math.min(9, Math.max(0, 2 - Math.floor(Math.log10(ohm[0])))),
});

function impedanceTable(scans: ImpedanceScan[]): string[] {
  const columns = scans.flatMap((scan) => [
    ohmColumn(scan.sequence === 0 ? '|Z0| Ω' : '|Z±| Ω', scan),
    { title: 'Angle °', decimals: 1 },
    { title: 'Amplification', decimals: 2 },
  ]);
  const rows = scans[0].orders.filter(Number.isInteger).map((order) => [
    order,
    ...scans.flatMap(({ orders, ohm, angleDeg, bareOhm }) => {
      const at = orders.indexOf(order);
      return [ohm[at], angleDeg[at], ohm[at] / bareOhm[at]];
    }),
    scans.some(({ drivenOrders }) => drivenOrders.includes(order)) ? 'yes' : '',
  ]);
  return formatTable([{ title: 'Order', decimals: 0 }, ...columns, 'Driven'], rows);
}

function describe(project: Project, option: Option, { positive, zero }: Scans): string[] {
  if (!positive) return ['The bus has no supply.'];
  const scans = zero ? [positive, zero] : [positive];
  const resonances = tableLines(scanResonancesTable(project, option, scans));
  return [
    ...(resonances.length > 0 ? resonances : ['No resonance.', '']),
    ...impedanceTable(scans),
    'Amplification: |Z| over that of the same network with no capacitance. Driven: a source has that order.',
    ...(zero ? [] : ['The bus has no neutral, so no zero sequence.']),
  ];
}

export function define(command: Command): void {
  command
    .description('impedance against order at one bus, per sequence, with its resonances')
    .argument('<project>', 'a .sintonia file')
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
