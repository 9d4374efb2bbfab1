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

/** Common Chinese characters are pairs whose first byte is no Cyrillic small letter's, and seldom both capitals'. */
function looksChinese(runs: Uint8Array[]): boolean {
  if (runs.some(({ length }) => length % 2 === 1)) return false;
  const pairs = runs.flatMap((run) =>
    Array.from({ length: run.length / 2 }, (_, at) => [run[2 * at], run[2 * at + 1]]),
  );
  const common = pairs.filter(([first, second]) => first >= 0xa1 && first <= 0xd7 && second >= 0xa1);
  // 0xC2 and 0xC3 start the accented letters of UTF-8.
  const telling = common.filter(
    ([first, second]) => first !== 0xc2 && first !== 0xc3 && (first < 0xc0 || second < 0xc0 || second > 0xdf),
  );
  return common.length >= 0.9 * pairs.length && new Set(telling.map(String)).size >= 2;
}

/**
 * Western text has accented letters one or two at a time, within words; other scripts come in whole words of
 * high bytes. Only those words go to the detector, which the digits of a data file would otherwise drown.
 */
function codePage(sample: Uint8Array): string {
  const runs: Uint8Array[] = [];
  let accents = 0;
  const isLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
  for (let at = 0, start = 0; at <= sample.length && runs.length < 1000; at++) {
    if (sample[at] >= 0x80) continue;
    if (at > start && at - start < 200) runs.push(sample.subarray(start, at));
    if (at - start < 3 && (isLetter(sample[start - 1]) || isLetter(sample[at]))) accents += at - start;
    start = at + 1;
  }
  const words = runs.filter(({ length }) => length >= 3).flatMap((run) => [...run, 0x20]);
  const letters = words.filter((byte) => byte >= 0x80);
  const match =
    letters.length > accents
      ? analyse(Uint8Array.from(words)).find(({ name }) => NON_LATIN.test(name.toLowerCase()))
      : undefined;
  const detected = match?.name.toLowerCase();
  const isSure = match && match.confidence >= 50;
  if (looksChinese(runs)) return isSure && detected === 'euc-kr' ? detected : 'gb18030';
  if (letters.length <= accents) return WESTERN;
  const isCyrillic = letters.filter((byte) => byte >= 0xc0).length >= 0.95 * letters.length;
  return isCyrillic && !isSure ? 'windows-1251' : (detected ?? WESTERN);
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
