<script lang="ts">
  import type { Diagnosis } from '../../../src-core/diagnosis/diagnosis-result';
  import type { DistortionFigures, Evaluation } from '../../../src-core/evaluation/types';
  import Button from '../../components/Button.svelte';
  import Computed from '../../components/Computed.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import { t } from '../../language/text';
  import { navigation } from '../../state/navigation.svelte';
  import type { Live } from '../../tasks/live.svelte';
  import FindingList from './FindingList.svelte';
  import Scan from './Scan.svelte';
  import Spectra from './Spectra.svelte';
  import Standing from './Standing.svelte';
  import type { View } from './view.svelte';

  const {
    view,
    diagnosis,
    evaluation,
    nominal,
  }: { view: View; diagnosis: Diagnosis; evaluation: Live<Evaluation>; nominal?: DistortionFigures } =
    $props();

  const { focus } = $derived(diagnosis);
  const resonance = $derived(
    diagnosis.findings.find(({ sequence, bus }) => sequence !== undefined && bus === focus.bus),
  );
  const isClean = $derived(diagnosis.findings.some(({ message }) => message.code === 'noHarmonics'));
</script>

<Computed result={evaluation} label={t('result:checkingWorstCase')}>
  {#snippet meanwhile()}<Standing {nominal} />{/snippet}
  {#snippet children(judged)}
    <Standing evaluation={judged}>
      {#if judged.verdict === 'notAssessed' || isClean}
        <Button onclick={() => navigation.reveal([isClean ? 'loads' : 'limits'])}>
          {t('diagnosis:openSite')}
        </Button>
      {:else}
        <Button variant={judged.compliant ? 'plain' : 'primary'} onclick={() => navigation.go('design')}>
          {t('findingsTab:design')}
        </Button>
      {/if}
    </Standing>
  {/snippet}
</Computed>
<div class="columns">
  <Panel title={t('findingsTab:found')} subtitle={t('findingsTab:exact')}>
    <FindingList {view} findings={diagnosis.findings} />
  </Panel>
  <div class="stack">
    {#if diagnosis.warnings.length > 0}
      <Panel title={t('findingsTab:doubts')}>
        {#each diagnosis.warnings as warning, index (index)}<Notice tone="warning">
            {t(warning)}
          </Notice>{/each}
      </Panel>
    {/if}
    {#if resonance}<Scan {view} place={focus} sequence={resonance.sequence ?? 1} height={230} />{/if}
    {#if !isClean}<Spectra {view} place={focus} {evaluation} height={200} />{/if}
  </div>
</div>
