import { InputError } from '../messages/input-error';
import { say, type Message } from '../messages/phrase';
import { isJpeg, jpegSize } from './logo/jpeg';
import { isPng, isUnsupportedPng, plainPng, pngSize, type PixelSize } from './logo/png';

const MAX_MEGABYTES = 2;
const MAX_PIXELS = 4000;

const refusal = (message: Message): InputError => new InputError([{ message, path: ['proposal', 'logo'] }]);

/** To refuse a file before it is read. */
export function checkLogoWeight(byteCount: number): void {
  if (byteCount <= MAX_MEGABYTES * 1e6) return;
  throw refusal(say('logo:logoTooHeavy', { size: Math.ceil(byteCount / 1e5) / 10, limit: MAX_MEGABYTES }));
}

function checkSize({ width, height }: PixelSize): void {
  if (width === 0 || height === 0) throw refusal(say('logo:logoDamaged'));
  if (Math.max(width, height) > MAX_PIXELS)
    throw refusal(say('logo:logoTooLarge', { width, height, limit: MAX_PIXELS }));
}

function printable(bytes: Uint8Array): Uint8Array {
  checkLogoWeight(bytes.length);
  try {
    if (isJpeg(bytes)) {
      checkSize(jpegSize(bytes));
      return bytes;
    }
    if (!isPng(bytes)) throw refusal(say('logo:logoNotAnImage'));
    checkSize(pngSize(bytes));
    if (isUnsupportedPng(bytes)) throw refusal(say('logo:logoInterlaced'));
    return plainPng(bytes);
  } catch (error) {
    throw error instanceof InputError ? error : refusal(say('logo:logoDamaged'));
  }
}

function dataUrl(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return `data:image/${isJpeg(bytes) ? 'jpeg' : 'png'};base64,${btoa(binary)}`;
}

/** What `proposal.logo` holds for an image file. Throws an `InputError` if it could not be printed. */
export function logoFromBytes(bytes: Uint8Array): string {
  printable(bytes);
  return dataUrl(bytes);
}

/** Checks the logo of a project, and gives the image to embed. */
export function logoToPrint(logo: string): string {
  const prefix = /^data:[^,]{0,100};base64,/.exec(logo)?.[0];
  if (!prefix) throw refusal(say('logo:logoNotAnImage'));
  checkLogoWeight(((logo.length - prefix.length) * 3) / 4 - 2);
  let binary: string;
  try {
    binary = atob(logo.slice(prefix.length));
  } catch {
    throw refusal(say('logo:logoDamaged'));
  }
  return dataUrl(printable(Uint8Array.from(binary, (character) => character.charCodeAt(0))));
}
