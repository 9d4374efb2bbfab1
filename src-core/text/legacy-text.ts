import { analyse } from 'chardet';
import { decodeUnicode } from './decode-text';

declare const TextDecoder: new (encoding: string) => {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
};

const SAMPLE_BYTES = 1 << 20;
const CHUNK_BYTES = 1 << 18;
const WESTERN = 'windows-1252';
/** Windows-1252 from 0x80 to 0x9F, which Node 20 leaves as control characters. */
const WESTERN_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const NON_LATIN = /^(windows-125[1356]|koi8-r|shift_jis|gb18030|big5|euc-(jp|kr))$/;

/** The head of a long file, cut so that it does not end inside a character. */
function unicodeEncoding(bytes: Uint8Array): string | undefined {
  const cuts = bytes.length > SAMPLE_BYTES ? [0, 1, 2, 3] : [0];
  for (const cut of cuts) {
    const decoded = decodeUnicode(bytes.subarray(0, SAMPLE_BYTES - cut));
    if (decoded) return decoded.encoding;
  }
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return undefined;
}

/**
 * Western text has accented letters one or two at a time; other scripts come in whole words of high bytes.
 * Only those words go to the detector, which the digits of a data file would otherwise drown.
 */
function codePage(sample: Uint8Array): string {
  const words: number[] = [];
  let high = 0;
  let inWords = 0;
  let run = 0;
  for (let at = 0; at <= sample.length && words.length < 4096; at++) {
    if (sample[at] >= 0x80) {
      high++;
      run++;
      continue;
    }
    if (run >= 3 && run < 200) {
      words.push(...sample.subarray(at - run, at), 0x20);
      inWords += run;
    }
    run = 0;
  }
  if (inWords * 2 <= high) return WESTERN;
  const match = analyse(Uint8Array.from(words)).find(({ name }) => NON_LATIN.test(name.toLowerCase()));
  const cyrillicLetters = words.filter((byte) => byte >= 0xc0).length;
  if (match && match.confidence >= 50) return match.name.toLowerCase();
  return cyrillicLetters >= 0.95 * inWords ? 'windows-1251' : (match?.name.toLowerCase() ?? WESTERN);
}

/** A label that `TextDecoder` takes. A code page is a guess, which can only affect names: digits are alike in all. */
export function detectEncoding(bytes: Uint8Array): string {
  return unicodeEncoding(bytes) ?? codePage(bytes.subarray(0, SAMPLE_BYTES));
}

/** The text piece by piece, without its byte-order mark. `onRead` is told the share of the bytes decoded so far. */
export function* decodeInChunks(
  bytes: Uint8Array,
  encoding: string,
  onRead?: (share: number) => void,
): Generator<string> {
  const decoder = new TextDecoder(encoding);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const end = Math.min(bytes.length, start + CHUNK_BYTES);
    let text = decoder.decode(bytes.subarray(start, end), { stream: end < bytes.length });
    if (start === 0) text = text.replace(/^(\uFEFF|ï»¿)+/, '');
    if (encoding === WESTERN)
      text = text.replace(/[\x80-\x9f]/g, (c) => WESTERN_EXTRAS[c.charCodeAt(0) - 0x80]);
    yield text;
    onRead?.(end / bytes.length);
  }
}

/** Text in Unicode or in a Windows code page. It never fails. */
export function decodeText(bytes: Uint8Array): string {
  return [...decodeInChunks(bytes, detectEncoding(bytes))].join('');
}
