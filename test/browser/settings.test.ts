import { expect, test } from 'vitest';
import { referenceFile } from '../support/sites';
import { openApp } from './harness';

test('a first-release project takes today’s settings in one step, which can be undone', async () => {
  const app = await openApp({ project: referenceFile('factory') });
  const { page } = app;
  const offer = page.getByRole('button', { name: 'Use today’s settings' });
  const margin = page.getByRole('textbox', { name: 'Design margin', exact: true });
  await app.goTo('design');
  await offer.waitFor();
  await app.screenshot('defaults-design');
  await app.goTo('site');
  await page.getByRole('tab', { name: 'Design rules' }).click();
  await app.screenshot('defaults-rules');
  expect(await margin.inputValue()).toBe('0');

  await offer.click();
  await offer.waitFor({ state: 'detached' });
  await app.screenshot('defaults-taken');
  expect(JSON.stringify(await app.save())).not.toMatch(/marginPercent|ageingPercent|resistanceExponent/);
  await page.keyboard.press('ControlOrMeta+z');
  await offer.waitFor();
  expect(await margin.inputValue()).toBe('0');
});

test('a utility’s table and a customer’s share are entered, and cleared again', async () => {
  const app = await openApp({ project: referenceFile('factory') });
  const { page } = app;
  await page.getByRole('tab', { name: 'Limits' }).click();
  const standard = page.getByRole('checkbox', { name: /61000-3-6/ });
  await standard.check();
  await app.type('Agreed power', '1000');
  await app.type('Capacity of the network', '20000');
  const table = page.getByRole('group', { name: 'Voltage limits' });
  await table.getByRole('button', { name: 'Paste' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('Order\tLimit (%)\n5\t4\n7\t3,5');
  await page.getByRole('button', { name: 'Take the rows' }).click();
  await table.scrollIntoViewIfNeeded();
  await app.screenshot('limits');
  expect((await app.save()).limits).toMatchObject({
    emissionShare: { agreedKva: 1000, capacityKva: 20000 },
    utility: {
      voltage: [
        { order: 5, percent: 4 },
        { order: 7, percent: 3.5 },
      ],
    },
  });

  await app.type('Agreed power', '');
  await app.type('Capacity of the network', '');
  await standard.uncheck();
  for (let row = 0; row < 2; row++)
    await table
      .getByRole('button', { name: /Remove/ })
      .first()
      .click();
  await app.goTo('diagnosis');
  await page.getByText(/Checks not met/).waitFor();
});
