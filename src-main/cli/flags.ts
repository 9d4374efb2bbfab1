import { InvalidArgumentError, Option, type Command } from 'commander';
import { LANGUAGES } from '../../src-core/messages/phrase';
import { typedTimeMs } from '../../src-core/results/tables/reading-tables';

/** A command that reads one project. */
export const onProject = (command: Command, description: string): Command =>
  command.description(description).argument('<project>', 'a .sintonia file');

export const languageFlag = (): Option =>
  new Option('--lang <language>', 'in place of the project’s choice, or English').choices(LANGUAGES);

/** For a flag that may be given several times. */
export const repeated = (value: string, earlier: string[]): string[] => [...earlier, value];

function refuse(advice: string): never {
  throw new InvalidArgumentError(advice);
}

export const wholeNumberUpTo =
  (most: number) =>
  (text: string): number =>
    /^\d+$/.test(text) && +text >= 1 && +text <= most
      ? +text
      : refuse(`Give a whole number from 1 to ${most}.`);

export const portOf = (text: string): number =>
  /^\d+$/.test(text) && +text <= 65535 ? +text : refuse('Give a number up to 65535.');

export const numberIn =
  (least: number, most: number) =>
  (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text.replace(',', '.'));
    return value >= least && value <= most ? value : refuse(`It must be a number from ${least} to ${most}.`);
  };

export const listOf =
  (allowed?: readonly string[]) =>
  (text: string): string[] => {
    const items = text === 'none' ? [] : text.split(',').map((item) => item.trim());
    if (!allowed || items.every((item) => allowed.includes(item))) return items;
    refuse(`It must be some of ${allowed.join(',')}, or none.`);
  };

export const wiresOf = (text: string): number =>
  text === '3' || text === '4' ? +text : refuse('It must be 3 or 4.');

export const timeOf = (text: string): number =>
  typedTimeMs(text) ?? refuse('Write it as 2024-03-31 or 2024-03-31T08:00.');
