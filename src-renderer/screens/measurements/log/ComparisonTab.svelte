<script lang="ts">
  import GitCompare from '@lucide/svelte/icons/git-compare';
  import Button from '../../../components/Button.svelte';
  import Computed from '../../../components/Computed.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Panel from '../../../components/Panel.svelte';
  import Plot from '../../../components/Plot.svelte';
  import { phrase, t, withUnit } from '../../../language/text';
  import { FIGURE_NAMES } from '../../../results/words';
  import { doc } from '../../../state/document.svelte';
  import { navigation } from '../../../state/navigation.svelte';
  import { live } from '../../../tasks/live.svelte';
  import Facts from '../Facts.svelte';
  import ModelCheck from '../ModelCheck.svelte';
  import Notes from '../Notes.svelte';
  import { orderBars, orderLayout, overTime, timeLayout } from '../plots';
  import { logThread } from '../view.svelte';
  import { WORDS } from '../words';
  import FaultLevelButton from './FaultLevelButton.svelte';

  const { logId }: { logId: string } = $props();
  const MEASURED_COLOUR = 'var(--series-4)';
  const MODELLED_COLOUR = 'var(--existing)';
  const TEXT = {
    measured: phrase('Measured', 'Medido', 'Medido'),
    modelled: phrase('Modelled', 'Modelado', 'Modelado'),
    orders: phrase(
      'Harmonic voltage, 95th percentile',
      'Tensão harmônica, percentil 95',
      'Tensão harmónica, percentil 95',
    ),
    inModel: phrase(
      'Short-circuit level in the model',
      'Potência de curto-circuito no modelo',
      'Potência de curto-circuito no modelo',
    ),
    implied: phrase('The level that the log implies', 'A que o registro indica', 'A que o registo indica'),
    unknown: phrase('Cannot be told', 'Indeterminada', 'Indeterminada'),
    edit: phrase('Edit the supply', 'Editar a rede', 'Editar a rede'),
    none: phrase(
      'The log does not hold both sides',
      'O registro não tem os dois lados',
      'O registo não tem os dois lados',
    ),
    next: phrase(
      'To check the short-circuit level, import the harmonic currents together with the voltage distortion of the same recording.',
      'Para conferir a potência de curto-circuito, importe as correntes harmônicas junto com a distorção de tensão do mesmo registro.',
      'Para verificar a potência de curto-circuito, importe as correntes harmónicas juntamente com a distorção de tensão do mesmo registo.',
    ),
  };

  const comparison = live(logThread, 'compareDistortion', () => doc.project && [doc.project, logId]);
  const check = live(logThread, 'checkAgainstLog', () => doc.project && [doc.project, logId]);
</script>

<Computed result={check}>
  {#snippet children(found)}
    {#if found.gaps.length > 0}<Panel><ModelCheck check={found} /></Panel>{/if}
  {/snippet}
</Computed>
<Computed result={comparison}>
  {#snippet children(found)}
    {#if found}
      {@const { timesMs, orders, findings, shortCircuitMva } = found}
      <Panel>
        <div class="row top">
          <Facts
            facts={[
              { name: t(TEXT.inModel), value: withUnit(shortCircuitMva.modelled, 'MVA', 1) },
              {
                name: t(TEXT.implied),
                value:
                  shortCircuitMva.implied === null
                    ? t(TEXT.unknown)
                    : withUnit(shortCircuitMva.implied, 'MVA', 1),
              },
            ]}
          />
          <Button small onclick={() => navigation.reveal(['supply', 'shortCircuitMva'])}>
            {t(TEXT.edit)}
          </Button>
        </div>
        <Notes notes={findings} />
        <FaultLevelButton {logId} level={shortCircuitMva} />
      </Panel>
      <div class="columns">
        <Panel>
          <Plot
            title={t(FIGURE_NAMES.thdVPercent)}
            data={[
              overTime(t(TEXT.measured), timesMs, found.measuredThdPercent, { color: MEASURED_COLOUR }),
              overTime(t(TEXT.modelled), timesMs, found.modelledThdPercent, {
                color: MODELLED_COLOUR,
                dash: 'dot',
              }),
            ]}
            layout={timeLayout('%', { yaxis: { title: { text: '%' }, rangemode: 'tozero' } })}
            height={260}
          />
        </Panel>
        {#if orders.length > 0}
          <Panel>
            <Plot
              title={t(TEXT.orders)}
              data={[
                orderBars(
                  t(TEXT.measured),
                  MEASURED_COLOUR,
                  orders.map(({ order, measuredPercent: value }) => ({ order, value })),
                ),
                orderBars(
                  t(TEXT.modelled),
                  MODELLED_COLOUR,
                  orders.map(({ order, modelledPercent: value }) => ({ order, value })),
                ),
              ]}
              layout={orderLayout(t(WORDS.ofFundamental))}
              height={260}
            />
          </Panel>
        {/if}
      </div>
    {:else}
      <EmptyState icon={GitCompare} title={t(TEXT.none)} text={t(TEXT.next)} />
    {/if}
  {/snippet}
</Computed>

<style>
  .top {
    justify-content: space-between;
  }
</style>
