<!-- What each drive draws today and with the option. -->
<script lang="ts">
  import type { Data } from 'plotly.js';
  import type { OptionResult } from '../../../src-core/evaluation/types';
  import { say } from '../../../src-core/messages/phrase';
  import type { Project } from '../../../src-core/project/project';
  import type { Draw, RectifierChange } from '../../../src-core/results/rectifier-changes';
  import { circuitsTable } from '../../../src-core/results/tables/circuit-table';
  import {
    RECTIFIERS_SHOWN,
    rectifierSentences,
    rectifiersTable,
  } from '../../../src-core/results/tables/rectifier-tables';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import Plot from '../../components/Plot.svelte';
  import { t } from '../../language/text';
  import ResultTable from '../../results/ResultTable.svelte';
  import { familyColour } from '../../results/series';

  interface Props {
    project: Project;
    evaluation: OptionResult;
    rectifiers: RectifierChange[];
  }

  const { project, evaluation, rectifiers }: Props = $props();

  const trace = (name: string, { timeMs, amps }: Draw, color: string, dash: 'dash' | 'solid'): Data => ({
    type: 'scatter',
    mode: 'lines',
    name,
    x: timeMs,
    y: amps,
    line: { color, dash, width: 2 },
    hovertemplate: '%{fullData.name}: %{y:,.1f} A<extra></extra>',
  });
</script>

<Notice>{t(say('rectifierTables:lead'))}</Notice>
<div class="columns">
  {#each rectifiers.slice(0, RECTIFIERS_SHOWN) as change, index (index)}
    <Panel>
      <Plot
        title={t(say('rectifierTables:waveform', { name: change.name }))}
        data={[
          trace(t('terms:today'), change.before, familyColour(null), 'dash'),
          trace(
            t('terms:withDesign'),
            change.after,
            evaluation.family ? familyColour(evaluation.family) : 'var(--accent)',
            'solid',
          ),
        ]}
        layout={{
          showlegend: true,
          xaxis: { title: { text: t('common:timeMs') } },
          yaxis: { title: { text: 'A' } },
        }}
        height={240}
      />
      <p>
        {rectifierSentences(change)
          .map((sentence) => t(sentence))
          .join(' ')}
      </p>
    </Panel>
  {/each}
</div>
<Panel><ResultTable table={rectifiersTable(project, rectifiers)} maxHeight={620} /></Panel>
<Panel><ResultTable table={circuitsTable(project, evaluation)} maxHeight={620} /></Panel>
