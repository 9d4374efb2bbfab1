// Makes the pictures in docs/images again, by doing the job of docs/guide.md in the built application:
//   npm run build && npx tsx scripts/screenshots.js
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sharedBrowser } from '../test/browser/chromium.ts';
import { startHost } from '../test/support/built.ts';

const IMAGES = join(import.meta.dirname, '../docs/images');
const WINDOW = { width: 1366, height: 768 };
const SITE = {
  'Project name': 'Dairy',
  Rating: '1500',
  'Secondary voltage': '440',
  Impedance: '5.75',
  'Active power': '1000',
  'Power factor': '0.8',
  'Of which nonlinear': '500',
  'Capacitors on site': '300',
};

async function doTheJob(page) {
  const press = (name) => page.getByRole('button', { name }).first().click();
  async function shoot(name, subject = page) {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(500);
    await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
    await subject.screenshot({ path: join(IMAGES, `${name}.png`) });
  }

  await press('Quick start');
  await page.getByLabel('Frequency').selectOption('60 Hz');
  await page.getByLabel('Currency').selectOption('BRL');
  for (const [name, text] of Object.entries(SITE))
    await page.getByRole('textbox', { name, exact: true }).fill(text);
  await page.getByRole('heading', { name: 'Quick start' }).click();
  await shoot('quick-start', page.getByRole('dialog'));
  await press('Create the project');
  await press(/^Nonlinear load/);
  await shoot('site');
  await press('Diagnose');
  await shoot('diagnosis');
  await press('Design a solution');
  await press('Optimise');
  await page.getByRole('button', { name: 'Keep and compare' }).waitFor();
  await page.setViewportSize({ ...WINDOW, height: 1130 });
  await shoot('design');
  await page.setViewportSize(WINDOW);
  await press('Keep and compare');
  await shoot('compare');
}

const folder = mkdtempSync(join(tmpdir(), 'sintonia-'));
const browser = await sharedBrowser();
const host = await startHost(folder);
try {
  const page = await browser.newPage({ locale: 'en-GB', viewport: WINDOW });
  page.setDefaultTimeout(300_000);
  await page.goto(host.url);
  await doTheJob(page);
} finally {
  await browser.close();
  await host.stop();
  rmSync(folder, { recursive: true, force: true });
}
