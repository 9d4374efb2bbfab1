import { mount, unmount } from 'svelte';
import { InputError } from '../../src-core/messages/input-error';
import { say } from '../../src-core/messages/phrase';
import type { BrowserCalls, Purpose, Reply } from './calls';
import { fileMethods } from './file-methods';
import FileChooser from './FileChooser.svelte';
import type { Host } from './host';
import { remote } from './remote';

/** The page's address holds the token, so a relative one carries it. */
async function post(name: string, args: unknown[]): Promise<Reply> {
  const response = await fetch(`api/${name}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(args),
  }).catch(() => undefined);
  if (!response || response.status === 403) throw new InputError(say('browserHost:hostStopped'));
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
