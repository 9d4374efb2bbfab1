import { worstValues } from '../worst-case/worst-case';
import type { Measure } from '../solver/measure';
import { figureMeasures } from '../evaluation/figures';
import { costModelOf } from '../evaluation/evaluate';
import { objectiveIn } from '../evaluation/recommend';
import type { CostModel } from '../economics/cost-model';
import { createSite, type Site } from '../solver/site';
import { abs } from '../numerics/complex';
import { EXISTING, type Project } from '../project/project';
import { allowedRatio } from '../requirements/design-margin';
import { limitPoints } from '../requirements/limit-points';
import { siteRequirements } from '../requirements/limits';
import { ratioOf, type Requirement } from '../requirements/requirement';
import type { OptimiseResult } from './result';

/** Besides the limit points and a design's own buses, the search watches this many of the tightest places. */
const WATCHED_PLACES = 4;
const CLEAR_FAILURE = 1.02;

/** What the worst case of the site as it stands shows. Plain data, so that no worker need search for it again. */
export interface Findings {
  /** Keys of `placeKey`. A limit elsewhere joins them once the full solver finds it broken. */
  watchedPlaces: string[];
  /** Orders whose own limit, less the margin, the site breaks. */
  failingOrders: number[];
  /** It breaks a limit by more than any search of the box could miss. */
  clearlyFails: boolean;
}

/** Until they are made, and for a plant, whose substations each have their own. */
export const NO_FINDINGS: Findings = { watchedPlaces: [], failingOrders: [], clearlyFails: false };

/** What every candidate of one search shares. */
export interface DesignProblem {
  project: Project;
  site: Site;
  costs: CostModel;
  axes: OptimiseResult['axes'];
  distortion: Measure;
  /** From that measure to the percentage on the front's axis. */
  distortionScale: number;
  /** Those that some source can move. */
  requirements: Requirement[];
  findings: Findings;
}

/** The axis's cost before any savings, which is never below zero. */
export const spendingOf = ({ axes }: DesignProblem): 'capitalCost' | 'lifetimeCost' =>
  axes.cost === 'netCost' ? 'lifetimeCost' : axes.cost;

export const placeKey = ({ place }: Requirement['label']): string => `${place.kind} ${place.id}`;

function axesOf(project: Project, requirements: Requirement[]): OptimiseResult['axes'] {
  const { search } = project;
  const objective = objectiveIn(project);
  const limitsCurrent = requirements.some(({ label }) => label.code === 'tdd');
  const limited = limitsCurrent ? 'tddPercent' : 'thdVPercent';
  return {
    cost: objective === 'capitalCost' || objective === 'netCost' ? objective : 'lifetimeCost',
    distortion:
      search.objective === 'thdI' ? 'thdIPercent' : search.objective === 'thdV' ? 'thdVPercent' : limited,
  };
}

function reachableRequirements(site: Site): Requirement[] {
  const sources = site.project.scenarios
    .flatMap((scenario) => site.harmonicSources(EXISTING, scenario))
    .filter(({ phasors }) => phasors.some((phasor) => abs(phasor) > 0));
  const withResidue = new Set([1, ...sources.map(({ order }) => order)]);
  const listed = new Set([1, ...sources.filter(({ role }) => role !== 'residue').map(({ order }) => order)]);
  return siteRequirements(site).filter(({ measure }) => {
    const present = 'residue' in measure && measure.residue ? withResidue : listed;
    return !('orders' in measure) || measure.orders.some((order) => present.has(order));
  });
}

export function findingsOf({ site, requirements }: Pick<DesignProblem, 'site' | 'requirements'>): Findings {
  const standing = worstValues(
    site,
    EXISTING,
    requirements.map(({ measure }) => measure),
  );
  const tightestFirst = requirements
    .map((requirement, index) => ({ label: requirement.label, fill: standing[index] / requirement.limit }))
    .filter(({ label }) => label.group !== 'practice')
    .sort((a, b) => b.fill - a.fill)
    .map(({ label }) => placeKey(label));
  const ratios = requirements.map((requirement, index) => ratioOf(requirement, standing[index]));
  const allowed = allowedRatio(site.project.designRules);
  const broken = requirements.filter((_, index) => ratios[index] > allowed);
  return {
    watchedPlaces: [
      ...limitPoints(site).flatMap(({ branch, bus }) => [`branch ${branch}`, `bus ${bus}`]),
      ...[...new Set(tightestFirst)].slice(0, WATCHED_PLACES),
    ],
    failingOrders: [...new Set(broken.flatMap(({ label }) => label.order ?? []))],
    clearlyFails: ratios.some((ratio) => ratio > CLEAR_FAILURE),
  };
}

export function designProblem(project: Project, findings?: Findings): DesignProblem {
  const site = createSite(project);
  const requirements = reachableRequirements(site);
  const axes = axesOf(project, siteRequirements(site));
  const axis = ['thdVPercent', 'thdIPercent', 'tddPercent'].indexOf(axes.distortion);
  const [{ demandCurrentA }] = limitPoints(site);
  return {
    project,
    site,
    costs: costModelOf(site),
    axes,
    distortion: figureMeasures(site)[axis],
    distortionScale: axes.distortion === 'tddPercent' ? 100 / (demandCurrentA || Infinity) : 1,
    requirements,
    findings: findings ?? findingsOf({ site, requirements }),
  };
}
