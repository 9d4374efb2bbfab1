<!-- Spectra at one of the places where limits apply, with the choice of quantity and place. -->

<script lang="ts">
  import type { LimitSpectra, SpectraAtPoints } from '../../src-core/results/limit-spectrum';
  import { SelectField } from '../components';
  import { t } from '../language/text';
  import { branchName } from './names';
  import type { Series } from './series';
  import SpectrumPlot from './SpectrumPlot.svelte';

  interface Props {
    series: (Series & { spectra: SpectraAtPoints })[];
    worstCase: boolean;
    height?: number;
    /** Where there is room only for the choice, which names the plot well enough. */
    hideTitle?: boolean;
  }

  const { series, worstCase, height, hideTitle }: Props = $props();

  let chosen = $state<number>();
  const views = $derived(
    series[0].spectra.flatMap(({ branch }, point) =>
      (['current', 'voltage'] as const).map((quantity) => ({ branch, point, quantity })),
    ),
  );
  const isLimited = ({ point, quantity }: { point: number; quantity: keyof LimitSpectra }): boolean =>
    series[0].spectra[point][quantity].some((line) => line.limitPercent !== null);
  const index = $derived(
    chosen !== undefined && chosen < views.length ? chosen : Math.max(0, views.findIndex(isLimited)),
  );
  const view = $derived(views[index]);
</script>

<SpectrumPlot
  title={t('spectraAtLimits:title')}
  quantity={view.quantity}
  series={series.map((one) => ({ ...one, spectra: one.spectra[view.point] }))}
  {worstCase}
  {height}
  {hideTitle}
>
  {#snippet actions()}
    <span>
      <SelectField
        label={t('spectraAtLimits:shown')}
        hideLabel
        options={views.map(({ branch, quantity }, value) => ({
          value,
          label: t(`spectraAtLimits:${quantity}`, { place: branchName(branch) }),
        }))}
        value={index}
        onchange={(next) => (chosen = next)}
      />
    </span>
  {/snippet}
</SpectrumPlot>

<style>
  span {
    max-width: 260px;
  }
</style>
