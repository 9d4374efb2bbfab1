<script lang="ts">
  import { t } from '../language/text';
  import { navigation } from '../state/navigation.svelte';
  import { stepShortcut } from './commands';
  import { STEPS } from './steps';
</script>

<nav class="stack scroll" aria-label={t('stepRail:steps')}>
  {#each STEPS as step, index (step.id)}
    <button
      type="button"
      class="item stack"
      data-step={step.id}
      title={stepShortcut(index)}
      aria-current={navigation.step === step.id ? 'step' : undefined}
      onclick={() => navigation.go(step.id)}
    >
      <span aria-hidden="true">{index + 1}</span>
      <step.icon size={20} />
      {t(step.name)}
    </button>
  {/each}
</nav>

<style>
  nav {
    gap: 2px;
    padding: var(--space-2) 6px;

    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  button {
    position: relative;

    gap: var(--space-1);
    width: 90px;
    padding: var(--space-3) 0 var(--space-2);
    text-align: center;
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 500;
  }
  button:hover {
    color: var(--text);
  }
  button:enabled[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
  span {
    position: absolute;
    top: 14px;
    left: 18px;
    font-weight: 400;
  }
</style>
