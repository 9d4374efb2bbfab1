<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import { SERIES_NAMES } from '../../../../src-core/measurements/log/series';
  import { loggedStepsTable } from '../../../../src-core/results/tables/log-tables';
  import Computed from '../../../components/Computed.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Panel from '../../../components/Panel.svelte';
  import Plot from '../../../components/Plot.svelte';
  import { phrase, t } from '../../../language/text';
  import ResultTable from '../../../results/ResultTable.svelte';
  import { RESULT_WORDS } from '../../../results/words';
  import { doc } from '../../../state/document.svelte';
  import { live } from '../../../tasks/live.svelte';
  import Notes from '../Notes.svelte';
  import { levelLine, nearBand, overTime, timeLayout } from '../plots';
  import { logThread } from '../view.svelte';
  import FaultLevelButton from './FaultLevelButton.svelte';

  const { logId }: { logId: string } = $props();
  const TEXT = {
    title: phrase(
      'Parallel resonance, row by row',
      'Ressonância paralela, linha a linha',
      'Ressonância paralela, linha a linha',
    ),
    none: phrase('No bank was on', 'Nenhum banco estava ligado', 'Nenhuma bateria estava ligada'),
    next: phrase(
      'The estimate follows a capacitor bank through the log. If there was one, add it to the site, import the log again and tick it as on.',
      'A estimativa acompanha um banco de capacitores ao longo do registro. Se havia um, adicione-o à instalação, importe o registro de novo e marque-o como ligado.',
      'A estimativa acompanha uma bateria de condensadores ao longo do registo. Se havia uma, adicione-a à instalação, importe o registo de novo e marque-a como ligada.',
    ),
  };

  const resonance = live(logThread, 'resonanceTrend', () => doc.project && [doc.project, logId]);
</script>

<Computed result={resonance}>
  {#snippet children(found)}
    {#if found}
      {@const { timesMs, order, bankKvar, near, notes } = found}
      {@const bank = t(SERIES_NAMES.bankKvar.name)}
      <Notes notes={found.findings} />
      <FaultLevelButton {logId} level={found.shortCircuitMva} />
      {#if found.steps.length > 1}<Panel><ResultTable table={loggedStepsTable(found)} /></Panel>{/if}
      <div class="columns">
        <Panel>
          <Plot
            title={t(TEXT.title)}
            data={[
              overTime(t(RESULT_WORDS.harmonicOrder), timesMs, order, {
                color: 'var(--existing)',
                shape: 'hv',
              }),
            ]}
            layout={timeLayout(t(RESULT_WORDS.harmonicOrder), {
              showlegend: false,
              shapes: near.flatMap((close) => [
                nearBand(close.order),
                levelLine(close.order, `h${close.order}`, 'var(--warning)'),
              ]),
            })}
          />
        </Panel>
        <Panel>
          <Plot
            title={bank}
            data={[overTime(bank, timesMs, bankKvar, { color: 'var(--existing)', shape: 'hv' })]}
            layout={timeLayout('kvar', {
              showlegend: false,
              yaxis: { title: { text: 'kvar' }, rangemode: 'tozero' },
            })}
          />
        </Panel>
      </div>
      <Notes {notes} />
    {:else}
      <EmptyState icon={Activity} title={t(TEXT.none)} text={t(TEXT.next)} />
    {/if}
  {/snippet}
</Computed>
