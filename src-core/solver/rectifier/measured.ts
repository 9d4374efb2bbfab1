import { abs, add, div, mul, scale, sub, type Complex } from '../../numerics/complex';
import { toPhases, triple, type Triple } from '../../numerics/sequence';
import type { HarmonicSource } from '../harmonic-sources';
import { drawing, drawnSequences, fundamentalCurrents, type LoadModel } from '../load';
import { NO_CURRENT, type DrawnCurrents } from './settle';

/** A change under this share of a current is the iteration's own, so the stated current stands. */
const UNCHANGED = 1e-4;

const sizeOf = (phasors: Triple<Complex>): number => Math.hypot(...phasors.map(abs));

/** The part of a load's fundamental that is not its rectifier's. */
export function restOf(model: LoadModel, currents: DrawnCurrents, voltage: Complex): LoadModel {
  const [whole, part] = [fundamentalCurrents(model, voltage), currents.get(1) ?? NO_CURRENT];
  return drawing(
    model,
    triple((sequence) => sub(whole[sequence], part[sequence])),
    voltage,
  );
}

/** A stated current of unknown angle lies along the model's, so the model's change is turned to match. */
function alongStated(
  stated: Triple<Complex>,
  before: Triple<Complex>,
  change: Triple<Complex>,
  wires: 3 | 4,
): Triple<Complex> {
  const [statedPhases, beforePhases, changes] = [stated, before, change].map(toPhases);
  const turned = triple((phase) => {
    const [from, to] = [beforePhases[phase], statedPhases[phase]];
    return abs(from) * abs(to) === 0
      ? changes[phase]
      : mul(changes[phase], scale(div(to, from), abs(from) / abs(to)));
  });
  return drawnSequences(turned, wires);
}

/** The stated currents, plus the model's `after`, minus the model's `before` on the site as it stands. */
export function shiftedSources(
  { load, bus }: LoadModel,
  stated: readonly HarmonicSource[],
  before: DrawnCurrents,
  after: DrawnCurrents,
  anglesSetAside: boolean,
): HarmonicSource[] {
  const sources = [...stated];
  const floor = UNCHANGED * sizeOf(before.get(1) ?? NO_CURRENT);
  const hasAngles =
    !anglesSetAside && stated.some(({ role, phasors }) => role === 'known' && sizeOf(phasors) > 0);
  for (const order of new Set([...before.keys(), ...after.keys()])) {
    const [was, is] = [before.get(order) ?? NO_CURRENT, after.get(order) ?? NO_CURRENT];
    const change = triple((sequence) => sub(is[sequence], was[sequence]));
    if (order === 1 || sizeOf(change) < floor) continue;
    const [listed] = stated
      .filter((source) => source.order === order && source.role !== 'residue' && sizeOf(source.phasors) > 0)
      .sort((a, b) => sizeOf(b.phasors) - sizeOf(a.phasors));
    if (listed) {
      const shift =
        listed.role === 'known' && hasAngles ? change : alongStated(listed.phasors, was, change, load.wires);
      sources[stated.indexOf(listed)] = {
        ...listed,
        phasors: triple((sequence) => add(listed.phasors[sequence], shift[sequence])),
      };
    } else if (sizeOf(is) > sizeOf(was)) {
      // An order that was not stated has nothing to lose, so only its growth counts.
      const phasors = triple((sequence) => scale(is[sequence], 1 - sizeOf(was) / sizeOf(is)));
      sources.push({ order, load: load.id, bus, phasors, role: hasAngles ? 'known' : 'unknown' });
    }
  }
  return sources;
}
