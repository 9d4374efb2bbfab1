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
