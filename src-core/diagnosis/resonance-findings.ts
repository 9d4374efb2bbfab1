import { isPassive, isPlainBank } from '../devices/filter';
import { say, type Phrase } from '../messages/phrase';
import { largestBy, sumOf } from '../numerics/lists';
import { frequencyResponse } from '../solver/frequency-response';
import { NOMINAL } from '../solver/solution';
import { abs } from '../numerics/complex';
import type { Project } from '../project/project';
import { bareOhmAt, impedanceAt, shareApart } from './study/resonance';
import type { StudyCase } from './study/study-case';
import type { Resonance, ScanTarget } from './study/study-result';
import type { BankSteps, Finding, Severity, StepState } from './diagnosis-result';
import { filterName } from './filter-names';
import { inScenario, ordinal, resonatorName } from './naming';
import { nameIn } from '../project/names';
import { bankCurrentPercent, bankCurrentSeverity, bySeverity, resonanceRisk } from './severity';

/** Loads draw a residue of each order up to this one, as in the worst case. */
const LAST_RESIDUE_ORDER = 13;
const QUIET_ORDER_SHARE = 0.03;
/** A peak lower than this is a hump. */
const LEAST_PEAK_AMPLIFICATION = 1.5;

/** Findings of one severity are ranked by `weight`. */
type RankedFinding = Pick<Finding, 'severity' | 'message'> & { weight: number };

/** The absorbed order that a filter would let go if its parts were low, which raises its tuning. */
function spoiltByDrift(
  study: StudyCase,
  peak: Resonance & ScanTarget,
): { order: number; nominal: number; percent: number } | undefined {
  const { filter, bus, sequence } = peak;
  const absorbed = peak.excited.filter(({ order, amplification }) => amplification < 1 && order > peak.order);
  if (absorbed.length === 0 || study.filters.every((each) => each.id !== filter || isPlainBank(each)))
    return undefined;
  const { capacitancePercent, inductancePercent } = study.site.project.tolerances;
  const low = { capacitance: 1 + capacitancePercent[0] / 100, inductance: 1 + inductancePercent[0] / 100 };
  const deviation = { ...NOMINAL, filters: { [String(filter)]: low } };
  const drifted = frequencyResponse(study.site, study.option, study.state, { deviation });
  const spoilt = absorbed.flatMap(({ order, amplification, voltagePercent: nominal }) => {
    const driftedAmplification =
      abs(impedanceAt(drifted, bus, sequence, order)) / bareOhmAt(study, bus, sequence, order);
    const percent = (nominal * driftedAmplification) / amplification;
    return driftedAmplification >= 0.7 && percent >= Math.max(0.5, 2 * nominal)
      ? [{ order, nominal, percent }]
      : [];
  });
  return largestBy(spoilt, ({ percent }) => percent);
}

function peakFinding(study: StudyCase, peak: Resonance & ScanTarget): RankedFinding {
  const { project } = study.site;
  const { scenario, bus, order, amplification } = peak;
  const common = {
    resonator: resonatorName(
      study.filters.find(({ id }) => id === peak.filter),
      filterName(project, study.option, peak.filter ?? ''),
    ),
    order,
    bus: nameIn(project.buses, bus),
    when: inScenario(project, scenario),
  };
  const risk = resonanceRisk(peak);
  const spoilt = risk?.reason === 'amplifies' ? undefined : spoiltByDrift(study, peak);
  if (spoilt) {
    const message = say('finding:resonanceDrifts', { ...spoilt, ...common, harmonic: ordinal(spoilt.order) });
    return { severity: 'caution', message, weight: spoilt.percent };
  }
  if (risk) {
    const { excited, severity } = risk;
    const harmonic = ordinal(excited.order);
    const message =
      risk.reason === 'near'
        ? say('finding:resonanceNear', { ...common, harmonic, factor: amplification })
        : say('finding:resonanceAmplifies', {
            ...common,
            harmonic,
            factor: excited.amplification,
            percent: excited.voltagePercent,
          });
    return { severity, message, weight: excited.voltagePercent };
  }
  const nearest = Math.round(order);
  const isQuiet = peak.excited.every((excited) => excited.order !== nearest || excited.voltagePercent < 0.5);
  const inReach =
    nearest > 1 && nearest <= LAST_RESIDUE_ORDER && shareApart(nearest, order) <= QUIET_ORDER_SHARE;
  if (!isQuiet || !inReach || amplification < 3)
    return { severity: 'info', message: say('finding:resonanceHarmless', common), weight: 0 };
  const params = { ...common, harmonic: ordinal(nearest), factor: amplification };
  return { severity: 'caution', message: say('finding:resonanceOnQuietOrder', params), weight: 0 };
}

