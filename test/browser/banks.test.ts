import { expect, test } from 'vitest';
import { siteFile } from '../operation/sites';
import { openApp } from './harness';

test('an automatic bank, a generator and a ripple-control signal are entered and judged', async () => {
  const app = await openApp({
    project: { ...siteFile('plastics'), options: [{ id: 'mine', remove: ['bank'] }] },
  });
  const { page, tab } = app;
  await tab('Scenarios');
  await page.getByText('Standby generator').first().click();
  await page.getByRole('checkbox', { name: 'A generator feeds the site' }).check();
  await app.type('Generator’s rating', '1600');
  await app.screenshot('generator');
  await tab('Limits');
  await app.type('Voltage THD at the generator', '12');
  await app.type('Signal frequency', '175');
  await app.expectAccessible();

  await app.goTo('design');
  await page.getByRole('tab').last().click();
  await page.getByRole('button', { name: 'Add device' }).click();
  await page.getByRole('menuitem', { name: 'Automatic detuned bank' }).click();
  const bank = page.getByRole('group', { name: /^Detuned bank/ }).first();
  await app.type('Detuning', '14', bank);
  await app.screenshot('automatic-bank');
  await bank.getByRole('button', { name: /^All fields/ }).click();
  expect(await bank.getByRole('textbox', { name: 'Tuned order' }).inputValue()).toBe('2.67');
  await app.type('Controller’s target', '0.98', bank);
  await app.expectAccessible();
  await app.screenshot('automatic-bank-fields');

  const { scenarios, limits, options } = await app.save();
  expect(scenarios[0].generator).toEqual({ bus: 'qgbt', ratingKva: 1600 });
  expect(limits).toMatchObject({ generator: { maxThdVPercent: 12 }, rippleControl: { frequencyHz: 175 } });
  expect(options[0].filters).toMatchObject([{ detuningPercent: 14, control: { targetPowerFactor: 0.98 } }]);
});
