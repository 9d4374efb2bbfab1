import { branchName, inScenario } from '../../diagnosis/naming';
import { scanImpedance } from '../../diagnosis/study/scan';
import { scanBand } from '../../diagnosis/study/scan-band';
import type { PlaceStudy, ScanTarget } from '../../diagnosis/study/study-result';
import { waveformsOf } from '../../diagnosis/study/waveforms';
import { phrase, say } from '../../messages/phrase';
import { amount } from '../../messages/quantity';
import { largestBy } from '../../numerics/lists';
import { nameIn } from '../../project/names';
import type { RectifierChange } from '../../results/rectifier-changes';
import type { Case, Study } from '../../results/study';
import { TODAY, WITH_DESIGN } from '../../results/wording';
import { solveScenario } from '../../solver/solve';
import { curve, curveChart } from '../charts/curves';
import type { Composer } from '../page/composer';
import { COLOURS, FAMILY_COLOURS } from '../page/theme';

/** A scan stops here, unless something resonates higher: the low orders are what matters. */
const LEAST_SCAN_ORDER = 25;

export const colourOf = ({ evaluation }: Case): string =>
  evaluation.family ? FAMILY_COLOURS[evaluation.family] : COLOURS.brand;

/** Today's impedance; with `featured`, that option's over it. */
export function scanFigure(page: Composer, study: Study, target: ScanTarget, featured?: Case): void {
  const { project, site, today } = study;
  const shown = featured ?? today;
  const scan = scanImpedance(site, shown.option, target);
  if (!scan) return;
  const before = featured && scanImpedance(site, today.option, target);
  const band = scanBand(site, shown.option, target);
  const reach = [scan, before].flatMap(
    (each) => each?.resonances.map(({ order }) => Math.ceil(1.3 * order)) ?? [],
  );
  const chart = curveChart(page, {
    height: 176,
    xTitle: phrase('terms:harmonicOrder'),
    yTitle: say('harmonicFigures:impedance'),
    log: true,
    lastX: Math.max(LEAST_SCAN_ORDER, ...reach),
    curves: [
      before && curve(TODAY, before.orders, before.ohm),
      curve(featured ? WITH_DESIGN : TODAY, scan.orders, scan.ohm, colourOf(shown)),
      !featured &&
        scan.resonances.length > 0 &&
        curve(say('harmonicFigures:bare'), scan.orders, scan.bareOhm),
    ],
    band: band && { name: say('harmonicFigures:band'), x: band.orders, low: band.lowOhm, high: band.highOhm },
    marks: scan.resonances.map(({ order, ohm }) => ({ x: order, y: ohm, label: amount(order, '', 'order') })),
  });
  const where = { bus: nameIn(project.buses, target.bus), when: inScenario(project, target.scenario) };
  page.figure(say(target.sequence === 0 ? 'harmonicFigures:zeroScan' : 'harmonicFigures:scan', where), [
    chart,
  ]);
}

/** The scenario in which the PCC carries the most harmonic current today. */
export function heaviestScenario({ project, today }: Study): string {
  const tddOf = (indices: Case['diagnosis']['indices'][number]): number =>
    indices.branches.find(({ branch }) => branch === project.limits.pcc)?.tddPercent ?? -1;
  return largestBy(today.diagnosis.indices, tddOf)?.scenario ?? project.scenarios[0].id;
}

/** One cycle at the PCC in that scenario. None if the PCC is never switched on. */
export function pccWaveforms(study: Study, { option }: Case): PlaceStudy['waveforms'] | null {
  const { project, site } = study;
  const { orders, branches, buses } = solveScenario(site, option, heaviestScenario(study));
  const pcc = branches.get(project.limits.pcc);
  const voltage = pcc && buses.get(pcc.bus);
  if (!pcc || !voltage) return null;
  return {
    voltage: waveformsOf(orders, voltage, project.frequencyHz),
    current: waveformsOf(orders, pcc.current, project.frequencyHz),
  };
}

const pccWords = (study: Study) => ({
  branch: branchName(study.project, study.project.limits.pcc),
  when: inScenario(study.project, heaviestScenario(study)),
});

/** Voltage and current of all three phases. */
export function waveformFigure(page: Composer, study: Study, shown: Case): void {
  const waveforms = pccWaveforms(study, shown);
  if (!waveforms) return;
  const charts = (['voltage', 'current'] as const).map((quantity) => {
    const { timeMs, phases, neutral } = waveforms[quantity];
    const hasNeutral = quantity === 'current' && Math.max(...neutral) > 0.02 * Math.max(...phases[0]);
    return curveChart(page, {
      half: true,
      height: 170,
      xTitle: say('common:timeMs'),
      yTitle: say(quantity === 'voltage' ? 'harmonicFigures:volts' : 'harmonicFigures:amps'),
      curves: [
        curve('A', timeMs, phases[0], colourOf(shown)),
        curve('B', timeMs, phases[1], COLOURS.accent, 'dashed'),
        curve('C', timeMs, phases[2], COLOURS.muted, 'dotted'),
        hasNeutral && curve('N', timeMs, neutral, COLOURS.fail, 'chain'),
      ],
    });
  });
  const side = shown === study.today ? TODAY : WITH_DESIGN;
  page.figure(say('harmonicFigures:waveforms', { ...pccWords(study), side }), charts);
}

/** Phase A's current today and with the design, side by side on one scale. */
export function currentChangeFigure(page: Composer, study: Study, featured: Case): void {
  const sides = [study.today, featured].flatMap((side) => pccWaveforms(study, side)?.current ?? []);
  if (sides.length < 2) return;
  const charts = sides.map(({ timeMs, phases }, at) =>
    curveChart(page, {
      half: true,
      height: 118,
      xTitle: say('common:timeMs'),
      yTitle: say('harmonicFigures:side', { side: at === 0 ? TODAY : WITH_DESIGN }),
      reach: sides.flatMap((side) => side.phases[0]),
      curves: [curve(undefined, timeMs, phases[0], at === 0 ? COLOURS.muted : colourOf(featured), 'solid')],
    }),
  );
  page.figure(say('harmonicFigures:change', pccWords(study)), charts);
}

/** Today's current behind that with the design. */
export function rectifierFigures(page: Composer, changes: RectifierChange[], featured: Case): void {
  for (const { name, before, after } of changes)
    page.figure(say('rectifierTables:waveform', { name }), [
      curveChart(page, {
        height: 140,
        xTitle: say('common:timeMs'),
        yTitle: say('harmonicFigures:amps'),
        curves: [
          curve(TODAY, before.timeMs, before.amps),
          curve(WITH_DESIGN, after.timeMs, after.amps, colourOf(featured)),
        ],
      }),
    ]);
}
