<script lang="ts">
  import { phrase } from '../../src-core/messages/phrase';
  import { isOnFormerDefaults, withPresentDefaults } from '../../src-core/project/former-defaults';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { t } from '../language/text';
  import { doc } from '../state/document.svelte';
</script>

{#if isOnFormerDefaults(doc.file)}
  <Notice>
    {t('formerDefaults:formerDefaults')}
    {#snippet actions()}
      <Button onclick={() => doc.replace(phrase('formerDefaults:usePresent'), withPresentDefaults(doc.file))}>
        {t('formerDefaults:usePresent')}
      </Button>
    {/snippet}
  </Notice>
{/if}
