import { partMargin } from '../devices/margins';
import type { Extreme, Measure, PartStress } from '../solver/measure';
import {
  isActive,
  isPassive,
  kindOf,
  unitKind,
  type Filter,
  type PassiveFilter,
  type Unit,
} from '../devices/filter';
import { ladderParts, type LadderPart } from '../devices/ladder';
import { passiveLadder } from '../devices/passive-kinds';
import { installedFilters, settingOf, type Option, type Project } from '../project/project';
import { shareOn, type OperatingState } from '../operation/state';
import {
  capacitorLimits,
  leastRatedVoltageV,
  madeToOrderVoltageV,
  lowestClassV,
  type CapacitorLimits,
} from './capacitor-duty';
import { catalogueOf } from './catalogue';
import { MeasureBatch, type FindExtremes } from './measure-batch';
import { inParts, part } from '../messages/progress';

export const CAPACITOR_STRESSES = ['rmsVoltageV', 'sumVoltageV', 'rmsCurrentA', 'powerVa'] as const;
const STAGES_APART = 4;
export type CapacitorStresses = Record<(typeof CAPACITOR_STRESSES)[number], Extreme>;

export interface SizedPart extends LadderPart {
  /** Of a capacitor, in service; of any other part, in the switching stages too. */
  stresses: Record<PartStress, Extreme>;
  /** Of a capacitor, in each switching stage that leaves it in. */
  stages: CapacitorStresses[];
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

export interface SizedUnit extends SizedBase {
  type: 'unit';
  filter: Unit;
  /** The current that its kind is rated by. */
  duty: Extreme;
}

/** An installed filter with its worst duty and its ratings. */
export type SizedFilter = SizedPassive | SizedUnit;

export function dutyMeasure(unit: Unit): Measure {
  const { ratedBy } = unitKind(unit);
  return ratedBy === 'demand'
    ? { kind: 'activeDemand', filter: unit.id }
    : { kind: 'filterCurrent', filter: unit.id, conductor: ratedBy };
}

/** The worst of a measure over several batches. Its nominal value stays that of the first. */
function askAll(batches: MeasureBatch[], measure: Measure): () => Extreme {
  const asked = batches.map((batch) => batch.add(measure));
  return () =>
    asked.map((read) => read()).reduce((a, b) => (b.value > a.value ? { ...b, nominal: a.nominal } : a));
}

function askStresses<Stress extends PartStress>(
  batches: MeasureBatch[],
  filter: string,
  slot: number,
  stresses: readonly Stress[],
): () => Record<Stress, Extreme> {
  const asked = stresses.map((stress) => askAll(batches, { kind: 'partStress', filter, slot, stress }));
  return () =>
    Object.fromEntries(stresses.map((stress, at) => [stress, asked[at]()])) as Record<Stress, Extreme>;
}

/** A new capacitor must pass its normal duty, and the contingency limits in every stage. */
function leastForNew(project: Project, part: SizedPart): number {
  const { normal, contingency } = capacitorLimits(project.designRules);
  const least = (
    limits: CapacitorLimits,
    { rmsVoltageV, sumVoltageV, rmsCurrentA, powerVa }: CapacitorStresses,
  ): number =>
    leastRatedVoltageV(
      limits,
      part.ohm,
      rmsVoltageV.value,
      sumVoltageV.value,
      rmsCurrentA.value,
      powerVa.value,
    );
  return Math.max(
    least(normal, part.stresses),
    ...part.stages.map((stresses) => least(contingency, stresses)),
  );
}

function askParts(
  filter: PassiveFilter,
  voltageV: number,
  service: MeasureBatch,
  stages: MeasureBatch[],
): () => SizedPart[] {
  const asked = ladderParts(passiveLadder(filter, voltageV)).map((part) => {
    // Only capacitors have a contingency rating. The other parts are rated for the worst that they meet.
    const [rated, contingent] = part.type === 'capacitor' ? [[service], stages] : [[service, ...stages], []];
    const stresses = askStresses(rated, filter.id, part.slot, [...CAPACITOR_STRESSES, 'sumCurrentA']);
    const staged = contingent.map((stage) => askStresses([stage], filter.id, part.slot, CAPACITOR_STRESSES));
    return () => ({ ...part, stresses: stresses(), stages: staged.map((read) => read()) });
  });
  return () => asked.map((read) => read());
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
  const margin = partMargin(project.designRules);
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
  service: MeasureBatch,
  everyStage: MeasureBatch[],
): () => SizedFilter {
  const { voltageV } = settingOf(project, filter);
  const stages = everyStage.filter(({ states }) => states.some((state) => shareOn(state, filter) > 0));
  const current = (conductor: 'phase' | 'neutral') =>
    askAll([service, ...stages], { kind: 'filterCurrent', filter: filter.id, conductor });
  const phase = current('phase');
  const neutral = kindOf(filter).usesNeutral(filter) ? current('neutral') : null;
  const base = (): SizedBase => ({
    existing: project.equipment.includes(filter),
    busVoltageV: voltageV,
    phase: phase(),
    neutralA: neutral?.().value ?? 0,
  });
  if (isPassive(filter)) {
    const parts = askParts(filter, voltageV, service, stages);
    return () => ratePassive(project, base(), filter, parts());
  }
  // A converter limits its own current while the branches come in.
  const duty = askAll(isActive(filter) ? [service] : [service, ...stages], dutyMeasure(filter));
  return () => ({ ...base(), type: 'unit', filter, duty: duty() });
}

/** Finds every installed filter's duty. It runs `service`, so whatever the caller put in it shares the search. */
export function sizeFilters(
  project: Project,
  option: Option,
  service: MeasureBatch,
  stageStates: OperatingState[][],
  find: FindExtremes,
): SizedFilter[] {
  // A plant has as many stages as filters, so its capacitors are checked in their worst stage alone.
  const lists = stageStates.length > STAGES_APART ? [stageStates.flat()] : stageStates;
  const stages = lists.map((states) => new MeasureBatch(states));
  const asked = installedFilters(project, option).map((filter) =>
    askFilter(project, filter, service, stages),
  );
  part(stages.length > 0 ? 0.7 : 1, () => service.run(find));
  inParts(stages, (batch) => batch.run(find));
  return asked.map((read) => read());
}
