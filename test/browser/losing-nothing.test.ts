import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { referenceJson } from '../support/reference-cases';
import { eventually, openApp, SEARCH_MS } from './harness';

const factory = () => referenceJson('factory.sintonia');

test('what is typed, pasted over or removed is never lost without a word', async () => {
  const project = factory();
  project.options.push({ id: 'second' }, { id: 'third' });
  project.scenarios[1].supply = { bus: 'mill', shortCircuitMva: 20 };
  project.cables[0].offIn = [project.scenarios[1].id];
  const app = await openApp({ project });
  const { page } = app;

  await app.screenshot('offer');
  await app.button('Model them as rectifiers').click();
  await page.getByText('Fixed spectra that look like').waitFor({ state: 'detached' });
  await app.button('Undo').click();
  await app.button('Not now').click();

  await app.choose('Scenario', project.scenarios[1].name ?? project.scenarios[1].id);
  await eventually(() => page.getByRole('button', { name: /, off$/ }).count()).toBe(2);
  await page
    .getByRole('button', { name: /no supply/ })
    .first()
    .waitFor();
  await app.screenshot('switched-off');

  await page.getByRole('textbox', { name: 'Frequency' }).fill('1,500');
  await page.keyboard.press('ControlOrMeta+s');
  await page.getByText(/^Not saved, as “1,500”/).waitFor();
  await page.keyboard.press('Escape');
  await page.getByText(/^Not saved/).waitFor({ state: 'detached' });
  await app.type('Frequency', '1,500');
  await app.tab('Tables');
  await page.getByText('“1,500” was not taken for Frequency').waitFor();

  await app.button('Remove: mill').click();
  expect(await app.question.innerText()).toContain('loses its generator');
  await app.screenshot('removal');
  await app.answer('Cancel');

  await app.tab('Loads');
  await app.button('Paste').click();
  await app.question
    .getByRole('textbox')
    .fill('Load\tType\tPower (hp)\tPF\ndrives\tVFD\t100\nFan\tVFD\t50\nOven\t\t40\t0,8');
  await app.choose('“VFD” stands for', 'Drive with a DC choke');
  await app.choose('Bus, where a row gives none', 'mill');
  await app.screenshot('paste');
  await app.expectAccessible();
  await app.answer('Add all as new (3)');
  await page.getByText('“1,500” was not taken').waitFor({ state: 'detached' });
  await app.screenshot('pasted-loads');
  await app.choose('Make them all…', 'Linear load');

  await app.goTo('design');
  await app.tab('Tuning bench');
  await app.button('Delete option').dblclick();
  await app.button('Change a load or transformer').click();
  await page.getByRole('menuitem', { name: 'Reactor, choke or filter at Fan' }).click();
  await page.getByRole('textbox', { name: 'Line reactance' }).scrollIntoViewIfNeeded();
  await app.screenshot('retrofit');
  const saved = await app.save();
  expect(saved.options).toHaveLength(project.options.length - 1);
  expect(saved.options[0].retrofits).toEqual([{ load: 'L2', acReactorPercent: 3.5 }]);
  expect(saved.loads).toMatchObject([
    ...project.loads,
    { name: 'drives (2)', kind: 'rectifier', kw: 74.57 },
    { name: 'Fan', dcChokePercent: 5 },
    { name: 'Oven', kind: 'linear', kvar: 22.371 },
  ]);
});

