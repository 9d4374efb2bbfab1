import { keepRecent } from '../../numerics/remembered';
import { abs, complexAt, conj, mul, sub } from '../../numerics/complex';
import { leastSquares } from '../../numerics/least-squares';
import { naturalSequence, toPhases } from '../../numerics/sequence';
import type { Vector } from '../../numerics/vector';
import type { OperatingState } from '../../operation/state';
import { EXISTING, loadScaleIn, type Load } from '../../project/project';
import { rectifierOf, statedRectifier, type Rectifier, type RectifierFields } from '../../project/rectifier';
import { looksLikeRectifier } from '../../project/rectifier-look';
import { buildCircuit } from '../circuit';
import type { HarmonicSource } from '../harmonic-sources';
import { fundamentalCurrents, type LoadModel } from '../load';
import { activeTaps, loadFlow } from '../load-flow';
import { perSite } from '../per-site';
import { SequenceNetwork } from '../sequence-network';
import type { Site } from '../site';
import { NOMINAL } from '../solution';
import { statesOf } from '../states';
import { liveBuses } from '../topology';
import { balancedBand, type Band } from './channels';
import { asSources, drawnBy, NO_CURRENT, place, type DrawnCurrents } from './settle';
import { SteadyState } from './steady-state';
import type { UnitStart } from './unit';

export interface RectifierFit {
  /** The id of the scenario that it was fitted in. */
  scenario: string;
  /** The rms of what the best rectifier leaves of the stated harmonics, against theirs. 100 if there is none. */
  misfitPercent: number;
  /** The stated angles are no rectifier's, so it was fitted to the magnitudes alone. */
  anglesSetAside: boolean;
  /** Nothing where none fits: the load then stays a fixed source. */
  rectifier?: Rectifier;
}

/** Up to here a fit is good; beyond `WORST_MISFIT_PERCENT` there is none. */
export const GOOD_MISFIT_PERCENT = 10;
const WORST_MISFIT_PERCENT = 35;

/**
 * What can be fitted, each as ln(value + `offset`). A spectrum often leaves some of them open, so each is pulled
 * to its `usual` value: a factor of e from it costs as much as a misfit of `pull`. `kw` is a share of the load's.
 */
const UNKNOWNS = [
  { field: 'acReactorPercent', usual: 1, least: 0.1, most: 30, offset: 0, pull: 0.002 },
  { field: 'dcChokePercent', usual: 0, least: 0, most: 100, offset: 0.5, pull: 0.002 },
  { field: 'dcLinkMs', usual: 10, least: 0.3, most: 100, offset: 0, pull: 0.004 },
  { field: 'acResistancePercent', usual: 0.3, least: 0.05, most: 8, offset: 0, pull: 0.004 },
  { field: 'kw', usual: 1, least: 0.02, most: 1, offset: 0, pull: 0.02 },
] as const;

/** A bare bridge, one with a reactor, and one with a choke. */
const STARTS: RectifierFields[] = [{}, { acReactorPercent: 4 }, { dcChokePercent: 6 }];
/** No other start can better a fit that is this close. */
const CLOSE_ENOUGH = 0.01;

const sizeOf = ({ phasors }: HarmonicSource): number => Math.hypot(...phasors.map(abs));

/** The kinds of bridge that the orders present allow. */
function likelyBridges(load: Load, given: RectifierFields, stated: HarmonicSource[]): RectifierFields[] {
  const at = (...orders: number[]): number =>
    Math.hypot(...stated.filter(({ order }) => orders.includes(order)).map(sizeOf));
  const pulses =
    given.pulses ??
    (at(5, 7) >= at(11, 13) && at(5, 7) >= at(17, 19) ? 6 : at(11, 13) >= at(17, 19) ? 12 : 18);
  const mayBeSingle = load.wires === 4 && !given.inputFilter && (given.pulses ?? 6) === 6;
  const isSingle = given.phaseCount ? given.phaseCount === 1 : mayBeSingle && at(3) > 0.3 * at(5);
  const isThree = given.phaseCount ? given.phaseCount === 3 : !isSingle || at(3) < at(5);
  return [
    ...(isThree ? [{ phaseCount: 3, pulses } as const] : []),
    ...(isSingle ? [{ phaseCount: 1 } as const] : []),
  ];
}

/** In each order's natural sequence, which is all that a balanced model draws. Magnitudes, where angles are unknown. */
function balancedMisses(stated: HarmonicSource[], drawn: DrawnCurrents): Vector {
  return stated.flatMap(({ order, phasors, role }) => {
    const model = (drawn.get(order) ?? NO_CURRENT)[naturalSequence(order)];
    if (role !== 'known')
      return [abs(model) - toPhases(phasors).reduce((sum, phase) => sum + abs(phase), 0) / 3];
    const { re, im } = sub(model, phasors[naturalSequence(order)]);
    return [re, im];
  });
}

