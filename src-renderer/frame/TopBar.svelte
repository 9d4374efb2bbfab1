<script lang="ts">
  import Languages from '@lucide/svelte/icons/languages';
  import Moon from '@lucide/svelte/icons/moon';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Save from '@lucide/svelte/icons/save';
  import Sun from '@lucide/svelte/icons/sun';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { LANGUAGES, phrase, translate, type Phrase } from '../../src-core/messages/phrase';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Menu, { type MenuItem } from '../components/Menu.svelte';
  import Notice from '../components/Notice.svelte';
  import ProblemList from '../components/ProblemList.svelte';
  import { projectFiles } from '../files/project-files.svelte';
  import { asText, t } from '../language/text';
  import { doc, type EditLabel } from '../state/document.svelte';
  import { host } from '../state/host';
  import { preferences } from '../state/preferences.svelte';
  import { chooseLanguage, switchTheme } from '../state/settings.svelte';
  import { runCommand, shortcut } from './commands';
  import logo from './logo.svg';
  const RECENT_IN_MENU = 6;

  let listing = $state(false);

  const fileItems: MenuItem[] = $derived([
    // A browser keeps Ctrl+N for itself.
    {
      label: t('file:new'),
      run: () => runCommand('new'),
      shortcut: host.kind === 'electron' ? shortcut('N') : undefined,
    },
    { label: t('file:open'), run: () => runCommand('open'), shortcut: shortcut('O') },
    {
      label: t('file:save'),
      run: () => runCommand('save'),
      shortcut: shortcut('S'),
      disabled: !doc.isOpen,
    },
    {
      label: t('file:saveAs'),
      run: () => runCommand('saveAs'),
      shortcut: shortcut('Shift+S'),
      disabled: !doc.isOpen,
    },
    ...projectFiles.recent.slice(0, RECENT_IN_MENU).map(({ name, path }, index) => ({
      label: name,
      run: () => projectFiles.open(path),
      startsGroup: index === 0,
    })),
  ]);

  function describe(action: Phrase, edit: EditLabel | undefined, keys: string): string {
    const what = edit ? `: ${asText(edit)}` : '';
    return `${t(action)}${what} (${shortcut(keys)})`;
  }
</script>

<header>
  <span class="brand"><img src={logo} alt="" width="22" height="22" />Sintonia</span>
  <Menu variant="quiet" label={t('file:file')} items={fileItems} />
  <Button
    variant="quiet"
    icon={Save}
    label={t('file:save')}
    title={describe(phrase('file:save'), undefined, 'S')}
    disabled={!doc.isOpen}
    onclick={() => runCommand('save')}
  />
  <Button
    variant="quiet"
    icon={Undo}
    label={t('topBar:undo')}
    title={describe(phrase('topBar:undo'), doc.undoLabel, 'Z')}
    disabled={!doc.undoLabel}
    onclick={() => doc.undo()}
  />
  <Button
    variant="quiet"
    icon={Redo}
    label={t('topBar:redo')}
    title={describe(phrase('topBar:redo'), doc.redoLabel, 'Shift+Z')}
    disabled={!doc.redoLabel}
    onclick={() => doc.redo()}
  />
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
    variant="quiet"
    icon={preferences.theme === 'dark' ? Sun : Moon}
    label={t(preferences.theme === 'dark' ? 'topBar:light' : 'topBar:dark')}
    onclick={switchTheme}
  />
</header>

{#if listing}
  <Dialog title={t('topBar:list')} width={680} onclose={() => (listing = false)}>
    <ProblemList problems={doc.problems} onreveal={() => (listing = false)} />
    {#each doc.warnings as warning, index (index)}<Notice tone="warning">{t(warning.message)}</Notice>{/each}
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
    display: flex;
    align-items: center;
    gap: var(--space-2);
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
