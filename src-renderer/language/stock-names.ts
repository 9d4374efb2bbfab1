import examples from '../../resources/examples/names.json';
import type { Language, Phrase } from '../../src-core/messages/phrase';
import { ELEMENT_LISTS, elementsOf, type Named } from '../../src-core/project/edits/references';
import type { ProjectFile } from '../../src-core/project/project';
import { QUICK_START_NAMES } from '../../src-core/project/quick-start';

/** The names that the quick start and the examples give, and so the only ones that can be translated. */
const STOCK_NAMES: Phrase[] = [
  ...Object.values(QUICK_START_NAMES),
  ...Object.entries(examples).map(([en, others]) => ({ en, ...others })),
];

/** The elements whose stock name is in another language, each with its name in this one. */
export function foreignNames(file: ProjectFile, language: Language): { element: Named; name: string }[] {
  const elements = [...ELEMENT_LISTS.flatMap((list) => elementsOf(file, list)), ...(file.options ?? [])];
  return elements.flatMap((element) => {
    const name = STOCK_NAMES.find((stock) => Object.values(stock).includes(element.name ?? ''))?.[language];
    return name && name !== element.name ? [{ element, name }] : [];
  });
}

/** Changes `file` in place. */
export function translateNames(file: ProjectFile, language: Language): void {
  for (const { element, name } of foreignNames(file, language)) element.name = name;
}
