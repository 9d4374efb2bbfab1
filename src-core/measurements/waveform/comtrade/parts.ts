import { InputError } from '../../../messages/input-error';
import { say } from '../../../messages/phrase';
import { decodeText, detectEncoding } from '../../../text/legacy-text';
import type { MeasurementFile } from '../../tables/table';
import type { DataPart } from './samples';

export interface Parts {
  configuration: { file: string; text: string; firstLine: number };
  data: DataPart;
}

/** The configuration and the free text that come before the data. */
const MAX_HEAD_BYTES = 4 << 20;
const SECTION =
  /-{3}[^\w\r\n]{0,2}file\W{1,2}type\W{1,4}(CFG|INF|HDR|DAT)\b([^\r\n]{0,200})(\r{0,2}\n|\r)?/gi;

const extension = ({ name }: MeasurementFile): string => /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
const stem = ({ name }: MeasurementFile): string => name.replace(/\.\w+$/, '').toLowerCase();
const opening = ({ bytes }: MeasurementFile): string => decodeText(bytes.subarray(0, 4096));

const isCombined = (file: MeasurementFile): boolean =>
  extension(file) === 'cff' || /^\s*"?-{3} ?file type ?: ?CFG/i.test(opening(file));
const isConfiguration = (file: MeasurementFile): boolean => extension(file) === 'cfg' && !isCombined(file);

/** Other instruments call their plain tables .dat too. */
function isData(file: MeasurementFile): boolean {
  if (extension(file) !== 'dat') return false;
  const numbered = /^\s*0*([01]) *, *\d* *,[^\r\n]*[\r\n]+ *0*([12]) *, *\d* *,/.exec(opening(file));
  if (numbered) return Number(numbered[2]) === Number(numbered[1]) + 1;
  return !detectEncoding(file.bytes).startsWith('utf-16') && file.bytes.subarray(0, 64).includes(0);
}

export const isComtrade = (files: MeasurementFile[]): boolean =>
  files.some((file) => isCombined(file) || isConfiguration(file) || isData(file));

/** One character for each byte, or pair of bytes in UTF-16, so that a place in the text is a place in the file. */
function outline(bytes: Uint8Array): { text: string; width: number } {
  const encoding = detectEncoding(bytes.subarray(0, 256));
  const width = encoding.startsWith('utf-16') ? 2 : 1;
  const units = bytes
    .subarray(0, MAX_HEAD_BYTES)
    .filter((_, at) => at % width === (encoding === 'utf-16be' ? 1 : 0));
  let text = '';
  for (let at = 0; at < units.length; at += 4096)
    text += String.fromCharCode(...units.subarray(at, at + 4096));
  return { text, width };
}

function splitCombined({ name: file, bytes }: MeasurementFile): Parts {
  const { text, width } = outline(bytes);
  const sections = [...text.matchAll(SECTION)];
  const find = (section: string): { from: number; to: number; firstLine: number; size?: string } => {
    const at = sections.findIndex((match) => match[1].toUpperCase() === section);
    if (at < 0) throw new InputError(say('comtrade.noSection', { file, section }));
    const from = sections[at].index + sections[at][0].length;
    return {
      from: from * width,
      to: sections[at + 1] ? sections[at + 1].index * width : bytes.length,
      firstLine: text.slice(0, from).split('\n').length,
      size: /(?:binary|float)\d* ?: ?(\d+)/i.exec(sections[at][2])?.[1],
    };
  };
  const configuration = find('CFG');
  const data = find('DAT');
  // A line end may follow the bytes that the heading counts.
  const counted = data.from + Number(data.size);
  const end = bytes.length - counted <= 2 ? counted : data.size ? bytes.length : data.to;
  return {
    configuration: {
      file,
      text: decodeText(bytes.subarray(configuration.from, configuration.to)),
      firstLine: configuration.firstLine,
    },
    data: { file, bytes: bytes.subarray(data.from, end), firstLine: data.firstLine },
  };
}

/** A .cff, or a .cfg with its .dat. The .hdr and .inf files that may come with them hold only free text. */
export function findParts(files: MeasurementFile[]): Parts {
  const records = files.filter((file) => isCombined(file) || isConfiguration(file));
  const dataFiles = files.filter((file) => extension(file) === 'dat');
  if (records.length > 1) throw new InputError(say('comtrade.severalRecords', { count: records.length }));
  if (records.length === 0)
    throw new InputError(say('comtrade.noConfiguration', { file: dataFiles[0].name }));
  const [record] = records;
  if (isCombined(record)) return splitCombined(record);
  const data = dataFiles.length === 1 ? dataFiles[0] : dataFiles.find((file) => stem(file) === stem(record));
  if (!data) throw new InputError(say('comtrade.noData', { file: record.name }));
  return {
    configuration: {
      file: record.name,
      text: decodeText(record.bytes.subarray(0, MAX_HEAD_BYTES)),
      firstLine: 1,
    },
    data: { file: data.name, bytes: data.bytes, firstLine: 1 },
  };
}
