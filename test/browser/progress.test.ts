import { expect, test } from 'vitest';
import { substations } from '../support/substations';
import { openApp } from './harness';

test('a plant shows its nominal figures first, and its worst case can be cancelled and started again', async () => {
  const { page } = await openApp({
    project: { ...substations(20), limits: { standards: ['ieee519-2022'] } },
  });
  await page.locator('[data-step=diagnosis]').click();
  const checking = page
    .locator('[aria-busy]', { has: page.getByRole('progressbar', { name: /worst case/ }) })
    .last();
  await checking.getByRole('button', { name: 'Cancel' }).click();
  await page.getByText('Nominal figures: not yet a verdict').waitFor();
  expect(await page.getByText(/Checks not met/).count()).toBe(0);
  await page.getByRole('button', { name: 'Start again' }).click();
  await page.getByText(/Checks not met/).waitFor();
});

test('the optimiser and the bench show a plant’s nominal figures before any verdict', async () => {
  const plant = { ...substations(20), limits: { standards: ['ieee519-2022'] } };
  const { page } = await openApp({ project: { ...plant, options: [{ id: 'mine', filters: [] }] } });
  await page.locator('[data-step=design]').click();
  const untilVerdict = page.locator('section', { hasText: 'not yet a verdict' });
  const figure = untilVerdict
    .getByRole('definition')
    .filter({ hasText: /^\d+\.\d\d\s%$/ })
    .first();
  const nominal = await figure.innerText();
  await page.getByRole('tab', { name: 'Tuning bench' }).click();
  expect(await figure.innerText()).toBe(nominal);
  await page.locator('[data-step=compare]').click();
  await page
    .getByRole('table', { name: 'not yet a verdict' })
    .getByRole('cell', { name: nominal.split(/\s/)[0] })
    .first()
    .waitFor();
});

test('a search that has found nothing yet is cancelled at once', async () => {
  const { page } = await openApp({
    project: { ...substations(20), limits: { standards: ['ieee519-2022'] } },
  });
  await page.locator('[data-step=design]').click();
  await page.getByRole('button', { name: 'Optimise' }).click();
  await page.getByRole('progressbar', { name: 'Searching' }).waitFor();
  await page.getByRole('button', { name: 'Cancel' }).first().click();
  expect(await page.getByRole('button', { name: 'Optimise' }).count()).toBe(1);
});
