import { onOtherProject } from '../../results/site-file.svelte';
import { doc } from '../../state/document.svelte';
import type { Path } from '../../state/paths';

export type SiteTab = 'network' | 'tables' | 'scenarios' | 'limits' | 'tolerances' | 'designRules' | 'prices';

const OWN_TABS = ['scenarios', 'limits', 'tolerances', 'designRules', 'prices'] as const;
const DRAWN = ['supply', 'buses', 'transformers', 'cables', 'loads', 'equipment'];

/** The tab that edits this part of the project; none where another screen does. */
export function tabOf([key]: Path): SiteTab | undefined {
  const isDrawn = [...DRAWN, 'name', 'frequencyHz', 'maxOrder', undefined].includes(key as string);
  return isDrawn ? 'network' : OWN_TABS.find((tab) => tab === key);
}

/** What the Site screen shows, kept while the user visits other steps. */
class SiteView {
  tab = $state<SiteTab>('network');
  #picked = $state.raw<Path>([]);

  /** The element being edited; the project itself where there is none, as after undoing its addition. */
  get selected(): Path {
    return doc.get(this.#picked) ? this.#picked : [];
  }

  show(path: Path): void {
    this.tab = tabOf(path) ?? 'network';
    this.#picked = DRAWN.includes(path[0] as string) ? path.slice(0, path[0] === 'supply' ? 1 : 2) : [];
  }
}

export const siteView = new SiteView();

onOtherProject(() => siteView.show([]));
