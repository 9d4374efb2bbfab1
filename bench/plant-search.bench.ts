// How the search's processor time grows with the substations and with the scenarios.
import { readFileSync } from 'node:fs';
import { seededRandom } from '../src-core/numerics/random';
import type { ProjectFile } from '../src-core/project/project';
import { resolveProject } from '../src-core/project/resolve';
import { optimise } from '../src-core/search/optimise';
import { referenceJson } from '../test/support/reference-cases';
import { substations } from '../test/support/substations';
import { ratioRow, timedAsync } from './timing';

const factory = (): ProjectFile => ({ ...referenceJson('factory.sintonia'), version: 2 });
const plant = (count: number): ProjectFile => ({ ...substations(count), version: 2 });

/** The factory's own scenarios, each at ten levels of load. */
function withManyScenarios(file: ProjectFile): ProjectFile {
  const random = seededRandom(1);
  const scenarios = file.scenarios!.flatMap((scenario) =>
    Array.from({ length: 10 }, (_, at) => ({
      ...scenario,
      id: `${scenario.id}-${at}`,
      hoursPerYear: scenario.hoursPerYear! / 10,
      loadScale: (scenario.loadScale ?? 1) * (at === 0 ? 1 : 1 - 0.2 * random()),
    })),
  );
  const equipment = file.equipment!.map((filter) => ({
    ...filter,
    offIn: scenarios.map(({ id }) => id).filter((id) => filter.offIn?.some((off) => id.startsWith(off))),
  }));
  return { ...file, scenarios, equipment, options: [] };
}

async function searchSeconds(name: string, file: ProjectFile): Promise<number> {
  const [{ recommended }, seconds] = await timedAsync(() => optimise(resolveProject(file)));
  const complying = Object.entries(recommended).flatMap(([family, design]) =>
    design?.compliant ? [`${family} ${Math.round(design.capitalCost)}`] : [],
  );
  console.log(`${name}: ${complying.join(', ') || 'nothing complies'}`);
  return seconds;
}

await optimise(resolveProject(factory()));
const one = await searchSeconds('factory', factory());
const many = await searchSeconds('30 scenarios', withManyScenarios(factory()));
const three = await searchSeconds('three substations', {
  ...JSON.parse(readFileSync('bench/three-substations.sintonia', 'utf8')),
  version: 2,
});
const [two, twenty] = [
  await searchSeconds('2 substations', plant(2)),
  await searchSeconds('20 substations', plant(20)),
];
console.table({
  '3 and 30 scenarios': ratioRow(one, many, 4),
  'factory and three substations': ratioRow(one, three, 4),
  '2 and 20 substations': ratioRow(two, twenty, 12),
});
console.log(`Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
