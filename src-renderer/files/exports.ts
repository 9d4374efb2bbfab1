import type { Language } from '../../src-core/messages/phrase';
import { t } from '../language/text';
import { doc } from '../state/document.svelte';
import { host } from '../state/host';
import { notify, notifyError } from '../state/notices.svelte';
import { preferences } from '../state/preferences.svelte';
import { toCsv, type CsvCell } from './csv';

const LONGEST_STEM = 80;

/** A name that every file system takes. */
export function safeFileName(name: string): string {
  const dot = name.lastIndexOf('.');
  const stem = name.slice(0, dot).replace(/[\p{Cc}\s<>:"/\\|?*]+/gu, ' ');
  return (stem.slice(0, LONGEST_STEM).replace(/^[ .]+|[ .]+$/g, '') || 'Sintonia') + name.slice(dot);
}

/** Asks where to put the file, and tells the user how it went. `name` has its extension. */
export async function exportFile(name: string, contents: Uint8Array | string): Promise<void> {
  try {
    const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
    const path = await host.exportFile(safeFileName(name), bytes);
    if (path) notify(t('exports:exported', { path }));
  } catch (error) {
    notifyError(error);
  }
}

export const exportCsv = (title: string, rows: CsvCell[][]): Promise<void> =>
  exportFile(`${title}.csv`, toCsv(rows, preferences.language));

/** Of what is written for the client. */
export const documentLanguage = (): Language => doc.project?.proposal?.language ?? preferences.language;
