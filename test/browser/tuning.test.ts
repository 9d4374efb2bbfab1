import { expect, test } from 'vitest';
import { runCli } from '../support/built';
import { referenceFile } from '../support/sites';
import { eventually, openApp } from './harness';

async function openBench(settings) {
  const app = await openApp(settings);
  const { page } = app;
  await app.goTo('design');
  await page.getByRole('tab').last().click();
  await app.settled();
  const results = page.getByRole('group', { name: 'Results' });
  return {
    ...app,
    results,
    // By place, as a device's name follows its tuning.
    device: (at) => page.locator('.device[role=group]').nth(at),
    async pick(menu, item) {
      await page.getByRole('button', { name: menu }).click();
      await page.getByRole('menuitem', { name: item, exact: true }).click();
      await app.settled();
    },
    figures: () => results.locator('dl').innerText(),
    curve: (name) =>
      results
        .getByRole('figure', { name })
        .locator('path.js-line, .bars path')
        .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')).join()),
  };
}

const analysed = (path, option) => JSON.parse(runCli('analyze', path, '--json').stdout).options[option];
const valueOf = (device, name) => device.getByRole('textbox', { name, exact: true }).inputValue();

test('tuning by hand, undo, save and reopen', async () => {
  const app = await openBench({ project: { ...referenceFile('factory'), options: [] } });
  const { page, device, figures, curve } = app;
  await app.expectAccessible();
  await page.getByRole('button', { name: 'New option' }).click();
  await app.type('Option name', 'Two <b>branches</b>');
  await page.getByRole('checkbox', { name: 'old-bank' }).check();
  await page.getByRole('combobox', { name: 'Bus to add to and scan' }).selectOption({ label: 'board' });
  await app.pick('Add device', 'Tuned filter');
  await app.pick('Add device', 'Tuned filter');
  await app.type('Reactive power', '250,5', device(0));
  await app.settled();
  await app.expectAccessible();
  expect(await app.results.locator('.legendtext').allTextContents()).toContain('Two <b>branches</b>');

  // All of these are redrawn before the slider is let go.
  const views = {
    figures,
    scan: () => curve('Impedance at board'),
    spectrum: () => curve('Spectrum'),
    duty: () => device(0).innerText(),
  };
  const before = {};
  for (const [name, read] of Object.entries(views)) before[name] = await read();
  const box = await device(0).getByRole('slider', { name: 'Order' }).boundingBox();
  await page.mouse.move(box.x + 0.4 * box.width, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.15 * box.width, box.y + box.height / 2, { steps: 12 });
  await app.settled();
  for (const [name, read] of Object.entries(views)) await eventually(read).not.toBe(before[name]);
  await page.mouse.up();
  const dragged = await valueOf(device(0), 'Order');
  expect(Number(dragged)).toBeLessThan(4.2);

  await page.keyboard.press('ControlOrMeta+z');
  await app.settled();
  expect(await valueOf(device(0), 'Order')).toBe('4.7');
  expect(await valueOf(device(0), 'Reactive power')).toBe('250.5');
  expect(await figures()).toBe(before.figures);
  await page.getByRole('button', { name: 'Redo' }).click();
  await device(1).getByRole('slider', { name: 'Order' }).press('ArrowRight');
  await app.settled();
  const tuned = await figures();

  const [option] = (await app.save()).options;
  expect(option).toMatchObject({
    name: 'Two <b>branches</b>',
    remove: ['old-bank'],
    filters: [
      { id: 'f5', bus: 'board', kvar: 250.5, order: Number(dragged) },
      { id: 'f7', order: 6.61 },
    ],
  });
  const { nominal, worstCase, capitalCost } = analysed(app.projectPath, option.id);
  expect(tuned.replace(/\s+/g, ' ')).toContain(
    `TDD ${nominal.tddPercent.toFixed(2)} % worst case ${worstCase.tddPercent.toFixed(2)} %`,
  );
  expect(tuned).toContain(Math.round(capitalCost).toLocaleString('en'));

  const reopened = await openBench({ project: app.projectPath });
  expect(await valueOf(reopened.device(0), 'Order')).toBe(dragged);
  expect(await reopened.figures()).toBe(tuned);
});

