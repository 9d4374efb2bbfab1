<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleMinus from '@lucide/svelte/icons/circle-minus';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import type { Family } from '../../src-core/devices/filter';
  import type { Verdict } from '../../src-core/evaluation/types';
  import { phrase } from '../../src-core/messages/phrase';
  import { Term } from '../components';
  import { t } from '../language/text';

  interface Props {
    verdict: Verdict;
    restsOnUnconfirmed?: boolean;
    marginMet?: boolean;
    /** The design margin is asked only of what is bought. */
    family?: Family | null;
  }

  const { verdict, restsOnUnconfirmed = false, marginMet = true, family }: Props = $props();
  const ICONS = { compliant: CircleCheck, notCompliant: CircleX, notAssessed: CircleMinus };
  const Icon = $derived(ICONS[verdict]);
</script>

<span class="badge {verdict}"><Icon size={14} />{t(`verdict:${verdict}`)}</span>
{#if verdict === 'compliant' && family && !marginMet}
  <span class="small caution">
    <Term term={phrase('verdictBadge:shortMeans')}>{t('verdictBadge:short')}</Term>
  </span>
{/if}
{#if restsOnUnconfirmed}
  <span class="small caution">
    <Term term={phrase('verdictBadge:unconfirmedMeans')}>{t('verdictBadge:unconfirmed')}</Term>
  </span>
{/if}

<style>
  .badge {
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
    padding: 2px 9px 2px 6px;
    border-radius: 12px;
    background: var(--surface-hover);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 600;
    white-space: nowrap;
    vertical-align: middle;
  }
  .compliant {
    background: var(--pass-soft);
    color: var(--pass);
  }
  .notCompliant {
    background: var(--fail-soft);
    color: var(--fail);
  }
</style>
