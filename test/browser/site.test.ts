import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { largeSite } from '../support/large-site';
import { referenceJson } from '../support/reference-cases';
import { eventually, openApp, type App } from './harness';

const FACTORY = 'test/reference/factory.sintonia';

const drawn = ({ page }: App, name: string) =>
  page.getByRole('group', { name: 'One-line diagram' }).getByRole('button', { name: new RegExp(`^${name}`) });
const pick = (app: App, name: string) => drawn(app, name).locator('text').first().click();
const field = ({ page }: App, name: string) => page.getByRole('textbox', { name, exact: true });

async function add({ page }: App, what: string) {
  await page.getByRole('button', { name: /^Add at/ }).click();
  await page.getByRole('menuitem', { name: what, exact: true }).click();
}

async function paste(app: App, table: string, cells: string) {
  await app.page.getByRole('group', { name: table }).getByRole('button', { name: 'Paste' }).click();
  await app.page.getByRole('dialog').getByRole('textbox').fill(cells);
  await app.page.getByRole('button', { name: /^(Take the rows|Update)/ }).click();
}

test('a published plant, entered from nothing, shows its reference distortion', async () => {
  const app = await openApp();
  const { page } = app;
  const plant = referenceJson('silva-plant.sintonia');
  await page.getByRole('main').getByRole('button', { name: 'New project' }).click();
  await app.type('Frequency', '60');
  await pick(app, 'Supply');
  await app.type('Fault level', '650');
  await app.type('X/R', '10');

  await app.tab('Tables');
  await paste(app, 'Buses', 'B1\t13800\nBoard 1\t480\nBoard 2\t480');
  await app.tab('Transformers');
  await paste(app, 'Transformers', [1, 2].map((n) => `T${n}\tB1\tBoard ${n}\t2500\t6\t10\tDyn1`).join('\n'));
  await app.tab('Loads');
  await paste(
    app,
    'Loads',
    `Name;Kind;Bus;kW;kvar\n${[1, 2].map((n) => `Motors ${n};linear;Board ${n};1025;715,5`).join('\n')}`,
  );
  await app.expectAccessible();

  await app.tab('One-line');
  // The reference takes constant resistances, and loads of R and L in series.
  for (const element of ['Supply', 'Transformer: T1', 'Transformer: T2']) {
    await page.getByLabel('Element to edit').selectOption(element);
    await page.getByText('More', { exact: true }).click();
    await app.type('Resistance exponent', '0');
  }
  for (const motors of ['Motors 1', 'Motors 2']) {
    await page.getByLabel('Element to edit').selectOption(`Load: ${motors}`);
    await page.getByRole('combobox', { name: 'At harmonics' }).selectOption('R and L in series');
  }
  for (const board of ['Board 1', 'Board 2']) {
    await page.getByLabel('Element to edit').selectOption(`Bus: ${board}`);
    await add(app, 'Nonlinear load');
    await app.type('Active power', '1025');
    await app.type('Reactive power', '715,5');
    await paste(
      app,
      'Spectrum',
      plant.loads[1].spectrum.map((row) => Object.values(row).join('\t')).join('\n'),
    );
  }
  await app.expectAccessible();
  const { lv1 } = referenceJson('silva-plant.expected.json').options.existing.scenarios.full.buses;
  expect(await drawn(app, 'Board 1').getAttribute('aria-label')).toContain(
    `THD ${lv1.voltage.thdPercent[0].toFixed(1)}`,
  );
  expect((await app.save('plant.sintonia')).loads[2]).toMatchObject({
    spectrum: plant.loads[1].spectrum,
    typical: false,
  });
});

