import type { PassiveFilter } from '../devices/filter';
import { ladderAt } from '../devices/ladder';
import { passiveLadder } from '../devices/passive-kinds';
import { isSteppedBank, stepTotals, type StepTotal } from '../devices/steps';
import { say, type Message } from '../messages/phrase';
import { largestBy } from '../numerics/lists';
import { isOnIn, withSteps } from '../operation/state';
import type { Site } from '../solver/site';
import { statesOf } from '../solver/states';
import { abs, add, inverse, scale, type Complex } from '../numerics/complex';
import type { Sequence } from '../numerics/sequence';
import { busVoltageV, installedFilters, type Option } from '../project/project';
import { worstThdPercent } from '../solver/spectrum';
import { resonancesAt, impedanceCurve } from './study/scan';
import { hasSequence, studyCase, type StudyCase } from './study/study-case';
import type { Resonance } from './study/study-result';
import type { BankSteps, Severity, StepState } from './diagnosis-result';
import { powerIndices } from './indices';
import { ordinal } from './naming';
import {
  bankCurrentPercent,
  bankCurrentSeverity,
  bySeverity,
  resonanceRisk,
  voltageThdSeverity,
} from './severity';
import { inParts } from '../messages/progress';

/** Real banks have a few dozen different totals. Past this many, neighbours are solved as one. */
const MOST_TOTALS = 256;

type Reason = { severity: Severity; message: Message };

function resonanceReasons(peaks: Resonance[]): Reason[] {
  return peaks.flatMap((peak) => {
    const risk = resonanceRisk(peak);
    if (!risk) return [];
    const harmonic = ordinal(risk.excited.order);
    const message =
      risk.reason === 'near'
        ? say('finding:stepNear', { harmonic })
        : say('finding:stepAmplifies', { harmonic, factor: risk.excited.amplification });
    return [{ severity: risk.severity, message }];
  });
}

/** Gives the peaks for any share of the bank. The rest of the network is scanned once, and the bank added to it. */
function peakFinder(
  bankOut: StudyCase,
  bank: PassiveFilter,
): (study: StudyCase, kvar: number) => Resonance[] {
  const ladder = passiveLadder(bank, busVoltageV(bankOut.site.project, bank.bus));
  const sequences: Sequence[] = bank.wires === 4 && hasSequence(bankOut.response, bank.bus, 0) ? [1, 0] : [1];
  const restCurves = sequences.map((sequence) => impedanceCurve(bankOut, bank.bus, sequence));
  return (study, kvar) =>
    sequences.flatMap((sequence, at) => {
      const stepsSiemens = (order: number): Complex =>
        scale(ladderAt(ladder, order).siemens, kvar / bank.kvar);
      const curve = (order: number): Complex =>
        inverse(add(inverse(restCurves[at](order)), stepsSiemens(order)));
      const bankCurrent = (peak: Resonance): number => peak.ohm * abs(stepsSiemens(peak.order));
      return resonancesAt(study, bank.bus, sequence, curve)
        .filter((resonance) => resonance.kind === 'parallel')
        .sort((a, b) => bankCurrent(b) - bankCurrent(a));
    });
}

function stepStates(bankOut: StudyCase, bank: PassiveFilter, totals: StepTotal[]): StepState[] {
  const { site, option, state } = bankOut;
  const { project } = site;
  const peaksOf = peakFinder(bankOut, bank);
  const thdAtBank = ({ solution }: StudyCase): number => worstThdPercent(solution.buses.get(bank.bus)!);

  return totals.map((combination) => {
    const { kvar } = combination;
    const study = kvar > 0 ? studyCase(site, option, withSteps(state, bank, kvar / bank.kvar)) : bankOut;
    const { solution } = study;
    const peaks = kvar > 0 ? peaksOf(study, kvar) : [];
    const amplified = largestBy(
      peaks.flatMap((peak) => peak.excited),
      (excited) => excited.amplification,
    );
    const pcc = solution.branches.get(project.limits.pcc);
    const power = pcc && powerIndices(solution.buses.get(pcc.bus)!, pcc.current);
    const current = solution.filters.get(bank.id);
    const percent = current ? bankCurrentPercent(project, { ...bank, kvar }, current) : 0;
    const thd = thdAtBank(study);
    // Distortion that is there with every step out is not the bank's doing.
    const thdSeverity =
      thd > 1.05 * thdAtBank(bankOut) ? voltageThdSeverity(thd, busVoltageV(project, bank.bus)) : 'info';
    const reasons = [
      ...resonanceReasons(peaks),
      { severity: thdSeverity, message: say('finding:stepDistortion', { thd }) },
      { severity: bankCurrentSeverity(percent), message: say('finding:stepCurrent', { percent }) },
    ]
      .filter((reason) => reason.severity !== 'info')
      .sort(bySeverity);
    return {
      ...combination,
      resonance: peaks[0] ?? null,
      amplified: amplified ? { order: amplified.order, amplification: amplified.amplification } : null,
      thdVPercent: thd,
      thdIPercent: pcc ? worstThdPercent(pcc.current) : 0,
      displacementPowerFactor: power?.displacementPowerFactor ?? 1,
      leading: power?.leading ?? false,
      bankCurrentPercent: percent,
      severity: reasons[0]?.severity ?? 'info',
      reasons: reasons.map((reason) => reason.message),
    };
  });
}

/**
 * Solves every combination of each stepped bank's steps, with the other banks as the scenario has them. The resonance comes from
 * the network, never from the reactive power drawn, so a site that leads is no special case.
 */
export function bankSteps(site: Site, option: Option): BankSteps[] {
  return inParts(installedFilters(site.project, option).filter(isSteppedBank), (bank) => {
    const exact = stepTotals(bank.stepsKvar);
    const groupedKvar = exact.length > MOST_TOTALS ? bank.kvar / (MOST_TOTALS - 1) : 0;
    const totals = groupedKvar > 0 ? stepTotals(bank.stepsKvar, groupedKvar) : exact;
    return {
      filter: bank.id,
      bus: bank.bus,
      stepsKvar: bank.stepsKvar,
      groupedKvar,
      scenarios: statesOf(site, option)
        .scenarios.filter(({ scenario }) => isOnIn(scenario, bank))
        .map((state) => studyCase(site, option, withSteps(state, bank, 0)))
        .filter((bankOut) => bankOut.response.isLive(bank.bus))
        .map((bankOut) => ({
          scenario: bankOut.scenario,
          states: stepStates(bankOut, bank, totals),
        })),
    };
  });
}
