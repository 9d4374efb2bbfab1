import { orderOfDetuning } from '../devices/detuning';
import { kindOf, type Filter, type ParsedFilter } from '../devices/filter';
import { sumOf } from '../numerics/lists';
import {
  busVoltageV,
  HOURS_PER_YEAR,
  type ParsedProject,
  type Project,
  type Scenario,
  type Tolerances,
} from './project';

function resolveFilter(filter: ParsedFilter, project: ParsedProject): Filter {
  if (!('bus' in filter)) return filter;
  const figures = kindOf(filter).parts?.figures(
    filter,
    busVoltageV(project, filter.bus),
    project.frequencyHz,
  );
  const detuned = 'detuningPercent' in filter &&
    filter.detuningPercent && { order: filter.order ?? orderOfDetuning(filter.detuningPercent) };
  return { ...filter, ...detuned, ...figures } as Filter;
}

/** A generator as the supply that it stands for: a clean EMF behind its reactance. */
function generatorSupply({
  generator,
  supply,
}: ParsedProject['scenarios'][number]): Pick<Scenario, 'supply'> {
  if (!generator) return {};
  const { bus, ratingKva, reactancePercent, xr } = generator;
  const impedancePu = (reactancePercent / 100) * Math.hypot(1, 1 / xr);
  const own = {
    bus,
    shortCircuitMva: ratingKva / 1000 / impedancePu,
    xr,
    background: [],
    unbalance: { percent: 0, angleDeg: 0 },
  };
  return {
    supply: {
      ...supply,
      voltagePu: supply?.voltagePu ?? 1,
      zeroSequenceRatio: supply?.zeroSequenceRatio ?? 1,
      ...own,
    },
  };
}

/** Scenarios that give no hours share what the others leave of the year. */
function resolveScenarios(scenarios: ParsedProject['scenarios']): Scenario[] {
  if (scenarios.length === 0)
    return [{ id: 'base', hoursPerYear: HOURS_PER_YEAR, loadScale: 1, loadScales: {} }];
  const givenHours = sumOf(scenarios, ({ hoursPerYear = 0 }) => hoursPerYear);
  const withoutHours = scenarios.filter((scenario) => scenario.hoursPerYear === undefined).length;
  const shareHours = Math.max(0, HOURS_PER_YEAR - givenHours) / Math.max(1, withoutHours);
  return scenarios.map((scenario) => ({
    ...scenario,
    ...generatorSupply(scenario),
    hoursPerYear: scenario.hoursPerYear ?? shareHours,
  }));
}

function aged(tolerances: Tolerances): Tolerances {
  const [low, high] = tolerances.capacitancePercent;
  return {
    ...tolerances,
    capacitancePercent: [Math.max(low - tolerances.ageingPercent, Math.min(low, -99)), high],
  };
}

/** The defaults that depend on other fields. Every reference in `parsed` has been checked. */
export function fillDefaults(parsed: ParsedProject): Project {
  const resolveAll = (filters: ParsedFilter[]): Filter[] => filters.map((f) => resolveFilter(f, parsed));
  return {
    ...parsed,
    equipment: resolveAll(parsed.equipment),
    options: parsed.options.map((option) => ({ ...option, filters: resolveAll(option.filters) })),
    scenarios: resolveScenarios(parsed.scenarios),
    tolerances: aged(parsed.tolerances),
  };
}
