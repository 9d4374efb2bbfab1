<script lang="ts">
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Finding } from '../../../src-core/diagnosis/diagnosis-result';
  import { Button } from '../../components';
  import { t } from '../../language/text';
  import type { TabId, View } from './view.svelte';

  const { view, findings }: { view: View; findings: Finding[] } = $props();
  const id = $props.id();
  const ICONS = { danger: CircleX, caution: TriangleAlert, info: Info };
  const COLOURS = { danger: 'fail', caution: 'caution', info: 'muted' };
  /** Where the evidence is, by the finding's code. The rest are among the indices. */
  const EVIDENCE: [RegExp, TabId][] = [
    [/^(resonance|bankCurrent)/, 'impedance'],
    [/steps/i, 'steps'],
    [/^(voltage|current)Distortion$/, 'spectra'],
    [/Source$/, 'contributions'],
    [/^neutralCurrent$/, 'waveforms'],
  ];

  function show({ message, scenario, bus, branch, sequence }: Finding): void {
    view.choose({ scenario, bus, branch });
    view.zeroSequence = sequence === 0;
    view.tab = EVIDENCE.find(([codes]) => codes.test(message.code))?.[1] ?? 'indices';
    // The button goes with this tab, so the keyboard carries on from the new one.
    requestAnimationFrame(() =>
      document.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus(),
    );
  }
</script>

<ul>
  {#each findings as finding, index (index)}
    {@const Icon = ICONS[finding.severity]}
    <li class="split">
      <span class={COLOURS[finding.severity]} role="img" aria-label={t(`severity:${finding.severity}`)}>
        <Icon size={16} />
      </span>
      <p id="{id}-{index}">{t(finding.message).replaceAll(' %', '\u00a0%')}</p>
      {#if finding.scenario !== undefined}
        <Button variant="quiet" small aria-describedby="{id}-{index}" onclick={() => show(finding)}>
          {t('findingList:show')}
        </Button>
      {/if}
    </li>
  {/each}
</ul>

<style>
  li {
    grid-template-columns: auto 1fr auto;
    gap: var(--space-2);
    padding: var(--space-2) 0;
    border-top: 1px solid var(--border);
  }
  span {
    display: flex;
    padding-top: 2px;
  }
</style>
