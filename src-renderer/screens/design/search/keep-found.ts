import { FAMILY_NAMES } from '../../../../src-core/devices/filter';
import { VERDICT_NAMES } from '../../../../src-core/evaluation/wording';
import type { Design } from '../../../../src-core/search/result';
import { designProblems } from '../../../../src-core/tuning/design-fit';
import { phrase, t } from '../../../language/text';
import { siteFile } from '../../../results/site-file.svelte';
import { notify, notifyError } from '../../../state/notices.svelte';
import { ask } from '../../../state/question.svelte';
import { keepDesigns, worstCaseThread } from '../design-state.svelte';
import { search } from './search.svelte';

export const KEEP = phrase('Keep', 'Manter', 'Manter');
const WORDS = {
  mendFirst: phrase(
    'Nothing was kept: the design cannot be judged again while the project has problems. Mend them first.',
    'Nada foi mantido: não é possível reavaliar a solução enquanto o projeto tiver problemas. Corrija-os primeiro.',
    'Nada foi mantido: não é possível reavaliar a solução enquanto o projeto tiver problemas. Corrija-os primeiro.',
  ),
  noLongerFits: phrase(
    'Nothing was kept: the design uses a bus, scenario or bank that has since been removed or changed. Optimise again, or undo that change.',
    'Nada foi mantido: a solução usa uma barra, um cenário ou um banco que foi removido ou alterado. Otimize de novo ou desfaça a alteração.',
    'Nada foi mantido: a solução usa um barramento, um cenário ou uma bateria que foi removido ou alterado. Otimize novamente ou anule a alteração.',
  ),
  title: phrase('The project has changed', 'O projeto mudou', 'O projeto mudou'),
  text: phrase(
    'Judged again on the site as it is now. A new search may find better.',
    'Nova avaliação na instalação como está agora. Uma nova busca pode achar soluções melhores.',
    'Nova avaliação na instalação tal como está agora. Uma nova pesquisa pode encontrar soluções melhores.',
  ),
};

async function stillWanted(designs: Design[]): Promise<boolean> {
  const site = siteFile();
  if (!site || designs.some((design) => designProblems(site, design).length > 0)) {
    notify(t(site ? WORDS.noLongerFits : WORDS.mendFirst), 'bad');
    return false;
  }
  const judged = await worstCaseThread.run('judgeDesigns', site, designs);
  if (site !== siteFile()) return false;
  const points = judged.map(
    ({ evaluation }, at) => `${t(FAMILY_NAMES[designs[at].family])}: ${t(VERDICT_NAMES[evaluation.verdict])}`,
  );
  const choices = [{ id: 'keep', label: t(KEEP), variant: 'primary' as const }];
  return !!(await ask({ title: t(WORDS.title), text: t(WORDS.text), points, choices }));
}

/** Keeps the search's designs as options, and hands on their ids. Stale ones are judged again first. */
export async function keepFound(designs: Design[], then?: (optionIds: string[]) => void): Promise<void> {
  if (search.stale && !(await stillWanted(designs).catch(notifyError))) return;
  const optionIds = keepDesigns(designs);
  then?.(optionIds);
}