test('a field keeps what cannot be taken, marks what is wrong, and every edit can be undone', async () => {
  const app = await openApp({ project: FACTORY });
  const { page } = app;
  const errorOf = (name: string) => page.locator('.field', { has: field(app, name) }).getByRole('alert');
  await app.settled();
  const before = await drawn(app, 'board').getAttribute('aria-label');
  await pick(app, 'tx');

  await app.type('Rating', '2,000');
  expect(await errorOf('Rating').innerText()).toContain('Type 2000 or 2');
  await field(app, 'Impedance').focus();
  expect(await field(app, 'Rating').inputValue()).toBe('2,000');
  await field(app, 'Rating').press('Escape');
  expect(await field(app, 'Rating').inputValue()).toBe('1500');

  await app.type('Impedance', '-4');
  await errorOf('Impedance').waitFor();
  await page.getByText('Out of date').waitFor();
  await app.expectAccessible();
  await app.goTo('diagnosis');
  await page.getByRole('button', { name: 'To mend: 1' }).click();
  expect(await page.getByRole('dialog').innerText()).toContain('tx, Impedance: ');
  await page.getByRole('dialog').getByRole('button', { name: 'Show' }).click();
  await app.type('Impedance', '4,5');
  await app.settled();
  expect(await drawn(app, 'board').getAttribute('aria-label')).not.toBe(before);

  await page.keyboard.press('ControlOrMeta+z');
  expect(await field(app, 'Impedance').inputValue()).toBe('-4');
  await page.keyboard.press('ControlOrMeta+z');
  await app.settled();
  expect(await drawn(app, 'board').getAttribute('aria-label')).toBe(before);
  expect(await page.getByText('Unsaved changes').count()).toBe(0);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  expect(await field(app, 'Impedance').inputValue()).toBe('-4');
});

test('what is typed and left without Enter goes to the element that it was typed for', async () => {
  const app = await openApp({ project: FACTORY });
  await pick(app, 'motors');
  await field(app, 'Active power').fill('600');
  await pick(app, 'rectifier');
  await field(app, 'Active power').fill('150');
  expect((await app.save()).loads.map(({ kw }) => kw)).toEqual([600, 150, 380]);
});

test('renaming and removing keep references whole, by keyboard too', async () => {
  const app = await openApp({ project: FACTORY });
  const { page } = app;
  await pick(app, 'tx');
  await page.getByText('More', { exact: true }).click();
  await app.type('Identifier', 'board');
  await page.getByText('Type one that nothing else has.').waitFor();
  await app.type('Identifier', 'T1');

  await drawn(app, 'feeder').focus();
  for (const key of ['ArrowDown', 'Enter', 'Delete']) await page.keyboard.press(key);
  expect(await page.getByRole('dialog').innerText()).toContain('feeder, drives');
  await page.keyboard.press('Enter');
  await drawn(app, 'mill').waitFor({ state: 'detached' });
  expect(await app.save()).toMatchObject({
    limits: { pcc: 'T1' },
    cables: [],
    loads: [{ id: 'motors' }, { id: 'rectifier' }],
  });
});

test('a load takes its power factor, and a bank whether it may be removed', async () => {
  const app = await openApp({ project: { ...referenceJson('factory.sintonia'), search: {} } });
  await pick(app, 'motors');
  await app.type('Active power', '0,5 MW');
  await app.type('Power factor', '0,8');
  await pick(app, 'old-bank');
  await app.page.getByLabel('The optimiser may remove it').check();
  const { loads, search } = await app.save();
  expect(loads[0]).toMatchObject({ kw: 500, kvar: 375 });
  expect(search.mayRemove).toEqual(['old-bank']);
});

test('a menu is worked by keyboard', async () => {
  const app = await openApp({ project: FACTORY });
  await app.page.getByRole('button', { name: /^Add at/ }).focus();
  for (const key of ['Enter', 'ArrowDown', 'Enter']) await app.page.keyboard.press(key);
  expect((await app.save()).cables[1]).toMatchObject({ from: 'mill', to: 'B1' });
});

