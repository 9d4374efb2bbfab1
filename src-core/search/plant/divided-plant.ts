import type { Filter } from '../../devices/filter';
import { sum, sumOf } from '../../numerics/lists';
import { remembered } from '../../numerics/remembered';
import { busOf, EXISTING, makeOption, type Option, type Project } from '../../project/project';
import { allowedRatio } from '../../requirements/design-margin';
import type { Shortfall } from '../jobs';
import type { OptimiseSettings } from '../optimise';
import { unusedIds } from '../plan';
import { allowances, emissionOf, isOver, toTreat, type Allowances, type Emission } from './allowances';
import { cutOut, type CutOut } from './cut-out';
import { SubstationSearch } from './substation-search';
import { branchesOf, hasOwnLimits, type Substation } from './substations';
import { surroundings } from './surroundings';

/** Before anything is designed, the share of the neighbours' harmonics that is expected to be left. */
const EXPECTED_SHARE = 0.4;

/** A plant as projects of one substation each, with their first shares of the trunk's limits. Lists are by substation. */
export class DividedPlant {
  readonly cuts: CutOut[];
  readonly treated: boolean[];
  readonly allowances: Allowances;
  private readonly expected: (at: number) => Project['scenarios'];
  private standingEmissions?: Emission[];
  private readonly searches = new Map<string, SubstationSearch>();

  /** `standing` are the shortfalls of the site as it stands. */
  constructor(
    readonly plant: Project,
    readonly substations: Substation[],
    private readonly settings: OptimiseSettings,
    standing: Shortfall[],
    treatsAll: boolean,
  ) {
    const kva = substations.map(({ feeders }) =>
      sumOf(plant.transformers, ({ id, count, ratingKva }) => (feeders.includes(id) ? count * ratingKva : 0)),
    );
    this.cuts = substations.map((each, at) => cutOut(plant, each, kva[at] / sum(kva)));
    const bare = makeOption('bare', [], plant.search.mayRemove);
    this.expected = remembered((at: number) => surroundings(plant, bare, substations[at], EXPECTED_SHARE));
    const allowed = allowedRatio(plant.designRules);
    const { own, trunk } = this.sorted(standing, EXISTING, () => -1);
    const must = own.map((list) => treatsAll || list.some((each) => isOver(each, allowed)));
    this.treated = must.includes(false) ? toTreat(this.emissions, must, trunk, allowed) : must;
    // Limits of its own, which the trunk's mostly follow from, are all that a substation begins with.
    const areOwnEnough = substations.every(
      (each, at) => !this.treated[at] || (must[at] && hasOwnLimits(plant, each)),
    );
    this.allowances = areOwnEnough
      ? substations.map(() => undefined)
      : allowances(this.emissions, this.treated, trunk, allowed);
  }

  /** As the site stands. */
  get emissions(): Emission[] {
    return (this.standingEmissions ??= this.cuts.map((cut, at) =>
      emissionOf(cut.project(this.expected(at)), EXISTING),
    ));
  }

  get evaluations(): number {
    return sumOf([...this.searches.values()], ({ dispatcher }) => dispatcher.evaluations);
  }

  searchOf(project: Project, first?: SubstationSearch): SubstationSearch {
    const key = JSON.stringify([project, first?.problem.findings]);
    if (!this.searches.has(key)) this.searches.set(key, new SubstationSearch(project, this.settings, first));
    return this.searches.get(key)!;
  }

  /** The search that explores a substation's topologies, before its neighbours are designed. */
  first(at: number): SubstationSearch {
    return this.searchOf(this.cuts[at].project(this.expected(at), this.allowances[at]));
  }

  /** The substations' options as one, with the owner of each filter. */
  together(options: (Option | undefined)[]): { option: Option; ownerOf: (id: string) => number } {
    const idOf = unusedIds(this.plant);
    const owners = new Map<string, number>();
    const inPlant = options.map((option, at) => (option ? this.cuts[at].toPlant(option) : EXISTING));
    const filters = inPlant.flatMap((option, at) =>
      option.filters.map((filter): Filter => {
        const id = idOf(filter.id.split('-')[0], 'bus' in filter ? filter.bus : filter.branch);
        owners.set(id, at);
        return { ...filter, id };
      }),
    );
    const option = makeOption(
      'candidate',
      filters,
      inPlant.flatMap(({ remove }) => remove),
    );
    return {
      option: { ...option, retrofits: inPlant.flatMap(({ retrofits }) => retrofits) },
      ownerOf: (id) => owners.get(id) ?? -1,
    };
  }

  /** By the substation that each lies in. */
  sorted(
    shortfalls: Shortfall[],
    option: Option,
    ownerOf: (id: string) => number,
  ): { own: Shortfall[][]; trunk: Shortfall[] } {
    const { plant, substations } = this;
    const ofBus = (bus: string): number => substations.findIndex(({ buses }) => buses.has(bus));
    const branches = substations.map((each) => branchesOf(plant, each));
    const owner = ({ place: { kind, id } }: Shortfall): number => {
      if (kind === 'bus') return ofBus(id);
      if (kind === 'branch') return branches.findIndex((ids) => ids.includes(id));
      if (kind === 'load') return ofBus(plant.loads.find((load) => load.id === id)!.bus);
      const old = plant.equipment.find((filter) => filter.id === id && !option.remove.includes(id));
      return old ? ofBus(busOf(plant, old)) : ownerOf(id);
    };
    const owners = shortfalls.map(owner);
    const of = (at: number): Shortfall[] => shortfalls.filter((_, each) => owners[each] === at);
    return { own: substations.map((_, at) => of(at)), trunk: of(-1) };
  }
}
