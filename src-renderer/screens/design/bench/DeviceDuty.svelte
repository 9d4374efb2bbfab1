<!-- One line under a device's sliders: how near it is to its rating. -->
<script lang="ts">
  import type { FilterEntry } from '../../../../src-core/devices/filter';
  import type { OptionResult } from '../../../../src-core/evaluation/types';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { dutyUsed } from '../../../../src-core/results/tables/duty-summary-table';
  import { Button, RatioBar } from '../../../components';
  import { quantity, t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import type { Path } from '../../../state/paths';

  interface Props {
    filter: FilterEntry;
    path: Path;
    evaluation?: OptionResult;
    worstCase: boolean;
  }

  const { filter, path, evaluation, worstCase }: Props = $props();

  const load = $derived(evaluation && dutyUsed(evaluation, filter.id));
  const classIsFixed = $derived('ratedVoltageV' in filter && filter.ratedVoltageV !== undefined);
</script>

{#if 'bus' in filter}
  <div class="split middle small muted numeric">
    {#if load}
      <span>
        {t(worstCase ? 'deviceDuty:worst' : 'deviceDuty:exact', {
          duty: load.name,
          share: quantity(100 * load.ratio, '%', 'percent'),
        })}
      </span>
      <RatioBar ratio={load.ratio} />
    {/if}
  </div>
  {#if classIsFixed && load && load.ratio > 1}
    <Button small onclick={() => doc.set([...path, 'ratedVoltageV'], undefined, phrase('deviceDuty:free'))}>
      {t('deviceDuty:free')}
    </Button>
  {/if}
{/if}

<style>
  div {
    min-height: 18px;
    margin-bottom: -3px;
  }
</style>