test('library picks, nameplates, steps and coils reach the project', async () => {
  const app = await openApp({ project: 'test/reference/office-tower.sintonia' });
  const { page } = app;
  await pick(app, 'riser');
  await page.getByLabel('From the library').selectOption({ label: 'LV copper, 240 mm² (typical X)' });
  await add(app, 'Bank or filter');
  await app.type('Steps', '12,5; 25; 25');
  await add(app, 'Bank or filter');
  await page.getByLabel('Kind').selectOption('Tuned filter');
  await page.getByLabel('Enter R, L and C').check();
  await app.type('Capacitance', '310');
  await app.type('Inductance', '0,77');
  await page.getByLabel('Parts connected in').selectOption('Delta, reactors in line');
  await page.getByRole('checkbox', { name: 'night' }).check();
  await app.expectAccessible();
  await add(app, 'Bank or filter');
  await page.getByLabel('Kind').selectOption('Zig-zag filter');
  await page.getByLabel('Enter the coil data').check();
  const coils = {
    'Inductance of a coil': '0.1',
    'Resistance of a phase': '0.03',
    'Coupling in a limb': '0.9998',
    'Between limbs': '0.49',
  };
  for (const [label, text] of Object.entries(coils)) await app.type(label, text);

  expect(await page.getByRole('button', { name: /^To mend/ }).count()).toBe(0);
  const { cables, equipment } = await app.save();
  expect(cables[0]).toMatchObject({
    rOhmPerKm: expect.closeTo(0.08, 1),
    source: expect.any(String),
    lengthM: 70,
  });
  expect(equipment).toEqual([
    { id: 'C1', kind: 'capacitor', bus: 'floors', kvar: 62.5, stepsKvar: [12.5, 25, 25] },
    {
      id: 'C2',
      kind: 'tuned',
      bus: 'floors',
      offIn: ['night'],
      nameplate: { capacitanceUf: 310, inductanceMh: 0.77, connection: 'deltaCapacitors' },
    },
    {
      id: 'C3',
      kind: 'zigzag',
      bus: 'floors',
      kva: 45,
      coils: { inductanceH: 0.1, resistanceOhm: 0.03, innerCoupling: 0.9998, outerCoupling: 0.49 },
    },
  ]);
});

test('scenarios, limits, tolerances and design rules reach the project', async () => {
  const app = await openApp({ project: FACTORY });
  const { page } = app;
  await app.tab('Scenarios');
  await app.type('Load: night', '57');
  for (const fold of [/^Loads at a level/, /^Switched off/, /^Changes to the supply/])
    await page.getByText(fold).first().click();
  await app.type('drives', '110');
  await page.getByRole('checkbox', { name: 'rectifier' }).check();
  await app.type('Fault level', '80');
  await app.expectAccessible();
  await app.tab('Limits');
  await page.getByRole('checkbox', { name: 'EN 50160' }).check();
  await page.getByRole('checkbox', { name: 'feeder' }).check();
  await app.type('Maximum TDD', '7,5');
  await app.expectAccessible();
  await app.tab('Tolerances');
  await app.type('Capacitance, highest', '10');
  await app.expectAccessible();
  await app.tab('Design rules');
  await app.type('Reserve', '30');
  await app.expectAccessible();

  expect(await app.save()).toMatchObject({
    scenarios: [{ loadScales: { drives: 1.1 }, supply: { shortCircuitMva: 80 } }, { loadScale: 0.57 }, {}],
    loads: [{}, { offIn: ['production'] }, {}],
    limits: { standards: ['ieee519-2022', 'en50160'], alsoAt: ['feeder'], maxTddPercent: 7.5 },
    tolerances: { capacitancePercent: [-5, 10] },
    designRules: { active: { reservePercent: 30 } },
  });
});

