import type { Extreme, PartStress } from '../solver/measure';
import {
  isPassive,
  type ActiveFilter,
  type Blocker,
  type Filter,
  type PassiveFilter,
  type ZigzagFilter,
} from '../devices/filter';
import { ladderParts, SERIES, XC, type LadderPart } from '../devices/ladder';
import { passiveLadder } from '../devices/passive-kinds';
import { isSteppedBank } from '../devices/steps';
import { busAtEndOf } from '../solver/topology';
import { busVoltageV, installedFilters, type Option, type Project } from '../project/project';
import { switchingStages } from '../requirements/switching';
import {
  capacitorLimits,
  leastRatedVoltageV,
  madeToOrderVoltageV,
  lowestClassV,
  type CapacitorLimits,
} from './capacitor-duty';
import { catalogueOf } from './catalogue';
import { MeasureBatch, type FindExtremes } from './measure-batch';
import { partialShares, worseOf } from './steps';

const CAPACITOR_STRESSES = ['rmsVoltageV', 'sumVoltageV', 'rmsCurrentA', 'powerVa'] as const;
export type CapacitorStresses = Record<(typeof CAPACITOR_STRESSES)[number], Extreme>;

export interface SizedPart extends LadderPart {
  /** With every branch in. Of a new stepped bank, as if all its steps worked as hard as one ever does. */
  stresses: Record<PartStress, Extreme>;
  /** Of a capacitor, in each switching stage that leaves it in. */
  stages: { filtersOut: string[]; stresses: CapacitorStresses }[];
  /** Of a capacitor, unless it is a secondary one already on site, whose rating nobody gave. */
  ratedVoltageV?: number;
}

interface SizedBase {
  existing: boolean;
  busVoltageV: number;
  phase: Extreme;
  /** 0 with three wires. */
  neutralA: number;
}

export interface SizedPassive extends SizedBase {
  type: 'passive';
  filter: PassiveFilter;
  /** The main capacitor, which is also the first of `parts`. */
  main: SizedPart & { ratedVoltageV: number };
  parts: SizedPart[];
}

/** An installed filter with its worst duty and its ratings. */
export type SizedFilter =
  | SizedPassive
  | (SizedBase & { type: 'zigzag'; filter: ZigzagFilter })
  | (SizedBase & { type: 'blocker'; filter: Blocker })
  | (SizedBase & { type: 'active'; filter: ActiveFilter; demand: Extreme });

function askStresses<Stress extends PartStress>(
  batch: MeasureBatch,
  filter: string,
  slot: number,
  stresses: readonly Stress[],
): () => Record<Stress, Extreme> {
  const asked = stresses.map((stress) => batch.add({ kind: 'partStress', filter, slot, stress }));
  return () =>
    Object.fromEntries(stresses.map((stress, at) => [stress, asked[at]()])) as Record<Stress, Extreme>;
}

/** Of a passive filter's main capacitor. */
export const askMainStresses = (batch: MeasureBatch, filterId: string): (() => CapacitorStresses) =>
  askStresses(batch, filterId, SERIES + XC, CAPACITOR_STRESSES);

export const stressValues = (stresses: CapacitorStresses): [number, number, number, number] => [
  stresses.rmsVoltageV.value,
  stresses.sumVoltageV.value,
  stresses.rmsCurrentA.value,
  stresses.powerVa.value,
];

/** A new capacitor must pass its normal duty, and the contingency limits in every stage. */
function leastForNew(project: Project, part: SizedPart): number {
  const { normal, contingency } = capacitorLimits(project.designRules);
  const least = (limits: CapacitorLimits, stresses: CapacitorStresses): number =>
    leastRatedVoltageV(limits, part.ohm, ...stressValues(stresses));
  return Math.max(
    least(normal, part.stresses),
    ...part.stages.map(({ stresses }) => least(contingency, stresses)),
  );
}

interface Stage {
  filtersOut: string[];
  batch: MeasureBatch;
}

