<script lang="ts">
  import Languages from '@lucide/svelte/icons/languages';
  import Moon from '@lucide/svelte/icons/moon';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Save from '@lucide/svelte/icons/save';
  import Sun from '@lucide/svelte/icons/sun';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { LANGUAGES, translate } from '../../src-core/messages/phrase';
  import { Button, Dialog, Menu, ProblemList, Warnings } from '../components';
  import type { MenuItem } from '../components/Menu.svelte';
  import { projectFiles } from '../files/project-files.svelte';
  import { asText, t } from '../language/text';
  import { doc } from '../state/document.svelte';
  import { host } from '../state/host';
  import { preferences } from '../state/preferences.svelte';
  import { chooseLanguage, switchTheme } from '../state/settings.svelte';
  import { runCommand, shortcut } from './commands';
  import logo from './logo.svg';

  const RECENT_IN_MENU = 6;

  let listing = $state(false);

  const item = (command: 'new' | 'open' | 'save' | 'saveAs', keys?: string, disabled = false): MenuItem => ({
    label: t(`file:${command}`),
    run: () => runCommand(command),
    shortcut: keys && shortcut(keys),
    disabled,
  });
  const fileItems: MenuItem[] = $derived([
    // A browser keeps Ctrl+N for itself.
    item('new', host.kind === 'electron' ? 'N' : undefined),
    item('open', 'O'),
    item('save', 'S', !doc.isOpen),
    item('saveAs', 'Shift+S', !doc.isOpen),
    ...projectFiles.recent.slice(0, RECENT_IN_MENU).map(({ name, path }, index) => ({
      label: name,
      run: () => projectFiles.open(path),
      startsGroup: index === 0,
    })),
  ]);

  const tools = $derived([
    { icon: Save, label: t('file:save'), keys: 'S', can: doc.isOpen, run: () => runCommand('save') },
    { icon: Undo, label: t('topBar:undo'), keys: 'Z', edit: doc.undoLabel, run: () => doc.undo() },
    { icon: Redo, label: t('topBar:redo'), keys: 'Shift+Z', edit: doc.redoLabel, run: () => doc.redo() },
  ]);
</script>

<header>
  <span class="brand row"><img src={logo} alt="" width="22" height="22" />Sintonia</span>
  <Menu variant="quiet" label={t('file:file')} items={fileItems} />
  {#each tools as { icon, label, keys, can, edit, run } (keys)}
    {@const title = `${label}${edit ? `: ${asText(edit)}` : ''} (${shortcut(keys)})`}
    <Button {icon} {label} {title} disabled={!can && !edit} onclick={run} />
  {/each}
  <p>
    {#if doc.isOpen}
      <strong class="truncate" title={projectFiles.stored?.path}>{projectFiles.title}</strong>
      {#if doc.dirty}<span class="muted small" data-unsaved>{t('file:unsaved')}</span>{/if}
    {/if}
  </p>
  {#if doc.problems.length > 0}
    <Button variant="danger" small icon={TriangleAlert} onclick={() => (listing = true)}>
      {t('topBar:problems', { count: doc.problems.length })}
    </Button>
  {:else if doc.isOpen && doc.warnings.length > 0}
    <Button small icon={TriangleAlert} onclick={() => (listing = true)}>
      {t('topBar:warnings', { count: doc.warnings.length })}
    </Button>
  {/if}
  <Menu
    variant="quiet"
    icon={Languages}
    label={t('language:ownName')}
    items={LANGUAGES.map((language) => ({
      label: translate('language:ownName', language),
      run: () => chooseLanguage(language),
    }))}
  />
  <Button
    icon={preferences.theme === 'dark' ? Sun : Moon}
    label={t(preferences.theme === 'dark' ? 'topBar:light' : 'topBar:dark')}
    onclick={switchTheme}
  />
</header>

{#if listing}
  <Dialog title={t('topBar:list')} width={680} onclose={() => (listing = false)}>
    <ProblemList problems={doc.problems} onreveal={() => (listing = false)} />
    <Warnings warnings={doc.warnings.map(({ message }) => message)} />
  </Dialog>
{/if}

<style>
  header {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: 2px;
    padding: 6px var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .brand {
    flex: none;
    margin-right: var(--space-3);
    font-size: var(--text-lg);
    font-weight: 600;
  }
  p {
    display: flex;
    flex: 1;
    align-items: baseline;
    justify-content: center;
    gap: var(--space-2);
    min-width: 0;
    padding: 0 var(--space-3);
    white-space: nowrap;
  }
</style>
