import { version } from '../../package.json';
import type { Language } from '../../src-core/messages/phrase';
import type { DocumentSettings, Printed } from '../../src-core/report/document';
import { localDate } from '../../src-core/results/wording';
import { warn } from './output';

/** Writes a PDF as of today, and prints its warnings. */
export async function printed(
  language: Language | undefined,
  write: (settings: DocumentSettings) => Promise<Printed>,
): Promise<Uint8Array> {
  const { pdf, warnings } = await write({ language, version, today: localDate() });
  warnings.forEach(warn);
  return pdf;
}
