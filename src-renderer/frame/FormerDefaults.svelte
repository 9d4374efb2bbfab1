<script lang="ts">
  import { phrase } from '../../src-core/messages/phrase';
  import { isOnFormerDefaults, withPresentDefaults } from '../../src-core/project/former-defaults';
  import { Notice } from '../components';
  import { t } from '../language/text';
  import { doc } from '../state/document.svelte';

  const ACTION = phrase('formerDefaults:usePresent');
</script>

{#if isOnFormerDefaults(doc.file)}
  <Notice action={t(ACTION)} onaction={() => doc.replace(ACTION, withPresentDefaults(doc.file))}>
    {t('formerDefaults:formerDefaults')}
  </Notice>
{/if}
