import type { Command } from 'commander';
import { parse } from 'node:path';
import { LEVELS } from '../../../src-core/measurements/make/made';
import { PHASES } from '../../../src-core/numerics/sequence';
import { resolveProject } from '../../../src-core/project/resolve';
import { levelsTable } from '../../../src-core/results/tables/reading-tables';
import { listOf, numberIn, timeOf, wiresOf } from '../flags';
import type { ProjectOptions } from '../import/into-project';
import { readingJson, readingLines } from '../import/show-reading';
import { understand, withReadingFlags, type ReadingOptions } from '../import/understand';
import { withProject } from '../input';
import { note, print, printJson, warn } from '../output';
import { FORCE_FLAG, prepareProject } from '../output-file';
import { withProgress } from '../progress';
import { tableLines } from '../table';

interface Options extends Omit<ProjectOptions, 'bus'>, ReadingOptions {
  project?: string;
  bus?: string;
  out?: string;
  force?: boolean;
  replay?: boolean;
}

const READING_FLAGS = ['json', 'answer', 'map', 'mapping'];

async function importInto(
  command: Command,
  paths: string[],
  options: Options,
  projectPath: string,
): Promise<void> {
  const { file, project } = await withProject(projectPath, (opened) => opened);
  const { out, force } = options;
  const output = out === undefined ? undefined : await prepareProject(projectPath, file, { out, force });
  const [{ intoProject, placeOf }, { studyImport, studyLines }] = await Promise.all([
    import('../import/into-project'),
    import('../import/study-log'),
  ]);
  const bus = placeOf(command, project, options);
  const reading = await understand(command, paths, options, { project, bus });
  const { logId, ...made } = await withProgress('Making loads', () =>
    intoProject(output?.file ?? file, reading, { ...options, bus }, parse(paths[0]).name),
  );
  const checked = resolveProject(made.file);
  made.notes.forEach(warn);
  const study = await withProgress('Checking', () =>
    studyImport(checked, reading, { bus, logId, replay: options.replay }),
  );
  if (options.json) printJson({ ...readingJson(reading), made: { ...made, file: undefined }, ...study });
  else
    print(
      ...readingLines(reading),
      ...('levels' in made ? tableLines(levelsTable(made.levels)) : []),
      ...studyLines(checked, study),
    );
  if (output) await output.write(made.file);
  else note('Nothing was written: add --out to keep it.');
}

export function define(command: Command): void {
  withReadingFlags(command)
    .description('read a log, a spectrum or a waveform, and make a load of it')
    .argument('<files...>', 'the CSV, TXT, Excel, PQDIF or COMTRADE files of one recording')
    .optionsGroup('Into a project:')
    .option('--project <project>', 'the project to add it to')
    .option('--out <project>', 'where to write the result; it may be the same file')
    .option(...FORCE_FLAG)
    .option('--branch <id>', 'the branch that the clamps were on; the loads that it feeds are replaced')
    .option('--bus <id>', 'the bus, where the clamps were on a feeder that the project does not draw')
    .option('--id <id>', 'of the log or the load; one of the same id is replaced (default: measured)')
    .option(
      '--within <log>',
      'the log that holds this measurement too, or none (default: as the diagram shows)',
    )
    .option('--wires <count>', '3 or 4', wiresOf)
    .option('--rectifier', 'fit a diode rectifier to the load (default: where it looks like one)')
    .option('--no-rectifier', 'keep the load a fixed current source')
    .option('--background', 'replace the supply’s background distortion by that of this log or spectrum')
    .option('--no-background', 'leave the supply’s background as it is')
    .option('--kw <kw>', 'the power of a spectrum’s load', numberIn(-1e7, 1e7))
    .option('--kvar <kvar>', 'its reactive power', numberIn(-1e7, 1e7))
    .optionsGroup('From a log:')
    .option(
      '--banks-on <ids>',
      'the banks that were switched on, or none (default: all behind the clamps)',
      listOf(),
    )
    .option(
      '--replace <ids>',
      'the loads that the log holds, or none (default: all behind the clamps)',
      listOf(),
    )
    .option(
      '--levels <levels>',
      `a scenario for each of ${LEVELS.join(',')}, or none (default: all but p99)`,
      listOf(LEVELS),
    )
    .option('--subtract <ids>', 'loads that the log holds, but that stay and are taken out of it', listOf())
    .option('--triplen-load', 'make a load of the triplen voltage that nothing else explains')
    .option('--implied-fault-level', 'set the supply’s short-circuit power to what the log implies')
    .option('--after <option>', 'keep it for commissioning: it was taken once this design was built')
    .option('--filter <id>', 'with --after: the filter whose own current the clamps were on')
    .option('--reversed <phases>', 'the clamps that faced the wrong way, or none', listOf(PHASES))
    .option('--linear-percent <percent>', 'the share of the power that is linear load', numberIn(0, 100))
    .option('--power-factor <factor>', 'lagging, where the log has none', numberIn(0.1, 1))
    .option('--from <time>', 'the start of the period to use', timeOf)
    .option('--to <time>', 'its end', timeOf)
    .option('--replay', 'solve every option of the project in every row')
    .action(async (paths: string[], options: Options) => {
      if (options.project !== undefined) return importInto(command, paths, options, options.project);
      const needsProject = command.options.find(
        (flag) =>
          command.getOptionValueSource(flag.attributeName()) === 'cli' &&
          !READING_FLAGS.includes(flag.attributeName()),
      );
      if (needsProject) command.error(`error: ${needsProject.long} needs --project`);
      const reading = await understand(command, paths, options);
      if (options.json) printJson(readingJson(reading));
      else print(...readingLines(reading));
    });
}
