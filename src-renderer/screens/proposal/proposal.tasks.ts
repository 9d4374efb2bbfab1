import { version } from '../../../package.json';
import type { Language } from '../../../src-core/messages/phrase';
import type { Project } from '../../../src-core/project/project';
import type { DocumentSettings, Printed } from '../../../src-core/report/document';
import { checkLogoWeight, logoFromBytes } from '../../../src-core/report/logo';
import { localDate } from '../../../src-core/results/wording';
import type { OptimiseResult } from '../../../src-core/search/result';

const written = (language: Language): DocumentSettings => ({ language, today: localDate(), version });

let last: { key: string; proposal: Promise<Printed> } | undefined;

// The writers are large, so they are loaded only when asked for.

/** Exporting what the preview shows costs nothing, and gives the very same file. */
export async function proposal(
  project: Project,
  language: Language,
  search: OptimiseResult | 'skip',
): Promise<Printed> {
  const settings = { ...written(language), search };
  const key = JSON.stringify([project, settings]);
  const writing = import('../../../src-core/report/write-proposal');
  if (last?.key !== key)
    last = { key, proposal: writing.then(({ writeProposal }) => writeProposal(project, settings)) };
  return last.proposal;
}

export async function specification(project: Project, language: Language): Promise<Uint8Array> {
  const { writeSpecification } = await import('../../../src-core/report/write-specification');
  return (await writeSpecification(project, written(language))).pdf;
}

export async function workbook(project: Project, language: Language): Promise<Uint8Array> {
  const { writeWorkbook } = await import('../../../src-core/report/write-workbook');
  return writeWorkbook(project, language);
}

export async function readLogo(file: File): Promise<string> {
  checkLogoWeight(file.size);
  return logoFromBytes(new Uint8Array(await file.arrayBuffer()));
}
