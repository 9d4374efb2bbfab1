import { expect, test } from 'vitest';
import { runCli } from '../support/built';
import { openApp, SEARCH_MS } from './harness';

test('quick start to a chosen design', async () => {
  const app = await openApp({ launched: true });
  const { page } = app;
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Quick start' }).click();
  await page.getByLabel('Frequency').selectOption('60 Hz');
  const typed = {
    'Project name': 'Dairy <b>&</b> Sons',
    Rating: '1500',
    'Secondary voltage': '0.44 kV',
    Impedance: '5,75',
    'Active power': '1000',
    'Power factor': '0.8',
    'Of which nonlinear': '500',
    'Capacitors on site': '300',
  };
  for (const [label, text] of Object.entries(typed)) await app.type(label, text);
  await page.getByLabel('Type of nonlinear load').selectOption('Drive with a 5 % line reactor');
  await app.expectAccessible();
  await page.getByText('taken to be off at light load').waitFor();

  await app.type('Active power', '400');
  await page.getByText('More than the whole load.').waitFor();
  await app.type('Active power', '1300');
  const overloaded = page.getByText('This load is 1,625 kVA');
  await overloaded.waitFor();
  await app.type('Rating', '2,000');
  await overloaded.waitFor({ state: 'detached' });
  await app.type('Rating', '1500');
  await app.type('Active power', '1000');
  await app.type('Light load', 'a third');
  await page.getByRole('button', { name: 'Create the project' }).click();
  expect(await page.getByRole('dialog').getByRole('alert').allInnerTexts()).toEqual([
    'Type a number.',
    expect.stringMatching(/^Choose a currency/),
  ]);
  await app.type('Light load', '35');
  await page.getByLabel('Currency').selectOption('CAD');
  await page.getByRole('button', { name: 'Create the project' }).click();
  await page.getByText('Type the exchange rate.').waitFor();
  await app.type('One real (BRL) is worth', '0.2');
  await page.getByRole('button', { name: 'Create the project' }).click();

  await page.getByRole('button', { name: /^Main board, 440 V, THD \d/ }).waitFor();
  expect(await page.getByRole('banner').innerText()).toContain('Dairy <b>&</b> Sons');
  await page.getByRole('button', { name: 'Diagnose' }).click();
  await page
    .getByText(/The 300 kvar bank resonates/)
    .first()
    .waitFor();
  await page.getByText('Not compliant').first().waitFor();

  await app.goTo('design');
  await page.getByRole('button', { name: 'Optimise' }).click();
  await page.getByRole('button', { name: 'Keep and compare' }).click({ timeout: SEARCH_MS });
  const heading = await page.getByRole('columnheader', { name: 'Recommended' }).innerText();
  const [family] = /Passive|Hybrid|Active/.exec(heading);
  await page.getByRole('button', { name: `Choose: ${family}` }).click();
  await app.settled();
  const powerFactors = await page
    .getByRole('row', { name: /^Lowest power factor/ })
    .getByRole('cell')
    .allInnerTexts();
  const file = await app.save('dairy.sintonia');
  expect(file).toMatchObject({
    frequencyHz: 60,
    transformers: [{ ratingKva: 1500, impedancePercent: 5.75 }],
    scenarios: [{}, { loadScale: 0.35 }],
    limits: { standards: ['ieee519-2022'], minPowerFactor: 0.92 },
    prices: { currency: 'CAD', exchangeRate: 0.2 },
    chosenOption: family.toLowerCase(),
  });

  const { options, optionIds } = JSON.parse(
    runCli('analyze', `${app.folder}/dairy.sintonia`, '--json').stdout,
  );
  const chosen = options[file.chosenOption];
  expect([options.existing.compliant, chosen.compliant]).toEqual([false, true]);
  const { value, nominal } = chosen.checks.find(({ code }) => code === 'powerFactor');
  expect(powerFactors[optionIds.indexOf(chosen.id)].replace(/\s+/g, ' ')).toBe(
    `${value.toFixed(3)} nominal ${nominal.toFixed(3)}`,
  );
});

test('each worked example opens solved, named in the user’s language', async () => {
  const app = await openApp({ locale: 'pt-BR' });
  const { page } = app;
  const busOf = {
    'Planta de processo': 'Quadro 1',
    'Torre de escritórios': 'Andares',
    'Fábrica com': 'QGBT',
    'Híbrido de laboratório': 'Bancada',
  };
  for (const [example, bus] of Object.entries(busOf)) {
    await app.goTo('start');
    await page.getByRole('main').getByRole('button', { name: example }).click();
    await page.getByRole('button', { name: new RegExp(`^${bus}, .*THD \\d+,\\d`) }).waitFor();
  }
});
