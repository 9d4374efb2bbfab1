<!-- What the project has left unsaid, with the one step that settles it. -->
<script lang="ts">
  import { LOCAL_CURRENCIES } from '../../../src-core/project/edits/currency';
  import Notice from '../../components/Notice.svelte';
  import { projectFiles } from '../../files/project-files.svelte';
  import { phrase, t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { preferences } from '../../state/preferences.svelte';
  import CurrencyField from './settings/CurrencyField.svelte';

  const WORDS = {
    currency: phrase(
      'In which currency is this job? Until you say, prices are in Brazilian reais (BRL).',
      'Em que moeda é este trabalho? Até você escolher, os preços ficam em reais (BRL).',
      'Em que moeda é este trabalho? Até escolher, os preços ficam em reais do Brasil (BRL).',
    ),
  };

  const lacksCurrency = $derived(
    !projectFiles.stored && !doc.file.prices?.currency && !LOCAL_CURRENCIES[preferences.language],
  );
</script>

{#if lacksCurrency}
  <Notice>
    {t(WORDS.currency)}
    {#snippet actions()}<CurrencyField asking />{/snippet}
  </Notice>
{/if}