test('a price book is converted, exported, changed in a spreadsheet and imported, and the tariff stays', async () => {
  const app = await openApp({ project: FACTORY });
  const { page } = app;
  await app.tab('Prices');
  await page.getByLabel('Currency').selectOption('EUR');
  await app.type('One BRL is worth', '0,2');
  await page.getByRole('button', { name: 'Convert' }).click();
  await app.type('Energy', '0,15');
  await app.expectAccessible();
  await app.tab('Equipment');
  await app.type('Panel, each bus: Up to 1 kV', '4321');
  await app.expectAccessible();

  const csv = String(await app.exported(page.getByRole('button', { name: 'Export CSV' }), 'book.csv'));
  writeFileSync(join(app.folder, 'book.csv'), csv.replace('panelFixed,4321', 'panelFixed,5000'));
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import CSV' }).click();
  await (await chooser).setFiles(join(app.folder, 'book.csv'));
  await page.getByRole('button', { name: 'Replace' }).click();
  await page.getByText('Prices taken from book.csv').waitFor();
  await app.tab('Active modules');
  await page
    .getByRole('textbox', { name: /^Price: / })
    .first()
    .fill('9999');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await app.expectAccessible();

  const { prices } = await app.save();
  expect(prices).toMatchObject({
    currency: 'EUR',
    lowVoltage: { panelFixed: 5000 },
    tariff: { energyPerKwh: 0.15 },
  });
  expect(prices.activeModules[0].price).toBe(9999);
  expect(prices.activeModules.at(-1).id).toBe('');
});

test('on a 60-bus site, any element can be found, and the whole shown', async () => {
  const project = largeSite();
  const app = await openApp({ project, locale: 'en-GB', theme: 'dark' });
  const { page } = app;
  const inView = (element) =>
    element.evaluate((node) => {
      const [box, pane] = [node, node.closest('svg').parentElement].map((one) => one.getBoundingClientRect());
      return (
        box.left >= pane.left && box.right <= pane.right && box.top >= pane.top && box.bottom <= pane.bottom
      );
    });
  await app.settled();
  await eventually(() => inView(drawn(app, 'Supply').first())).toBe(true);

  const far = project.loads.at(-1);
  await page.getByLabel('Element to edit').selectOption(`Load: ${far.name ?? far.id}`);
  await eventually(() => inView(page.locator('g[aria-pressed=true]'))).toBe(true);
  await page.getByRole('button', { name: 'Show all' }).click();
  await eventually(() => inView(page.getByRole('group', { name: 'One-line diagram' }))).toBe(true);
  await app.expectAccessible();
});

const { format, version } = referenceJson('factory.sintonia');
const BARE_ELEMENTS = {
  buses: [{ id: 'a' }, { id: 'a' }],
  transformers: [{ id: 't' }],
  cables: [{ id: 'w', from: 'nowhere' }],
  loads: ['linear', 'nonlinear', 'measured'].map((kind) => ({ id: kind, kind })),
  equipment: ['blocker', 'tuned', 'zigzag', 'active'].map((kind) => ({ id: kind, kind })),
  scenarios: [{ id: 's' }],
};

test.each([
  ['uses every feature', 'test/project/versions/version-1.sintonia'],
  ['has only bare elements', { format, version, supply: {}, ...BARE_ELEMENTS }],
  ['has nothing', { format, version, buses: [], supply: {} }],
])('looking at every part of a project that %s changes nothing and breaks nothing', async (_, project) => {
  const app = await openApp({ project });
  const { page } = app;
  const elements = page.getByLabel('Element to edit');
  for (let index = (await elements.locator('option').count()) - 1; index >= 0; index--)
    await elements.selectOption({ index });
  for (const name of ['Tables', 'Scenarios', 'Limits', 'Tolerances', 'Design rules', 'Prices']) {
    await app.tab(name);
    for (const inner of await page.getByRole('tabpanel').getByRole('tab').all()) await inner.click();
  }
  expect(await page.getByText('This screen cannot be shown').count()).toBe(0);
  expect(await page.getByText('Unsaved changes').count()).toBe(0);
});
