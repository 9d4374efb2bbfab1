import { mount, unmount } from 'svelte';
import { InputError } from '../../src-core/messages/input-error';
import { phrasebook } from '../../src-core/messages/phrase';
import type { BrowserCalls, Purpose, Reply } from './calls';
import { fileMethods } from './file-methods';
import FileChooser from './FileChooser.svelte';
import type { Host } from './host';
import { remote } from './remote';

const say = phrasebook({
  hostStopped: {
    en: 'Sintonia has stopped running on this computer, so this page cannot reach your files. Start it again: it will offer your work as last autosaved.',
    'pt-BR':
      'O Sintonia deixou de rodar neste computador, e esta página não alcança os seus arquivos. Inicie-o de novo: ele oferecerá o último salvamento automático.',
    'pt-PT':
      'O Sintonia deixou de correr neste computador, e esta página não chega aos seus ficheiros. Inicie-o de novo: será proposta a última gravação automática.',
  },
});

/** The page's address holds the token, so a relative one carries it. */
async function post(name: string, args: unknown[]): Promise<Reply> {
  const response = await fetch(`api/${name}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(args),
  }).catch(() => undefined);
  if (!response || response.status === 403) throw new InputError(say('hostStopped'));
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

const calls = remote<BrowserCalls>(post);

async function choose(purpose: Purpose, suggestedName: string): Promise<string | null> {
  let onchosen!: (path: string | null) => void;
  const chosen = new Promise<string | null>((resolve) => (onchosen = resolve));
  const props = { calls, purpose, suggestedName, onchosen };
  const chooser = mount(FileChooser, { target: document.body, props });
  return chosen.finally(() => unmount(chooser));
}

function wasReloaded(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload';
}

export function browserHost(): Host {
  let isDirty = false;
  addEventListener('beforeunload', (event) => {
    if (isDirty) event.preventDefault();
  });
  return {
    kind: 'browser',
    ...fileMethods(calls, choose),
    setWindowState({ title, dirty }) {
      isDirty = dirty;
      document.title = dirty ? `• ${title}` : title;
    },
    closeWindow() {
      isDirty = false;
      close();
    },
    listen(listener) {
      // After a reload, the start screen and its offer of recovery come first.
      if (!wasReloaded())
        void calls.launchPath().then((path) => path && listener({ type: 'openPath', path }));
    },
  };
}
