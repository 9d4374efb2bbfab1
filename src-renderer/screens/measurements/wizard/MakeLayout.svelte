<!-- The choices, beside what they would do to the project. -->
<script lang="ts" generics="Result extends Made">
  import type { Snippet } from 'svelte';
  import type { Made } from '../../../../src-core/measurements/make/made';
  import { Computed, Panel } from '../../../components';
  import { t } from '../../../language/text';
  import type { Live } from '../../../tasks/live.svelte';

  const { made, choices, outcome }: { made: Live<Result>; choices: Snippet; outcome: Snippet<[Result]> } =
    $props();
</script>

<div
  class="split"
  style:grid-template-columns="clamp(300px, 42%, 680px) minmax(0, 1fr)"
  style:--field-width="200px"
>
  <div class="stack">{@render choices()}</div>
  <Panel title={t('makeLayout:whatProjectGets')}>
    <Computed result={made} children={outcome} />
  </Panel>
</div>
