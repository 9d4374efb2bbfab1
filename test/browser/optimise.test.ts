import { expect, test } from 'vitest';
import { runCli } from '../support/built';
import { referenceFile } from '../support/sites';
import { eventually, numberIn, openApp, SEARCH_MS } from './harness';

const FAMILIES = { passive: 'Passive', hybrid: 'Hybrid', active: 'Active' };
/** Enough for a design of each family. The search itself is tested in `test/search`. */
const KINDS = ['tuned', 'active'];

async function openDesign(project) {
  const app = await openApp({ project });
  const { page } = app;
  await app.goTo('design');
  const optimise = page.getByRole('button', { name: 'Optimise' });
  return {
    ...app,
    optimise,
    card: (name) => page.getByRole('article', { name, exact: true }),
    async finished() {
      await optimise.waitFor({ timeout: SEARCH_MS });
      await app.settled();
    },
  };
}

const cellsOf = (card, name) => card.getByRole('row', { name }).getByRole('cell').allInnerTexts();

test('Optimise shows the same three designs as the command line', async () => {
  const app = await openDesign({
    ...referenceFile('silva-plant'),
    options: [],
    search: { kinds: KINDS, maxBranches: 2 },
  });
  const { page, card } = app;
  const { recommended, winner } = JSON.parse(runCli('optimize', app.projectPath, '--json').stdout);
  await app.expectAccessible();
  await app.optimise.click();
  await app.finished();

  for (const [family, name] of Object.entries(FAMILIES)) {
    const { nominal, worstCase, capitalCost, lifetimeCost } = recommended[family];
    expect(await card(name).getByText('Compliant', { exact: true }).count()).toBe(1);
    expect((await cellsOf(card(name), /^Current TDD/)).map(numberIn)).toEqual(
      [nominal, worstCase].map(({ tddPercent }) => +tddPercent.toFixed(2)),
    );
    expect((await cellsOf(card(name), /^Investment|cost/)).map(numberIn)).toEqual(
      [capitalCost, lifetimeCost].map(Math.round),
    );
    expect(await card(name).getByText('Recommended').count()).toBe(Number(family === winner));
  }
  const legend = page.getByRole('figure', { name: 'Spectrum' }).locator('.legendtext');
  await eventually(() => legend.allTextContents()).toEqual(
    expect.arrayContaining(['Site as it stands', ...Object.values(FAMILIES)]),
  );
  await app.expectAccessible();

  await page.getByRole('button', { name: 'Keep and compare' }).click();
  await page.getByRole('button', { name: `Choose: ${FAMILIES[winner]}` }).click();
  const { options, chosenOption } = await app.save();
  expect(chosenOption).toBe(winner);
  expect(options.map(({ id, filters }) => [id, filters])).toEqual(
    Object.keys(FAMILIES).map((family) => [family, recommended[family].filters]),
  );
});

test('a point of the front is kept, and results are stale only while the site differs', async () => {
  const file = referenceFile('factory');
  const app = await openDesign({ ...file, search: { ...file.search, kinds: KINDS, maxBranches: 1 } });
  const { page } = app;
  await app.optimise.click();
  await app.goTo('compare');
  await page.locator('[data-step=design]').click();
  await app.finished();

  const front = page.getByRole('figure', { name: 'Cost against distortion' });
  await front.scrollIntoViewIfNeeded();
  const point = await front.locator('.scatterlayer .trace').first().locator('.point').last().boundingBox();
  await page.mouse.click(point.x + point.width / 2, point.y + point.height / 2);
  const inspector = page.getByRole('group', { name: 'Pareto front' });
  await inspector.getByRole('button', { name: 'Keep' }).click();
  await inspector.getByRole('button', { name: 'Kept' }).waitFor();
  const [capitalCost] = await cellsOf(inspector, /Investment/);
  const warning = page.getByText('The project has changed since this search');
  expect(await warning.count()).toBe(0);

  await page.getByRole('button', { name: 'Search settings' }).click();
  await app.type('Budget', '500000');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Done' }).click();
  await warning.waitFor();
  expect(await page.locator('[data-stale=true]').getByRole('article').count()).toBe(4);
  await page.getByRole('button', { name: 'Undo' }).click();
  await warning.waitFor({ state: 'detached' });

  await inspector.getByRole('button', { name: 'Tune' }).click();
  await app.settled();
  expect(await page.getByRole('group', { name: 'Results' }).locator('dl').innerText()).toContain(capitalCost);
  expect((await app.save()).options).toHaveLength(2);
});

test('the front fills in while the search runs, and Cancel keeps the best so far', async () => {
  const app = await openDesign(referenceFile('factory'));
  const { page } = app;
  // A long search, so that it cannot end before Cancel is pressed.
  await page.getByRole('button', { name: 'Search settings' }).click();
  await page.getByRole('combobox', { name: 'Effort' }).selectOption({ label: '5 times as long' });
  await page.getByRole('button', { name: 'Done' }).click();
  await app.optimise.click();
  await page.getByRole('progressbar').waitFor();
  await page
    .getByRole('combobox', { name: 'Design on the front' })
    .locator('option')
    .nth(1)
    .waitFor({ state: 'attached' });
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByText('The search was cancelled.').waitFor({ timeout: SEARCH_MS });
  await app.finished();
  expect(await page.getByRole('article').getByRole('button', { name: 'Keep' }).count()).toBeGreaterThan(0);
});

test('every search setting reaches the project', async () => {
  const app = await openDesign({ ...referenceFile('factory'), search: {} });
  const { page } = app;
  await page.getByRole('button', { name: 'Search settings' }).click();
  await page.getByRole('combobox', { name: 'Minimise' }).selectOption({ label: 'Worst current THD' });
  const typed = {
    Budget: '900000',
    'Most reactive power': '600',
    'Most passive branches per bus': '2',
    'Highest Q of a tuned branch': '80',
    'Made-to-order step': '12,5',
    Seed: '7',
  };
  for (const [label, text] of Object.entries(typed)) await app.type(label, text);
  for (const name of ['Zero-sequence blocker', 'board', 'old-bank'])
    await page.getByRole('checkbox', { name }).check();
  await page.getByRole('button', { name: 'Done' }).click();
  expect((await app.save()).search).toEqual({
    objective: 'thdI',
    budget: 900000,
    maxKvar: 600,
    maxBranches: 2,
    qRange: [20, 80],
    kvarStep: 12.5,
    seed: 7,
    kinds: expect.arrayContaining(['tuned', 'blocker']),
    buses: ['board'],
    mayRemove: ['old-bank'],
    retrofits: [],
  });
});
