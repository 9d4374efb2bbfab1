import type { Path } from '../paths';

interface WithFilters<Filter> {
  equipment: Filter[];
  options: { filters: Filter[]; remove: string[] }[];
}

/** Visits the equipment on site, then each option's filters. `before` gives those of the same design that precede it. */
export function forEachFilter<Filter extends { id: string }>(
  { equipment, options }: WithFilters<Filter>,
  visit: (filter: Filter, path: Path, before: () => Filter[]) => void,
): void {
  equipment.forEach((filter, at) => visit(filter, ['equipment', at], () => equipment.slice(0, at)));
  options.forEach(({ filters, remove }, option) =>
    filters.forEach((filter, at) =>
      visit(filter, ['options', option, 'filters', at], () => [
        ...equipment.filter(({ id }) => !remove.includes(id)),
        ...filters.slice(0, at),
      ]),
    ),
  );
}
