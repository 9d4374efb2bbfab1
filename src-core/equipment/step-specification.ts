import { ladderAt, ladderParts } from '../devices/ladder';
import type { PassiveFilter } from '../devices/filter';
import { partMargin } from '../devices/margins';
import { passiveLadder } from '../devices/passive-kinds';
import { capacitanceUf, inductanceMh } from '../devices/quantities';
import { sumOf } from '../numerics/lists';
import { shareOn } from '../operation/state';
import type { Project } from '../project/project';
import type { Solution } from '../solver/solution';
import { spectrumOf } from '../solver/spectrum';
import { unbalanceSettings, type UnbalanceSettings } from './bank-layout';
import type { BranchOrder, PartOrder } from './branch-order';
import { capacitorLimits } from './capacitor-duty';
import { dischargeOf, type Discharge } from './discharge';
import {
  inrushAlone,
  inrushBackToBack,
  limitingReactorOhm,
  MOST_INRUSH_RATIO,
  surgeOf,
  type Inrush,
  type Surge,
} from './inrush';
import { passiveLossW, windingLossW } from './losses';
import { ratedSpectrum } from './panel-settings';
import type { SizedPassive } from './sizing';

/** What a step finds around it. */
export interface StepSetting {
  /** Per phase, at the highest fault level. */
  supplyOhm: number;
  /** Between each step and the busbar. */
  wiringUh: number;
  /** Every other step of the bus, old ones too. */
  others: Surge[];
  switched: boolean;
  /** The filter as built, and each scenario with it. */
  built: PassiveFilter;
  solutions: Solution[];
}

export interface StepSpecification {
  order: BranchOrder;
  /** By reactor's label: its rated current at each order. */
  spectra: Record<string, Map<number, number>>;
  /** In the worst case. */
  heatW: number;
  alone: Inrush;
  backToBack: Inrush | null;
  /** Where the inrush would otherwise be over what the capacitors may take. */
  limitingReactorUh: number | null;
  discharge: Discharge;
  /** The most, across each phase of the equivalent star, with the capacitance at the top of its tolerance. */
  dischargeOhm: number;
  unbalance: UnbalanceSettings | null;
  /** Rms. */
  overloadA: number;
  shortCircuitA: number;
  /** Of the bus, line to line. */
  overvoltageV: number;
}

/** The instantaneous stage stays this far above the inrush, which rides on the steady current. */
const ABOVE_INRUSH = 1.25;
const MOST_BUS_VOLTAGE = 1.1;

export const stepSurge = (filter: PassiveFilter, kvar: number, voltageV: number): Surge =>
  surgeOf(passiveLadder({ ...filter, kvar }, voltageV));

/** By order, the most that this many kvar of the filter carry in any scenario, with exact parts. */
function usualCurrents({ built, solutions }: StepSetting, netKvar: number): Map<number, number> {
  const amps = new Map([[1, 0]]);
  for (const { orders, filters, state } of solutions) {
    const current = filters.get(built.id);
    const kvarIn = built.kvar * shareOn(state, built);
    if (!current || kvarIn === 0) continue;
    const spectrum = spectrumOf(orders, current).orders;
    for (const order of orders)
      amps.set(order, Math.max(amps.get(order) ?? 0, (Math.max(...spectrum[order]) * netKvar) / kvarIn));
  }
  return amps;
}

function reactorSpectra(
  project: Project,
  step: SizedPassive,
  order: BranchOrder,
  usual: Map<number, number>,
): StepSpecification['spectra'] {
  const margin = partMargin(project.designRules);
  const ladder = passiveLadder(step.filter, step.busVoltageV);

  const spectra = ladderParts(ladder).flatMap(({ type, label, slot }, at) => {
    if (type !== 'reactor') return [];
    const amps = [...usual].map(([h, total]) => total * ladderAt(ladder, h).shareIn(slot));
    const room = margin * (1 + project.tolerances.capacitancePercent[1] / 100);
    const rated = ratedSpectrum(amps, margin * order.parts[at].duty, room);
    return [[label, new Map([...usual.keys()].map((h, index) => [h, rated[index]]))] as const];
  });
  return Object.fromEntries(spectra);
}

const partLossW = ({ type, duty, windingOhm }: PartOrder): number =>
  type === 'reactor' ? windingLossW(windingOhm, duty) : type === 'resistor' ? duty : 0;

export function specifyStep(
  project: Project,
  step: SizedPassive,
  order: BranchOrder,
  around: StepSetting,
): StepSpecification {
  const { frequencyHz, designRules: rules, tolerances } = project;
  const { busVoltageV, main, filter } = step;
  const { ratedVoltageV } = main;
  const [lowC, highC] = tolerances.capacitancePercent;
  const [capacitor] = order.parts;
  const usual = usualCurrents(around, order.netKvar);

  const surge = stepSurge(filter, order.netKvar, busVoltageV);
  const wiringOhm = around.wiringUh / (1000 * inductanceMh(1, frequencyHz));
  const alone = inrushAlone(busVoltageV, frequencyHz, surge, around.supplyOhm);
  const backToBack = inrushBackToBack(busVoltageV, frequencyHz, surge, around.others, wiringOhm);
  const mostA = MOST_INRUSH_RATIO * order.ratedA;
  const peakA = Math.max(alone.peakA, backToBack?.peakA ?? 0);

  const discharge = dischargeOf(rules, { busVoltageV, ratedVoltageV, switched: around.switched });
  const { contingency } = capacitorLimits(rules);
  const loading = main.stresses.rmsVoltageV.value / ratedVoltageV;
  const margin = partMargin(rules);
  const hasParts = order.parts.length > 1;
  return {
    order,
    spectra: reactorSpectra(project, step, order, usual),
    heatW: passiveLossW(rules, order.netKvar, sumOf(order.parts, partLossW)),
    alone,
    backToBack,
    limitingReactorUh:
      peakA > mostA ? 1000 * inductanceMh(limitingReactorOhm(busVoltageV, surge, mostA), frequencyHz) : null,
    discharge,
    dischargeOhm:
      discharge.timeConstantS / (1e-6 * capacitanceUf(capacitor.ohm, frequencyHz) * (1 + highC / 100)),
    unbalance:
      order.layout &&
      unbalanceSettings(order.layout, {
        loading,
        fundamental: (usual.get(1) || order.ratedA) / order.ratedA,
        // Lost capacitance moves a tuning, and the verdict holds only within the tolerance.
        mostLost: hasParts ? -lowC / 100 : 1,
      }),
    // Whichever gives way first: the capacitors, or the parts that are rated on the worst current.
    overloadA: Math.min(contingency.current * order.ratedA, hasParts ? margin * order.worstA : Infinity),
    shortCircuitA: ABOVE_INRUSH * (Math.min(peakA, mostA) / Math.SQRT2 + order.worstA),
    overvoltageV: busVoltageV * Math.min(MOST_BUS_VOLTAGE, contingency.rmsVoltage / loading),
  };
}
