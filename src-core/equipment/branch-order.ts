import type { PartType } from '../devices/ladder';
import { partMargin } from '../devices/margins';
import { amperes } from '../devices/quantities';
import type { CapacitorUnit } from '../project/commercial-schema';
import type { Project } from '../project/project';
import { isMediumVoltage, layOutBank, type BankLayout } from './bank-layout';
import { windingOhmOf } from './losses';
import { buyBank, type BoughtBank } from './purchase';
import type { SizedPassive } from './sizing';

/**
 * A capacitor's switchgear, over its rated current. IEEE 18 lets it carry 135 %; IEC 130 %, of a capacitance
 * that may be 15 % high.
 */
const SWITCHGEAR_FACTORS = { ieee18: 1.35, iec60831: 1.5 };

/** A part that is made to suit its worst duty. */
export interface PartOrder {
  type: PartType;
  label: string;
  ohm: number;
  /** What sets its price: a capacitor's rated volts, a reactor's rms amperes or a resistor's watts. */
  duty: number;
  /** Of a reactor. They do not move its price. */
  peakA: number;
  windingOhm: number;
}

/** One branch, or one step of a bank, as the bill and the specification both order it. */
export interface BranchOrder extends BoughtBank {
  netKvar: number;
  /** The main capacitor first. */
  parts: PartOrder[];
  /** Of the main capacitor, above 1 kV. */
  layout: BankLayout | null;
  ratedA: number;
  worstA: number;
  switchgearFactor: number;
  /** The least continuous rating of its switchgear. */
  switchgearA: number;
}

export function branchOrder(project: Project, step: SizedPassive): BranchOrder {
  const { designRules: rules } = project;
  const { filter, main } = step;
  const bank = buyBank(project, step);
  const { factor } = bank;
  // A larger bank draws more in proportion; a smaller one may still have to take the same harmonics.
  const moreCurrent = Math.max(1, factor);
  const parts = step.parts.map((part): PartOrder => {
    const { type, label, stresses, ratedVoltageV = 0 } = part;
    const duties = {
      capacitor: ratedVoltageV * (part === main ? 1 : moreCurrent / factor),
      reactor: moreCurrent * stresses.rmsCurrentA.value,
      resistor: (stresses.powerVa.value * moreCurrent ** 2) / factor,
    };
    return {
      type,
      label,
      ohm: part.ohm / factor,
      duty: duties[type],
      peakA: moreCurrent * Math.SQRT2 * stresses.sumCurrentA.value,
      windingOhm: windingOhmOf(rules, filter.order!, part.ohm, part.windingOhm) / factor,
    };
  });
  const ratedA = amperes(bank.ratedKvar, main.ratedVoltageV);
  const worstA = moreCurrent * step.phase.value;
  const switchgearFactor = SWITCHGEAR_FACTORS[rules.capacitorStandard];
  return {
    ...bank,
    netKvar: filter.kvar * factor,
    parts,
    layout:
      isMediumVoltage(step.busVoltageV) && !filter.reuses
        ? layOutBank(bank.ratedKvar, main.ratedVoltageV, filter.wires)
        : null,
    ratedA,
    worstA,
    switchgearFactor,
    switchgearA: Math.max(switchgearFactor * ratedA, partMargin(rules) * worstA),
  };
}

/**
 * The catalogue's parts that make its main capacitor. Above 1 kV the cans must be equal, so there the catalogue
 * only sets the price, unless it is the user's own and one of its parts makes the whole bank.
 */
export function stockParts(
  { prices }: Project,
  { stocked, layout }: BranchOrder,
): { part: CapacitorUnit; count: number }[] {
  const picked = stocked?.pick() ?? [];
  return !layout || (prices?.capacitorUnits && picked.length === 1) ? picked : [];
}
