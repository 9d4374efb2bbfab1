import { InputError } from '../messages/input-error';
import { phrasebook, type Message } from '../messages/phrase';
import { isJpeg, jpegSize } from './logo/jpeg';
import { isPng, isUnsupportedPng, plainPng, pngSize, type PixelSize } from './logo/png';

const MAX_MEGABYTES = 2;
const MAX_PIXELS = 4000;

const say = phrasebook({
  logoTooHeavy: {
    en: 'The logo is {size:1} MB, and the limit is {limit} MB. Save it about 1,000 pixels wide and choose it again.',
    'pt-BR':
      'O logotipo tem {size:1} MB, e o limite é {limit} MB. Salve-o com cerca de 1.000 pixels de largura e escolha-o de novo.',
    'pt-PT':
      'O logótipo tem {size:1} MB e o limite é {limit} MB. Guarde-o com cerca de 1000 píxeis de largura e volte a escolhê-lo.',
  },
  logoTooLarge: {
    en: 'The logo is {width} × {height} pixels, and the limit is {limit} a side. Save it about 1,000 pixels wide and choose it again.',
    'pt-BR':
      'O logotipo tem {width} × {height} pixels, e o limite é {limit} por lado. Salve-o com cerca de 1.000 pixels de largura e escolha-o de novo.',
    'pt-PT':
      'O logótipo tem {width} × {height} píxeis e o limite é {limit} por lado. Guarde-o com cerca de 1000 píxeis de largura e volte a escolhê-lo.',
  },
  logoNotAnImage: {
    en: 'The logo is not a PNG or JPEG image. Save it in one of those formats and choose it again.',
    'pt-BR': 'O logotipo não é uma imagem PNG ou JPEG. Salve-o em um desses formatos e escolha-o de novo.',
    'pt-PT': 'O logótipo não é uma imagem PNG ou JPEG. Guarde-o num destes formatos e volte a escolhê-lo.',
  },
  logoInterlaced: {
    en: 'The logo is an interlaced PNG of few colours, which cannot be printed. Save it without interlacing and choose it again.',
    'pt-BR':
      'O logotipo é um PNG entrelaçado de poucas cores, que não pode ser impresso. Salve-o sem entrelaçamento e escolha-o de novo.',
    'pt-PT':
      'O logótipo é um PNG entrelaçado de poucas cores, que não pode ser impresso. Guarde-o sem entrelaçamento e volte a escolhê-lo.',
  },
  logoDamaged: {
    en: 'The logo is damaged or cut short. Save it again as PNG or JPEG from an image editor and choose it again, or remove it.',
    'pt-BR':
      'O logotipo está danificado ou incompleto. Salve-o de novo como PNG ou JPEG em um editor de imagens e escolha-o outra vez, ou remova-o.',
    'pt-PT':
      'O logótipo está danificado ou incompleto. Volte a guardá-lo como PNG ou JPEG num editor de imagem e escolha-o de novo, ou remova-o.',
  },
});

const refusal = (message: Message): InputError => new InputError([{ message, path: ['proposal', 'logo'] }]);

/** To refuse a file before it is read. */
export function checkLogoWeight(byteCount: number): void {
  if (byteCount <= MAX_MEGABYTES * 1e6) return;
  throw refusal(say('logoTooHeavy', { size: Math.ceil(byteCount / 1e5) / 10, limit: MAX_MEGABYTES }));
}

function checkSize({ width, height }: PixelSize): void {
  if (width === 0 || height === 0) throw refusal(say('logoDamaged'));
  if (Math.max(width, height) > MAX_PIXELS)
    throw refusal(say('logoTooLarge', { width, height, limit: MAX_PIXELS }));
}

function printable(bytes: Uint8Array): Uint8Array {
  checkLogoWeight(bytes.length);
  try {
    if (isJpeg(bytes)) {
      checkSize(jpegSize(bytes));
      return bytes;
    }
    if (!isPng(bytes)) throw refusal(say('logoNotAnImage'));
    checkSize(pngSize(bytes));
    if (isUnsupportedPng(bytes)) throw refusal(say('logoInterlaced'));
    return plainPng(bytes);
  } catch (error) {
    throw error instanceof InputError ? error : refusal(say('logoDamaged'));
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
  if (!prefix) throw refusal(say('logoNotAnImage'));
  checkLogoWeight(((logo.length - prefix.length) * 3) / 4 - 2);
  let binary: string;
  try {
    binary = atob(logo.slice(prefix.length));
  } catch {
    throw refusal(say('logoDamaged'));
  }
  return dataUrl(printable(Uint8Array.from(binary, (character) => character.charCodeAt(0))));
}
