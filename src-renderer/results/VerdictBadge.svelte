<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleMinus from '@lucide/svelte/icons/circle-minus';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import type { Verdict } from '../../src-core/evaluation/types';
  import { VERDICT_NAMES } from '../../src-core/evaluation/wording';
  import Term from '../components/Term.svelte';
  import { phrase, t } from '../language/text';
  import type { Family } from '../../src-core/devices/filter';

  interface Props {
    verdict: Verdict;
    restsOnUnconfirmed?: boolean;
    marginMet?: boolean;
    /** The design margin is asked only of what is bought. */
    family?: Family | null;
  }

  const { verdict, restsOnUnconfirmed = false, marginMet = true, family }: Props = $props();
  const SHORT = phrase('short of the margin', 'sem a margem de projeto', 'sem a margem de projeto');
  const SHORT_MEANS = phrase(
    'It meets every limit, but with less room than the margin in the design rules asks for.',
    'Atende a todos os limites, mas com menos folga do que pede a margem das regras de projeto.',
    'Cumpre todos os limites, mas com menos folga do que pede a margem das regras de projeto.',
  );
  const ICONS = { compliant: CircleCheck, notCompliant: CircleX, notAssessed: CircleMinus };
  const UNCONFIRMED = phrase('unconfirmed limit', 'limite não confirmado', 'limite não confirmado');
  const UNCONFIRMED_MEANS = phrase(
    'This verdict rests on a limit that could not be confirmed. Check it against your copy of the standard.',
    'Este veredito depende de um limite que não foi possível confirmar. Confira-o no seu exemplar da norma.',
    'Este veredicto depende de um limite que não foi possível confirmar. Verifique-o no seu exemplar da norma.',
  );
  const Icon = $derived(ICONS[verdict]);
</script>

<span class="badge {verdict}"><Icon size={14} />{t(VERDICT_NAMES[verdict])}</span>
{#if verdict === 'compliant' && family && !marginMet}
  <span class="doubt"><Term term={SHORT_MEANS}>{t(SHORT)}</Term></span>
{/if}
{#if restsOnUnconfirmed}
  <span class="doubt"><Term term={UNCONFIRMED_MEANS}>{t(UNCONFIRMED)}</Term></span>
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
    background: var(--good-soft);
    color: var(--good);
  }
  .notCompliant {
    background: var(--bad-soft);
    color: var(--bad);
  }
  .doubt {
    color: var(--warning);
    font-size: var(--text-sm);
  }
</style>