test('a zig-zag, a blocker and an active unit are added, switched and removed by hand', async () => {
  const app = await openBench({ project: { ...referenceFile('office-tower'), options: [{ id: 'mine' }] } });
  const { page, device, results } = app;
  await app.pick('Add device', 'Zig-zag filter');
  expect(await results.getByRole('combobox', { name: 'Sequence' }).locator(':checked').innerText()).toBe(
    'Zero sequence',
  );
  await app.pick('Add device', 'Zero-sequence blocker');
  expect(await results.innerText()).toMatch(/earth-fault/);
  await app.pick('Add device', 'Active filter');

  await app.type('Reactive power', '9000', device(-1));
  await results.getByText('Not compliant').first().waitFor();
  await app.type('Reactive power', '20', device(-1));
  await app.settled();
  expect(await page.getByRole('alert').count()).toBe(0);

  await page.getByRole('button', { name: 'All fields of Active filter' }).click();
  await device(-1).getByRole('checkbox', { name: 'night' }).check();
  await page.getByRole('button', { name: 'Remove Zero-sequence blocker' }).click();
  await app.expectAccessible();
  expect((await app.save()).options[0].filters).toMatchObject([
    { kind: 'zigzag', bus: 'floors' },
    { kind: 'active', wires: 4, kvar: 20, offIn: ['night'] },
  ]);
});

test('another drive and another vector group are priced, and an option is copied and deleted', async () => {
  const app = await openBench({ project: { ...referenceFile('factory'), options: [{ id: 'mine' }] } });
  const { page, figures } = app;
  const untouched = await figures();
  await app.pick('Change a load or transformer', 'Another spectrum for drives');
  await app.type('Price, installed', '12000');
  await page
    .getByRole('group', { name: 'Devices' })
    .getByRole('textbox', { name: /^Magnitude/ })
    .first()
    .fill('4');
  await page.keyboard.press('Enter');
  await app.pick('Change a load or transformer', 'Another vector group for tx');
  await page.getByRole('combobox', { name: 'Vector group' }).selectOption({ label: 'Dyn11' });
  await app.expectAccessible();
  expect(await figures()).toContain('R$12,000');
  expect((await figures()).split('\n')[1]).not.toBe(untouched.split('\n')[1]);

  await page.getByRole('button', { name: 'Duplicate' }).click();
  await page.getByRole('combobox', { name: 'Option', exact: true }).selectOption({ label: 'mine' });
  await page.getByRole('button', { name: 'Delete option' }).click();
  const { options } = await app.save();
  expect(options).toMatchObject([
    {
      id: 'mine-2',
      spectrumSwaps: [{ load: 'drives', price: 12000 }],
      vectorGroupSwaps: [{ transformer: 'tx', vectorGroup: 'Dyn11' }],
    },
  ]);
});

test('a filter that is half typed opens its fields, and a problem leads to it', async () => {
  const file = referenceFile('factory');
  file.options.push({ id: 'draft', filters: [{ id: 'f5', kind: 'tuned', bus: 'board', kvar: 200 }] });
  const app = await openApp({ project: file });
  const { page } = app;
  await app.goTo('compare');
  await page.getByRole('alert').getByRole('button', { name: 'Show' }).click();
  const f5 = page.locator('.device[role=group]');
  await f5.locator('input[aria-invalid=true]').fill('4.7');
  await page.keyboard.press('Enter');
  await page.getByRole('figure', { name: 'Impedance at board' }).waitFor();
});

test('the bench exports the netlist that the command line does', async () => {
  const app = await openBench({ project: referenceFile('factory') });
  await app.page.getByRole('button', { name: 'SPICE netlist' }).click();
  await app.screenshot('netlist');
  const exported = await app.exported(app.page.getByRole('menuitem', { name: 'night' }), 'night.cir');
  const { stdout } = runCli('export', app.projectPath, '--option', 'detuned', '--scenario', 'night');
  // The two engines' sines may differ in the last digit.
  const parts = (text: string) => text.replace(/[\d.]{9,}(e-?\d+)?/g, (figure) => Number(figure).toFixed(4));
  expect(parts(exported.toString())).toBe(parts(stdout));
});
