#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { existsSync, statSync } from 'node:fs';
import { version } from '../../package.json';
import { InputError } from '../../src-core/messages/input-error';
import { byLikeness } from '../../src-core/project/checks/findings';
import { systemCode } from '../files/file-errors';
import { COMMANDS } from './commands';
import { portOf } from './flags';
import type { LaunchOptions } from './launch';
import { EXIT_BAD_INPUT, note, outliveStreams } from './output';

const EXIT_FAULT = 1;

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

async function openApplication(
  project: string | undefined,
  options: LaunchOptions,
  program: Command,
): Promise<void> {
  if (project !== undefined && !isFile(project))
    program.error(`error: ${project}: there is no such file. Check its name.`);
  if (program.args.length > 1) program.error('error: only one project can be opened at a time.');
  const { launch } = await import('./launch');
  await launch(project, options).catch((error: unknown) => {
    if (options.port === undefined || !systemCode(error)) throw error;
    program.error(`error: port ${options.port} is in use or reserved. Choose another, or leave --port out.`);
  });
}

async function createProgram(firstArgument = ''): Promise<Command> {
  const program = new Command('sintonia')
    .description('Finds the best passive, hybrid and active harmonic filter bank for a site.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text) => note(text.trimEnd().split('\n')) })
    .enablePositionalOptions()
    .showHelpAfterError('Run with --help to see the usage.');
  const names = Object.keys(COMMANDS);
  const isCommand = names.includes(firstArgument);
  // Before parsing, or a misspelt command would be blamed on its options.
  if (!isCommand && /^(?!help$)[a-z]+$/i.test(firstArgument) && !isFile(firstArgument))
    program.error(
      `error: there is no command "${firstArgument}". Did you mean "${byLikeness(firstArgument, names)[0]}"?`,
    );
  for (const name of isCommand ? [firstArgument] : names)
    (await COMMANDS[name]()).define(program.command(name));
  // After the commands, which would otherwise inherit the leave to take any number of arguments.
  return program
    .argument('[project]', 'opens the application, with this project if one is given')
    .option('--browser', 'open the application in the browser, not in Electron')
    .option('--no-open', 'only print the address for a browser')
    .option('--port <number>', 'the port for the browser (default: any free one)', portOf)
    .helpCommand(true)
    .allowExcessArguments()
    .action(openApplication);
}

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  if (error instanceof InputError) {
    for (const { message } of error.problems) note(`error: ${message.text.en}`);
    return EXIT_BAD_INPUT;
  }
  console.error('This is a fault in Sintonia, not in your input. Please report it, with this text:\n', error);
  return EXIT_FAULT;
}

outliveStreams();
createProgram(process.argv[2])
  .then((program) => program.parseAsync())
  .catch((error: unknown) => (process.exitCode = exitCodeOf(error)));
