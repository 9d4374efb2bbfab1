import { describe, expect, it } from 'vitest';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { optimise } from '../../src-core/search/optimise';
import { resolveProject } from '../../src-core/project/resolve';
import { generatedPlant } from '../support/generated-plant';
import { opened } from '../support/sites';

const tuned = (order, kvar, ratedVoltageV, offIn = []) => ({
  kind: 'tuned',
  order,
  kvar,
  q: 60,
  wires: 3,
  ratedVoltageV,
  offIn,
});
const zigzag = (kva, resistancePercent, magnetizingPercent) => ({
  kind: 'zigzag',
  kva,
  resistancePercent,
  reactancePercent: 0.3,
  magnetizingPercent,
});

function judged(plant, filters, remove = []) {
  const { site, option } = opened({ ...plant, options: [{ id: 'judged', filters, remove }] }, 'judged');
  return evaluate(site, option);
}

// Each is 4 % or more under the best of the valley that the first seeds lead to. The full solver vouches for it.
describe('hybrids that no descent from the likeliest seed reaches', () => {
  it.each([
    [
      'a large bank with the smallest active module',
      9,
      [
        tuned(4.9074, 150.2309, 525),
        tuned(6.8706, 75.34858, 525, ['light']),
        { kind: 'active', ratingA: 30, wires: 3, kvar: 0 },
      ],
    ],
    [
      'a second stage in the place of a second order',
      63,
      [tuned(4.7049, 32.84245, 575), tuned(4.8857, 90.91656, 575, ['light']), zigzag(75, 0.8495, 3.16)],
    ],
    [
      'neighbouring orders in one double-tuned branch',
      123,
      [
        {
          ...tuned(4.81, 77.30836, 575),
          kind: 'doubleTuned',
          secondOrder: 6.9,
          firstSharePercent: 60,
        },
        zigzag(112.5, 0.7676, 2.856),
      ],
    ],
  ])('matches %s', async (_, seed, devices) => {
    const plant = generatedPlant(seed);
    const filters = devices.map((device, index) => ({ id: `f${index}`, bus: 'far', ...device }));
    const known = judged(plant, filters);
    expect(known.compliant).toBe(true);

    const { hybrid } = (await optimise(resolveProject(plant))).recommended;
    expect(hybrid.compliant).toBe(true);
    expect(hybrid.lifetimeCost).toBeLessThan(1.01 * known.lifetimeCost);
  });
});

it('finds the hybrid whose larger bank saves a whole active module', async () => {
  const plant = { ...generatedPlant(715), version: 2 };
  const known = judged(
    plant,
    [
      { ...tuned(4.46, 83.20324, 525), q: 40 },
      zigzag(225, 0.6455, 2.401),
      { kind: 'active', ratingA: 100, wires: 3, cancelPercent: 95, kvar: 30.2, kvarIn: { light: 0 } },
    ].map((device, index) => ({ id: `f${index}`, bus: 'far', ...device })),
  );
  expect(known.marginMet).toBe(true);

  const { hybrid } = (await optimise(resolveProject(plant))).recommended;
  expect(hybrid.marginMet).toBe(true);
  expect(hybrid.lifetimeCost).toBeLessThan(1.01 * known.lifetimeCost);
});

describe('a family whose first designs only just miss', () => {
  it('is not said to fail where a design complies, and wins if that is the cheapest', async () => {
    const plant = generatedPlant(511);
    const filters = [
      { id: 'staged', bus: 'far', ...tuned(4.994, 193.6804, 575, ['light']) },
      { id: 'fixed', bus: 'main', ...tuned(4.6715, 77.29427, 525) },
    ].map((filter) => ({ ...filter, q: 59.98 }));
    expect(judged(plant, filters).compliant).toBe(true);

    const { recommended, winner } = await optimise(resolveProject(plant));
    expect(recommended.passive.compliant).toBe(true);
    expect(winner).toBe('passive');
  });

  it.each([77, 218, 262, 449])('gets a design that complies on generated site %i', async (seed) => {
    const plant = generatedPlant(seed);
    const { filters, remove } = (await optimise(resolveProject(plant))).recommended.passive;
    expect(judged(plant, filters, remove).compliant).toBe(true);
  });
});

it('keeps a zig-zag that cures a site alone, though a smaller one would fail by little for much less', async () => {
  const plant = { ...generatedPlant(77), search: { kinds: ['zigzag'] } };
  const known = judged(plant, [{ id: 'z', bus: 'far', ...zigzag(75, 0.8495, 3.16) }]);
  expect(known.compliant).toBe(true);

  const { hybrid } = (await optimise(resolveProject(plant))).recommended;
  expect(hybrid!.compliant).toBe(true);
  expect(hybrid!.lifetimeCost).toBeLessThan(1.01 * known.lifetimeCost);
});
