import { clamp } from '../../numerics/lists';
import { seededRandom } from '../../numerics/random';
import { scratchCopy } from '../../numerics/scratch';
import { highest, type Peak } from '../climber';
import { moved, type Corner } from '../tolerance-box';
import type { Ascent } from './ascent';

/** By coordinate of the network. A transformer moves every resonance behind it, and the supply moves them little. */
const NETWORK_STARTS = [
  [0, 1],
  [0, 0.25, 0.5, 0.75, 1],
  [0, 1],
];
const FRESH_CLIMBS = 3;
/** Summits whose values lie within this share are taken for one. */
const DISTINCT = 3e-3;
/** Random starts for each summit met, and in all. One is climbed if its foot has this share of the best. */
const SHAKES = { each: 10, most: 60, hopeful: 0.95 };

const byValue = (a: Peak, b: Peak): number => b.value - a.value;

const isNew = (summits: Peak[], { value }: Peak): boolean =>
  summits.every((summit) => Math.abs(summit.value - value) > DISTINCT * value);

function climbInto(summits: Peak[], ascent: Ascent, { corner }: Peak): void {
  const summit = ascent.climb(corner, false);
  if (isNew(summits, summit)) summits.push(summit);
  else if (summit.value > summits[0].value) summits[0] = summit;
  summits.sort(byValue);
}

/**
 * Banks that resonate at one order trade their currents, and a change of the network detunes them all at once, so there
 * are many summits that no single part can leave. This climbs from the feet of others. The highest comes first.
 */
export function summitsFrom(ascent: Ascent, start: Corner): Peak[] {
  const summits = [ascent.climb(start)];
  if (ascent.near().length === 0) return summits;
  const networks = ascent.network.reduce(
    (corners, each) =>
      corners.flatMap((corner) => NETWORK_STARTS[each].map((position) => moved(corner, [each], position))),
    [summits[0].corner],
  );
  const parts = ascent.filters.flat();
  const feet = networks.flatMap((corner) => [0, 1].map((drift) => ascent.foot(moved(corner, parts, drift))));
  for (const foot of feet.sort(byValue).slice(0, FRESH_CLIMBS))
    if (isNew(summits, foot)) climbInto(summits, ascent, foot);

  const near = ascent.near();
  const random = seededRandom(1);
  for (
    let shake = 0;
    near.length > 1 && shake < Math.min(SHAKES.most, SHAKES.each * summits.length);
    shake++
  ) {
    const corner = scratchCopy(summits[0].corner);
    const reach = random();
    for (const filter of near) if (random() < reach) corner.fill(random(), filter[0], filter.at(-1)! + 1);
    for (const each of ascent.network) corner[each] = clamp(corner[each] + reach * (2 * random() - 1), 0, 1);
    const foot = ascent.foot(corner);
    if (foot.value > SHAKES.hopeful * summits[0].value) climbInto(summits, ascent, foot);
  }
  return summits;
}

/** On a summit's own network, with the other banks from each end and from the middle. The nearest stays. */
export function summitBeside(ascent: Ascent, summit: Peak): Peak {
  const [own] = ascent.near();
  const others = ascent.filters.filter((filter) => filter !== own).flat();
  const foot = highest([0, 0.5, 1].map((drift) => ascent.foot(moved(summit.corner, others, drift))));
  return foot.value > (1 - DISTINCT) * summit.value
    ? highest([summit, ascent.climb(foot.corner, false)])
    : summit;
}