test('a stale design is judged again before it is kept, and a name makes nothing stale', async () => {
  const project = { ...factory(), options: [], search: { kinds: ['active'], buses: ['mill'] } };
  const app = await openApp({ project });
  const { page } = app;
  const inTables = async (edit: () => Promise<void>) => {
    await app.goTo('site');
    await app.tab('Tables');
    await edit();
    await app.goTo('design');
  };
  await app.goTo('design');
  await app.button('Optimise').click();
  await app.button('Keep').waitFor({ timeout: SEARCH_MS });

  await inTables(() => app.type('Name: mill', 'Moinho'));
  expect(await page.getByText('The project has changed').count()).toBe(0);

  await inTables(async () => {
    await app.button('Remove: Moinho').click();
    await app.answer('Remove');
  });
  await app.button('Keep').click();
  await page.getByText(/^Nothing was kept/).waitFor();

  await app.button('Undo').click();
  await inTables(async () => {
    await app.tab('Loads');
    await app.type('Active power: drives', '700');
  });
  await app.button('Keep').click();
  expect(await app.question.innerText()).toMatch(/Active: Not compliant/i);
  await app.answer('Keep');
  expect((await app.save()).options).toHaveLength(1);
});

test('unsaved work is offered beside its dead tab and on opening its file, and is discarded only on asking', async () => {
  const first = await openApp({ project: factory() });
  const { folder } = first;
  await first.type('Project name', 'Nearly lost');
  const drafts = join(folder, '.user', 'drafts');
  await eventually(
    () =>
      readdirSync(join(folder, '.user')).includes('drafts') &&
      readdirSync(drafts).some((name) => name.endsWith('.json')),
  ).toBe(true);
  const [draft] = readdirSync(drafts);
  const held = await first.page.evaluate(async () => (await navigator.locks.query()).held[0].name);
  await first.crash();

  const app = await openApp({ folder });
  const { page } = app;
  // As the tab of the earlier host does, where the new host has the same port.
  await page.evaluate((name) => void navigator.locks.request(name, () => new Promise(() => {})), held);
  await page.getByRole('main').getByRole('button', { name: 'project.sintonia' }).click();
  expect(await app.question.innerText()).toContain('“Nearly lost” was closed');
  await app.answer('Open as last saved');
  await page.getByRole('banner').getByText('Factory').waitFor();

  rmSync(app.projectPath);
  await app.goTo('start');
  await page.getByText('Projects that you open or save').waitFor();
  await app.button('Discard').click();
  await app.answer('Cancel');
  expect(readFileSync(join(drafts, draft), 'utf8')).toContain('Nearly lost');
  await app.button('Discard').click();
  await app.answer('Discard');
  await eventually(() => readdirSync(drafts)).toEqual([]);
});

test('a filled quick start outlives Escape and asks for its currency, and money follows its label', async () => {
  const app = await openApp();
  const { page } = app;
  await page.getByRole('button', { name: 'Quick start' }).click();
  await app.type('Project name', 'Dairy');
  for (let press = 0; press < 3; press++) await page.keyboard.press('Escape');
  await app.answer('Cancel');
  await app.button('Create the project').click();
  await page.getByRole('alert').getByText('Choose a currency').waitFor();
  await app.choose('Currency', 'EUR');
  await app.type('One real (BRL) is worth', '0.2');
  await app.screenshot('quick-start-currency');
  await app.button('Create the project').click();
  await page.getByRole('button', { name: /^Nonlinear load|^Drives/ }).click();
  await app.screenshot('rectifier');

  await app.tab('Prices');
  await app.type('Energy', '0.1');
  await app.type('Cost of filter losses', '0.3');
  await page.getByText('This price is not used').waitFor();
  await app.choose('Currency', 'USD');
  await app.type('One EUR is worth', '1.25');
  await app.screenshot('rate');
  await app.answer('Convert');
  expect((await app.save('dairy.sintonia')).prices).toMatchObject({
    exchangeRate: 0.25,
    tariff: { energyPerKwh: 0.125 },
  });

  const book = join(app.folder, 'book.csv');
  writeFileSync(book, 'section,id,value\nbook,currency,BRL\nlowVoltage,panelFixed,100');
  await page.locator('input[type=file]').setInputFiles(book);
  await app.answer('Replace');
  await app.answer('Convert');
  await page.getByText('Prices taken from').waitFor();
  expect(await page.getByRole('textbox', { name: 'Energy', exact: true }).inputValue()).toBe('0.5');
});