function phaseMisses(stated: HarmonicSource[], drawn: DrawnCurrents): Vector {
  return stated.flatMap(({ order, phasors, role }) => {
    const model = toPhases(drawn.get(order) ?? NO_CURRENT);
    return toPhases(phasors).map(
      (phase, at) =>
        (role === 'known' ? abs(sub(model[at], phase)) : abs(model[at]) - abs(phase)) / Math.sqrt(3),
    );
  });
}

/** The site as it stands in one state, on which rectifiers are tried in place of loads' stated harmonics. */
class Trial {
  readonly circuit;
  readonly fixed: HarmonicSource[];
  readonly flow: Float64Array;
  private starts?: Map<string, UnitStart>;

  constructor(site: Site, state: OperatingState) {
    this.circuit = buildCircuit(site, EXISTING, state);
    this.fixed = site
      .fixedSources(EXISTING, state.scenario)
      .filter((source) => source.role !== 'residue' && sizeOf(source) > 0);
    this.flow = loadFlow(new SequenceNetwork(this.circuit, NOMINAL), activeTaps(this.circuit));
  }

  /** What each of `tried` draws among these sources, by load id. */
  run(
    tried: ReadonlyMap<string, Rectifier>,
    sources: HarmonicSource[],
    band?: Band,
  ): Map<string, DrawnCurrents> | undefined {
    const { circuit } = this;
    const placed = circuit.loads.flatMap((model) => {
      const rectifier = model.load.kind === 'rectifier' ? rectifierOf(model.load) : tried.get(model.load.id);
      return rectifier ? [place(circuit, model, rectifier, model.load.kind !== 'rectifier')] : [];
    });
    const around = { ...circuit, loads: circuit.loads.filter(({ load }) => load.kind !== 'rectifier') };
    const others = sources.filter(({ load }) => load === null || !tried.has(load));
    const steady = new SteadyState(around, NOMINAL, others, placed, this.flow, band);
    if (!steady.solve(this.starts)) return undefined;
    this.starts = steady.handOver();
    return new Map(steady.members.map((member) => [member.placed.id, drawnBy(steady, member)]));
  }

  /** The fixed sources, with what the fitted rectifiers draw together in place of their loads' own. */
  withModels(fits: ReadonlyMap<string, RectifierFit>): HarmonicSource[] {
    const fitted = new Map([...fits].flatMap(([id, { rectifier }]) => (rectifier ? [[id, rectifier]] : [])));
    const models = this.circuit.loads.filter(({ load }) => fitted.has(load.id));
    const drawn = models.length > 0 && this.run(fitted, this.fixed);
    if (!drawn) return this.fixed;
    return [
      ...this.fixed.filter(({ load }) => load === null || !fitted.has(load)),
      ...models.flatMap((model) => asSources(model, drawn.get(model.load.id)!, 'known')),
    ];
  }

  /** The load's active power at a scale of 1. */
  kwOf(model: LoadModel): number {
    const voltage = complexAt(this.flow, model.bus);
    return (3 * mul(voltage, conj(fundamentalCurrents(model, voltage)[1])).re) / 1000 / model.scale;
  }
}

type Match = Pick<RectifierFit, 'misfitPercent' | 'rectifier'>;

/** The rectifier that draws most nearly what is `stated` of a load, among the other `sources`. */
function closestMatch(
  trial: Trial,
  model: LoadModel,
  stated: HarmonicSource[],
  sources: HarmonicSource[],
): Match {
  const { load } = model;
  const given = statedRectifier(load)!;
  const statedA = Math.hypot(...stated.map(sizeOf));
  const wholeKw = given.kw ?? Math.min(trial.kwOf(model), 1.1 * (given.ratedKw ?? Infinity));
  if (statedA === 0 || !(wholeKw > 0)) return { misfitPercent: 100 };
  const free = UNKNOWNS.filter(({ field }) => given[field] === undefined);
  const coded = (value: number, at: number): number => Math.log(value + free[at].offset);
  const bounds = free.map(({ least, most }, at) => [coded(least, at), coded(most, at)] as const);
  const starts = STARTS.filter((start) => Object.keys(start).every((field) => !(field in given)));
  const band = balancedBand(trial.circuit);
  const drawnOf = (rectifier: Rectifier, within?: Band): DrawnCurrents | undefined =>
    trial.run(new Map([[load.id, rectifier]]), sources, within)?.get(load.id);

  let best: { rectifier: Rectifier; sum: number } | undefined;
  for (const bridge of likelyBridges(load, given, stated)) {
    const decoded = (x: Vector): Rectifier => {
      const values = Object.fromEntries(
        free.map(({ field, offset }, at) => [field, Math.max(0, Math.exp(x[at]) - offset)]),
      );
      return rectifierOf({ ...given, ...bridge, ...values, kw: wholeKw * (values.kw ?? 1) });
    };
    const residuals = (x: Vector): Vector | undefined => {
      const drawn = drawnOf(decoded(x), band);
      if (!drawn) return undefined;
      const misses = balancedMisses(stated, drawn).map((miss) => miss / statedA);
      // The less a spectrum is like any rectifier's, the less it can say for an unusual one.
      const doubt = Math.min(4, 1 + 60 * Math.hypot(...misses));
      return [...misses, ...free.map(({ usual, pull }, at) => doubt * pull * (x[at] - coded(usual, at)))];
    };
    for (const start of starts) {
      if (best && best.sum < CLOSE_ENOUGH ** 2) break;
      const { x, sum } = leastSquares(
        residuals,
        free.map(({ field, usual }, at) => coded(start[field] ?? usual, at)),
        bounds,
      );
      if (sum < (best?.sum ?? Infinity)) best = { rectifier: decoded(x), sum };
    }
  }
  const drawn = best && drawnOf(best.rectifier);
  if (!best || !drawn) return { misfitPercent: 100 };
  const misfitPercent = Math.min(100, (100 * Math.hypot(...phaseMisses(stated, drawn))) / statedA);
  return { misfitPercent, ...(misfitPercent <= WORST_MISFIT_PERCENT && { rectifier: best.rectifier }) };
}

