import { isPassive } from '../../devices/filter';
import { dutyChecks } from '../../equipment/duty-checks';
import { MeasureBatch } from '../../equipment/measure-batch';
import { sizeFilters, type SizedFilter } from '../../equipment/sizing';
import { allIn } from '../../operation/state';
import type { Option, Project } from '../../project/project';
import type { Check } from '../../requirements/check';
import { extremeOf } from '../../requirements/requirement';
import type { Extreme, Measure } from '../../solver/measure';

/** The option as it would be bought: its capacitors keep the class that the whole study gave them. */
export const withClasses = (option: Option, ratedVoltagesV: Record<string, number>): Option => ({
  ...option,
  filters: option.filters.map((filter) =>
    isPassive(filter) ? { ...filter, ratedVoltageV: ratedVoltagesV[filter.id] } : filter,
  ),
});

/** The measures of the equipment's duty, and its checks for any values of them. No branch trips in a replay. */
export function dutyReader(
  project: Project,
  option: Option,
): {
  measures: Measure[];
  read(extreme: (measure: number) => Extreme): { sized: SizedFilter[]; checks: Check[] };
} {
  const state = allIn(project.scenarios[0]);
  let measures: Measure[] = [];
  const size = (extreme: (measure: number) => Extreme): SizedFilter[] =>
    sizeFilters(project, option, new MeasureBatch([state]), [], (asked) =>
      (measures = asked).map((_, at) => extreme(at)),
    );
  size(() => extremeOf(0, state));
  return {
    measures,
    read(extreme) {
      const sized = size(extreme);
      return { sized, checks: sized.flatMap((each) => dutyChecks(project, each)) };
    },
  };
}
