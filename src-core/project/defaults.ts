import { orderOfDetuning } from '../devices/detuning';
import type { Filter, ParsedFilter } from '../devices/filter';
import { passiveFromNameplate } from '../devices/nameplate';
import { zigzagFromCoils } from '../devices/zigzag';
import { busVoltageV, type ParsedProject, type Project, type Scenario } from './project';

const HOURS_PER_YEAR = 8760;

function resolveFilter(filter: ParsedFilter, project: ParsedProject): Filter {
  if (filter.kind === 'active' || filter.kind === 'blocker') return filter;
  const voltageV = busVoltageV(project, filter.bus);
  const derived =
    filter.kind === 'zigzag'
      ? filter.coils && zigzagFromCoils(filter.coils, filter.kva, voltageV, project.frequencyHz)
      : filter.nameplate &&
        passiveFromNameplate(filter.kind, filter.nameplate, voltageV, project.frequencyHz);
  // A nameplate without a resistance says nothing of q.
  const givenQ = filter.kind !== 'zigzag' && !filter.nameplate?.resistanceOhm && filter.q;
  const detuned = filter.kind === 'tuned' &&
    filter.detuningPercent && { order: filter.order ?? orderOfDetuning(filter.detuningPercent) };
  return { ...filter, ...detuned, ...derived, ...(givenQ && { q: givenQ }) } as Filter;
}

/** Scenarios that give no hours share what the others leave of the year. */
function resolveScenarios(scenarios: ParsedProject['scenarios']): Scenario[] {
  if (scenarios.length === 0)
    return [{ id: 'base', hoursPerYear: HOURS_PER_YEAR, loadScale: 1, loadScales: {} }];
  const givenHours = scenarios.reduce((sum, scenario) => sum + (scenario.hoursPerYear ?? 0), 0);
  const withoutHours = scenarios.filter((scenario) => scenario.hoursPerYear === undefined).length;
  const shareHours = Math.max(0, HOURS_PER_YEAR - givenHours) / Math.max(1, withoutHours);
  return scenarios.map((scenario) => ({ ...scenario, hoursPerYear: scenario.hoursPerYear ?? shareHours }));
}

/** The defaults that depend on other fields. Every reference in `parsed` has been checked. */
export function fillDefaults(parsed: ParsedProject): Project {
  const resolveAll = (filters: ParsedFilter[]): Filter[] => filters.map((f) => resolveFilter(f, parsed));
  return {
    ...parsed,
    equipment: resolveAll(parsed.equipment),
    options: parsed.options.map((option) => ({ ...option, filters: resolveAll(option.filters) })),
    scenarios: resolveScenarios(parsed.scenarios),
  };
}
