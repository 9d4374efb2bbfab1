import type { ScanBand } from '../../../../src-core/diagnosis/study/study-result';
import type { DistortionFigures } from '../../../../src-core/evaluation/types';
import type { OptionEntry } from '../../../../src-core/project/project';
import { liveNominal } from '../../../results/nominal';
import { siteFile } from '../../../results/site-file.svelte';
import { doc } from '../../../state/document.svelte';
import { overdue } from '../../../state/steady.svelte';
import { live, type Live, type Running } from '../../../tasks/live.svelte';
import { bandThread, design, quickThread, worstCaseThread } from '../design-state.svelte';
import type { BenchFigures, BenchQuestion, BenchView } from '../design.tasks';

/** How long the sliders must rest before the worst case is sought. */
const REST_MS = 250;
/** While a slider moves, the picture is always a step behind. Only one that stops coming is stale. */
const OVERDUE_MS = 600;

export interface BenchResults {
  /** The distortion alone, which comes before the rest of `quick`. */
  nominal: Live<DistortionFigures>;
  /** With exact parts. */
  quick: Live<BenchView>;
  worst: Live<BenchFigures>;
  banded: Running;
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
  const nominal = liveNominal(() => doc.project?.options.find(({ id }) => id === getOption().id));
  const quick = live(quickThread, 'benchView', question);
  const banded = live(bandThread, 'benchBand', question);
  const worst = live(worstCaseThread, 'benchWorstCase', () => site && [site, getOption()], {
    delayMs: REST_MS,
  });

  const stale = { stale: { get: overdue(quick, OVERDUE_MS) } };
  return {
    nominal,
    quick: Object.create(quick, stale) as Live<BenchView>,
    worst,
    banded,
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