function askParts(
  filter: PassiveFilter,
  voltageV: number,
  allIn: MeasureBatch,
  stages: Stage[],
): () => SizedPart[] {
  const inStages = stages.filter(({ filtersOut }) => !filtersOut.includes(filter.id));
  const asked = ladderParts(passiveLadder(filter, voltageV)).map((part) => {
    const stresses = askStresses(allIn, filter.id, part.slot, [...CAPACITOR_STRESSES, 'sumCurrentA']);
    const staged = (part.type === 'capacitor' ? inStages : []).map(({ filtersOut, batch }) => {
      const read = askStresses(batch, filter.id, part.slot, CAPACITOR_STRESSES);
      return () => ({ filtersOut, stresses: read() });
    });
    return () => ({ ...part, stresses: stresses(), stages: staged.map((read) => read()) });
  });
  return () => asked.map((read) => read());
}

/** A new stepped bank's parts with each share of it in. Fewer steps take more harmonic current each. */
function partsWithFewerSteps(
  option: Option,
  bank: PassiveFilter,
  voltageV: number,
  find: FindExtremes,
): SizedPart[][] {
  if (!isSteppedBank(bank) || !option.filters.includes(bank)) return [];
  return partialShares(bank).map((share) => {
    const partial = { ...bank, kvar: share * bank.kvar };
    const batch = new MeasureBatch();
    const read = askParts(partial, voltageV, batch, []);
    batch.run(find, [], partial);
    return read();
  });
}

function ratePassive(
  project: Project,
  base: SizedBase,
  filter: PassiveFilter,
  [first, ...rest]: SizedPart[],
): SizedPassive {
  const ratedVoltageV =
    filter.ratedVoltageV ??
    (base.existing
      ? base.busVoltageV
      : lowestClassV(catalogueOf(project).classesV(base.busVoltageV), leastForNew(project, first)));
  const main = { ...first, ratedVoltageV };
  const margin = 1 + project.designRules.partMarginPercent / 100;
  const others = rest.map((part) =>
    part.type === 'capacitor' && !base.existing
      ? { ...part, ratedVoltageV: madeToOrderVoltageV(margin, leastForNew(project, part)) }
      : part,
  );
  return { ...base, type: 'passive', filter, main, parts: [main, ...others] };
}

function askFilter(
  project: Project,
  filter: Filter,
  allIn: MeasureBatch,
  stages: Stage[],
  withFewerSteps: (bank: PassiveFilter, voltageV: number) => SizedPart[][],
): () => SizedFilter {
  const voltageV = busVoltageV(
    project,
    filter.kind === 'blocker' ? busAtEndOf(project, filter.branch) : filter.bus,
  );
  const phase = allIn.add({ kind: 'filterCurrent', filter: filter.id, conductor: 'phase' });
  const hasNeutral = !('wires' in filter) || filter.wires === 4;
  const neutral = hasNeutral
    ? allIn.add({ kind: 'filterCurrent', filter: filter.id, conductor: 'neutral' })
    : null;
  const base = (): SizedBase => ({
    existing: project.equipment.includes(filter),
    busVoltageV: voltageV,
    phase: phase(),
    neutralA: neutral?.().value ?? 0,
  });
  if (isPassive(filter)) {
    const parts = askParts(filter, voltageV, allIn, stages);
    const partials = withFewerSteps(filter, voltageV);
    const worst = (part: SizedPart, at: number): SizedPart =>
      partials.reduce((whole, partial) => worseOf(whole, partial[at]), part);
    return () => ratePassive(project, base(), filter, parts().map(worst));
  }
  if (filter.kind === 'zigzag') return () => ({ ...base(), type: 'zigzag', filter });
  if (filter.kind === 'blocker') return () => ({ ...base(), type: 'blocker', filter });
  const demand = allIn.add({ kind: 'activeDemand', filter: filter.id });
  return () => ({ ...base(), type: 'active', filter, demand: demand() });
}

/** Finds every installed filter's duty. It runs `allIn`, so whatever the caller put in it shares the search. */
export function sizeFilters(
  project: Project,
  option: Option,
  allIn: MeasureBatch,
  find: FindExtremes,
): SizedFilter[] {
  const installed = installedFilters(project, option);
  const stages = switchingStages(installed).map((filtersOut) => ({ filtersOut, batch: new MeasureBatch() }));
  const asked = installed.map((filter) =>
    askFilter(project, filter, allIn, stages, (bank, voltageV) =>
      partsWithFewerSteps(option, bank, voltageV, find),
    ),
  );
  allIn.run(find);
  for (const { filtersOut, batch } of stages) batch.run(find, filtersOut);
  return asked.map((read) => read());
}
