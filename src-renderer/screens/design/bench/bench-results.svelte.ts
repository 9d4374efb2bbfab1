import type { ScanBand } from '../../../../src-core/diagnosis/study/study-result';
import type { OptionEntry } from '../../../../src-core/project/project';
import { siteFile } from '../../../results/site-file.svelte';
import { doc } from '../../../state/document.svelte';
import { live, type Live } from '../../../tasks/live.svelte';
import { bandThread, design, quickThread, worstCaseThread } from '../design-state.svelte';
import type { BenchFigures, BenchQuestion, BenchView } from '../design.tasks';

/** How long the sliders must rest before the worst case is sought. */
const REST_MS = 250;
/** While a slider moves, the picture is always a step behind. Only one that stops coming is stale. */
const OVERDUE_MS = 600;

export interface BenchResults {
  /** With exact parts. */
  quick: Live<BenchView>;
  worst: Live<BenchFigures>;
  /** Of the scan that is shown; it may be a step behind a slider. */
  readonly band: ScanBand | null;
  /** The worst case, once it is that of the option as it is now. */
  readonly settled: BenchFigures | undefined;
  readonly scenario: string | undefined;
}

/** Call it while a component is being set up. */
export function benchResults(getOption: () => OptionEntry, getBus: () => string | undefined): BenchResults {
  const site = $derived(siteFile());
  const scenarios = $derived(doc.project?.scenarios ?? []);
  const scenario = $derived((scenarios.find(({ id }) => id === design.view.scenario) ?? scenarios.at(0))?.id);
  const question = (): BenchQuestion | false | undefined => {
    const bus = getBus();
    return site && !!scenario && !!bus && [site, getOption(), scenario, bus, design.view.sequence ?? 1];
  };
  const quick = live(quickThread, 'benchView', question);
  const banded = live(bandThread, 'benchBand', question);
  const worst = live(worstCaseThread, 'benchWorstCase', () => site && [site, getOption()], {
    delayMs: REST_MS,
  });

  const awaited = $derived(quick.stale && quick.value);
  let overdue = $state(false);
  $effect(() => {
    overdue = false;
    if (!awaited) return;
    const timer = setTimeout(() => (overdue = true), OVERDUE_MS);
    return () => clearTimeout(timer);
  });

  const stale = { stale: { get: () => quick.stale && (overdue || !quick.running) } };
  return {
    quick: Object.create(quick, stale) as Live<BenchView>,
    worst,
    get band() {
      const [found, scan] = [banded.value, quick.value?.scan];
      const isOfScan = (['scenario', 'bus', 'sequence'] as const).every(
        (key) => found?.[key] === scan?.[key],
      );
      return found && isOfScan && !banded.error ? found.band : null;
    },
    get settled() {
      return worst.stale ? undefined : worst.value;
    },
    get scenario() {
      return scenario;
    },
  };
}
