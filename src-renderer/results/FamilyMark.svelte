<script lang="ts">
  import type { Family } from '../../src-core/devices/filter';
  import { familyColour } from './series';

  const { family }: { family: Family | null } = $props();
</script>

<span aria-hidden="true" style:background={familyColour(family)}></span>

<style>
  span {
    display: inline-block;
    width: 10px;
    height: 10px;
    flex: none;
    border-radius: 3px;
  }
</style>
