import { isActive, isInSeries, isPlainBank, kindOf, type Filter } from '../devices/filter';
import { phrase, say } from '../messages/phrase';
import { isOnIn } from '../operation/state';
import { busesFedThrough } from '../solver/topology';
import { installedFilters, type Option, type Project } from '../project/project';
import { reachable } from '../numerics/graph';
import type { Check } from './check';
import { switchingOrders } from '../operation/switching';
import { labelOf } from './requirement';

const BROKEN_RATIO = 2;

type PracticeCode = 'capacitorBehindActive' | 'neutralWithoutLoad' | 'switchingOrder';

interface Finding {
  code: PracticeCode;
  filterId: string;
  broken: boolean;
  scenario?: string;
}

function practiceCheck({ code, filterId, broken, scenario }: Finding): Check {
  const place = { kind: 'filter', id: filterId } as const;
  return {
    ...labelOf('practice', say(`requirements:${code}`), phrase('requirements:goodPractice'), place, ''),
    value: null,
    nominal: null,
    limit: null,
    ratio: broken ? BROKEN_RATIO : 0,
    marginPercent: null,
    passes: !broken,
    phase: null,
    scenario: scenario ?? null,
    deviation: null,
  };
}

/** Whether a four-wire load is fed through the bus, with no transformer between them that stops its neutral current. */
export function feedsFourWireLoads(
  project: Project,
  busId: string,
  swaps: Option['vectorGroupSwaps'] = [],
): boolean {
  const carriers = [
    ...project.cables,
    ...project.transformers.filter(({ id, vectorGroup }) =>
      (swaps.find(({ transformer }) => transformer === id)?.vectorGroup ?? vectorGroup).startsWith('YNyn'),
    ),
  ];
  return project.scenarios.some((scenario) => {
    const fed = busesFedThrough(project, scenario, busId);
    const inside = carriers.filter(
      (branch) => isOnIn(scenario, branch) && fed.has(branch.from) && fed.has(branch.to),
    );
    const reached = reachable([busId], inside);
    return project.loads.some((load) => load.wires === 4 && reached.has(load.bus) && isOnIn(scenario, load));
  });
}

function activeFindings(project: Project, installed: Filter[], isNew: (id: string) => boolean): Finding[] {
  return installed.flatMap((active) => {
    if (!isActive(active)) return [];
    const banks = installed.filter((bank) => isPlainBank(bank) && (isNew(bank.id) || isNew(active.id)));
    if (banks.length === 0 && !isNew(active.id)) return [];
    const broken = project.scenarios.find((scenario) => {
      if (banks.length === 0 || !isOnIn(scenario, active)) return false;
      const fed = busesFedThrough(project, scenario, active.bus);
      return banks.some((bank) => 'bus' in bank && isOnIn(scenario, bank) && fed.has(bank.bus));
    });
    return {
      code: 'capacitorBehindActive',
      filterId: active.id,
      broken: broken !== undefined,
      scenario: broken?.id,
    };
  });
}

function orderFindings(installed: Filter[], isNew: (id: string) => boolean): Finding[] {
  return switchingOrders(installed).flatMap(({ steps }) =>
    steps.flatMap((step, index) =>
      step.filters.flatMap((id) => {
        const lower = steps.slice(0, index).filter(({ filters }) => isNew(id) || filters.some(isNew));
        if (lower.length === 0) return [];
        const { offIn } = installed.find((filter) => filter.id === id)!;
        const broken = lower.flatMap((other) => other.offIn).find((scenario) => !offIn.includes(scenario));
        return { code: 'switchingOrder', filterId: id, broken: broken !== undefined, scenario: broken };
      }),
    ),
  );
}

/** What only the equipment already on site breaks is not the option's doing. */
function findingsOf(project: Project, option: Option): Finding[] {
  const installed = installedFilters(project, option);
  const isNew = (id: string): boolean => option.filters.some((filter) => filter.id === id);
  const neutrals = option.filters.flatMap((filter): Finding | [] => {
    if (isInSeries(filter) || !kindOf(filter).usesNeutral(filter)) return [];
    const broken = !feedsFourWireLoads(project, filter.bus, option.vectorGroupSwaps);
    return { code: 'neutralWithoutLoad', filterId: filter.id, broken };
  });
  return [...activeFindings(project, installed, isNew), ...neutrals, ...orderFindings(installed, isNew)];
}

/** The rules that need no solving. */
export const practiceChecks = (project: Project, option: Option): Check[] =>
  findingsOf(project, option).map(practiceCheck);

export const breaksPractice = (project: Project, option: Option): boolean =>
  findingsOf(project, option).some(({ broken }) => broken);
