import type { Design } from '../../../../src-core/search/result';
import { designProblems } from '../../../../src-core/tuning/design-fit';
import { t } from '../../../language/text';
import { siteFile } from '../../../results/site-file.svelte';
import { notify, notifyError } from '../../../state/notices.svelte';
import { ask } from '../../../state/question.svelte';
import { runAwaited } from '../../../tasks/awaited.svelte';
import { keepDesigns, worstCaseThread } from '../design-state.svelte';
import { search } from './search.svelte';

async function stillWanted(designs: Design[]): Promise<boolean> {
  const site = siteFile();
  if (!site || designs.some((design) => designProblems(site, design).length > 0)) {
    notify(t(site ? 'keepFound:noLongerFits' : 'keepFound:mendFirst'), 'fail');
    return false;
  }
  const judged = await runAwaited(worstCaseThread, 'judgeDesigns', site, designs);
  if (site !== siteFile()) return false;
  const points = judged.map(
    ({ evaluation }, at) => `${t(`family:${designs[at].family}`)}: ${t(`verdict:${evaluation.verdict}`)}`,
  );
  const choices = [{ id: 'keep', label: t('keepFound:keep'), variant: 'primary' as const }];
  return !!(await ask({ title: t('keepFound:title'), text: t('keepFound:text'), points, choices }));
}

/** Keeps the search's designs as options, and hands on their ids. Stale ones are judged again first. */
export async function keepFound(designs: Design[], then?: (optionIds: string[]) => void): Promise<void> {
  if (search.stale && !(await stillWanted(designs).catch(notifyError))) return;
  const optionIds = keepDesigns(designs);
  then?.(optionIds);
}
