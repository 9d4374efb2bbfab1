<script lang="ts">
  import { isOnFormerDefaults, withPresentDefaults } from '../../src-core/project/former-defaults';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { phrase, t } from '../language/text';
  import { doc } from '../state/document.svelte';

  const WORDS = {
    formerDefaults: phrase(
      'This project keeps the first release’s settings, so that its figures stay as they were. Today’s add a 10 % design margin, capacitor ageing, tuning below each order and realistic damping, and let the search count savings and treat drives.',
      'Este projeto mantém os ajustes da primeira versão, para que os seus números não mudem. Os atuais incluem margem de projeto de 10 %, envelhecimento dos capacitores, sintonia abaixo de cada ordem e amortecimento realista, e deixam a busca contar economias e tratar inversores.',
      'Este projeto mantém as definições da primeira versão, para que os seus números não mudem. As atuais incluem margem de projeto de 10 %, envelhecimento dos condensadores, sintonia abaixo de cada ordem e amortecimento realista, e deixam a pesquisa contar poupanças e tratar variadores.',
    ),
    usePresent: phrase('Use today’s settings', 'Usar os ajustes atuais', 'Usar as definições atuais'),
  };
</script>

{#if isOnFormerDefaults(doc.file)}
  <Notice>
    {t(WORDS.formerDefaults)}
    {#snippet actions()}
      <Button onclick={() => doc.replace(WORDS.usePresent, withPresentDefaults(doc.file))}>
        {t(WORDS.usePresent)}
      </Button>
    {/snippet}
  </Notice>
{/if}
