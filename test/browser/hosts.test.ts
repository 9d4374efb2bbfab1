import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { readProject } from '../../src-core/project/read';
import { emitCancellable, loadShell } from '../hosts/electron-stand-in';
import { scratchFolder } from '../support/built';
import { referenceJson } from '../support/reference-cases';
import { sharedBrowser } from './chromium';
import { eventually, openApp } from './harness';

const project = { ...referenceJson('ravagnani-zigzag.sintonia'), name: 'Before', crm: { ticket: 7 } };
/** It is of version 1, and is saved in today's format. */
const saved = readProject(JSON.stringify(project)).file;

const onDisk = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const nameField = (page: Page) => page.getByRole('textbox', { name: 'Project name' });

async function rename(page: Page, name: string) {
  await nameField(page).fill(name);
  await nameField(page).press('Enter');
}

test('the chooser walks folders, reports a missing file, and asks before it replaces one', async () => {
  const app = await openApp({ project, launched: true });
  const { page } = app;
  const other = join(app.folder, 'Clientes São Paulo', 'other.sintonia');
  mkdirSync(join(other, '..'));
  writeFileSync(other, JSON.stringify({ ...project, name: 'Other' }));

  await page.keyboard.press('ControlOrMeta+o');
  await page.getByRole('textbox', { name: 'File name' }).fill('absent');
  await page.keyboard.press('Enter');
  await page.getByRole('alert').filter({ hasText: 'absent.sintonia: there is no such file' }).waitFor();
  await button(page, 'Clientes São Paulo').click();
  await button(page, 'other.sintonia').click();
  await eventually(() => page.title()).toMatch(/^Other/);

  await page.keyboard.press('ControlOrMeta+Shift+s');
  await button(page, 'other.sintonia').waitFor();
  await button(page, 'Parent folder').click();
  await button(page, 'project.sintonia').click();
  await button(page, 'Replace').waitFor();
  await app.expectAccessible();
  await app.screenshot('chooser');
  expect(onDisk(app.projectPath).name).toBe('Before');
  await button(page, 'Replace').click();
  await eventually(() => onDisk(app.projectPath)).toEqual({ ...saved, name: 'Other' });
});

test('a file that someone else has changed is overwritten only when the user says so', async () => {
  const { page, projectPath } = await openApp({ project });
  await rename(page, 'Mine');
  writeFileSync(projectPath, JSON.stringify({ ...project, name: 'Theirs' }));
  await page.keyboard.press('ControlOrMeta+s');
  await button(page, 'Overwrite').waitFor();
  expect(onDisk(projectPath).name).toBe('Theirs');
  await button(page, 'Overwrite').click();
  await eventually(() => onDisk(projectPath).name).toBe('Mine');
});

test('leaving with unsaved changes asks, and a crash offers them back, but not while their window lives', async () => {
  const app = await openApp({ project, launched: true });
  const drafts = () =>
    readdirSync(join(app.folder, '.user', 'drafts')).filter((name) => name.endsWith('.json'));
  await rename(app.page, 'Unsaved');
  await eventually(drafts).toHaveLength(1);

  const asked = app.page.waitForEvent('dialog');
  await app.page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();

  const second = await app.page.context().newPage();
  await second.goto(app.page.url());
  await nameField(second).waitFor();
  await second.locator('[data-step=start]').click();
  await second.getByRole('button', { name: 'Quick start' }).waitFor();
  expect(await button(second, 'Recover').count()).toBe(0);
  await second.close();

  await app.crash();
  const again = await openApp({ folder: app.folder });
  await button(again.page, 'Recover').click();
  await nameField(again.page).waitFor();
  expect(await again.save()).toEqual({ ...saved, name: 'Unsaved' });
  await eventually(drafts).toEqual([]);
});

/** The real page, with the built main process on the other side of the bridge. */
async function openInShell(folder: string, args: string[]) {
  const { electron, window, bridge } = await (await loadShell({ folder, args })).ready();
  const appUrl = new URL(window.loadURL.mock.lastCall[0]);
  const page = await (await sharedBrowser()).newPage({ locale: 'en-GB' });
  onTestFinished(() => page.close());

  // Chromium knows no custom scheme, so a secure address that is never contacted stands for it.
  const standInUrl = 'https://sintonia.invalid/';
  await page.context().route('**', async (route) => {
    const url = route.request().url().replace(standInUrl, new URL('/', appUrl).href);
    const response = await electron.protocol.handle.mock.lastCall[1]({ url });
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
  });
  await page.exposeFunction('callShell', (name: string, args: unknown[]) => bridge.calls[name](...args));
  await page.addInitScript((names) => {
    const world = globalThis as any;
    const calls = Object.fromEntries(names.map((name) => [name, (...args) => world.callShell(name, args)]));
    world.sintonia = { calls, onEvent: (listener) => (world.deliver = listener) };
  }, Object.keys(bridge.calls));
  bridge.onEvent((event) => page.evaluate((sent) => (globalThis as any).deliver(sent), event));
  await page.goto(standInUrl + appUrl.hash);
  return { electron, window, page };
}

test('--smoke-test prints a PDF on a worker, writes it over the bridge and exits', async () => {
  const folder = scratchFolder();
  const { electron } = await openInShell(folder, ['--smoke-test']);
  await eventually(() => electron.app.exit.mock.calls).toEqual([[0]]);
  expect(readFileSync(join(folder, '.user', 'smoke-test.pdf'), 'latin1')).toMatch(/^%PDF-.*%%EOF\s*$/s);
});

test("the page opens, edits and saves on closing over Electron's bridge", async () => {
  const folder = scratchFolder();
  const path = join(folder, 'site.sintonia');
  writeFileSync(path, JSON.stringify(project));
  const { electron, window, page } = await openInShell(folder, [path]);
  await rename(page, 'After');
  await eventually(() => window.setTitle.mock.lastCall[0]).toContain('After');
  electron.dialog.showMessageBox.mockResolvedValue({ response: 0 });
  emitCancellable(window, 'close');
  await eventually(() => window.destroyed).toBe(true);
  expect(onDisk(path)).toEqual({ ...saved, name: 'After' });
});
