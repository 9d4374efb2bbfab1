import { isRecord } from './paths';

type Document = Record<string, unknown>;

interface FormerDefault {
  /** A part of the document: an object, or a list of them. */
  part: string;
  field: string;
  value: unknown;
  applies?: (entry: Document) => boolean;
}

/** The defaults of format version 1 that version 2 changed. */
const FORMER_DEFAULTS: FormerDefault[] = [
  { part: 'designRules', field: 'marginPercent', value: 0 },
  { part: 'designRules', field: 'tuneBelowOrder', value: false },
  { part: 'tolerances', field: 'ageingPercent', value: 0 },
  { part: 'designRules', field: 'qBySize', value: false },
  { part: 'search', field: 'objective', value: 'lifetimeCost' },
  { part: 'search', field: 'retrofits', value: [] },
  { part: 'loads', field: 'harmonicModel', value: 'series', applies: ({ kind }) => kind === 'linear' },
  ...['supply', 'transformers', 'cables'].map((part) => ({ part, field: 'resistanceExponent', value: 0 })),
];
/** Parts that a document may leave out whole. */
const SETTINGS = ['designRules', 'tolerances', 'search'];

/** A part that is not what the format asks for is left alone, for the checks to name. */
function changed<File extends object>(
  file: File,
  change: (entry: Document, former: FormerDefault) => Document,
): File {
  const document = { ...file } as Document;
  for (const former of FORMER_DEFAULTS) {
    const { part, applies = () => true } = former;
    const each = (entry: unknown): unknown =>
      isRecord(entry) && applies(entry) ? change(entry, former) : entry;
    const old = document[part] === undefined && SETTINGS.includes(part) ? {} : document[part];
    if (old !== undefined) document[part] = Array.isArray(old) ? old.map(each) : each(old);
  }
  return document as File;
}

/** Writes version 1's defaults wherever the document gave nothing, so that its study keeps its figures. */
export const withFormerDefaults = <File extends object>(file: File): File =>
  changed(file, (entry, { field, value }) =>
    entry[field] === undefined ? { ...entry, [field]: structuredCopy(value) } : entry,
  );

const structuredCopy = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
const isFormer = (entry: Document, { field, value }: FormerDefault): boolean =>
  JSON.stringify(entry[field]) === JSON.stringify(value);

/** Takes out every field that holds version 1's default, so that today's holds. */
export const withPresentDefaults = <File extends object>(file: File): File =>
  changed(file, (entry, former) =>
    isFormer(entry, former)
      ? Object.fromEntries(Object.entries(entry).filter(([key]) => key !== former.field))
      : entry,
  );

/** No margin, no tuning rule and no ageing, all three. */
export const isOnFormerDefaults = (file: Document): boolean =>
  FORMER_DEFAULTS.slice(0, 3).every((former) => {
    const part = file[former.part];
    return isRecord(part) && isFormer(part, former);
  });
