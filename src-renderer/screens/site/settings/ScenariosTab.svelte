<script lang="ts">
  import { addScenario } from '../../../../src-core/project/edits/new-elements';
  import { nameOf } from '../../../../src-core/project/names';
  import { Panel } from '../../../components';
  import { SCENARIO_FIELDS } from '../../../editors/specs/study';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import ElementRows from '../ElementRows.svelte';
  import ScenarioDetails from './ScenarioDetails.svelte';

  const scenarios = $derived(doc.file.scenarios ?? []);
</script>

<div class="columns">
  <Panel>
    <ElementRows list="scenarios" specs={SCENARIO_FIELDS} make={addScenario} />
    <p class="muted small">{t(scenarios.length > 0 ? 'glossary:scenario' : 'scenariosTab:none')}</p>
  </Panel>
  <div class="stack">
    {#each scenarios as scenario, index (index)}
      <Panel title={nameOf(scenario)}><ScenarioDetails {index} {scenario} /></Panel>
    {/each}
  </div>
</div>
