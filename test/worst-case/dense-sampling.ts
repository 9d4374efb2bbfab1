import { seededRandom } from '../../src-core/numerics/random';
import { modelOption } from '../../src-core/worst-case/option-model';
import { ToleranceBox } from '../../src-core/worst-case/tolerance-box';

const clip = (value) => Math.min(1, Math.max(0, value));

/** Each measure's largest value over random points of the box, then over random steps from its best one. */
export function denseSampling(site, option, measures, { seed, samples, steps }) {
  const model = modelOption(site, option, measures);
  const box = new ToleranceBox(model);
  const random = seededRandom(seed);
  const best = measures.map(() => ({ value: -Infinity }));
  const tryPoint = (at, corner) => {
    const state = { on: at.on, drift: new Float64Array(box.size - 3) };
    box.writeDrift(corner, state);
    model.meter.read(box.networkPoint(at.scenario, corner), state, true).forEach((value, index) => {
      if (value > best[index].value) best[index] = { value, at, corner };
    });
  };
  for (let sample = 0; sample < samples; sample++)
    tryPoint(
      model.states[sample % model.states.length],
      Float64Array.from({ length: box.size }, () => clip(1.6 * random() - 0.3)),
    );
  const moving = Math.min(0.4, 5 / box.size);
  measures.forEach((_, index) => {
    for (let step = 0; step < steps; step++) {
      const { at, corner } = best[index];
      const reach = 2 * 0.025 ** (step / steps);
      tryPoint(
        at,
        corner.map((u) => (random() < moving ? clip(u + (random() - 0.5) * reach) : u)),
      );
    }
  });
  return best.map(({ value }) => value);
}
