import { filterKindName, isPassive, isPlainBank, type Filter } from '../devices/filter';
import { asPhrase, inEveryLanguage, phrase, translate, type Phrase } from '../messages/phrase';
import { rating } from '../messages/quantity';
import { nameIn, type Named } from '../project/names';
import { SUPPLY, type Project, type ProjectFile } from '../project/project';

/** As much of a project as it takes to name its elements, which a project with problems has too. */
export type Names = Required<
  Pick<ProjectFile, 'buses' | 'scenarios' | 'transformers' | 'cables' | 'equipment'>
> & { loads?: Named };

export const branchName = (project: Names, id: string): string | Phrase =>
  id === SUPPLY ? phrase('naming:theSupply') : nameIn([...project.transformers, ...project.cables], id);

/** "7th", as harmonics are spoken of. */
export const ordinal = (order: number): Phrase => phrase('naming:ordinal', { order });

/** With its leading space; empty where the project has only one scenario. */
export const inScenario = (project: Project, id: string): Phrase =>
  project.scenarios.length > 1
    ? phrase('naming:inScenario', { name: scenarioName(project, id) })
    : asPhrase('');

/** What opens a sentence about a resonance. */
export function resonatorName(filter: Filter | undefined, name: string | Phrase): Phrase {
  if (!filter || !isPassive(filter)) return phrase('naming:cables');
  const kvar = rating(filter.kvar, '');
  return inEveryLanguage((language) => {
    const kind = filterKindName(filter.kind)[language].replace(/^\p{L}(?!-)/u, (first) =>
      first.toLowerCase(),
    );
    return translate(isPlainBank(filter) ? 'naming:bank' : 'naming:filter', language, {
      kvar,
      kind,
      name,
    });
  });
}

export const LEVEL_NAMES = {
  light: phrase('common:lightLoad'),
  typical: phrase('naming:typical'),
  p95: phrase('common:95thPercentile'),
  p99: phrase('naming:p99'),
  peak: phrase('naming:peak'),
} satisfies Record<string, Phrase>;

/** By id, the scenarios that the program makes: a project's first, and a log's levels. */
const MADE_SCENARIOS = new Map<string, Phrase>([
  ['base', phrase('naming:normalOperation')],
  ...Object.entries(LEVEL_NAMES).map(([level, name]) => [`log-${level}`, name] as const),
]);

export const scenarioName = ({ scenarios }: { scenarios: Named }, id: string): string | Phrase =>
  scenarios.find((scenario) => scenario.id === id)?.name || (MADE_SCENARIOS.get(id) ?? id);
