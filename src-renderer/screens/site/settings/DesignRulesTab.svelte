<script lang="ts">
  import { Panel } from '../../../components';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { DESIGN_RULE_GROUPS } from '../../../editors/specs/design-rules';
  import FormerDefaults from '../../../frame/FormerDefaults.svelte';
  import { t } from '../../../language/text';
</script>

<div class="stack" style:--field-width="230px">
  <FormerDefaults />
  {#each DESIGN_RULE_GROUPS as { title, specs } (title)}
    <Panel title={t(title)}><SpecFields {specs} at={['designRules']} /></Panel>
  {/each}
</div>
