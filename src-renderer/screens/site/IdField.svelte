<script lang="ts">
  import { takenIds } from '../../../src-core/project/edits/new-elements';
  import { elementsOf, renameElement, type ElementList } from '../../../src-core/project/edits/references';
  import TextField from '../../components/TextField.svelte';
  import { phrase, t } from '../../language/text';
  import { doc } from '../../state/document.svelte';

  const { list, index }: { list: ElementList; index: number } = $props();
  const WORDS = {
    label: phrase('Identifier', 'Identificador', 'Identificador'),
    term: phrase(
      'What the project file and the command line call it. Whatever refers to it follows a change.',
      'Como o arquivo de projeto e a linha de comando o chamam. Tudo o que se refere a ele acompanha a mudança.',
      'Como o ficheiro do projeto e a linha de comandos o designam. Tudo o que se lhe refere acompanha a alteração.',
    ),
    refusal: phrase(
      'Type one that nothing else has.',
      'Digite um que nenhum outro elemento tenha.',
      'Escreva um que nenhum outro elemento tenha.',
    ),
  };

  const path = $derived([list, index, 'id']);
  const takenByOthers = (): Set<string> =>
    takenIds({ ...doc.file, [list]: elementsOf(doc.file, list).toSpliced(index, 1) });
</script>

<TextField
  {path}
  label={t(WORDS.label)}
  term={WORDS.term}
  refuse={(id) => (id === '' || takenByOthers().has(id) ? t(WORDS.refusal) : undefined)}
  onchange={(id) => doc.edit(WORDS.label, (draft) => renameElement(draft, list, index, id))}
/>
