<script lang="ts">
  import type { PlaceStudy, Waveforms } from '../../../src-core/diagnosis/study/study-result';
  import { PHASES, SEQUENCES } from '../../../src-core/numerics/sequence';
  import { Panel, Plot } from '../../components';
  import { curve, spanning, type Trace } from '../../components/traces';
  import { t } from '../../language/text';
  import { SEQUENCE_LOOKS, SEQUENCE_NAMES, sidesOf } from './words';

  const { study }: { study: PlaceStudy } = $props();

  function byPhase({ timeMs, phases, neutral }: Waveforms, unit: string): (Trace | false)[] {
    const hasNeutral = unit === 'A' && neutral.some((amps) => Math.abs(amps) > 1e-6);
    return [
      ...PHASES.map((phase, at) =>
        curve(t('common:phasePhase', { phase: phase.toUpperCase() }), timeMs, phases[at], {
          color: `var(--series-${at + 1})`,
        }),
      ),
      hasNeutral && curve(t('common:neutral'), timeMs, neutral, { color: 'var(--text-muted)', dash: 'dash' }),
    ];
  }

  const bySequence = ({ timeMs, sequences }: Waveforms): Trace[] =>
    SEQUENCES.map((each) => curve(t(SEQUENCE_NAMES[each]), timeMs, sequences[each], SEQUENCE_LOOKS[each]));

  // With no current, the axis must not zoom in on rounding noise.
  const autorangeoptions = spanning([-0.01, 0.01]);
</script>

<div class="columns">
  {#each sidesOf(study.place) as { title, unit, side } (unit)}
    {@const waves = study.waveforms[side]}
    {@const frame = { x: t('common:timeMs'), y: { title: unit, autorangeoptions }, height: 235 }}
    <Panel>
      <Plot {title} data={byPhase(waves, unit)} {...frame} />
      <Plot title={t('waveformsTab:bySequence', { title })} data={bySequence(waves)} {...frame} />
    </Panel>
  {/each}
</div>
