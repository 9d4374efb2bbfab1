import { InvalidArgumentError, type Command } from 'commander';
import { LEVELS } from '../../../src-core/measurements/make/made';
import { readMeasurements } from '../../../src-core/measurements/read-measurements';
import type { ImportSettings } from '../../../src-core/measurements/reading';
import { PHASES } from '../../../src-core/numerics/sequence';
import { resolveProject } from '../../../src-core/project/resolve';
import { loadFiles } from '../import/files';
import type { ProjectOptions } from '../import/into-project';
import { loadMapping } from '../import/mapping-file';
import {
  describeQuestion,
  isOfSpelling,
  readingJson,
  readingLines,
  type Understood,
} from '../import/show-reading';
import { withProject } from '../input';
import { note, print, printJson, warn } from '../output';
import { FORCE_FLAG, prepareProject } from '../output-file';
import { startProgress } from '../progress';

interface Options extends Omit<ProjectOptions, 'bus'> {
  json?: boolean;
  answer: string[];
  map: string[];
  mapping?: string;
  project?: string;
  bus?: string;
  out?: string;
  force?: boolean;
  replay?: boolean;
}

const READING_FLAGS = ['json', 'answer', 'map', 'mapping'];

const repeated = (value: string, earlier: string[]): string[] => [...earlier, value];

const numberIn =
  (least: number, most: number) =>
  (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text.replace(',', '.'));
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a number from ${least} to ${most}.`);
  };

const listOf =
  (allowed?: readonly string[]) =>
  (text: string): string[] => {
    const items = text === 'none' ? [] : text.split(',').map((item) => item.trim());
    if (!allowed || items.every((item) => allowed.includes(item))) return items;
    throw new InvalidArgumentError(`It must be some of ${allowed.join(',')}, or none.`);
  };

function wiresOf(text: string): number {
  if (text === '3' || text === '4') return +text;
  throw new InvalidArgumentError('It must be 3 or 4.');
}

function timeOf(text: string): number {
  const ms = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d)?)?$/.test(text)
    ? Date.parse(`${text.replace(' ', 'T').padEnd(16, 'T00:00')}Z`)
    : NaN;
  if (Number.isNaN(ms)) throw new InvalidArgumentError('Write it as 2024-03-31 or 2024-03-31T08:00.');
  return ms;
}

async function understand(
  command: Command,
  paths: string[],
  options: Options,
  site: Pick<ImportSettings, 'frequencyHz' | 'busVoltagesV'> = {},
): Promise<Understood> {
  const pairs = options.answer.map(
    (flag) =>
      /^([^=]+)=(.*)$/.exec(flag)?.slice(1) ?? command.error(`error: write --answer ${flag} as ID=VALUE`),
  );
  const answers: Record<string, string> = Object.fromEntries(pairs);
  const mapping = await loadMapping(options.map, options.mapping);
  const files = await loadFiles(paths);
  const progress = startProgress('Reading');
  let reading;
  try {
    reading = readMeasurements(files, { answers, mapping, ...site }, progress.update);
  } finally {
    progress.end();
  }
  if (reading.kind === 'question')
    command.error(
      describeQuestion(reading.questions[reading.questions.length - 1], `error: ${paths.join(', ')}: `).join(
        '\n',
      ),
    );
  const asked = reading.questions.map(({ id }) => id);
  // A waveform also takes answers that it never asks for.
  for (const id of reading.kind === 'waveform'
    ? []
    : Object.keys(answers).filter((given) => !asked.includes(given)))
    note(`warning: --answer ${id} was not used: this file raises no such question`);
  const keys = reading.kind === 'log' ? reading.columns.map(({ key }) => key) : [];
  for (const key of Object.keys(await loadMapping(options.map)).filter((typed) => !keys.includes(typed)))
    note(`warning: --map names no column of this file: ${key}`);
  reading.notes.forEach(warn);
  for (const question of reading.questions)
    if (options.json && isOfSpelling(question.id) && !Object.hasOwn(answers, question.id))
      note(describeQuestion(question, 'warning: '));
  return reading;
}

async function importInto(
  command: Command,
  paths: string[],
  options: Options,
  projectPath: string,
): Promise<void> {
  const { file, project } = await withProject(projectPath, (opened) => opened);
  const { out, force } = options;
  const output = out === undefined ? undefined : await prepareProject(projectPath, file, { out, force });
  const [{ intoProject, levelLines }, { studyLog, studyLines }] = await Promise.all([
    import('../import/into-project'),
    import('../import/study-log'),
  ]);
  const ends = [{ id: 'supply', to: project.supply.bus }, ...project.transformers, ...project.cables];
  const bus =
    options.bus ??
    ends.find(({ id }) => id === options.branch)?.to ??
    (project.buses.length === 1 || options.background ? project.supply.bus : undefined);
  const busVoltagesV = project.buses.filter(({ id }) => id === bus).map(({ voltageV }) => voltageV);
  const reading = await understand(command, paths, options, {
    frequencyHz: project.frequencyHz,
    busVoltagesV,
  });
  if (bus === undefined)
    command.error(
      `error: say where it was measured, with --branch (${ends.map(({ id }) => id).join(', ')}) or --bus`,
    );
  const made = intoProject(output?.file ?? file, reading, { ...options, bus });
  const checked = resolveProject(made.file);
  made.notes.forEach(warn);
  const study = reading.kind === 'log' ? studyLog(checked, options.id, options.replay ?? false) : undefined;
  if (options.json) printJson({ ...readingJson(reading), made: { ...made, file: undefined }, ...study });
  else
    print(
      ...readingLines(reading),
      ...('levels' in made ? levelLines(made) : []),
      ...(study ? studyLines(study) : []),
    );
  if (output) await output.write(made.file);
  else note('Nothing was written: add --out to keep it.');
}

export function define(command: Command): void {
  command
    .description('read a log, a spectrum or a waveform, and make a load of it')
    .argument('<files...>', 'the CSV, TXT, Excel, PQDIF or COMTRADE files of one recording')
    .option('--json', 'print one JSON document')
    .option('--answer <id=value>', 'settle what the file leaves open, as in dateOrder=dmy', repeated, [])
    .option(
      '--map <header=meaning>',
      'say what a column holds, as in "Ch 7=currentHarmonic,A,a,5"',
      repeated,
      [],
    )
    .option('--mapping <file>', 'a JSON file of such meanings, which remembers each --map')
    .optionsGroup('Into a project:')
    .option('--project <project>', 'the project to add it to')
    .option('--out <project>', 'where to write the result; it may be the same file')
    .option(...FORCE_FLAG)
    .option('--branch <id>', 'the branch that the clamps were on; the loads that it feeds are replaced')
    .option('--bus <id>', 'the bus, where the clamps were on a feeder that the project does not draw')
    .option('--id <id>', 'of the log or the load; one of the same id is replaced', 'measured')
    .option('--wires <count>', '3 or 4', wiresOf)
    .option('--background', 'take a spectrum as the supply’s background distortion')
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
