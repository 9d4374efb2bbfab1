import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { startBrowserHost } from '../../src-main/browser/server';
import { OUT, scratchFolder, startHost } from '../support/built';
import { accessibilityFaults } from './accessibility';
import { sharedBrowser } from './chromium';

export type Step = 'start' | 'site' | 'measurements' | 'diagnosis' | 'design' | 'compare' | 'proposal';

interface Settings {
  /** Opened at launch, from a copy at `projectPath`: a file's path, or a document. */
  project?: string | object;
  /** The computer's own: 'en-GB', 'pt-BR' or 'pt-PT'. */
  locale?: string;
  theme?: 'light' | 'dark';
  size?: [width: number, height: number];
  /** That of an earlier `openApp`, to start again on the same computer. */
  folder?: string;
  /** The host is the built command, started in `folder`, and not a server in this process. */
  launched?: boolean;
}

const PATIENCE_MS = 60_000;
/** A search is the longest thing that a test waits for. */
export const SEARCH_MS = 5 * PATIENCE_MS;

/** `expect.poll`, with the patience of every other wait. */
export const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: PATIENCE_MS });

export const numberIn = (text: string) => Number(/-?[\d,.]+/.exec(text)![0].replaceAll(',', ''));

/** Gathers what no test may cause: a console error, an exception, or a request that leaves the host. */
function watch(page: Page, origin: string) {
  const faults: string[] = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  page.context().on('request', (request) => {
    if (new URL(request.url()).origin !== origin) faults.push(`Outside request: ${request.url()}`);
  });
  return faults;
}

async function serve(folder: string, launchPath?: string) {
  const userDataFolder = join(folder, '.user');
  const { url, close } = await startBrowserHost({
    rendererFolder: join(OUT, 'renderer'),
    userDataFolder,
    launchPath,
  });
  return { url, stop: async () => close() };
}

/** The built application in a real browser, on a host and a folder of its own, until the test ends. */
export async function openApp(settings: Settings = {}) {
  const { project, locale = 'en-GB', theme = 'light', size = [1366, 768] } = settings;
  const folder = settings.folder ?? scratchFolder();
  const projectPath = join(folder, 'project.sintonia');
  if (typeof project === 'string') copyFileSync(project, projectPath);
  else if (project) writeFileSync(projectPath, JSON.stringify(project));

  const host = await (settings.launched ? startHost : serve)(folder, project ? projectPath : undefined);
  onTestFinished(host.stop);
  const viewport = { width: size[0], height: size[1] };
  const context = await (
    await sharedBrowser()
  ).newContext({ locale, viewport, colorScheme: theme, reducedMotion: 'reduce' });
  context.setDefaultTimeout(Number(process.env.SINTONIA_PATIENCE_MS ?? PATIENCE_MS));
  const page = await context.newPage();
  const faults = watch(page, new URL(host.url).origin);
  onTestFinished(async () => {
    const seen = [...faults];
    await context.close();
    expect(seen).toEqual([]);
  }, PATIENCE_MS);

  await page.goto(host.url);
  await page.locator(`[data-step=${project ? 'site' : 'start'}][aria-current]`).waitFor();

  /** Waits until nothing is being computed or drawn. */
  async function settled() {
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
  }

  /** Answers the file chooser that is opening. */
  async function chooseFile(name: string) {
    const box = page.getByRole('dialog').locator('form input');
    await box.fill(join(folder, name));
    await box.press('Enter');
    await box.waitFor({ state: 'detached' });
  }

  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const question = page.getByRole('dialog').last();

  return {
    page,
    folder,
    projectPath,
    settled,
    chooseFile,
    button,
    question,
    answer: (name: string) => question.getByRole('button', { name, exact: true }).click(),
    rows: (name: string | RegExp) => page.getByRole('table', { name }).locator('tbody tr').allInnerTexts(),

    /** Opens the first tab whose name starts so. */
    async tab(name: string) {
      await page
        .getByRole('tab', { name: new RegExp(`^${name}`) })
        .first()
        .click();
      await settled();
    },

    /** Picks from the list with exactly this label. */
    async choose(name: string | RegExp, label: string) {
      await page.getByRole('combobox', { name, exact: true }).selectOption({ label });
      await settled();
    },

    async goTo(step: Step) {
      await page.locator(`[data-step=${step}]`).click();
      await settled();
    },

    /** Types into the field with exactly this label, and presses Enter. */
    async type(label: string, text: string, within: Page | Locator = page) {
      const field = within.getByRole('textbox', { name: label, exact: true });
      await field.fill(text);
      await field.press('Enter');
    },

    /** Presses an export button, and gives the bytes of the file. */
    async exported(button: Locator, name: string) {
      await button.click();
      await chooseFile(name);
      await eventually(() => existsSync(join(folder, name))).toBe(true);
      return readFileSync(join(folder, name));
    },

    /** Saves with the keyboard, under `name` if the project has no file yet, and gives what is on disk. */
    async save(name?: string) {
      await page.keyboard.press('ControlOrMeta+s');
      if (name) await chooseFile(name);
      const path = name ? join(folder, name) : projectPath;
      const notice = page.getByRole('status').filter({ hasText: /\.sintonia/ });
      await notice.waitFor();
      await page.locator('[data-unsaved]').waitFor({ state: 'detached' });
      return JSON.parse(readFileSync(path, 'utf8'));
    },

    /** Ends the window and its host with no chance to tidy up. */
    async crash() {
      const seen = faults.length;
      await host.stop();
      await page.close();
      faults.length = seen;
    },

    async expectAccessible() {
      await settled();
      expect(await accessibilityFaults(page)).toEqual([]);
    },

    /** Kept only where SINTONIA_SCREENSHOTS names a folder. */
    async screenshot(name: string) {
      const shots = process.env.SINTONIA_SCREENSHOTS;
      if (!shots) return;
      await settled();
      await page.screenshot({ path: join(shots, `${name}.png`) });
    },
  };
}

export type App = Awaited<ReturnType<typeof openApp>>;
