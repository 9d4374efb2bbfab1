import type { Site } from '../solver/site';
import { statesOf } from '../solver/states';
import { seededRandom } from '../numerics/random';
import type { Option } from '../project/project';
import { countsIn, type Measure } from '../solver/measure';
import { readAt, withAngles } from './background-angles';
import { modelOption, sparseMeter } from './option-model';
import { ToleranceBox } from './tolerance-box';
import { reached } from '../messages/progress';

export interface Spread {
  p5: number;
  p50: number;
  p95: number;
  max: number;
}

/**
 * Each measure's spread over installations drawn evenly from the tolerance box. One installation's value is
 * its largest over phases and scenarios, with unknown angles adding as in the worst case. The angle
 * of a background that rectifiers react to is drawn too.
 */
export function monteCarlo(
  site: Site,
  option: Option,
  measures: readonly Measure[],
  { seed, samples }: { seed: number; samples: number },
): Spread[] {
  const model = modelOption(site, option, measures, {
    states: statesOf(site, option).scenarios.filter((state) =>
      measures.some((measure) => countsIn(measure, state)),
    ),
  });
  const box = new ToleranceBox(model);
  const meter = sparseMeter(model);
  const random = seededRandom(seed);
  const drawn = measures.map(() => new Float64Array(samples).fill(-Infinity));
  for (let sample = 0; sample < samples; sample++) {
    reached(sample / samples);
    const corner = Float64Array.from({ length: box.size }, random);
    model.states.forEach((at) => {
      const point = withAngles(meter, at, corner).map((value, index) =>
        index < box.size ? value : random(),
      );
      const values = readAt(meter, box, at, point, true);
      drawn.forEach((list, measure) => (list[sample] = Math.max(list[sample], values[measure])));
    });
  }
  return drawn.map((list) => {
    list.sort();
    const rank = (share: number): number => list[Math.ceil(share * samples) - 1];
    return { p5: rank(0.05), p50: rank(0.5), p95: rank(0.95), max: rank(1) };
  });
}
