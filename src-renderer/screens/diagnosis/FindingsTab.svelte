<script lang="ts">
  import type { Diagnosis } from '../../../src-core/diagnosis/diagnosis-result';
  import { Button, Computed, Panel, Warnings } from '../../components';
  import { t } from '../../language/text';
  import { navigation } from '../../state/navigation.svelte';
  import FindingList from './FindingList.svelte';
  import Scan from './Scan.svelte';
  import Spectra from './Spectra.svelte';
  import Standing from './Standing.svelte';
  import type { JudgedView } from './view.svelte';

  const { view, diagnosis, evaluation, nominal }: JudgedView & { diagnosis: Diagnosis } = $props();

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
      <Panel title={t('findingsTab:doubts')}><Warnings warnings={diagnosis.warnings} /></Panel>
    {/if}
    {#if resonance}<Scan {view} place={focus} sequence={resonance.sequence ?? 1} height={230} />{/if}
    {#if !isClean}<Spectra {view} place={focus} {evaluation} height={200} />{/if}
  </div>
</div>
