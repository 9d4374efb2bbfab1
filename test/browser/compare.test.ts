import { expect, test } from 'vitest';
import { runCli } from '../support/built';
import { referenceFile } from '../support/sites';
import { numberIn, openApp } from './harness';

async function openCompare(settings) {
  const app = await openApp(settings);
  await app.goTo('compare');
  const table = app.page.getByRole('table').first();
  return {
    ...app,
    table,
    row: (name) => table.getByRole('row', { name }).getByRole('cell').allInnerTexts(),
    async tab(name) {
      await app.tab(name);
      await app.expectAccessible();
      return app.page.getByRole('tabpanel').innerText();
    },
  };
}

test('options stand side by side with the figures of analyze, and one is chosen', async () => {
  const file = referenceFile('office-tower');
  file.options[0].name = '=1+1';
  const app = await openCompare({ project: file });
  const { page, table, row } = app;
  const { options, optionIds, recommendation } = JSON.parse(
    runCli('analyze', app.projectPath, '--json').stdout,
  );
  await page.getByRole('button', { name: '=1+1' }).click();
  await app.expectAccessible();

  const inOrder = optionIds.map((id) => options[id]);
  expect((await row(/^Current TDD/)).map(numberIn)).toEqual(
    inOrder.map(({ worstCase }) => +worstCase.tddPercent.toFixed(2)),
  );
  expect((await row(/^Investment/)).slice(1).map(numberIn)).toEqual(
    inOrder.slice(1).map(({ capitalCost }) => Math.round(capitalCost)),
  );
  expect((await row(/^Verdict/)).map((text) => text.startsWith('Compliant'))).toEqual(
    inOrder.map(({ compliant }) => compliant),
  );
  expect(await table.getByRole('columnheader', { name: 'Recommended' }).innerText()).toContain(
    recommendation.option,
  );
  await page.getByText(recommendation.reason.text).waitFor();
  const csv = await app.exported(
    page.getByRole('button', { name: 'Export the comparison as CSV' }),
    'options.csv',
  );
  expect(csv.toString()).toContain("'=1+1");

  await page.getByRole('button', { name: 'Choose: zigzag-5-7' }).click();
  await page.getByText(/You chose “zigzag-5-7”.*Not compliant/s).waitFor();
  expect((await app.save()).chosenOption).toBe('zigzag-5-7');

  const chosen = options['zigzag-5-7'];
  expect(await app.tab('Checks')).toContain(`All checks (${chosen.checks.length})`);
  expect(await app.tab('Equipment')).toMatch(/Construction sheet of “Zig-zag filter, .*”.*Switching order/s);
  expect(await app.tab('Tolerances and trips')).toContain(chosen.robustness.spread.tddPercent.p95.toFixed(2));
  expect(await app.tab('Bill of materials')).toContain(
    chosen.bill.total.toLocaleString('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
  );
  expect(await app.tab('Cash flow')).toContain(chosen.economics.payback.text);
  await page.getByRole('combobox', { name: 'Option' }).selectOption({ label: 'four-wire-active' });
  expect(await app.tab('Equipment')).toContain('Compensating current of Active filter');
});

test('with no limits, nothing is called compliant', async () => {
  const { limits, ...unlimited } = referenceFile('moraes-building');
  const { page, row } = await openCompare({
    project: { ...unlimited, limits: { pcc: limits.pcc } },
    locale: 'pt-BR',
    theme: 'dark',
  });
  // The plain bank resonates and overloads itself, which needs no limit to be a failure.
  expect((await row(/^Veredito/)).map((text) => text.split('\n')[0])).toEqual([
    'Não avaliado',
    'Não conforme',
    'Não avaliado',
  ]);
  expect(await page.getByRole('columnheader', { name: 'Recomendada' }).count()).toBe(0);
});

test('with no options, it says where to make some', async () => {
  const { page } = await openCompare({ project: { ...referenceFile('factory'), options: [] } });
  await page.getByRole('button', { name: 'Go to Design' }).click();
  await page.getByRole('button', { name: 'Optimise' }).waitFor();
});

test('a drive’s current is shown before and after, and no id of a filter', async () => {
  const app = await openApp({ project: referenceFile('rectifiers/bare-drives') });
  const { page } = app;
  await app.goTo('compare');
  await page.getByRole('tab', { name: 'Drives and rectifiers' }).click();
  await page.getByRole('combobox', { name: 'Option' }).selectOption({ label: 'fifth' });
  // The time-domain reference goes from 226.2 A to 344.8 A.
  await page.getByText(/“drives” draws 52\.\d % more harmonic current/).waitFor();
  await page.locator('figure[aria-busy=false]').first().waitFor();
  await page.getByRole('tab', { name: 'Checks' }).click();
  await page
    .getByRole('cell', { name: /5th-order filter, .* C1/ })
    .first()
    .waitFor();
});
