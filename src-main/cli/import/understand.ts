import type { Command } from 'commander';
import { readMeasurements } from '../../../src-core/measurements/read-measurements';
import type { Project } from '../../../src-core/project/project';
import { repeated } from '../flags';
import { note, warn } from '../output';
import { withProgress } from '../progress';
import { loadFiles } from './files';
import { loadMapping } from './mapping-file';
import { describeQuestion, isOfSpelling, type Understood } from './show-reading';

export interface ReadingOptions {
  json?: boolean;
  answer: string[];
  map: string[];
  mapping?: string;
}

export function withReadingFlags(command: Command): Command {
  return command
    .option('--json', 'print one JSON document')
    .option('--answer <id=value>', 'settle what the file leaves open, as in dateOrder=dmy', repeated, [])
    .option(
      '--map <header=meaning>',
      'say what a column holds, as in "Ch 7=currentHarmonic,A,a,5"',
      repeated,
      [],
    )
    .option('--mapping <file>', 'a JSON file of such meanings, which remembers each --map');
}

export async function understand(
  command: Command,
  paths: string[],
  options: ReadingOptions,
  place?: { project: Project; bus: string },
): Promise<Understood> {
  const pairs = options.answer.map(
    (flag) =>
      /^([^=]+)=(.*)$/.exec(flag)?.slice(1) ?? command.error(`error: write --answer ${flag} as ID=VALUE`),
  );
  const answers: Record<string, string> = Object.fromEntries(pairs);
  const mapping = await loadMapping(options.map, options.mapping);
  const files = await loadFiles(paths);
  const site = place && {
    frequencyHz: place.project.frequencyHz,
    busVoltagesV: place.project.buses.filter(({ id }) => id === place.bus).map(({ voltageV }) => voltageV),
  };
  const reading = await withProgress('Reading', () => readMeasurements(files, { answers, mapping, ...site }));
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
