import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loggedPlant } from '../import/generated-week';
import { nestedSite, nestedWeek } from '../import/nested-week';
import { loadAmperes, plantLog, site } from '../import/plant-log';
import { comtrade, pair } from '../waveforms/signals';
import { eventually, openApp } from './harness';

async function openMeasurements(settings) {
  const app = await openApp(settings);
  const { page } = app;
  const press = async (name) => {
    await app.button(name).click();
    await app.settled();
  };
  if (settings.project) await app.goTo('measurements');
  return {
    ...app,
    press,
    async importFiles(files, button = 'Import files…') {
      const chooser = page.waitForEvent('filechooser');
      await page.getByRole('button', { name: button }).press('Enter');
      await (
        await chooser
      ).setFiles(files.map(({ name, bytes }) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })));
      await page.getByRole('heading', { name: 'Import a measurement' }).waitFor();
      await app.settled();
    },
    /** The wizard's labels are whole questions, so a part of one will do. */
    async choose(name, label) {
      await page.getByRole('combobox', { name }).selectOption({ label });
      await app.settled();
    },
    fact: (name) => page.locator('dt').getByText(name, { exact: true }).locator('+ dd').innerText(),
  };
}

test('a log to a diagnosis', async () => {
  const app = await openMeasurements({});
  const { page, press, type, importFiles, tab, choose, fact, rows, expectAccessible } = app;
  await page.getByRole('button', { name: 'Quick start' }).click();
  await type('Capacitors on site', '300');
  await page.getByLabel('Currency').selectOption('BRL');
  await press('Create the project');
  await app.goTo('measurements');
  await expectAccessible();

  // The analyser was set to day-first dates and ran from 1 to 7 March, which could as well be January to July.
  const week = plantLog({ bankKvar: () => 300 }).replace(
    /2024-03-(\d\d)T/g,
    (_, day) => `0${day - 17}/03/2024 `,
  );
  await importFiles([{ name: 'main board.csv', bytes: week }]);
  expect(await fact('From')).toContain('Mar');
  expect(await fact('Rows used')).toBe('1,008 of 1,008');
  expect((await rows('Columns'))[4]).toMatch(/I H5 L1 \[A\].*Harmonic current 5, A/s);
  await expectAccessible();

  await press('Next');
  await eventually(() => rows('The load, free of the banks')).toContainEqual(
    expect.stringMatching(/Peak load\s+400\.0\s+200\.0/),
  );
  await expectAccessible();
  await press('Add to the project');
  await page.getByRole('img', { name: 'Active power' }).locator('.scatterlayer .trace').first().waitFor();
  await expectAccessible();

  await tab('Statistics');
  expect(await rows('Statistics of the rows used')).toContainEqual(
    expect.stringMatching(/Active power\s+A\s+kW\s+40\.00.*133\.33/s),
  );
  await choose('Quantity', 'Harmonic current (A)');
  await expectAccessible();
  for (const [name, evidence] of [
    ['Verdict', 'Not compliant'],
    ['Resonance', 'within 10 % of order 7'],
    ['Measured against modelled', 'The level that the log implies'],
    ['Replay', /Leads\s*100\.0/],
  ]) {
    await tab(name);
    await eventually(() => page.getByRole('tabpanel').innerText()).toMatch(evidence);
    await expectAccessible();
  }

  await press('See the diagnosis');
  await eventually(() => page.getByRole('tabpanel').innerText()).toMatch(
    /300 kvar bank resonates at order [67]\.\d/,
  );
  const saved = await app.save('plant.sintonia');
  expect(saved.scenarios.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['log-light', 'log-p95', 'log-peak']),
  );
  expect(saved.equipment).toMatchObject([{ offIn: ['light'] }]);
  expect(saved.measurements.logs).toMatchObject([{ name: 'main board', rows: 1008 }]);

  await page.keyboard.press('ControlOrMeta+z');
  await app.goTo('measurements');
  await page.getByText('Drop an analyser’s files here').waitFor();
});

test('a column mapped by hand is remembered on that computer', async () => {
  const files = [
    { name: 'log.csv', bytes: plantLog({ rows: 144 }).replace('I H5 L1 [A]', '<b>Kanal</b> X') },
  ];
  const first = await openMeasurements({ project: site() });
  await first.importFiles(files);
  await first.choose('Show', 'Not used');
  expect(await first.rows('Columns')).toEqual([expect.stringContaining('<b>Kanal</b> X')]);
  await first.press('Change <b>Kanal</b> X');
  await first.choose('Quantity', 'Harmonic current');
  await first.type('Order', '5');
  const apply = first.page.getByRole('button', { name: 'Apply' });
  for (const [field, choice] of [
    ['Phase', 'A'],
    ['Unit', 'A'],
    ['Statistic', 'Mean'],
  ]) {
    expect(await apply.isDisabled(), `before ${field} is chosen`).toBe(true);
    await first.choose(field, choice);
  }
  await first.expectAccessible();
  await first.press('Apply');
  await first.page.getByText('No column matches.').waitFor();
  await first.crash();

  const second = await openMeasurements({ project: site(), folder: first.folder });
  await second.importFiles(files);
  await second.choose('Show', 'Set by you');
  const peakA = (0.3 * loadAmperes(1)).toFixed(1);
  expect(await second.rows('Columns')).toEqual([
    expect.stringMatching(new RegExp(`Harmonic current 5, A.*${peakA}$`, 's')),
  ]);
});

