import { fstatSync, writeFileSync } from 'node:fs';
import type { Message } from '../../src-core/messages/phrase';
import { systemCode } from '../files/file-errors';

export const EXIT_BAD_INPUT = 2;

/** A line, or the lines of a table. A line break inside a line comes from a user's name. */
type Lines = string | string[];

/** Names from a file must not be able to drive the terminal, fake a line or turn one round. */
const printable = (text: string): string =>
  text.replace(/[\t-\r\u2028\u2029]/g, ' ').replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\uFFFD');

const textOf = (lines: Lines[]): string => `${lines.flat().map(printable).join('\n')}\n`;

const CLEAR_LINE = '\r\x1b[2K';
let hasStatus = false;

/** One line that the next one replaces, on stderr and only where that is a terminal. An empty one clears it. */
export function showStatus(line: string): void {
  const { stderr } = process;
  if (!stderr.isTTY || !(line || hasStatus)) return;
  hasStatus = line !== '';
  stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
}

/** For everything but the result, so that stdout can be piped. */
export function note(...lines: Lines[]): void {
  showStatus('');
  process.stderr.write(textOf(lines));
}

export function warn(message: Message): void {
  note(`warning: ${message.text.en}`);
}

function onStdoutError(error: unknown): void {
  const reason = systemCode(error);
  // A reader that has seen enough, such as `head`, closes the pipe.
  if (reason === 'EPIPE' || process.exitCode) return;
  const cause = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(reason ?? '') ? 'the disk is full' : reason;
  note(`error: the output is cut short (${cause}). Free some space, or send it somewhere else.`);
  process.exitCode = EXIT_BAD_INPUT;
}

/** The job goes on whatever happens to either stream, as it may have a file to write. */
export function outliveStreams(): void {
  process.stdout.on('error', onStdoutError);
  process.stderr.on('error', () => {});
}

function writeOut(text: string): void {
  try {
    // The stream says nothing when a file takes only part of a write.
    if (fstatSync(1).isFile()) writeFileSync(1, text);
    else process.stdout.write(text);
  } catch (error) {
    onStdoutError(error);
  }
}

export function print(...lines: Lines[]): void {
  writeOut(textOf(lines));
}

function inEnglish(_key: string, value: unknown): unknown {
  const isPhrase = typeof value === 'object' && value !== null && 'pt-BR' in value && 'en' in value;
  return isPhrase && typeof value.en === 'string' ? value.en : value;
}

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One JSON document. A `Phrase` becomes its English, so a `Message` is `{code, params, text}`. */
export function printJson(document: unknown): void {
  const json = JSON.stringify(document, inEnglish, 2);
  writeOut(`${json.replace(/[\x7f-\x9f\u2028\u2029\p{Bidi_Control}]/gu, escaped)}\n`);
}
