import { amperes } from '../devices/quantities';
import { largestBy, sum, sumOf } from '../numerics/lists';
import type { Site } from '../solver/site';
import type { BranchSolution, Phasors, Solution } from '../solver/solution';
import { referralOf } from '../solver/topology';
import { abs } from '../numerics/complex';
import { SEQUENCES, threePhasePower, toSequences, type Sequence } from '../numerics/sequence';
import { busVoltageV, type Project, type Transformer } from '../project/project';
import { demandCurrentA } from '../solver/demand-current';
import {
  neutralRms,
  percentOf,
  phaseMagnitudes,
  rootSumSquare,
  totalsOf,
  worstThdPercent,
} from '../solver/spectrum';
import { sampleCycle } from './study/waveforms';
import type { BranchIndices, BusIndices, ScenarioIndices, TransformerIndices } from './diagnosis-result';
import { shareOfCapacity } from './severity';
import { telephoneInfluence } from './telephone-influence';

const TYPICAL_EDDY_LOSS_PERCENT = 8;
/** In volts or amperes: the shape of anything smaller is rounding noise. */
const LEAST_RMS = 1e-6;

/** The largest figure among the phases that carry anything; 0 where none does. */
function worstPhase(phasors: Phasors, figure: (magnitudes: number[], phase: Sequence) => number): number {
  return Math.max(
    ...SEQUENCES.map((phase) => {
      const magnitudes = phaseMagnitudes(phasors, phase);
      return rootSumSquare(magnitudes) < LEAST_RMS ? 0 : figure(magnitudes, phase);
    }),
  );
}

/** Σ(h·I_h)²/ΣI_h²: both the K-factor that meters show and F_HL. */
const harmonicLossFactor = (orders: number[], magnitudes: number[]): number =>
  (rootSumSquare(magnitudes.map((value, at) => value * orders[at])) / rootSumSquare(magnitudes)) ** 2;

function shapeIndices(
  orders: number[],
  phasors: Phasors,
  frequencyHz: number,
): Pick<BusIndices, 'thdPercent' | 'unbalancePercent' | 'crestFactor' | 'tif'> {
  const [, positive, negative] = toSequences(phasors[0]).map(abs);
  return {
    thdPercent: worstThdPercent(phasors),
    unbalancePercent: percentOf(negative, positive),
    crestFactor: worstPhase(phasors, (magnitudes, phase) => {
      const samples = sampleCycle(
        orders,
        phasors.map((phases) => phases[phase]),
      );
      return samples.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0) / rootSumSquare(magnitudes);
    }),
    tif: worstPhase(phasors, (magnitudes) => telephoneInfluence(orders, magnitudes, frequencyHz)),
  };
}

/** The fundamental of the phase furthest from nominal. */
export function voltagePu(project: Project, bus: string, voltage: Phasors): number {
  const phaseV = busVoltageV(project, bus) / Math.sqrt(3);
  const phasesPu = voltage[0].map((phasor) => abs(phasor) / phaseV);
  return largestBy(phasesPu, (pu) => Math.abs(pu - 1))!;
}

/** With no current at all there is nothing to correct, so both power factors are 1. */
export function powerIndices(
  voltage: Phasors,
  current: Phasors,
): Pick<BranchIndices, 'kw' | 'kvar' | 'displacementPowerFactor' | 'leading' | 'truePowerFactor'> {
  const powersVa = voltage.map((phases, at) => threePhasePower(phases, current[at]));
  const [fundamental] = powersVa;
  const [volts, amps] = [totalsOf(voltage).rms, totalsOf(current).rms];
  const apparentVa = sumOf(SEQUENCES, (phase) => volts[phase] * amps[phase]);
  const flows = current[0].some((phasor) => abs(phasor) >= LEAST_RMS) && abs(fundamental) > 0;
  return {
    kw: fundamental.re / 1000,
    kvar: fundamental.im / 1000,
    displacementPowerFactor: flows ? Math.abs(fundamental.re) / abs(fundamental) : 1,
    leading: flows && fundamental.im < -1e-6 * abs(fundamental),
    truePowerFactor: flows ? Math.abs(sum(powersVa.map((power) => power.re))) / apparentVa : 1,
  };
}

/** IEEE C57.110, in the phase whose winding runs hottest: I_max = √[(1 + P_EC)/(1 + F_HL·P_EC)]. */
export function transformerIndices(
  project: Project,
  transformer: Transformer,
  orders: number[],
  current: Phasors,
): TransformerIndices {
  const ratedA = amperes(transformer.ratingKva * transformer.count, busVoltageV(project, transformer.to));
  const eddyLossPercent = transformer.eddyLossPercent ?? TYPICAL_EDDY_LOSS_PERCENT;
  const eddy = eddyLossPercent / 100;
  const phases = SEQUENCES.map((phase) => {
    const magnitudes = phaseMagnitudes(current, phase);
    const rmsA = rootSumSquare(magnitudes);
    const lossFactor = rmsA < LEAST_RMS ? 1 : harmonicLossFactor(orders, magnitudes);
    return {
      loadingPercent: (100 * rmsA) / ratedA,
      harmonicLossFactor: lossFactor,
      capacityPercent: 100 * Math.sqrt((1 + eddy) / (1 + lossFactor * eddy)),
      eddyLossPercent,
      eddyLossAssumed: transformer.eddyLossPercent === undefined,
    };
  });
  return largestBy(phases, shareOfCapacity)!;
}

function branchIndices(site: Site, solution: Solution, id: string, branch: BranchSolution): BranchIndices {
  const { orders } = solution;
  const { bus, current, lossesW } = branch;
  const referral = referralOf(site.project, solution.state.scenario, id);
  return {
    branch: id,
    bus,
    rmsA: worstPhase(current, rootSumSquare),
    tddPercent: worstPhase(current, (magnitudes) =>
      percentOf(referral * rootSumSquare(magnitudes.slice(1)), demandCurrentA(site, id)),
    ),
    neutralA: neutralRms(current),
    kFactor: worstPhase(current, (magnitudes) => harmonicLossFactor(orders, magnitudes)),
    ...shapeIndices(orders, current, site.project.frequencyHz),
    ...powerIndices(solution.buses.get(bus)!, current),
    lossesKw: sum(lossesW) / 1000,
    harmonicLossesKw: sum(lossesW.slice(1)) / 1000,
  };
}

export function scenarioIndices(site: Site, solution: Solution): ScenarioIndices {
  const { project } = site;
  const dead = new Set(solution.deadBuses);
  const transformers = new Map(project.transformers.map((transformer) => [transformer.id, transformer]));
  const cables = new Set(project.cables.map((cable) => cable.id));
  const branches = [...solution.branches]
    .filter(([, { bus }]) => !dead.has(bus))
    .map(([id, branch]): BranchIndices => {
      const transformer = transformers.get(id);
      return {
        ...branchIndices(site, solution, id, branch),
        ...(transformer && {
          transformer: transformerIndices(project, transformer, solution.orders, branch.current),
        }),
      };
    });
  const onSite = branches.filter(({ branch }) => transformers.has(branch) || cables.has(branch));
  return {
    scenario: solution.scenario,
    buses: [...solution.buses]
      .filter(([bus]) => !dead.has(bus))
      .map(([bus, voltage]) => ({
        bus,
        voltagePu: voltagePu(project, bus, voltage),
        ...shapeIndices(solution.orders, voltage, project.frequencyHz),
      })),
    branches,
    lossesKw: sum(onSite.map((branch) => branch.lossesKw)),
    harmonicLossesKw: sum(onSite.map((branch) => branch.harmonicLossesKw)),
  };
}
