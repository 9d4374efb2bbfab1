import { statesOf } from '../../solver/states';
import { nominalCase } from '../../worst-case/worst-case';
import { askLimits } from '../../evaluation/verdict';
import { describePlace } from '../../evaluation/wording';
import { dutyChecks } from '../../equipment/duty-checks';
import { MeasureBatch } from '../../equipment/measure-batch';
import { sizeFilters } from '../../equipment/sizing';
import type { Phrase } from '../../messages/phrase';
import { createSite, type Site } from '../../solver/site';
import { solveScenario } from '../../solver/solve';
import { conj, mul } from '../../numerics/complex';
import { busVoltageV, type Option, type Project } from '../../project/project';
import type { Check, Place } from '../../requirements/check';
import { ordersFrom } from '../../standards/curve';
import { say } from './phrases';
import { isActive } from '../../devices/filter';

/** Something that a row breaks. `key` is the same for it in every row. */
export interface Failure {
  key: string;
  name: Phrase;
  place: Phrase;
  overloads: boolean;
}

export interface RowOutcome {
  worstRatio: number;
  thdVPercent: number;
  tddPercent: number;
  kvar: number;
  failures: Failure[];
}

const failureOf = ({
  code,
  name,
  standard,
  order,
  place,
  group,
}: Pick<Check, 'code' | 'name' | 'place' | 'group' | 'standard' | 'order'>): Failure => ({
  key: JSON.stringify([code, standard, order, place]),
  name,
  place: describePlace(place),
  overloads: group === 'duty' || /ampacity/i.test(code),
});

const overload = (code: 'replay.transformer' | 'replay.active', place: Place): Failure =>
  failureOf({ code, name: say(code).text, place, group: 'duty' });

function pccKvar(project: Project, option: Option): number {
  const { branches, buses } = solveScenario(
    createSite({ ...project, maxOrder: 1 }),
    option,
    project.scenarios[0].id,
  );
  const pcc = branches.get(project.limits.pcc);
  const voltages = pcc && buses.get(pcc.bus);
  return pcc && voltages
    ? pcc.current[0].reduce((sum, amps, phase) => sum + mul(voltages[0][phase], conj(amps)).im, 0) / 1000
    : 0;
}

/** One row, a project of one scenario, against the limits of the whole study, whose demand current stays what it is. */
export function judgeRow(study: Site, row: Project, option: Option): RowOutcome {
  const site = createSite(row);
  const batch = new MeasureBatch(statesOf(site, option).scenarios);
  const readLimits = askLimits(study, batch);
  const windings = row.transformers.map(({ id, to, ratingKva, count }) => ({
    id,
    ratedA: (1000 * ratingKva * count) / (Math.sqrt(3) * busVoltageV(row, to)),
    read: batch.add({ kind: 'branchCurrent', branch: id, orders: ordersFrom(1, row.maxOrder) }),
  }));
  // No branch trips in a replay, so the switching stages bear no stress.
  const sized = sizeFilters(row, option, batch, [], (measures, states) =>
    nominalCase(site, option, measures, states),
  );
  const { limits, nominal } = readLimits();
  const checks = [...limits, ...sized.flatMap((each) => dutyChecks(row, each))];
  const failures = [
    ...checks.filter(({ passes }) => !passes).map(failureOf),
    ...windings
      .filter(({ read, ratedA }) => read().value > ratedA)
      .map(({ id }) => overload('replay.transformer', { kind: 'branch', id })),
    ...sized
      .filter(
        (each) => each.type === 'unit' && isActive(each.filter) && each.duty.value > each.filter.ratingA,
      )
      .map(({ filter }) => overload('replay.active', { kind: 'filter', id: filter.id })),
  ];
  return {
    worstRatio: checks.reduce((worst, { ratio }) => Math.max(worst, ratio), 0),
    thdVPercent: nominal.thdVPercent,
    tddPercent: nominal.tddPercent,
    kvar: pccKvar(row, option),
    failures,
  };
}
