import type { z } from 'zod';
import { isInSeries, type Filter } from '../devices/filter';
import type { Setting } from '../devices/kind';
import { neutralRatingA } from './branch-rating';
import type { optionSchema, projectSchema } from './schema';

/** The document as the user wrote it, unknown keys and all. This is what is edited and saved. */
export type ProjectFile = z.input<typeof projectSchema>;
export type OptionEntry = z.input<typeof optionSchema>;
export type LoadEntry = NonNullable<ProjectFile['loads']>[number];
export type ParsedProject = z.output<typeof projectSchema>;

export type Option = Omit<z.output<typeof optionSchema>, 'filters'> & { filters: Filter[] };
export type Scenario = ParsedProject['scenarios'][number] & { hoursPerYear: number };

/** A checked project with every default filled in. This is what is computed on; it is never saved. */
export type Project = Omit<ParsedProject, 'equipment' | 'options' | 'scenarios'> & {
  equipment: Filter[];
  /** Without `existing`: see `allOptions`. */
  options: Option[];
  scenarios: Scenario[];
  allowance?: Allowance;
};

/** Of a substation that the search has cut out of a plant: its share of the plant's limits, at its supply. */
export interface Allowance {
  /** Order 0 stands for the root sum of squares of all. */
  currents: { order: number; amps: number }[];
  minPowerFactor?: number;
}

export type Bus = Project['buses'][number];
export type Supply = Project['supply'];
export type Transformer = Project['transformers'][number];
export type Cable = Project['cables'][number];
export type Load = Project['loads'][number];
export type LinearLoad = Extract<Load, { kind: 'linear' }>;
export type NonlinearLoad = Extract<Load, { kind: 'nonlinear' }>;
export type MeasuredLoad = Extract<Load, { kind: 'measured' }>;
export type Spectrum = NonlinearLoad['spectrum'];
export type Limits = Project['limits'];
export type StandardId = Limits['standards'][number];
export type Tolerances = Project['tolerances'];

export const HOURS_PER_YEAR = 8760;

/** The id of the branch from the supply's EMF to its bus. */
export const SUPPLY = 'supply';

export const makeOption = (id: string, filters: Filter[] = [], remove: string[] = []): Option => ({
  id,
  filters,
  remove,
  spectrumSwaps: [],
  retrofits: [],
  vectorGroupSwaps: [],
});

/** The site as it stands. */
export const EXISTING: Option = makeOption('existing');

export const allOptions = (project: Project): Option[] => [EXISTING, ...project.options];

/** What is on site once the option is built: the equipment that stays, then the new filters. */
export function installedFilters(project: Project, option: Option): Filter[] {
  return [...project.equipment.filter((filter) => !option.remove.includes(filter.id)), ...option.filters];
}

/** The transformers and cables that are switched on. */
export const closedBranches = (
  { transformers, cables }: Project,
  { id }: Scenario,
): (Transformer | Cable)[] => [...transformers, ...cables].filter(({ offIn }) => !offIn.includes(id));

export function supplyIn(project: Project, scenario: Scenario): Supply {
  const overrides = Object.entries(scenario.supply ?? {}).filter(([, value]) => value !== undefined);
  return { ...project.supply, ...Object.fromEntries(overrides) };
}

export function loadScaleIn(scenario: Scenario, load: Load): number {
  if (load.offIn.includes(scenario.id)) return 0;
  return Object.hasOwn(scenario.loadScales, load.id) ? scenario.loadScales[load.id] : scenario.loadScale;
}

const voltagesByBuses = new WeakMap<Bus[], Map<string, number>>();

/** Nominal, line to line. */
export function busVoltageV(project: Pick<Project, 'buses'>, busId: string): number {
  let voltages = voltagesByBuses.get(project.buses);
  if (!voltages) {
    voltages = new Map(project.buses.map((bus) => [bus.id, bus.voltageV]));
    voltagesByBuses.set(project.buses, voltages);
  }
  const voltageV = voltages.get(busId);
  if (voltageV === undefined) throw new Error(`No bus "${busId}" in a checked project`);
  return voltageV;
}

/** The bus that a device is on, or that its branch feeds. */
export function busOf(project: Project, filter: Filter): string {
  if (!isInSeries(filter)) return filter.bus;
  return (
    [...project.transformers, ...project.cables].find(({ id }) => id === filter.branch)?.to ??
    project.supply.bus
  );
}

export function settingOf(project: Project, filter: Filter): Setting {
  const bus = busOf(project, filter);
  const voltageV = busVoltageV(project, bus);
  return {
    voltageV,
    frequencyHz: project.frequencyHz,
    rules: project.designRules,
    neutralRatingA: isInSeries(filter) ? neutralRatingA(project, filter.branch, bus, voltageV) : 0,
  };
}
