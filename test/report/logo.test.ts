import fc from 'fast-check';
import { decode, encode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src-core/messages/input-error';
import { logoFromBytes, logoToPrint } from '../../src-core/report/logo';
import { greyJpeg, testPng } from './test-images';

function refusal(attempt) {
  try {
    attempt();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.problems[0].path).toEqual(['proposal', 'logo']);
    return error.problems[0].message;
  }
  return undefined;
}
const codeFor = (bytes) => refusal(() => logoFromBytes(bytes))?.code;
const printedPixels = (image) => [
  ...decode(Buffer.from(logoToPrint(logoFromBytes(encode(image))).split(',')[1], 'base64')).data,
];

describe('a logo', () => {
  it('is kept as it was given', () => {
    expect(logoFromBytes(testPng())).toBe(
      `data:image/png;base64,${Buffer.from(testPng()).toString('base64')}`,
    );
    expect(logoToPrint(logoFromBytes(greyJpeg()))).toBe(
      `data:image/jpeg;base64,${Buffer.from(greyJpeg()).toString('base64')}`,
    );
  });

  it('prints on white, whatever its depth and its kind of transparency', () => {
    const pair = { width: 2, height: 1 };
    const [red, white, black] = [
      [255, 0, 0],
      [255, 255, 255],
      [0, 0, 0],
    ];
    expect(printedPixels({ ...pair, data: Uint8Array.of(255, 0, 0, 255, 9, 9, 9, 0) })).toEqual([
      ...red,
      ...white,
    ]);
    expect(printedPixels({ ...pair, depth: 16, channels: 2, data: Uint16Array.of(0, 65535, 0, 0) })).toEqual([
      ...black,
      ...white,
    ]);
    expect(printedPixels({ ...pair, depth: 1, channels: 1, data: Uint8Array.of(0b1000_0000) })).toEqual([
      ...white,
      ...black,
    ]);
    const palette = [
      [0, 0, 255, 0],
      [...red, 255],
    ];
    expect(printedPixels({ ...pair, depth: 4, channels: 1, palette, data: Uint8Array.of(0x10) })).toEqual([
      ...red,
      ...white,
    ]);
  });

  it('is refused, with the cause, when it is huge, damaged or no image', () => {
    expect(refusal(() => logoFromBytes(new Uint8Array(7e6))).text.en).toMatch(
      /is 7\.0 MB, and the limit is 2 MB/,
    );
    expect(refusal(() => logoToPrint(`data:image/png;base64,${'A'.repeat(4e6)}`)).code).toBe('logoTooHeavy');
    expect(codeFor(encode({ width: 9000, height: 1, channels: 1, data: new Uint8Array(9000) }))).toBe(
      'logoTooLarge',
    );
    expect(codeFor(greyJpeg(8, 9000))).toBe('logoTooLarge');
    expect(codeFor(new TextEncoder().encode('<svg xmlns="http://www.w3.org/2000/svg"/>'))).toBe(
      'logoNotAnImage',
    );
    expect(codeFor(new Uint8Array())).toBe('logoNotAnImage');
    expect(refusal(() => logoToPrint('logo.png')).code).toBe('logoNotAnImage');
    expect(refusal(() => logoToPrint('data:image/png;base64,@@@')).code).toBe('logoDamaged');
  });

  it('is refused wherever it is cut short', () => {
    for (const image of [testPng(), greyJpeg()])
      for (let length = 4; length < image.length; length++)
        expect(codeFor(image.slice(0, length))).toBe('logoDamaged');
  });

  it('is refused when any byte of a PNG is wrong', () => {
    const png = testPng();
    fc.assert(
      fc.property(fc.nat(png.length - 1), fc.integer({ min: 1, max: 255 }), (at, flip) => {
        expect(codeFor(png.map((byte, index) => (index === at ? byte ^ flip : byte)))).toBeDefined();
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
