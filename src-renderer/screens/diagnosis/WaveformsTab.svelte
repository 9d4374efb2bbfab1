<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type { PlaceStudy, Waveforms } from '../../../src-core/diagnosis/study/study-result';
  import { PHASES, SEQUENCES } from '../../../src-core/numerics/sequence';
  import Panel from '../../components/Panel.svelte';
  import Plot from '../../components/Plot.svelte';
  import { t } from '../../language/text';
  import { curve, sequenceLook, spanning } from './traces';
  import { currentTitle, SEQUENCE_NAMES, voltageTitle } from './words';

  const { study }: { study: PlaceStudy } = $props();

  const sides = $derived([
    {
      title: voltageTitle(study.place.bus),
      unit: 'V',
      waves: study.waveforms.voltage,
    },
    {
      title: currentTitle(study.place.branch),
      unit: 'A',
      waves: study.waveforms.current,
    },
  ]);

  function byPhase({ timeMs, phases, neutral }: Waveforms, unit: string): Data[] {
    const hasNeutral = unit === 'A' && neutral.some((amps) => Math.abs(amps) > 1e-6);
    return [
      ...PHASES.map((phase, at) =>
        curve(t('common:phasePhase', { phase }), timeMs, phases[at], { color: `var(--series-${at + 1})` }),
      ),
      ...(hasNeutral
        ? [curve(t('common:neutral'), timeMs, neutral, { color: 'var(--text-muted)', dash: 'dash' })]
        : []),
    ];
  }

  const bySequence = ({ timeMs, sequences }: Waveforms): Data[] =>
    SEQUENCES.map((each) => curve(t(SEQUENCE_NAMES[each]), timeMs, sequences[each], sequenceLook(each)));

  const layoutOf = (unit: string): Partial<Layout> => ({
    xaxis: { title: { text: t('common:timeMs') } },
    // With no current, the axis must not zoom in on rounding noise.
    yaxis: { title: { text: unit }, autorangeoptions: spanning([-0.01, 0.01]) },
  });
</script>

<div class="columns">
  {#each sides as { title, unit, waves } (unit)}
    <Panel>
      <Plot {title} data={byPhase(waves, unit)} layout={layoutOf(unit)} height={235} />
      <Plot
        title={t('waveformsTab:bySequence', { title })}
        data={bySequence(waves)}
        layout={layoutOf(unit)}
        height={235}
      />
    </Panel>
  {/each}
</div>