test('answers are remembered for the next file of that layout, but a check is asked again', async () => {
  const log = (day) => ({
    name: `day ${day}.csv`,
    bytes: [
      'Time;U1 [V];P total',
      ...[0, 1, 2].map((row) => `2024-03-${day} 10:${row}0;6600;${200 + row}`),
    ].join('\n'),
  });
  const first = await openMeasurements({ project: site() });
  await first.importFiles([log(18)]);
  await first.choose('In which unit are powers', 'kW, kvar, kVA');
  await first.expectAccessible();
  await first.choose('is expected on a bus', 'Use the values as they are');
  expect(await first.fact('Rows used')).toBe('3 of 3');
  await first.crash();

  const second = await openMeasurements({ project: site(), folder: first.folder });
  await second.importFiles([log(25)]);
  await second.page.getByText('Answer this to go on').waitFor();
  await second.choose('is expected on a bus', 'Use the values as they are');
  expect(await second.rows('Columns')).toContainEqual(expect.stringMatching(/Active power.*kW/s));
  await second.page.getByText('you gave for an earlier file').waitFor();
});

test('a workbook of Excel 97 and a PQDIF file are read in the window', async () => {
  for (const name of ['excel97.xls', 'trend.pqd']) {
    const app = await openMeasurements({ project: site() });
    await app.importFiles([
      { name, bytes: readFileSync(new URL(`../import/kinds/${name}`, import.meta.url)) },
    ]);
    expect(await app.fact('Rows used')).toBe('24 of 24');
  }
});

test('a COMTRADE record dropped in two halves becomes a load', async () => {
  const { page, settled, press, type, choose, fact, rows, save, expectAccessible } = await openMeasurements({
    project: site(),
  });
  const drop = async ({ name, bytes }) => {
    const dataTransfer = await page.evaluateHandle(
      ([fileName, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(content)], fileName));
        return transfer;
      },
      [name, [...bytes]],
    );
    await page.getByRole('main').dispatchEvent('dragover', { dataTransfer });
    await page.getByText('Drop to import').waitFor();
    await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
    await settled();
  };
  const [cfg, dat] = pair(
    comtrade({ type: 'BINARY', raw: (value, _, channel) => (channel ? -value : value) }),
  );
  await drop(dat);
  expect(await page.getByRole('alert').innerText()).toContain('Give its .cfg file with it');
  await drop(cfg);
  expect(await fact('Frequency')).toMatch(/^50\.00/);
  expect(
    await page.getByRole('combobox', { name: 'Which clamps were reversed?' }).locator(':checked').innerText(),
  ).toBe('A');

  await type('Scale: IA', '0');
  await page.getByRole('alert').getByText('any number but 0').waitFor();
  await type('Scale: IA', '2,5');
  await eventually(() => rows('Rms values and corrected angles')).toContainEqual(
    expect.stringMatching(/^5\s+75\.00\s+70\.0/),
  );
  await expectAccessible();

  await press('Next');
  await type('Name', 'drive');
  await choose('Wiring', 'Three wires');
  await expectAccessible();
  await press('Add to the project');
  const [load] = (await save()).loads;
  expect(load).toMatchObject({ id: 'drive', kind: 'measured', wires: 3 });
  expect(load.phases.b[0]).toEqual({
    order: 1,
    amps: expect.closeTo(250, 1),
    angleDeg: expect.closeTo(-140, 1),
  });
});

test('a pasted spectrum waits for its open question, then becomes a load', async () => {
  const { page, press, type, choose, fact, save, expectAccessible } = await openMeasurements({
    project: site(),
  });
  await press('Paste a table…');
  await page
    .getByRole('textbox', { name: 'Cells from a spreadsheet' })
    .fill('Order\tI (%)\n1\t100\n5\t30,000\n7\t40,000');
  await expectAccessible();
  await press('Read');
  await page.getByRole('heading', { name: 'Answer this to go on' }).waitFor();
  expect(await page.getByRole('button', { name: 'Next' }).isDisabled()).toBe(true);
  await choose(/30,000/, 'Decimal comma (1.234,5)');
  expect(await fact('THD')).toBe('50.0 %');

  await press('Next');
  await type('Active power', '120,5');
  await press('Add to the project');
  expect((await save()).loads).toMatchObject([
    {
      kind: 'nonlinear',
      kw: 120.5,
      spectrum: [
        { order: 5, percent: 30 },
        { order: 7, percent: 40 },
      ],
    },
  ]);
});

