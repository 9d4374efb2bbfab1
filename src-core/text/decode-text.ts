// In every JavaScript runtime that we target, but in neither ES2023's types nor the core's.
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** By the byte-order mark or, in UTF-16 without one, by the zero byte in each ASCII character. */
function detectEncoding(bytes: Uint8Array): UnicodeEncoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length >> 1, 512);
  let evenZeros = 0;
  let oddZeros = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) evenZeros++;
    if (bytes[2 * pair + 1] === 0) oddZeros++;
  }
  if (oddZeros > pairs / 2 && evenZeros <= pairs / 20) return 'utf-16le';
  if (evenZeros > pairs / 2 && oddZeros <= pairs / 20) return 'utf-16be';
  return 'utf-8';
}

/**
 * The text without its byte-order mark; line ends are left alone. Undefined where the bytes are not valid
 * UTF-8 or UTF-16: a legacy code page, a binary file, or a file cut in the middle of a character.
 */
export function decodeUnicode(bytes: Uint8Array): { text: string; encoding: UnicodeEncoding } | undefined {
  const encoding = detectEncoding(bytes);
  try {
    // Tools that convert a file with a mark sometimes add a second one.
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, '');
    return { text, encoding };
  } catch {
    return undefined;
  }
}
