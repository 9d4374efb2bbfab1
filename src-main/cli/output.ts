import type { Message } from '../../src-core/messages/phrase';

/** Names from a file must not be able to drive the terminal. */
const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '\uFFFD');

export function print(...lines: string[]): void {
  process.stdout.write(`${printable(lines.join('\n'))}\n`);
}

/** For everything but the result, so that stdout can be piped. */
export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function warn(message: Message): void {
  note(`warning: ${message.text.en}`);
}

function inEnglish(_key: string, value: unknown): unknown {
  const isPhrase = typeof value === 'object' && value !== null && 'pt-BR' in value && 'en' in value;
  return isPhrase && typeof value.en === 'string' ? value.en : value;
}

/** One JSON document. A `Phrase` becomes its English, so a `Message` is `{code, params, text}`. */
export function printJson(document: unknown): void {
  process.stdout.write(`${JSON.stringify(document, inEnglish, 2)}\n`);
}
