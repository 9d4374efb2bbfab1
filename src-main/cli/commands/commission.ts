import type { Command } from 'commander';
import { extname, parse } from 'node:path';
import { acceptance, logsAfter } from '../../../src-core/measurements/commissioning/acceptance';
import { keepLog } from '../../../src-core/measurements/make/keep-log';
import type { Language } from '../../../src-core/messages/phrase';
import type { ProjectFile } from '../../../src-core/project/project';
import { resolveProject } from '../../../src-core/project/resolve';
import { acceptanceTables, acceptanceVerdict } from '../../../src-core/results/tables/acceptance-tables';
import { freeLogId } from '../../../src-core/tuning/option-edits';
import { languageFlag, onProject, repeated } from '../flags';
import { placeOf } from '../import/into-project';
import { understand, withReadingFlags, type ReadingOptions } from '../import/understand';
import { withProject } from '../input';
import { print, printJson, warn } from '../output';
import { FORCE_FLAG, prepareExport } from '../output-file';
import { printed } from '../printed';
import { withProgress } from '../progress';
import { tableLines } from '../table';

interface Options extends ReadingOptions {
  option?: string;
  branch?: string;
  filterLog: string[];
  out?: string;
  force?: boolean;
  lang?: Language;
}

/** The project with these logs in it, for this run alone. */
async function withLogs(
  command: Command,
  original: ProjectFile,
  paths: string[],
  options: Options,
  after: string,
): Promise<ProjectFile> {
  const project = resolveProject(original);
  const ofFilters = options.filterLog.map((flag) => {
    const [, filter, path] =
      /^([^=]+)=(.+)$/.exec(flag) ?? command.error(`error: write --filter-log ${flag} as FILTER=FILE`);
    return { files: [path], place: { filter } };
  });
  const main =
    paths.length > 0 ? [{ files: paths, place: { branch: options.branch ?? project.limits.pcc } }] : [];
  let file = original;
  for (const { files, place } of [...main, ...ofFilters]) {
    const bus = placeOf(command, project, { after, ...place });
    const reading = await understand(command, files, options, { project, bus });
    if (reading.kind !== 'log')
      command.error(`error: ${files.join(', ')}: this is a ${reading.kind}, and commissioning takes a log`);
    const name = parse(files[0]).name;
    const kept = keepLog(file, reading, { id: freeLogId(file, 'after'), name, after, ...place, bus });
    kept.notes.forEach(warn);
    file = kept.file;
  }
  return file;
}

async function commission(command: Command, path: string, paths: string[], options: Options): Promise<void> {
  const { out, force } = options;
  if (out !== undefined && extname(out).toLowerCase() !== '.pdf')
    command.error('error: --out must end in .pdf');
  const write = out === undefined ? undefined : await prepareExport(path, { out, force });
  const opened = await withProject(path, (read) => read);
  const ids = opened.project.options.map(({ id }) => id);
  const kept = paths.length > 0 ? undefined : logsAfter(opened.project).at(-1)?.after;
  const after =
    options.option ?? kept ?? opened.project.chosenOption ?? (ids.length === 1 ? ids[0] : undefined);
  if (after === undefined)
    command.error(
      ids.length > 0
        ? `error: say which design was built, with --option (${ids.join(', ')})`
        : `error: ${path} has no option to accept: add the design that was built, as optimize --out does`,
    );
  const project = resolveProject(await withLogs(command, opened.file, paths, options, after));
  const log =
    logsAfter(project, after).at(-1) ??
    command.error(`error: give the files of a log taken once “${after}” was built`);
  const found = await withProgress('Comparing', () => acceptance(project, log.id));
  const { branches, standards, compared } = acceptanceTables(project, found);
  if (options.json) printJson(found);
  else
    print(
      ...tableLines(compared, standards, branches),
      `${acceptanceVerdict(found).words.text.en}. ${found.summary.text.en}`,
      ...[...found.findings, ...found.notes].map(({ text }) => `- ${text.en}`),
    );
  if (!write) return;
  const { writeAcceptance } = await import('../../../src-core/report/write-acceptance');
  await write(await printed(options.lang, (settings) => writeAcceptance(project, found, settings)));
}

export function define(command: Command): void {
  withReadingFlags(
    onProject(command, 'set a log taken after building against the design, and write the acceptance report')
      .argument('[files...]', 'the files of the log (default: the one that the project keeps)')
      .option('--option <id>', 'the design that was built (default: the chosen one)')
      .option('--branch <id>', 'the branch that the clamps were on (default: the point of common coupling)')
      .option(
        '--filter-log <filter=file>',
        'a log of one filter’s own current, which gives its tuning',
        repeated,
        [],
      )
      .option('--out <file>', 'FILE.pdf, for the report')
      .option(...FORCE_FLAG)
      .addOption(languageFlag()),
  ).action((path: string, paths: string[], options: Options) => commission(command, path, paths, options));
}
