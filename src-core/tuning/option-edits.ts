import type { Retrofit } from '../project/rectifier';
import type { Family, FilterEntry } from '../devices/filter';
import { digestOf } from '../project/digest';
import type { Named } from '../project/edits/references';
import { EXISTING, type OptionEntry, type ProjectFile } from '../project/project';

/** What a design found by the search shares with an option. */
export interface DesignParts {
  filters: FilterEntry[];
  remove: string[];
  retrofits?: Retrofit[];
}

/** `wanted`, or else the first of `wanted-2`, `wanted-3`… that is not taken. */
export function freeId(wanted: string, taken: readonly string[]): string {
  let id = wanted;
  for (let copy = 2; taken.includes(id); copy++) id = `${wanted}-${copy}`;
  return id;
}

const optionsOf = (file: ProjectFile): OptionEntry[] => file.options ?? [];

export const freeOptionId = (file: ProjectFile, wanted: string): string =>
  freeId(wanted, [EXISTING.id, ...optionsOf(file).map((option) => option.id)]);

export const freeLogId = (file: ProjectFile, wanted: string): string =>
  freeId(wanted, file.measurements?.logs?.map(({ id }) => id) ?? []);

/** Adds the option, or puts it in the place of the one with its id. */
export function withOption(file: ProjectFile, option: OptionEntry): ProjectFile {
  const options = optionsOf(file);
  const index = options.findIndex(({ id }) => id === option.id);
  return {
    ...file,
    options: index < 0 ? [...options, option] : options.map((old, at) => (at === index ? option : old)),
  };
}

/** The logs that were taken once the option had been built. They say nothing of the site without it. */
export const logsAfter = (file: ProjectFile, optionId: string): Named[] =>
  (file.measurements?.logs ?? []).filter(({ after }) => after === optionId);

export function withoutOption(file: ProjectFile, optionId: string): ProjectFile {
  const { chosenOption, ...unchosen } = file;
  const options = optionsOf(file).filter(({ id }) => id !== optionId);
  const logs = file.measurements?.logs?.filter(({ after }) => after !== optionId);
  return {
    ...(chosenOption === optionId ? unchosen : file),
    options,
    ...(logs && { measurements: { ...file.measurements, logs } }),
  };
}

/** Of all that a person could edit in an option. */
export const optionDigest = (option: OptionEntry): string =>
  digestOf({ ...option, id: undefined, found: undefined });

/** The search found it, and nobody has edited it since. */
export const isAsFound = (option: OptionEntry): boolean => option.found === optionDigest(option);

export function optionFromDesign(id: string, { filters, remove, retrofits = [] }: DesignParts): OptionEntry {
  const option = {
    id,
    filters,
    ...(remove.length > 0 && { remove }),
    ...(retrofits.length > 0 && { retrofits }),
  };
  return { ...option, found: optionDigest(option) };
}

/** The option that is this very design, untouched since it was kept. */
export function optionHolding(file: ProjectFile, design: DesignParts): OptionEntry | undefined {
  const wanted = JSON.stringify([design.filters, design.remove, design.retrofits ?? []]);
  return optionsOf(file).find(
    (option) =>
      !option.spectrumSwaps?.length &&
      !option.vectorGroupSwaps?.length &&
      JSON.stringify([option.filters ?? [], option.remove ?? [], option.retrofits ?? []]) === wanted,
  );
}

/** Keeps a design as an option, once, and never in the place of another. */
export function keepDesign(
  file: ProjectFile,
  design: DesignParts & { family: Family },
): { file: ProjectFile; optionId: string } {
  const kept = optionHolding(file, design);
  if (kept) return { file, optionId: kept.id };
  const optionId = freeOptionId(file, design.family);
  return { file: withOption(file, optionFromDesign(optionId, design)), optionId };
}

/** Adds the filter to the option, under an id that no element of the site or of the option has. */
export function withFilter(file: ProjectFile, option: OptionEntry, filter: FilterEntry): ProjectFile {
  const filters = option.filters ?? [];
  const elements = [file.buses, file.transformers, file.cables, file.loads, file.equipment, filters];
  const taken = elements.flatMap((list) => list?.map(({ id }) => id) ?? []);
  return withOption(file, { ...option, filters: [...filters, { ...filter, id: freeId(filter.id, taken) }] });
}

export function withoutFilter(file: ProjectFile, option: OptionEntry, index: number): ProjectFile {
  return withOption(file, { ...option, filters: option.filters?.filter((_, at) => at !== index) });
}
