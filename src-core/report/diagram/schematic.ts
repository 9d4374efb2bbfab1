import { isInSeries, kindOf, type Filter } from '../../devices/filter';
import { placeLines } from '../../drawing/drawing';
import { detail, type Schematic } from '../../drawing/schematic';
import type { Language } from '../../messages/phrase';
import { settingOf, type Project } from '../../project/project';
import { voltageText } from './items';

/** One filter's circuit with its values. A passive filter shows one phase of its equivalent star. */
export function filterSchematic(project: Project, filter: Filter, language: Language): Schematic {
  const setting = settingOf(project, filter);
  const schematic = kindOf(filter).schematic(filter, setting, language);
  if (isInSeries(filter)) return schematic;
  const voltage = placeLines([detail(voltageText(setting.voltageV, language))], 30, 3, 'start');
  return { ...schematic, labels: [...voltage, ...schematic.labels] };
}
