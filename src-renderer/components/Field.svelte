<!-- The label, box, unit, hint and error that every kind of field shares. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FieldLook } from './field';
  import Term from './Term.svelte';

  interface Control {
    id: string;
    disabled?: boolean;
    'aria-invalid': boolean;
    'aria-describedby': string;
  }
  interface Props extends FieldLook {
    unit?: string;
    children: Snippet<[Control]>;
  }

  const { label, hideLabel, term, hint, warning, error, wide, disabled, unit, children }: Props = $props();
  const id = $props.id();
</script>

<div class="field stack" class:wide>
  <div class="label" class:visually-hidden={hideLabel}>
    <label for={id}>{label}</label>
    {#if !hideLabel}<Term {term} />{/if}
  </div>
  <div class="box" class:invalid={error} class:disabled>
    {@render children({ id, disabled, 'aria-invalid': !!error, 'aria-describedby': `${id}-unit ${id}-note` })}
    <span id="{id}-unit" class="unit small muted" hidden={!unit}>{unit}</span>
  </div>
  <p
    id="{id}-note"
    class={['hint', error ? 'fail' : warning && 'caution']}
    hidden={!error && !warning && !hint}
    role={error ? 'alert' : undefined}
  >
    {error ?? warning ?? hint}
  </p>
</div>

<style>
  .field {
    position: relative;
    gap: 3px;
  }
  .label {
    display: flex;
    align-items: center;
    gap: var(--space-1);

    overflow-wrap: anywhere;
  }
  .box {
    position: relative;
    display: flex;
    align-items: center;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .box:focus-within {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  .box.invalid {
    --accent: var(--fail);
    border-color: var(--fail);
  }
  .disabled {
    background: var(--surface-sunken);
    color: var(--text-muted);
  }
  .box > :global(:is(input, select, textarea)) {
    flex: 1;
    width: 100%;
    min-width: 0;
    min-height: calc(var(--control-height) - 2px);
    padding: 0 var(--space-2);
    border: 0;
    border-radius: inherit;
    outline: 0;
    background: inherit;
    text-overflow: ellipsis;
  }
  .box > :global(select) {
    padding-right: var(--space-5);
    appearance: none;
  }
  .box:has(:global(select))::after {
    content: '';
    position: absolute;
    right: 10px;
    width: 6px;
    height: 6px;
    border: solid var(--text-muted);
    border-width: 0 1.5px 1.5px 0;
    transform: translateY(-2px) rotate(45deg);
    pointer-events: none;
  }
  .box > :global(textarea) {
    padding-block: 6px;
    resize: vertical;
  }
  .unit {
    padding-right: var(--space-2);
    white-space: nowrap;
  }
  p {
    text-align: left;
    white-space: normal;
  }
</style>
