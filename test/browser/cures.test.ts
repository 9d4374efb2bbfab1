import { expect, test } from 'vitest';
import { openApp, SEARCH_MS } from './harness';

const project = {
  format: 'sintonia-project',
  version: 2,
  frequencyHz: 50,
  maxOrder: 25,
  buses: [{ id: 'lv', voltageV: 400 }],
  supply: { bus: 'lv', shortCircuitMva: 14, xr: 8 },
  loads: [
    { id: 'motors', kind: 'linear', bus: 'lv', kw: 250, kvar: 170 },
    { id: 'drive', name: 'Compressor', kind: 'rectifier', bus: 'lv', kw: 160 },
  ],
  limits: { maxTddPercent: 8 },
  search: { kinds: ['active'] },
};

test('one click compares the cures, and the search’s own is kept', async () => {
  const app = await openApp({ project });
  const { page } = app;
  await app.goTo('design');
  await page.getByRole('tab', { name: 'Cures at the drives' }).click();
  await page.getByText('18-pulse rectifiers').waitFor({ timeout: SEARCH_MS });
  await app.screenshot('cures-compared');
  await app.expectAccessible();

  await page.getByRole('button', { name: 'Optimise' }).first().click();
  await page.getByText(/Every drive is treated/).waitFor({ timeout: SEARCH_MS });
  await app.screenshot('cures-found');
  await page.getByRole('button', { name: /^Keep/ }).first().click();
  const { options } = await app.save();
  expect(options[0].retrofits).toMatchObject([{ load: 'drive' }]);
});