test('cells pasted on the screen itself open the wizard', async () => {
  const { page, settled, fact } = await openMeasurements({ project: site() });
  await page.context().grantPermissions(['clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('Order\tA\n1\t200\n5\t50'));
  await page.keyboard.press('ControlOrMeta+v');
  await settled();
  expect(await fact('THD')).toBe('25.0 %');
});

const named = (name, bytes) => [{ name, bytes }];

test('a second log is placed before it is added, and the step that resonates is named', async () => {
  const week = nestedWeek({ rows: 144 });
  const app = await openMeasurements({ project: nestedSite(40) });
  const { page, press, importFiles, tab, choose, rows, expectAccessible } = app;
  const panel = () => page.getByRole('tabpanel').innerText();
  await importFiles(named('main.csv', week.tx));
  await press('Next');
  await eventually(() => rows('Measured against modelled')).toContainEqual(expect.stringMatching(/Differs/));
  await app.screenshot('log-made');
  await press('Add to the project');
  await tab('Resonance');
  await eventually(panel).toMatch(/The bank resonates with 2 steps in \(160.kvar\)/);
  await expectAccessible();
  await app.screenshot('log-steps');
  await page.getByRole('button', { name: /Set the supply to/ }).click();
  await eventually(panel).not.toMatch(/The log implies/);

  await importFiles(named('hall.csv', week.feeder));
  await press('Next');
  expect(await page.getByRole('button', { name: 'Add to the project' }).isDisabled()).toBe(true);
  await app.screenshot('log-unplaced');
  await choose('This log was taken', 'Below “main”, which holds it too');
  await page.getByText(/The log “main” holds “hall” too/).waitFor();
  await expectAccessible();
  await app.screenshot('log-nested');
  await press('Add to the project');
  await tab('Sources');
  await eventually(() => rows('share of the voltage distortion')).toHaveLength(2);
  await expectAccessible();
  await app.screenshot('log-sources');
  const saved = await app.save();
  expect(Math.abs(saved.supply.shortCircuitMva - 100)).toBeLessThan(10);
  expect(saved.measurements.logs[1]).toMatchObject({ bus: 'hall', branch: 'feeder' });
});

test('logs taken after building give the acceptance report', async () => {
  const text = (name) => readFileSync(`test/import/commissioning/${name}`, 'utf8');
  const app = await openMeasurements({ project: JSON.parse(text('site.sintonia')) });
  const { page, press, importFiles, choose, rows, expectAccessible } = app;
  for (const place of ['main', 'branch']) {
    await importFiles(named(`${place}.csv`, text(`tuned-lost-${place}.csv`)));
    await press('Next');
    await choose('This log was taken', 'Once “Fifth-harmonic filter” was built');
    if (place === 'branch') await choose('Clamps on', 'Fifth branch');
    await press('Add to the project');
  }
  await eventually(() => rows('The branches as found')).toEqual([expect.stringMatching(/4\.70\s+4\.90/)]);
  await expectAccessible();
  await app.screenshot('acceptance');
  const pdf = await app.exported(
    page.getByRole('button', { name: 'Export the acceptance report…' }),
    'acceptance.pdf',
  );
  expect(String(pdf).slice(0, 4)).toBe('%PDF');
  expect((await app.save()).loads).toHaveLength(2);
});

test('a ready tariff is edited, and an option is judged on the logged week', async () => {
  const { file } = loggedPlant(1, { rows: 168, rowsPerDay: 24 });
  const bank = {
    id: 'bank',
    kind: 'tuned',
    bus: 'lv',
    order: 3.78,
    q: 40,
    kvar: 350,
    stepsKvar: [25, 25, 50, 50, 100, 100],
    control: {},
  };
  const app = await openApp({
    project: {
      ...file,
      prices: { currency: 'EUR', exchangeRate: 0.17 },
      options: [{ id: 'auto', filters: [bank] }],
    },
  });
  const { page } = app;
  await app.goTo('site');
  await page.getByRole('tab', { name: /Prices/ }).click();
  await page
    .getByRole('combobox', { name: 'Start from a ready tariff' })
    .selectOption({ label: 'Portugal, medium voltage' });
  await page.getByRole('table', { name: 'Tiers of tan φ' }).scrollIntoViewIfNeeded();
  await app.expectAccessible();
  await app.screenshot('tariff');
  expect((await app.save()).prices.tariff).toMatchObject({ date: '2019-01-01', tiers: { length: 3 } });

  await app.goTo('compare');
  await page.getByRole('tab', { name: 'Checks' }).click();
  await page
    .getByText(/Replayed in the 168 rows/)
    .first()
    .waitFor();
  expect(
    await page.getByRole('table', { name: 'Switching operations a year' }).locator('tbody tr').count(),
  ).toBe(1);
  await app.screenshot('logged-week');
});
