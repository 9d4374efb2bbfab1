import { version } from '../../../package.json';
import type { Language } from '../../../src-core/messages/phrase';
import type { Project } from '../../../src-core/project/project';
import type { Printed } from '../../../src-core/report/document';
import { checkLogoWeight, logoFromBytes } from '../../../src-core/report/logo';
import type { OptimiseResult } from '../../../src-core/search/result';

let last: { key: string; proposal: Promise<Printed> } | undefined;

// The generators are large, so they are loaded only when asked for.

/** Exporting what the preview shows costs nothing, and gives the very same file. */
export function proposal(
  project: Project,
  language: Language,
  today: string,
  search: OptimiseResult | 'skip',
): Promise<Printed> {
  const key = JSON.stringify([project, language, today, search]);
  if (last?.key !== key) {
    const writing = import('../../../src-core/report/write-proposal');
    last = {
      key,
      proposal: writing.then(({ writeProposal }) =>
        writeProposal(project, { language, today, search, version }),
      ),
    };
  }
  return last.proposal;
}

export async function specification(
  project: Project,
  language: Language,
  today: string,
): Promise<Uint8Array> {
  const { writeSpecification } = await import('../../../src-core/report/write-specification');
  return (await writeSpecification(project, { language, today, version })).pdf;
}

export async function workbook(project: Project, language: Language): Promise<Uint8Array> {
  const { writeWorkbook } = await import('../../../src-core/report/write-workbook');
  return writeWorkbook(project, language);
}

export async function readLogo(file: File): Promise<string> {
  checkLogoWeight(file.size);
  return logoFromBytes(new Uint8Array(await file.arrayBuffer()));
}
