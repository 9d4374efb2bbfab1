import { filterKindName, isPassive, type Filter } from '../devices/filter';
import { fill, inEveryLanguage, translate, type Phrase } from '../messages/phrase';
import { rating } from '../messages/quantity';
import { SUPPLY, type Project, type ProjectFile } from '../project/project';

type Named = readonly { id: string; name?: string }[];

/** As much of a project as it takes to name its elements, which a project with problems has too. */
export type Names = Required<
  Pick<ProjectFile, 'buses' | 'scenarios' | 'transformers' | 'cables' | 'equipment'>
> & { loads?: Named };

export const nameOf = (element: Named[number]): string => element.name || (element.id ?? '');

export const nameIn = (elements: Named, id: string): string =>
  elements.find((element) => element.id === id)?.name || id;

const THE_SUPPLY: Phrase = { en: 'supply', 'pt-BR': 'alimentação', 'pt-PT': 'alimentação' };

export const branchName = (project: Names, id: string): string | Phrase =>
  id === SUPPLY ? THE_SUPPLY : nameIn([...project.transformers, ...project.cables], id);

const ORDINAL: Phrase = { en: '{order}{order:st|nd|rd|th}', 'pt-BR': '{order}ª', 'pt-PT': '{order}.ª' };

/** "7th", as harmonics are spoken of. */
export const ordinal = (order: number): Phrase => fill(ORDINAL, { order });

const IN_SCENARIO: Phrase = {
  en: ' in scenario “{name}”',
  'pt-BR': ' no cenário “{name}”',
  'pt-PT': ' no cenário «{name}»',
};

/** With its leading space; empty where the project has only one scenario. */
export const inScenario = (project: Project, id: string): Phrase =>
  inEveryLanguage((language) =>
    project.scenarios.length > 1 ? translate(IN_SCENARIO, language, { name: scenarioName(project, id) }) : '',
  );

const BANK: Phrase = {
  en: 'The {kvar} kvar bank',
  'pt-BR': 'O banco de {kvar} kvar',
  'pt-PT': 'A bateria de {kvar} kvar',
};
const FILTER: Phrase = {
  en: 'The {kvar} kvar {kind} “{name}”',
  'pt-BR': 'O {kind} “{name}”, de {kvar} kvar,',
  'pt-PT': 'O {kind} «{name}», de {kvar} kvar,',
};
const CABLES: Phrase = {
  en: 'The cables’ capacitance',
  'pt-BR': 'A capacitância dos cabos',
  'pt-PT': 'A capacidade dos cabos',
};

/** What opens a sentence about a resonance. */
export function resonatorName(filter: Filter | undefined, name: string | Phrase): Phrase {
  if (!filter || !isPassive(filter)) return CABLES;
  const kvar = rating(filter.kvar, '');
  return inEveryLanguage((language) => {
    const kind = filterKindName(filter.kind)[language].replace(/^\p{L}(?!-)/u, (first) =>
      first.toLowerCase(),
    );
    return translate(filter.kind === 'capacitor' ? BANK : FILTER, language, {
      kvar,
      kind,
      name,
    });
  });
}

export const LEVEL_NAMES = {
  light: { en: 'Light load', 'pt-BR': 'Carga leve', 'pt-PT': 'Carga reduzida' },
  typical: { en: 'Typical load', 'pt-BR': 'Carga típica', 'pt-PT': 'Carga típica' },
  p95: { en: '95th percentile', 'pt-BR': 'Percentil 95', 'pt-PT': 'Percentil 95' },
  p99: { en: '99th percentile', 'pt-BR': 'Percentil 99', 'pt-PT': 'Percentil 99' },
  peak: { en: 'Peak load', 'pt-BR': 'Carga de pico', 'pt-PT': 'Carga de ponta' },
} satisfies Record<string, Phrase>;

const NORMAL_OPERATION: Phrase = {
  en: 'Normal operation',
  'pt-BR': 'Operação normal',
  'pt-PT': 'Funcionamento normal',
};

/** By id, the scenarios that the program makes: a project's first, and a log's levels. */
const MADE_SCENARIOS = new Map<string, Phrase>([
  ['base', NORMAL_OPERATION],
  ...Object.entries(LEVEL_NAMES).map(([level, name]) => [`log-${level}`, name] as const),
]);

export const scenarioName = ({ scenarios }: { scenarios: Named }, id: string): string | Phrase =>
  scenarios.find((scenario) => scenario.id === id)?.name || (MADE_SCENARIOS.get(id) ?? id);
