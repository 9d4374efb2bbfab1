export type Named = readonly { id: string; name?: string }[];

export const nameOf = (element: Named[number]): string => element.name || (element.id ?? '');

export const nameIn = (elements: Named, id: string): string =>
  elements.find((element) => element.id === id)?.name || id;

/** For a sentence that has the outer quotation marks. */
export const quotedNames = (elements: Named): string => elements.map(nameOf).join('”, “');
