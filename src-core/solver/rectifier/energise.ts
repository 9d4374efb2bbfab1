import { abs, add, complex, complexAt, ZERO } from '../../numerics/complex';
import { triple } from '../../numerics/sequence';
import type { OperatingState } from '../../operation/state';
import { LIBRARY_SPECTRA } from '../../project/library';
import { EXISTING, type Option, type Scenario } from '../../project/project';
import { rectifierOf, retrofitted, statedRectifier, type Rectifier } from '../../project/rectifier';
import { buildCircuit, type Circuit } from '../circuit';
import { residueSources, spectrumSources, withBackgroundAt, type HarmonicSource } from '../harmonic-sources';
import { drawing, fundamentalCurrents, type LoadModel } from '../load';
import { activeTaps, loadFlow } from '../load-flow';
import { perSite } from '../per-site';
import { SequenceNetwork } from '../sequence-network';
import type { Site } from '../site';
import { NOMINAL, type Deviation } from '../solution';
import { standingState } from '../states';
import type { Channel } from './channels';
import { rectifierFits } from './fit';
import { restOf, shiftedSources } from './measured';
import { asSources, drawnBy, NO_CURRENT, place, unsettled, type DrawnCurrents } from './settle';
import { SteadyState } from './steady-state';
import type { Unit, UnitStart } from './unit';

export interface EnergiseSettings {
  deviation?: Deviation;
  /** An earlier answer to start from, of any design or point. It saves time, and changes nothing. */
  start?: Energised;
  /** By order: the angle of the supply's background, in place of the file's. */
  backgroundDeg?: Readonly<Record<number, number>>;
  /** Leaves out of the rectifiers' voltages every source of unknown angle that `backgroundDeg` gives none. */
  knownOnly?: boolean;
  /** Of the rectifiers' voltages, in per unit. The currents may be out by a hundred times as much. */
  tolerance?: number;
}

export interface EnergisedRectifier {
  /** As fitted and retrofitted. */
  rectifier: Rectifier;
  /** The mean; an active front end has none. */
  dcVoltageV: number | null;
  /** Of the rectifier alone, without the rest of a measured load. */
  currents: DrawnCurrents;
}

/** One option in one state, with its rectifiers settled. From here on they are sources like any other. */
export interface Energised {
  /** Its loads draw the settled fundamentals. */
  circuit: Circuit;
  /** All of them: the fixed ones, and the rectifiers'. */
  sources: HarmonicSource[];
  /** By load id, those that draw something. */
  rectifiers: Map<string, EnergisedRectifier>;
  channels: Channel[];
  /** At a rectifier's bus, by channel. Empty for a load that does not react. */
  voltage(loadId: string): Float64Array;
  /**
   * ΔI drawn = Y·ΔV of its bus with its kW held, in siemens, by rows over the channels' real and imaginary parts.
   * Being real, it holds both Y₁ and Y₂ of ΔI = Y₁·ΔV + Y₂·conj(ΔV). Empty for a load that does not react.
   */
  linearise(loadId: string): Float64Array;
  starts: ReadonlyMap<string, UnitStart>;
}

/** A fitted load on the site as it stands: what its rectifier draws, and the rest of its fundamental. */
interface Standing {
  currents: DrawnCurrents;
  rest: LoadModel;
}

const FRONT_END_SPECTRUM = LIBRARY_SPECTRA.find(({ id }) => id === 'drive-active-front-end')!.spectrum;
const NOTHING = new Float64Array(0);

/** A load's rectifier on the site as it stands, stated or fitted. Nothing for a load that is a fixed source. */
export function rectifierOn(site: Site, load: LoadModel['load']): Rectifier | undefined {
  if (load.kind === 'rectifier') return rectifierOf(load);
  return statedRectifier(load) && rectifierFits(site).get(load.id)?.rectifier;
}

/** An active front end is a load of constant power at unity power factor. */
function frontEndModel(model: LoadModel, { kw }: Rectifier): LoadModel {
  const amps = (1000 * kw * model.scale) / 3 / model.phaseVoltageV;
  return { ...model, nominalCurrentsA: [ZERO, complex(amps), ZERO], voltageExponent: -1 };
}

const isCharacteristic = ({ phaseCount, pulses }: Rectifier, order: number): boolean =>
  phaseCount === 1 ? order % 2 === 1 : [1, pulses - 1].includes(order % pulses);

