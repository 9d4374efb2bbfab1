import { LANGUAGES } from '../../src-core/messages/phrase';
import type { Settings } from '../host/host';
import { host } from './host';
import { notifyError } from './notices.svelte';
import { preferences } from './preferences.svelte';

let stored = $state.raw<Settings>({});

/** What is kept for this user, across projects. The file may have been edited, so check what comes back. */
export const settings = {
  get: (key: string): unknown => stored[key],

  set(key: string, value: unknown): void {
    const changes = { [key]: $state.snapshot(value) };
    stored = { ...stored, ...changes };
    host.writeSettings(changes).catch(notifyError);
  },
};

export async function loadSettings(): Promise<void> {
  stored = await host.readSettings();
  preferences.language = LANGUAGES.find((language) => language === stored.language) ?? preferences.language;
  if (stored.theme === 'light' || stored.theme === 'dark') setTheme(stored.theme);
}

/** The page changes first, as plots read their colours from it. */
function setTheme(theme: typeof preferences.theme): void {
  document.documentElement.dataset.theme = preferences.theme = theme;
}

export function switchTheme(): void {
  setTheme(preferences.theme === 'dark' ? 'light' : 'dark');
  settings.set('theme', preferences.theme);
}

export function chooseLanguage(language: typeof preferences.language): void {
  preferences.language = language;
  settings.set('language', language);
}

setTheme(preferences.theme);