/** One finding for each thing that resonates: its worst, over the buses, scenarios and sequences. */
export function resonanceFindings(studies: StudyCase[], resonances: (Resonance & ScanTarget)[]): Finding[] {
  const worst = new Map<string | null, RankedFinding & { peak: ScanTarget }>();
  const byRank = (a: RankedFinding, b: RankedFinding): number => bySeverity(a, b) || b.weight - a.weight;
  for (const study of studies)
    for (const peak of resonances) {
      if (peak.scenario !== study.scenario || peak.kind !== 'parallel') continue;
      if (peak.amplification < LEAST_PEAK_AMPLIFICATION) continue;
      // A bank's resonance shows all over the site, and is judged at its own bus.
      if (study.filters.some((each) => each.id === peak.filter && 'bus' in each && each.bus !== peak.bus))
        continue;
      const finding = { ...peakFinding(study, peak), peak };
      const known = worst.get(peak.filter);
      if (!known || byRank(finding, known) < 0) worst.set(peak.filter, finding);
    }
  return [...worst.values()].sort(byRank).map(({ severity, message, peak: { scenario, bus, sequence } }) => ({
    severity,
    message,
    scenario,
    bus,
    sequence,
  }));
}

/** Of plain banks on site. A new one has no rating until its duty has chosen one. */
export function bankCurrentFindings(project: Project, studies: StudyCase[]): Finding[] {
  return project.equipment.flatMap((bank) => {
    if (!isPassive(bank) || !isPlainBank(bank)) return [];
    const worst = largestBy(
      studies.flatMap(({ scenario, solution, filters }) => {
        const current = filters.includes(bank) && solution.filters.get(bank.id);
        return current ? [{ scenario, percent: bankCurrentPercent(project, bank, current) }] : [];
      }),
      ({ percent }) => percent,
    );
    if (!worst || bankCurrentSeverity(worst.percent) === 'info') return [];
    const { scenario, percent } = worst;
    const when = inScenario(project, scenario);
    const message = say('finding:bankCurrent', {
      bank: filterName(project, studies[0].option, bank.id),
      percent,
      when,
    });
    return [{ severity: bankCurrentSeverity(percent), message, scenario, bus: bank.bus }];
  });
}

/** A combination counts once, as the worst that it is in any scenario. */
export function stepFindings(
  project: Project,
  bankName: string | Phrase,
  { bus, stepsKvar, scenarios }: BankSteps,
): Finding[] {
  if (scenarios.length === 0) return [];
  const common = { bank: bankName, total: 2 ** stepsKvar.length };
  const worstFirst = (a: StepState, b: StepState): number =>
    bySeverity(a, b) || b.thdVPercent - a.thdVPercent;
  const worstStates = scenarios[0].states.map(
    (_, at) => scenarios.map(({ scenario, states }) => ({ scenario, ...states[at] })).sort(worstFirst)[0],
  );
  const count = (severity: Severity): number =>
    sumOf(worstStates, (state) => (state.severity === severity ? state.combinations : 0));
  const [{ severity, scenario, kvar, thdVPercent }] = worstStates.toSorted(worstFirst);
  const message =
    severity === 'info'
      ? say('finding:stepsClear', common)
      : say('finding:stepsFlagged', {
          ...common,
          danger: count('danger'),
          caution: count('caution'),
          kvar,
          thd: thdVPercent,
          when: inScenario(project, scenario),
        });
  const findings: Finding[] = [{ severity, message, scenario, bus }];
  const leading = scenarios.find(({ states }) => states[0].leading)?.scenario;
  if (leading === undefined) return findings;
  const leads = say('finding:leadsWithoutSteps', { bank: bankName, when: inScenario(project, leading) });
  return [...findings, { severity: 'info', message: leads, scenario: leading, bus }];
}
