<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import type { LogCheck } from '../../../../src-core/measurements/study/studied';
  import { STANDARD_NAMES } from '../../../../src-core/standards/names';
  import Button from '../../../components/Button.svelte';
  import Computed from '../../../components/Computed.svelte';
  import DataTable, { type Column } from '../../../components/DataTable.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Panel from '../../../components/Panel.svelte';
  import Term from '../../../components/Term.svelte';
  import { phrase, t, withUnit } from '../../../language/text';
  import RatioBar from '../../../results/RatioBar.svelte';
  import VerdictBadge from '../../../results/VerdictBadge.svelte';
  import { RESULT_WORDS } from '../../../results/words';
  import { doc } from '../../../state/document.svelte';
  import { navigation } from '../../../state/navigation.svelte';
  import { live } from '../../../tasks/live.svelte';
  import Notes from '../Notes.svelte';
  import { logThread } from '../view.svelte';
  import { phaseName, WORDS } from '../words';

  const { logId }: { logId: string } = $props();
  const TEXT = {
    none: phrase('No standard is chosen', 'Nenhuma norma foi escolhida', 'Não foi escolhida nenhuma norma'),
    next: phrase(
      'Choose the standards that apply, and the log is judged by the statistical rule of each.',
      'Escolha as normas aplicáveis, e o registro será avaliado pela regra estatística de cada uma.',
      'Escolha as normas aplicáveis, e o registo será avaliado pela regra estatística de cada uma.',
    ),
    choose: phrase('Choose the limits', 'Escolher os limites', 'Escolher os limites'),
    indicative: phrase('indicative', 'indicativo', 'indicativo'),
    indicativeMeans: phrase(
      'The log is shorter than the standard asks, or lacks some of what it limits.',
      'O registro é mais curto do que a norma exige, ou não tem tudo o que ela limita.',
      'O registo é mais curto do que a norma exige, ou não tem tudo o que ela limita.',
    ),
    rule: phrase('Rule', 'Regra', 'Regra'),
    measured: phrase('Measured', 'Medido', 'Medido'),
    used: phrase('Of the limit', 'Do limite', 'Do limite'),
  };

  const verdicts = live(logThread, 'judgeLog', () => doc.project && [doc.project, logId]);
  const columns: Column<LogCheck>[] = $derived([
    { header: t(WORDS.check), value: ({ name }) => t(name) },
    { header: t(TEXT.rule), value: ({ rule }) => t(rule) },
    { header: t(WORDS.phase), value: ({ phase }) => phaseName(phase) },
    { header: t(TEXT.measured), unit: '%', value: ({ value }) => value, decimals: 2 },
    { header: t(RESULT_WORDS.limit), unit: '%', value: ({ limit }) => limit, decimals: 2 },
    {
      header: t(TEXT.used),
      value: ({ ratio }) => 100 * ratio,
      cell: ratioCell,
      tone: ({ ratio }) => (ratio > 1 ? 'bad' : undefined),
    },
  ]);
</script>

{#snippet ratioCell({ ratio }: LogCheck)}
  <span class="ratio">{withUnit(100 * ratio, '%', 0)}<RatioBar {ratio} /></span>
{/snippet}

<Computed result={verdicts}>
  {#snippet children(found)}
    {#each found as { standard, compliant, indicative, checks, notes } (standard)}
      <Panel>
        <div class="row">
          <h3>{t(STANDARD_NAMES[standard])}</h3>
          <VerdictBadge
            verdict={compliant === null ? 'notAssessed' : compliant ? 'compliant' : 'notCompliant'}
          />
          {#if indicative}<Term term={TEXT.indicativeMeans}>{t(TEXT.indicative)}</Term>{/if}
        </div>
        <Notes {notes} />
        {#if checks.length > 0}
          <DataTable
            title={t(STANDARD_NAMES[standard])}
            hideTitle
            {columns}
            rows={checks}
            maxHeight={found.length > 1 ? 230 : Math.max(300, innerHeight - 440)}
          />
        {/if}
      </Panel>
    {:else}
      <EmptyState icon={Scale} title={t(TEXT.none)} text={t(TEXT.next)}>
        <Button variant="primary" onclick={() => navigation.reveal(['limits', 'standards'])}>
          {t(TEXT.choose)}
        </Button>
      </EmptyState>
    {/each}
  {/snippet}
</Computed>

<style>
  .ratio {
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
  }
</style>
