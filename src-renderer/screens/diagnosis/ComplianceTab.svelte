<script lang="ts">
  import { Button, Computed, Panel } from '../../components';
  import { t } from '../../language/text';
  import ChecksTable from '../../results/ChecksTable.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import Standing from './Standing.svelte';
  import type { JudgedView } from './view.svelte';

  const { view, evaluation, nominal }: JudgedView = $props();
</script>

<Computed result={evaluation} label={t('result:checkingWorstCase')}>
  {#snippet meanwhile()}<Standing {nominal} />{/snippet}
  {#snippet children(judged)}
    <Standing evaluation={judged}>
      <Button onclick={() => navigation.reveal(['limits'])}>{t('common:chooseLimits')}</Button>
    </Standing>
    <Panel>
      <ChecksTable
        title={t('complianceTab:title')}
        checks={judged.checks}
        filters={view.option.filters}
        maxHeight={640}
      />
    </Panel>
  {/snippet}
</Computed>
