<!-- One cycle of what the p-q theory asks of an active filter, in the phase where it peaks. -->
<script lang="ts">
  import type { ActiveDuty } from '../../../src-core/devices/active/active';
  import { PHASES } from '../../../src-core/numerics/sequence';
  import { Plot } from '../../components';
  import { curve } from '../../components/traces';
  import { t } from '../../language/text';
  import { scenarioName } from '../../results/names';

  const { name, waveform }: { name: string; waveform: NonNullable<ActiveDuty['waveform']> } = $props();
  const CURVES = [
    ['loadA', 'var(--existing)'],
    ['sourceA', 'var(--series-1)'],
    ['compensatingA', 'var(--active)'],
  ] as const;

  const peaks = $derived(waveform.compensatingA.map((amps) => Math.max(...amps.map(Math.abs))));
  const phase = $derived(peaks.indexOf(Math.max(...peaks)));
  const angles = $derived(waveform.loadA[phase].map((_, at, all) => (360 * at) / all.length));
  const where = $derived({
    name,
    phase: PHASES[phase].toUpperCase(),
    scenario: scenarioName(waveform.scenario),
  });
</script>

<Plot
  title={t('compensatingPlot:title', where)}
  data={CURVES.map(([key, color]) =>
    curve(t(`compensatingPlot:${key}`), angles, waveform[key][phase], { color }, '%{x:.0f}°: %{y:.1f} A'),
  )}
  x={{ title: t('compensatingPlot:angle'), dtick: 60 }}
  y={t('compensatingPlot:current')}
  height={240}
/>
