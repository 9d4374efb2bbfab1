<!-- Reactors, drive filters, more pulses and an active filter, each solved on this site. -->
<script lang="ts">
  import { Computed, Tables } from '../../components';
  import { t } from '../../language/text';
  import { siteFile } from '../../results/site-file.svelte';
  import { live } from '../../tasks/live.svelte';
  import { curesThread } from './design-state.svelte';

  const site = $derived(siteFile());
  const result = live(curesThread, 'curesCompared', () => site && [site], { interrupt: true });
</script>

<p class="muted">{t('cureTable:lead')}</p>
<Computed {result}>
  {#snippet children(table)}<Tables tables={[table]} />{/snippet}
</Computed>
