import examples from '../../resources/examples/names.json';
import { inEveryLanguage, type Language, type Phrase } from '../messages/phrase';
import { ELEMENT_LISTS, elementsOf, type Named } from './edits/references';
import type { ProjectFile } from './project';
import { QUICK_START_NAMES } from './quick-start';

/** The names that the quick start and the examples give, and so the only ones that can be translated. */
const STOCK_NAMES: Phrase[] = [
  ...Object.values(QUICK_START_NAMES),
  ...Object.entries(examples).map(([en, others]) =>
    inEveryLanguage((language) => (others as Partial<Phrase>)[language] ?? en),
  ),
];

type Titled = Pick<Named, 'name'>;

/** Nothing for a name that the user wrote. */
export const stockName = (name = ''): Phrase | undefined =>
  STOCK_NAMES.find((stock) => Object.values(stock).includes(name));

/** The project and the elements whose stock name is in another language, each with its name in this one. */
export function foreignNames(file: ProjectFile, language: Language): { element: Titled; name: string }[] {
  const elements: Titled[] = [
    file,
    ...ELEMENT_LISTS.flatMap((list) => elementsOf(file, list)),
    ...(file.options ?? []),
  ];
  return elements.flatMap((element) => {
    const name = stockName(element.name)?.[language];
    return name && name !== element.name ? [{ element, name }] : [];
  });
}

/** Changes `file` in place. */
export function translateNames(file: ProjectFile, language: Language): void {
  for (const { element, name } of foreignNames(file, language)) element.name = name;
}