/** Without `standing`, fitted loads keep their stated currents: that is how `standing` is found. */
function settle(
  site: Site,
  option: Option,
  state: OperatingState,
  settings: EnergiseSettings,
  standing?: () => Map<string, Standing>,
): Energised & { flow: Float64Array } {
  const { maxOrder, tolerances } = site.project;
  const deviation = settings.deviation ?? NOMINAL;
  const circuit = buildCircuit(site, option, state);
  const fixed = withBackgroundAt(site.fixedSources(option, state.scenario), settings.backgroundDeg);
  const reacting = new Map<string, { model: LoadModel; rectifier: Rectifier; stood?: Standing }>();
  for (const model of circuit.loads) {
    const { id, kind } = model.load;
    const rectifier = !option.spectrumSwaps.some(({ load }) => load === id) && rectifierOn(site, model.load);
    const stood = rectifier && kind !== 'rectifier' ? standing?.().get(id) : undefined;
    if (rectifier) reacting.set(id, { model, rectifier: retrofitted(rectifier, id, option), stood });
  }
  const rectifiers = new Map<string, EnergisedRectifier>();
  const none = { channels: [], voltage: () => NOTHING, linearise: () => NOTHING, starts: new Map() };
  if (reacting.size === 0) return { circuit, sources: fixed, rectifiers, flow: NOTHING, ...none };

  let flow = loadFlow(new SequenceNetwork(circuit, deviation), activeTaps(circuit));
  const others = fixed.filter(({ load }) => load === null || !reacting.has(load));
  const acting = others.filter(({ role }) => role !== 'residue');
  const loads = circuit.loads.filter(({ load }) => !reacting.has(load.id));
  const placed = [];
  for (const [id, { model, rectifier, stood }] of reacting) {
    const isStated = model.load.kind !== 'rectifier' && !stood;
    if (isStated || stood) loads.push(stood?.rest ?? model);
    if (!rectifier.activeFrontEnd) {
      placed.push(place(circuit, model, rectifier, isStated));
      continue;
    }
    const frontEnd = frontEndModel(model, rectifier);
    const sources = spectrumSources(frontEnd, complexAt(flow, model.bus), FRONT_END_SPECTRUM, 3);
    const currents: DrawnCurrents = new Map(sources.map(({ order, phasors }) => [order, phasors]));
    rectifiers.set(id, { rectifier, dcVoltageV: null, currents });
    acting.push(...asSources(model, currents, 'unknown'));
    loads.push(frontEnd);
  }

  const felt = settings.knownOnly
    ? acting.filter(
        ({ role, load, order }) =>
          role === 'known' || (load === null && settings.backgroundDeg?.[order] !== undefined),
      )
    : acting;
  const around = { ...circuit, loads };
  const steady = placed.length > 0 ? new SteadyState(around, deviation, felt, placed, flow) : undefined;
  if (steady && !steady.solve(settings.start?.starts, settings.tolerance))
    throw unsettled(steady, circuit, deviation);
  flow = steady?.flowVoltages ?? loadFlow(new SequenceNetwork(around, deviation), activeTaps(circuit));
  const members = new Map(steady?.members.map((member) => [member.placed.id, member]));
  for (const [id, member] of members)
    rectifiers.set(id, {
      rectifier: member.placed.rectifier,
      dcVoltageV: steady!.dcVoltageV(member.unit),
      currents: drawnBy(steady!, member),
    });

  const sources = [...others];
  const settled = circuit.loads.map((model): LoadModel => {
    const { id, kind } = model.load;
    if (!reacting.has(id)) return model;
    const { rectifier, currents } = rectifiers.get(id)!;
    const { stood } = reacting.get(id)!;
    const voltage = complexAt(flow, model.bus);
    const stated = kind === 'rectifier' ? [] : fixed.filter(({ load }) => load === id);
    if (rectifier.activeFrontEnd)
      currents.set(1, fundamentalCurrents(frontEndModel(model, rectifier), voltage));
    const fundamental = currents.get(1) ?? NO_CURRENT;
    if (kind === 'rectifier') {
      const isListed = (order: number): boolean => isCharacteristic(rectifier, order);
      sources.push(...asSources(model, currents, rectifier.activeFrontEnd ? 'unknown' : 'known'));
      sources.push(...residueSources(model, abs(fundamental[1]), tolerances.residuePercent, isListed));
      return drawing(model, fundamental, voltage);
    }
    const { anglesSetAside } = rectifierFits(site).get(id)!;
    sources.push(
      ...(stood ? shiftedSources(model, stated, stood.currents, currents, anglesSetAside) : stated),
    );
    if (!stood) return model;
    const rest = fundamentalCurrents(stood.rest, voltage);
    return drawing(
      model,
      triple((sequence) => add(rest[sequence], fundamental[sequence])),
      voltage,
    );
  });

  const admittances = new Map<Unit, Float64Array>();
  return {
    circuit: { ...circuit, loads: settled },
    sources: sources.filter(({ order }) => order <= maxOrder),
    rectifiers,
    flow,
    channels: steady?.band.channels ?? [],
    starts: steady?.handOver() ?? none.starts,
    voltage(loadId) {
      const unit = members.get(loadId)?.unit;
      return unit?.voltages.map((value) => value * unit.placed.phaseVoltageV) ?? NOTHING;
    },
    linearise(loadId) {
      if (!members.has(loadId)) return NOTHING;
      const { unit, share } = members.get(loadId)!;
      if (!admittances.has(unit)) admittances.set(unit, steady!.admittance(unit));
      return share === 1 ? admittances.get(unit)! : admittances.get(unit)!.map((siemens) => share * siemens);
    },
  };
}

const standings = perSite(() => new WeakMap<Scenario, Map<string, Map<string, Standing>>>());

/** Another vector group turns the voltage, and the stated currents turn with it. */
function standingOf(site: Site, { vectorGroupSwaps }: Option, scenario: Scenario): Map<string, Standing> {
  const known = standings(site).get(scenario) ?? new Map<string, Map<string, Standing>>();
  const key = JSON.stringify(vectorGroupSwaps);
  if (!known.has(key)) {
    const { circuit, rectifiers, flow } = settle(
      site,
      { ...EXISTING, vectorGroupSwaps },
      standingState(site, scenario),
      {},
    );
    const entries = circuit.loads.flatMap((model): [string, Standing][] => {
      const currents = model.load.kind !== 'rectifier' && rectifiers.get(model.load.id)?.currents;
      return currents
        ? [[model.load.id, { currents, rest: restOf(model, currents, complexAt(flow, model.bus)) }]]
        : [];
    });
    standings(site).set(scenario, known.set(key, new Map(entries)));
  }
  return known.get(key)!;
}

/** Solves the rectifiers with the network. Throws an `InputError` that names the load if they do not settle. */
export const energise = (
  site: Site,
  option: Option,
  state: OperatingState,
  settings: EnergiseSettings = {},
): Energised => settle(site, option, state, settings, () => standingOf(site, option, state.scenario));
