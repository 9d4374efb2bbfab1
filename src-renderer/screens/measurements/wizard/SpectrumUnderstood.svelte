<script lang="ts">
  import type { SpectrumReading } from '../../../../src-core/measurements/reading';
  import { Facts, Panel } from '../../../components';
  import { num, quantity, t } from '../../../language/text';
  import Harmonics from './Harmonics.svelte';

  const { reading }: { reading: SpectrumReading } = $props();
  const { phases, unit } = $derived(reading);
  const byPhase = (figure: (phase: SpectrumReading['phases'][number]) => string): string =>
    phases.map(figure).join(' / ');
  const facts = $derived([
    { name: t('spectrumUnderstood:phases'), value: num(phases.length) },
    {
      name: t('measurements:fundamental'),
      value: `${byPhase(({ components }) => quantity(components[0]?.magnitude, '', 'rating'))} ${unit}`,
    },
    { name: 'THD', value: `${byPhase(({ thdPercent }) => num(thdPercent, 1))} %` },
  ]);
</script>

<Panel title={t('spectrumUnderstood:aSpectrum')}>
  <Facts {facts} />
  <Harmonics
    title={t('spectrumUnderstood:harmonics')}
    unit={unit === '%' ? t('measurements:ofFundamental') : unit}
    phases={phases.map(({ components }) => components.filter(({ magnitude }) => magnitude > 0))}
  />
</Panel>