/** Angles are often in another convention, or a textbook's. Where only they stand in the way, they are set aside. */
function fitLoad(trial: Trial, model: LoadModel, sources: HarmonicSource[]): Omit<RectifierFit, 'scenario'> {
  const stated = trial.fixed.filter((source) => source.load === model.load.id);
  const match = closestMatch(trial, model, stated, sources);
  if (match.rectifier || !stated.some(({ role }) => role === 'known') || !looksLikeRectifier(model.load))
    return { ...match, anglesSetAside: false };
  const magnitudes = stated.map((source): HarmonicSource => ({ ...source, role: 'unknown' }));
  return { ...closestMatch(trial, model, magnitudes, sources), anglesSetAside: true };
}

/** Where the load is nearest to what was stated: at a scale of 1, on the usual supply, for the most hours. */
function stateToFitIn(site: Site, load: Load): OperatingState | undefined {
  const distance = ({ scenario }: OperatingState): number =>
    Math.abs(Math.log(loadScaleIn(scenario, load))) +
    (scenario.supply ? 0.2 : 0) -
    1e-6 * scenario.hoursPerYear;
  return statesOf(site, EXISTING)
    .scenarios.filter(
      ({ scenario }) => loadScaleIn(scenario, load) > 0 && liveBuses(site.project, scenario).has(load.bus),
    )
    .sort((a, b) => distance(a) - distance(b))[0];
}

function fitAll(site: Site): Map<string, RectifierFit> {
  const asking = site.project.loads.filter((load) => load.kind !== 'rectifier' && statedRectifier(load));
  const states = new Map(asking.map((load) => [load.id, stateToFitIn(site, load)]));
  const fits = new Map<string, RectifierFit>();
  for (const state of new Set(states.values())) {
    if (!state) continue;
    const trial = new Trial(site, state);
    const fitAmong = (sources: HarmonicSource[]): void => {
      for (const model of trial.circuit.loads.filter(({ load }) => states.get(load.id) === state))
        fits.set(model.load.id, { scenario: state.scenario.id, ...fitLoad(trial, model, sources) });
    };
    // A neighbour's harmonics of unknown angle would shape the voltage at random. They are left out at first, and
    // then its own fit stands for them.
    const isAngleless = ({ load, role }: HarmonicSource): boolean =>
      load !== null && states.has(load) && (role === 'unknown' || fits.get(load)?.anglesSetAside === true);
    fitAmong(trial.fixed.filter((source) => !isAngleless(source)));
    if (asking.length > 1 && trial.fixed.some(isAngleless)) fitAmong(trial.withModels(fits));
  }
  return fits;
}

/** A fit takes a good part of a second, and editing an option or a price makes a new site of the same network. */
const recentFits = new Map<string, Map<string, RectifierFit>>();
const KEPT_FITS = 8;

/** By id, for each measured or nonlinear load that asks for a rectifier and is ever on. */
export const rectifierFits = perSite((site): ReadonlyMap<string, RectifierFit> => {
  const { frequencyHz, maxOrder, buses, supply, transformers, cables, loads, equipment, scenarios } =
    site.project;
  if (!loads.some((load) => load.kind !== 'rectifier' && statedRectifier(load))) return new Map();
  const key = JSON.stringify([
    frequencyHz,
    maxOrder,
    buses,
    supply,
    transformers,
    cables,
    loads,
    equipment,
    scenarios,
  ]);
  return keepRecent(recentFits, KEPT_FITS, key, recentFits.get(key) ?? fitAll(site));
});
