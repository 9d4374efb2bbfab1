<script lang="ts">
  import type { Diagnosis } from '../../../src-core/diagnosis/diagnosis-result';
  import type { Evaluation } from '../../../src-core/evaluation/types';
  import { Panel, Warnings } from '../../components';
  import { t } from '../../language/text';
  import type { Live } from '../../tasks/live.svelte';
  import FindingList from './FindingList.svelte';
  import Scan from './Scan.svelte';
  import Spectra from './Spectra.svelte';
  import { isClean, View } from './view.svelte';

  const { view, diagnosis, evaluation }: { view: View; diagnosis: Diagnosis; evaluation: Live<Evaluation> } =
    $props();

  const { focus } = $derived(diagnosis);
  const resonance = $derived(
    diagnosis.findings.find(({ sequence, bus }) => sequence !== undefined && bus === focus.bus),
  );
</script>

<div class="columns">
  <Panel title={t('findingsTab:found')} subtitle={t('findingsTab:exact')}>
    <FindingList {view} findings={diagnosis.findings} />
  </Panel>
  <div class="stack">
    {#if diagnosis.warnings.length > 0}
      <Panel title={t('findingsTab:doubts')}><Warnings warnings={diagnosis.warnings} /></Panel>
    {/if}
    {#if resonance}<Scan {view} place={focus} sequence={resonance.sequence ?? 1} height={230} />{/if}
    {#if !isClean(diagnosis)}<Spectra {view} place={focus} {evaluation} height={200} />{/if}
  </div>
</div>
