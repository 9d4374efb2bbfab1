// From an edit in the window to the new nominal figures on screen, in a real browser: ten substations against the factory.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { sharedBrowser } from '../test/browser/chromium';
import { startHost } from '../test/support/built';
import { median, ratioRow } from './timing';

const TARGET_RATIO = 2;
const [WARM_UP, EDITS] = [3, 9];
const SITES = ['test/reference/factory.sintonia', 'bench/ten-substations.sintonia'];

interface Screen {
  open(page: Page): Promise<void>;
  /** The label of the field that is typed in. With none, the last edit is undone and redone. */
  field?: string;
  /** Where the nominal figures stand. */
  figures: string;
}

const SCREENS: Record<string, Screen> = {
  Site: {
    open: (page) => page.getByRole('combobox', { name: 'Element to edit' }).selectOption({ label: 'Supply' }),
    field: 'Fault level',
    figures: 'svg g[aria-label*=THD]',
  },
  Diagnosis: {
    open: (page) => page.locator('[data-step=diagnosis]').click(),
    figures: 'main dl .value',
  },
  Design: {
    async open(page) {
      await page.locator('[data-step=design]').click();
      await page.getByRole('tab').last().click();
    },
    field: 'Reactive power',
    figures: 'main dl .value',
  },
};

/** Runs in the page. Seconds from the edit until the frame with the new figures has been drawn. */
async function timeEdit([{ field, figures }, turn]: [Omit<Screen, 'open'>, number]): Promise<number> {
  const label = [...document.querySelectorAll('label')].find(({ textContent }) => textContent === field);
  const box = label?.control as HTMLInputElement | undefined;
  const shown = [...document.querySelectorAll(figures)].map(({ textContent }) => textContent).join();
  const start = performance.now();
  if (box) {
    box.value = String(Math.round(Number(box.value) * (turn % 2 ? 1.5 : 0.7)));
    for (const type of ['input', 'change']) box.dispatchEvent(new Event(type, { bubbles: true }));
  } else dispatchEvent(new KeyboardEvent('keydown', { key: turn % 2 ? 'y' : 'z', ctrlKey: true }));
  for (let now = shown; now === shown || !now || now.includes('–');) {
    await new Promise(requestAnimationFrame);
    now = [...document.querySelectorAll(figures)].map(({ textContent }) => textContent).join();
  }
  await new Promise((resolve) => setTimeout(resolve));
  return (performance.now() - start) / 1000;
}

/** The site in a window of its own, with one tuned filter on its first bank's bus for the Design screen. */
async function openSite(browser: Browser, path: string, folder: string) {
  const file = JSON.parse(readFileSync(path, 'utf8'));
  const filter = { id: 'fifth', kind: 'tuned', bus: file.equipment[0].bus, kvar: 300, order: 4.7 };
  const copy = join(mkdtempSync(join(folder, 'site-')), 'project.sintonia');
  writeFileSync(copy, JSON.stringify({ ...file, options: [{ id: 'option', filters: [filter] }] }));
  const host = await startHost(join(copy, '..'), copy);
  const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1366, height: 768 } });
  page.setDefaultTimeout(300_000);
  await page.goto(host.url);
  return { page, host };
}

/** Waits until the window is idle. A worst case that takes long enough to offer Cancel is cancelled. */
async function rest(page: Page): Promise<void> {
  const checking = page.locator('.row[aria-busy]', {
    has: page.getByRole('progressbar', { name: /worst case/ }),
  });
  do {
    await page.waitForTimeout(300);
    await checking
      .getByRole('button')
      .evaluateAll((all) => all.forEach((cancel) => (cancel as HTMLElement).click()));
  } while ((await page.locator('[aria-busy=true]').count()) > 0);
}

const folder = mkdtempSync(join(tmpdir(), 'sintonia-'));
const browser = await sharedBrowser();
const windows = await Promise.all(SITES.map((path) => openSite(browser, path, folder)));
try {
  const rows: Record<string, object> = {};
  for (const [name, { open, ...screen }] of Object.entries(SCREENS)) {
    const times = windows.map((): number[] => []);
    for (const { page } of windows) {
      await open(page);
      await page.locator(screen.figures).first().waitFor();
      await rest(page);
    }
    // In turn, so that whatever else the machine is doing slows both alike.
    for (let turn = 0; turn < WARM_UP + EDITS; turn++)
      for (const [at, { page }] of windows.entries()) {
        times[at].push(await page.evaluate(timeEdit, [screen, turn] as Parameters<typeof timeEdit>[0]));
        await rest(page);
      }
    const [small, large] = times.map((each) => median(each.slice(WARM_UP)));
    rows[`${name}: the factory, and ten substations`] = ratioRow(small, large, TARGET_RATIO);
  }
  console.table(rows);
} finally {
  await browser.close();
  for (const { host } of windows) await host.stop();
  rmSync(folder, { recursive: true, force: true });
}
