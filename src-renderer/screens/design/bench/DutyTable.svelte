<!-- For each filter, old or new, the duty that comes nearest its limit. -->
<script lang="ts">
  import type { Assessment, FilterDuty } from '../../../../src-core/evaluation/types';
  import type { Check } from '../../../../src-core/requirements/check';
  import DataTable, { type Column } from '../../../components/DataTable.svelte';
  import { phrase, t } from '../../../language/text';
  import { marginText, ratioTone } from '../../../results/checks';
  import { filterName } from '../../../results/names';
  import RatioBar from '../../../results/RatioBar.svelte';
  import { RESULT_WORDS } from '../../../results/words';
  import { tightestDuty } from './duty';

  const { assessment, worstCase }: { assessment: Assessment; worstCase: boolean } = $props();
  const WORDS = {
    worst: phrase('Duty in the worst case', 'Solicitação no pior caso', 'Solicitação  no pior caso'),
    exact: phrase('Duty with exact parts', 'Solicitação com peças exatas', 'Solicitação  com peças exatas'),
    current: phrase('Current', 'Corrente', 'Corrente'),
    capacitors: phrase('Capacitor class', 'Classe do capacitor', 'Classe do condensador'),
    losses: phrase('Losses', 'Perdas', 'Perdas'),
    tightest: phrase('Nearest limit', 'Limite mais próximo', 'Limite mais próximo'),
    onSite: phrase('{name} (on site)', '{name} (existente)', '{name} (existente)'),
    needs: phrase(
      'Needs {amps:0} A with its reserve',
      'Requer {amps:0} A com a reserva',
      'Requer {amps:0} A com a reserva',
    ),
  };

  const tightest = ({ id }: FilterDuty): Check | undefined => tightestDuty(assessment, id);

  const columns: Column<FilterDuty>[] = $derived([
    {
      header: t(RESULT_WORDS.filter),
      value: ({ id, existing }) => {
        const name = filterName(id, assessment.filters);
        return existing ? t(WORDS.onSite, { name }) : name;
      },
    },
    { header: t(WORDS.current), unit: 'A', decimals: 0, value: (duty) => duty.rmsCurrentA },
    {
      header: t(WORDS.capacitors),
      unit: 'V',
      decimals: 0,
      value: (duty) =>
        duty.type === 'passive' ? duty.parts.find((part) => part.ratedVoltageV)?.ratedVoltageV : null,
    },
    {
      header: t(WORDS.losses),
      unit: t(RESULT_WORDS.kwhPerYear),
      decimals: 0,
      value: (duty) => duty.lossKwhPerYear,
    },
    {
      header: t(WORDS.tightest),
      term: 'duty',
      tone: (duty) => (duty.type === 'active' && duty.saturated ? 'warning' : undefined),
      value: (duty) => {
        const check = tightest(duty);
        return duty.type === 'active' ? t(WORDS.needs, { amps: duty.neededRatingA }) : check && t(check.name);
      },
    },
    {
      header: t(RESULT_WORDS.margin),
      unit: '%',
      value: (duty) => tightest(duty)?.marginPercent,
      tone: (duty) => (ratioTone(tightest(duty)?.ratio ?? 0) === 'bad' ? 'bad' : undefined),
      cell: margin,
    },
  ]);
</script>

{#snippet margin(duty: FilterDuty)}
  {@const check = tightest(duty)}
  {#if check}{marginText(check)} <RatioBar ratio={check.ratio} />{/if}
{/snippet}

<DataTable title={t(worstCase ? WORDS.worst : WORDS.exact)} {columns} rows={assessment.duty} />
