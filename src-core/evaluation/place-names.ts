import { filterName } from '../diagnosis/filter-names';
import { perSite } from '../solver/per-site';
import type { Site } from '../solver/site';
import { installedFilters, type Option } from '../project/project';
import type { Check } from '../requirements/check';

const namesOf = (elements: { id: string; name?: string }[]): Map<string, string | undefined> =>
  new Map(elements.map(({ id, name }) => [id, name]));

const siteNames = perSite(({ project }) => ({
  bus: namesOf(project.buses),
  load: namesOf(project.loads),
  branch: namesOf([...project.transformers, ...project.cables]),
}));

/** Gives each check's place the name that people know it by. */
export function namedPlaces<Placed extends Pick<Check, 'place'>>(
  site: Site,
  option: Option,
  checks: Placed[],
): Placed[] {
  const { project } = site;
  const filters = installedFilters(project, option).map(
    ({ id }) => [id, filterName(project, option, id)] as const,
  );
  const names = { ...siteNames(site), filter: new Map(filters) };
  return checks.map((check) => {
    const name = names[check.place.kind].get(check.place.id);
    return name && name !== check.place.id ? { ...check, place: { ...check.place, name } } : check;
  });
}
