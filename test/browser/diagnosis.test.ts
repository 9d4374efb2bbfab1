import { expect, test } from 'vitest';
import { largeSite } from '../support/large-site';
import { oneBus, referenceFile } from '../support/sites';
import { eventually, openApp } from './harness';

function steppedFactory() {
  const file = referenceFile('factory');
  file.equipment[0].stepsKvar = [100, 100, 200];
  return file;
}

async function openDiagnosis(settings) {
  const app = await openApp(settings);
  await app.goTo('diagnosis');
  return app;
}

test('a finding leads to its evidence, and an option shows the cure', async () => {
  const { page, tab, choose, rows, settled, exported } = await openDiagnosis({ project: steppedFactory() });
  const first = page.getByRole('tabpanel').getByRole('listitem').first();
  expect(await first.innerText()).toContain(
    'The 400 kvar bank resonates at order 8.21 and multiplies the 7th by 3.67.',
  );

  await first.getByRole('button', { name: 'Show' }).press('Enter');
  await eventually(() => rows('Resonances')).toEqual([
    expect.stringMatching(/Parallel.*8\.\d\d.*old-bank.*7th\s×3\.\d\d/s),
  ]);
  expect(await page.locator(':focus').innerText()).toBe('Impedance');

  await choose('Scenario', 'weekend');
  await page.getByText('No resonance here').waitFor();
  await tab('Bank steps');
  await page.getByText('This bank is off in this scenario').waitFor();
  await choose('Scenario', 'production');
  const steps = await rows(/^The steps of/);
  expect(steps.map((row) => parseInt(row))).toEqual([0, 100, 200, 300, 400]);
  expect(steps[4]).toMatch(/Dangerous.*Multiplies the 7th by 3\.67/s);
  const csv = await exported(page.getByRole('button', { name: /^Export as CSV/ }), 'steps.csv');
  expect(csv.toString()).toMatch(/2\s×\s100\s\+\s200/);

  await tab('Compliance');
  expect(await rows(/^Checks/)).toContainEqual(expect.stringMatching(/Current TDD.*Fails.*production/s));

  await tab('Impedance');
  await choose('Option', 'detuned');
  await settled();
  await eventually(() => rows('Resonances')).toEqual([
    expect.stringContaining('Parallel'),
    expect.stringMatching(/Series.*3\.79/s),
  ]);
});

test('a log axis holds the whole curve, with ticks of one size in local numbers', async () => {
  const { page, tab } = await openDiagnosis({ project: steppedFactory(), locale: 'pt-BR' });
  await tab('Transmitâncias');
  const plots = page.getByRole('figure', { name: '→' });
  await eventually(() => plots.locator('.ytick').count()).toBeGreaterThan(8);
  const ticks = await plots
    .locator('.ytick text')
    .evaluateAll((texts) => texts.map((text) => [text.textContent, text.style.fontSize]));
  expect(ticks).toContainEqual(['0,1', '11px']);
  expect(new Set(ticks.map(([, size]) => size)).size).toBe(1);
  const curveTops = await plots
    .locator('.lines .js-line')
    .evaluateAll((lines) => lines.map((line) => line.getBBox().y));
  expect(Math.min(...curveTops)).toBeGreaterThan(0);
});

test('the choices outlast a visit to another step', async () => {
  const { page, tab, choose, goTo } = await openDiagnosis({ project: steppedFactory() });
  await tab('Waveforms');
  await choose('Bus', 'mill');
  await goTo('site');
  await goTo('diagnosis');
  await page.getByRole('figure', { name: 'Voltage at mill', exact: true }).waitFor();
  await choose('Bus', 'mv');
  await page.getByRole('figure', { name: 'Voltage at mv', exact: true }).waitFor();
});

test('a load flow that collapses is explained by the value that looks mistyped', async () => {
  const project = referenceFile('factory');
  project.cables[0].rOhmPerKm = 99.1;
  const { page } = await openDiagnosis({ project });
  await page.getByText('If that is in milliohms, enter 0.0991').waitFor();
  expect(await page.getByRole('tab').count()).toBe(0);
});

const marked = referenceFile('office-tower');
marked.buses.forEach((bus) => (bus.name = `<b>${bus.id}</b>`));

test.each([
  ['factory', { project: steppedFactory() }],
  ['tower', { project: marked, locale: 'pt-PT', theme: 'dark' }],
  ['large', { project: largeSite(), locale: 'pt-BR', size: [1920, 1080] }],
  ['empty', { project: oneBus() }],
])('every tab of the %s site fits, reads well and shows names as typed', async (name, settings) => {
  const { page, settled, expectAccessible, screenshot } = await openDiagnosis(settings);
  const tabs = await page.getByRole('tab').all();
  expect(tabs).toHaveLength(9);
  for (const [index, tab] of tabs.entries()) {
    await tab.click();
    await settled();
    // axe is slow, and two sites show it every component in both themes.
    if (name === 'factory' || name === 'tower') await expectAccessible();
    await screenshot(`diagnosis-${name}-${index}`);
    const panel = page.getByRole('tabpanel');
    expect(await panel.innerText()).not.toMatch(/NaN|undefined|[{}]/);
    expect(await panel.locator('b').count()).toBe(0);
    expect(await panel.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  }
});
