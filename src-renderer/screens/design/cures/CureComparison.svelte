<!-- Reactors, drive filters, more pulses and an active filter, each solved on this site. -->
<script lang="ts">
  import { say } from '../../../../src-core/messages/phrase';
  import Computed from '../../../components/Computed.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { t } from '../../../language/text';
  import ResultTable from '../../../results/ResultTable.svelte';
  import { siteFile } from '../../../results/site-file.svelte';
  import { live } from '../../../tasks/live.svelte';
  import { curesThread } from './cures-thread';

  const site = $derived(siteFile());
  const result = live(curesThread, 'curesCompared', () => site && [site], { interrupt: true });
</script>

<p class="muted">{t(say('cureTable:lead'))}</p>
<Computed {result}>
  {#snippet children(table)}<Panel><ResultTable {table} /></Panel>{/snippet}
</Computed>
