import { phrasebook } from '../../src-core/messages/phrase';
import { displayName, type Losses, type Named } from '../../src-core/project/edits/references';
import type { ProjectFile } from '../../src-core/project/project';
import { phrase, t } from '../language/text';
import { optionName } from '../results/names';
import { doc, type EditLabel } from '../state/document.svelte';
import type { Path } from '../state/paths';
import { confirm } from '../state/question.svelte';

const MOST_NAMED = 12;
const WORDS = {
  text: phrase(
    'This also changes what is listed here. You can undo it afterwards.',
    'Isto altera também o que está listado aqui. É possível desfazer depois.',
    'Isto altera também o que está listado aqui. Pode anular depois.',
  ),
  elements: phrase(
    'These go with it: {names}.',
    'Também serão removidos: {names}.',
    'Também são removidos: {names}.',
  ),
};
const say = phrasebook({
  'lost.generator': {
    en: 'Scenario “{name}” loses its generator, and is fed by the mains.',
    'pt-BR': 'O cenário “{name}” perde o gerador e passa a ser alimentado pela rede.',
    'pt-PT': 'O cenário «{name}» perde o gerador e passa a ser alimentado pela rede.',
  },
  'lost.retrofits': {
    en: 'Option “{name}” loses its change to the load.',
    'pt-BR': 'A opção “{name}” perde a alteração da carga.',
    'pt-PT': 'A opção «{name}» perde a alteração da carga.',
  },
  'lost.filters': {
    en: 'Option “{name}” loses the filters that stand there.',
    'pt-BR': 'A opção “{name}” perde os filtros que ficam ali.',
    'pt-PT': 'A opção «{name}» perde os filtros que aí ficam.',
  },
  'lost.vectorGroupSwaps': {
    en: 'Option “{name}” loses its change to the transformer.',
    'pt-BR': 'A opção “{name}” perde a alteração do transformador.',
    'pt-PT': 'A opção «{name}» perde a alteração do transformador.',
  },
  'lost.remove': {
    en: 'Option “{name}” no longer includes taking it out of service.',
    'pt-BR': 'A opção “{name}” deixa de incluir a sua retirada de serviço.',
    'pt-PT': 'A opção «{name}» deixa de incluir a sua retirada de serviço.',
  },
  'lost.pcc': {
    en: 'The point of common coupling moves to the supply, with an automatic demand current.',
    'pt-BR': 'O ponto de acoplamento comum passa para a rede, com corrente de demanda automática.',
    'pt-PT': 'O ponto de ligação comum passa para a rede, com corrente de ponta automática.',
  },
  'lost.alsoAt': {
    en: 'The limits that applied at this branch are dropped.',
    'pt-BR': 'Os limites que valiam neste ramo deixam de valer.',
    'pt-PT': 'Os limites que se aplicavam neste ramo deixam de se aplicar.',
  },
  'lost.meterAt': {
    en: 'The tariff’s meter goes back to its automatic place.',
    'pt-BR': 'O medidor da tarifa volta à posição automática.',
    'pt-PT': 'O contador da tarifa volta à posição automática.',
  },
  'lost.buses': {
    en: 'It leaves the buses chosen for the search. With none left, the search picks its own.',
    'pt-BR': 'Ela sai das barras escolhidas para a busca. Se não restar nenhuma, a busca escolhe as suas.',
    'pt-PT':
      'Sai dos barramentos escolhidos para a pesquisa. Se não restar nenhum, a pesquisa escolhe os seus.',
  },
  'lost.at': {
    en: 'A controller in “{name}” goes back to measuring the branch that feeds its bank.',
    'pt-BR': 'Um controlador em “{name}” volta a medir o ramo que alimenta o seu banco.',
    'pt-PT': 'Um regulador em «{name}» volta a medir o ramo que alimenta a sua bateria.',
  },
  'lost.reference': {
    en: '“{name}” no longer refers to it.',
    'pt-BR': '“{name}” deixa de se referir a ele.',
    'pt-PT': '«{name}» deixa de se lhe referir.',
  },
});

/** By the last key of the path to what is lost. `name` is that of the element, option or log that holds it. */
const LOSS_CODES = new Map<unknown, Parameters<typeof say>[0]>([
  ['supply', 'lost.generator'],
  ['spectrumSwaps', 'lost.retrofits'],
  ['generator', 'lost.generator'],
  ['retrofits', 'lost.retrofits'],
  ['filters', 'lost.filters'],
  ['vectorGroupSwaps', 'lost.vectorGroupSwaps'],
  ['remove', 'lost.remove'],
  ['pcc', 'lost.pcc'],
  ['alsoAt', 'lost.alsoAt'],
  ['meterAt', 'lost.meterAt'],
  ['buses', 'lost.buses'],
  ['at', 'lost.at'],
]);

export const someNames = (names: string[]): string =>
  names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? '…' : '');

const holderPath = (path: Path): Path => path.slice(0, path.findIndex((key) => typeof key === 'number') + 1);

function holderName(path: Path): string {
  const holder = doc.get(holderPath(path)) as Named;
  return path[0] === 'options' ? optionName(holder) : displayName(holder);
}

/** A sentence for each kind of loss, read against the project before the edit. */
export function describeLosses(losses: Losses): string[] {
  const isWhole = (path: Path): boolean => holderPath(path).length === path.length;
  const names = someNames(losses.filter(isWhole).map(holderName));
  const parts = losses
    .filter((path) => !isWhole(path))
    .map((path) =>
      t(
        say(LOSS_CODES.get(path.findLast((key) => typeof key === 'string')) ?? 'lost.reference', {
          name: holderName(path),
        }),
      ),
    );
  return [...(names ? [t(WORDS.elements, { names })] : []), ...new Set(parts)];
}

/** Makes an edit, asking first if it takes away anything in `lost`. Gives whether it was made. */
export async function editCarefully(
  label: EditLabel,
  next: ProjectFile,
  lost: string[],
  question: { title: string; action: string },
): Promise<boolean> {
  const agreed =
    lost.length === 0 ||
    (await confirm({ title: question.title, text: t(WORDS.text), points: lost }, question.action));
  if (agreed) doc.replace(label, next);
  return agreed;
}
