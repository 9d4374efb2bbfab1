import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from 'playwright-core';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Runs in the page. Each rule has one impact, so the milder rules need not run. */
async function findFaults(): Promise<string[]> {
  const { axe } = globalThis as any;
  const milder = axe._audit.rules.filter(({ impact }) => impact === 'minor' || impact === 'moderate');
  const { violations } = await axe.run({
    rules: Object.fromEntries(milder.map(({ id }) => [id, { enabled: false }])),
    resultTypes: ['violations'],
    selectors: false,
  });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

/** What axe finds serious or critical on the page as it stands. */
export async function accessibilityFaults(page: Page) {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(`${AXE};0`);
  return page.evaluate(findFaults);
}
