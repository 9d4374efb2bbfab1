<!-- What each drive draws today and with the option. -->
<script lang="ts">
  import type { OptionResult } from '../../../src-core/evaluation/types';
  import { joined } from '../../../src-core/results/wording';
  import type { Phrase } from '../../../src-core/messages/phrase';
  import type { Project } from '../../../src-core/project/project';
  import type { Draw, RectifierChange } from '../../../src-core/results/rectifier-changes';
  import { circuitsTable } from '../../../src-core/results/tables/circuit-table';
  import {
    RECTIFIERS_SHOWN,
    rectifierSentences,
    rectifiersTable,
  } from '../../../src-core/results/tables/rectifier-tables';
  import { TODAY, WITH_DESIGN } from '../../../src-core/results/wording';
  import { Notice, Panel, Plot, Tables } from '../../components';
  import { curve } from '../../components/traces';
  import { t } from '../../language/text';
  import { familyColour } from '../../results/series';

  interface Props {
    project: Project;
    evaluation: OptionResult;
    rectifiers: RectifierChange[];
  }

  const { project, evaluation, rectifiers }: Props = $props();

  const trace = (name: Phrase, { timeMs, amps }: Draw, look: object) =>
    curve(t(name), timeMs, amps, { width: 2, ...look }, '%{y:,.1f} A');
  const color = $derived(evaluation.family ? familyColour(evaluation.family) : 'var(--accent)');
</script>

<Notice>{t('rectifierTables:lead')}</Notice>
<div class="columns">
  {#each rectifiers.slice(0, RECTIFIERS_SHOWN) as change, index (index)}
    <Panel>
      <Plot
        title={t('rectifierTables:waveform', { name: change.name })}
        data={[
          trace(TODAY, change.before, { color: familyColour(null), dash: 'dash' }),
          trace(WITH_DESIGN, change.after, { color }),
        ]}
        x={t('common:timeMs')}
        y="A"
        height={240}
      />
      <p>{t(joined(rectifierSentences(change), ' '))}</p>
    </Panel>
  {/each}
</div>
<Tables tables={[rectifiersTable(project, rectifiers), circuitsTable(project, evaluation)]} maxHeight={620} />
