import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { referenceJson } from '../support/reference-cases';
import { eventually, openApp, type App } from './harness';

const FACTORY = 'test/reference/factory.sintonia';

async function fileMenu({ page }: App, item: string) {
  await page.getByRole('button', { name: 'File', exact: true }).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}
const nameOnDisk = (path: string) => JSON.parse(readFileSync(path, 'utf8')).name;

test('a half-built site is saved with its unknown keys, and opens again from the recent list', async () => {
  const app = await openApp({ project: { ...referenceJson('factory.sintonia'), jobNumber: 17 } });
  const { page } = app;
  await page.getByRole('button', { name: /^Add at/ }).click();
  await page.getByRole('menuitem', { name: 'Cable to an existing bus' }).click();
  await app.type('Length', '');
  const saved = await app.save();
  expect(saved.jobNumber).toBe(17);
  expect(Object.keys(saved.cables[1])).not.toContain('lengthM');

  await fileMenu(app, 'New project');
  await app.goTo('start');
  await app.expectAccessible();
  await page.getByRole('main').getByRole('button', { name: 'project.sintonia' }).click();
  await page.getByRole('button', { name: 'To mend: 2' }).waitFor();
  expect(await app.save()).toEqual(saved);
});

test('leaving unsaved changes asks first', async () => {
  const app = await openApp({ project: FACTORY });
  const { page } = app;
  await app.type('Project name', 'Second thoughts');
  await fileMenu(app, 'New project');
  await app.expectAccessible();
  await app.answer('Cancel');
  expect(await page.getByRole('banner').innerText()).toContain('Second thoughts');

  await fileMenu(app, 'New project');
  await app.answer('Save');
  await page.getByRole('banner').getByText('Untitled project').waitFor();
  expect(nameOnDisk(app.projectPath)).toBe('Second thoughts');

  await app.type('Project name', 'Scrap');
  await page.keyboard.press('ControlOrMeta+o');
  await app.answer('Don’t save');
  await app.chooseFile('project.sintonia');
  await page.getByRole('banner').getByText('Second thoughts').waitFor();
});

test('a file that is cut off is refused in words, and the open project stays', async () => {
  const app = await openApp({ project: FACTORY });
  const { page } = app;
  writeFileSync(join(app.folder, 'cut.sintonia'), readFileSync(FACTORY).subarray(0, 900));
  await fileMenu(app, 'Open…');
  await app.chooseFile('cut.sintonia');
  expect(await page.getByRole('alert').innerText()).toMatch(/line \d+/i);
  expect(await page.getByRole('banner').innerText()).toContain('Factory');
});

test('after a crash, unsaved work, the language and the theme come back', async () => {
  const first = await openApp({ project: FACTORY, launched: true });
  const { folder } = first;
  await first.page.getByRole('button', { name: 'Dark theme' }).click();
  await first.type('Project name', 'Nearly lost');
  await first.page.getByRole('button', { name: 'English' }).click();
  await first.page.getByRole('menuitem', { name: 'Português (Portugal)' }).click();
  const isKept = (text: string) =>
    readdirSync(join(folder, '.user'), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.json'))
      .some((name) => readFileSync(join(folder, '.user', name), 'utf8').includes(text));
  await eventually(() => isKept('Nearly lost') && isKept('pt-PT')).toBe(true);
  await first.crash();

  const app = await openApp({ folder, launched: true });
  await app.page.getByText('«Nearly lost» foi fechado').waitFor();
  expect(await app.page.locator('html').getAttribute('data-theme')).toBe('dark');
  await app.expectAccessible();
  await app.page.getByRole('button', { name: 'Recuperar' }).click();
  await app.page.getByRole('banner').getByText('Alterações por guardar').waitFor();
  expect((await app.save()).name).toBe('Nearly lost');
  await app.goTo('start');
  expect(await app.page.getByRole('button', { name: 'Recuperar' }).count()).toBe(0);
});

test('plots and tables export, and a name is neither markup nor a formula', async () => {
  const project = referenceJson('factory.sintonia');
  project.options[0].name = '<b>Bold</b> & co';
  project.buses[1].name = '=HYPERLINK("x")';
  const app = await openApp({ project, locale: 'pt-BR' });
  const { page } = app;
  await page.getByRole('tab', { name: 'Tabelas' }).click();
  const csv = String(await app.exported(page.getByRole('button', { name: 'CSV' }), 'buses.csv'));
  expect(csv).toContain(`"'=HYPERLINK(""x"")";440`);

  await page.keyboard.press(process.platform === 'darwin' ? 'Meta+Alt+Digit4' : 'Alt+Digit4');
  await page.getByRole('combobox').first().selectOption('<b>Bold</b> & co');
  const plot = page.getByRole('figure').first();
  await plot.locator('.legendtext', { hasText: '<b>Bold</b> & co' }).waitFor();
  await app.settled();
  const svg = String(await app.exported(plot.getByRole('button', { name: 'SVG' }), 'plot.svg'));
  const textOf = (xml: string) =>
    new DOMParser().parseFromString(xml, 'image/svg+xml').querySelector('svg:root').textContent;
  expect(await page.evaluate(textOf, svg)).toContain('<b>Bold</b> & co');
  expect(await page.evaluate(textOf, svg)).toContain(await plot.getAttribute('aria-label'));
  const png = await app.exported(plot.getByRole('button', { name: 'PNG' }), 'plot.png');
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.readUInt32BE(16)).toBeGreaterThan(1200);
});
