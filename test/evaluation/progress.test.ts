import { describe, expect, it } from 'vitest';
import { analyseProject } from '../../src-core/evaluation/analyse';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { nominalFigures } from '../../src-core/evaluation/nominal-figures';
import { countedPart, inParts, part, reached, watched } from '../../src-core/messages/progress';
import { resolveProject } from '../../src-core/project/resolve';
import { describeTimeLeft, timeLeftClock } from '../../src-core/text/time-left';
import { compare } from '../../src-renderer/screens/compare/compare.tasks';
import { opened, referenceFile } from '../support/sites';
import { substations } from '../support/substations';

async function sharesOf(work) {
  const shares = [];
  await watched((share) => shares.push(share), work);
  return shares;
}

describe('progress', () => {
  it('gives each part its share of what is left, and never falls', async () => {
    const shares = await sharesOf(() => {
      part(0.5, () => inParts([1, 2], () => reached(0.5)));
      reached(0.1);
      part(0.5, () => undefined);
    });
    expect(shares).toEqual([0.125, 0.25, 0.375, 0.5, 0.75]);
  });

  it('hears only the count of a part that keeps its own, and goes on after a failure', async () => {
    const shares = await sharesOf(async () => {
      const failing = countedPart(0.5, async (reach) => {
        await Promise.resolve();
        reached(1);
        reach(0.5);
        throw new Error('lost');
      });
      await expect(failing).rejects.toThrow('lost');
      reached(0.75);
    });
    expect(shares).toEqual([0.25, 0.5, 0.75]);
  });

  it('follows the analysis of a plant in small steps, and changes nothing of it', async () => {
    const project = resolveProject(substations(5));
    let analysis;
    const shares = await sharesOf(() => (analysis = analyseProject(project)));
    expect(Math.max(...shares.map((share, at) => share - (shares[at - 1] ?? 0)))).toBeLessThan(0.15);
    expect(shares.at(-1)).toBeGreaterThan(0.99);
    expect(JSON.stringify(analysis)).toBe(
      JSON.stringify(analyseProject(project, undefined, undefined, 'whenRead')),
    );
  });
});

it('tells the time left from the pace so far, once there is one', () => {
  const secondsLeft = timeLeftClock();
  expect([secondsLeft(0, 5000), secondsLeft(0.1, 5500), secondsLeft(0.25, 9000)]).toEqual([null, null, 12]);
  expect([secondsLeft(0, 10_000), secondsLeft(0.5, 12_000)]).toEqual([null, 2]);
  expect([2.1, 12, 200].map((seconds) => describeTimeLeft(seconds).text.en)).toEqual([
    'about 3 s left',
    'about 15 s left',
    'about 4 min left',
  ]);
});

it.each([
  ['factory', 'detuned'],
  ['rectifiers/bare-drives', 'fifth'],
])('the first figures shown for %s are those of its verdict', (name, id) => {
  const { site, option } = opened(referenceFile(name), id);
  const { nominal } = evaluate(site, option);
  for (const [key, value] of Object.entries(nominalFigures(site, option)))
    expect(value).toBeCloseTo(nominal[key], 3);
});

it('compares the other options where one cannot be solved', () => {
  const { options, ...site } = referenceFile('factory');
  const collapsing = { id: 'huge', filters: [{ id: 'c', kind: 'shuntReactor', bus: 'board', kvar: 90_000 }] };
  const { all, failed } = compare(site, [collapsing, ...options], undefined);
  expect(all.map(({ option }) => option.id)).toEqual(['existing', 'detuned']);
  expect(failed.map(({ entry, reasons }) => [entry.id, reasons.length])).toEqual([['huge', 1]]);
});
