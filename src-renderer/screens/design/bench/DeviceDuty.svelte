<!-- One line under a device's sliders: how near it is to its rating. -->
<script lang="ts">
  import type { OptionResult } from '../../../../src-core/evaluation/types';
  import type { FilterEntry } from '../../../../src-core/devices/filter';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { tightestDuty } from '../../../../src-core/results/tables/duty-summary-table';
  import Button from '../../../components/Button.svelte';
  import { t, withUnit } from '../../../language/text';
  import RatioBar from '../../../results/RatioBar.svelte';
  import { doc } from '../../../state/document.svelte';
  import type { Path } from '../../../state/paths';

  interface Props {
    filter: FilterEntry;
    path: Path;
    evaluation?: OptionResult;
    worstCase: boolean;
  }

  const { filter, path, evaluation, worstCase }: Props = $props();

  const load = $derived.by(() => {
    const duty = evaluation?.duty.find(({ id }) => id === filter.id);
    if (duty?.type === 'active')
      return { name: phrase('deviceDuty:demand'), ratio: duty.demandA / duty.ratingA };
    return evaluation && tightestDuty(evaluation, filter.id);
  });
  const classIsFixed = $derived('ratedVoltageV' in filter && filter.ratedVoltageV !== undefined);
</script>

{#if 'bus' in filter}
  <div class="small muted numeric">
    {#if load}
      <span>
        {t(worstCase ? 'deviceDuty:worst' : 'deviceDuty:exact', {
          duty: load.name,
          share: withUnit(100 * load.ratio, '%', 1),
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
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    min-height: 18px;
    margin-bottom: -3px;
  }
</style>
