import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, test } from 'vitest';
import { workbookSheets } from '../../src-core/measurements/tables/workbook';
import { readPdf } from '../report/read-pdf';
import { referenceFile } from '../support/sites';
import { eventually, openApp } from './harness';

async function openProposal(settings) {
  const app = await openApp({ project: referenceFile('factory'), ...settings });
  const { page } = app;
  await app.goTo('proposal');
  await page.getByRole('img', { name: /^Page 1 of/ }).waitFor();
  return {
    ...app,
    party: (name) => page.getByRole('group', { name, exact: true }),
    async chooseLogo(bytes) {
      const path = join(app.folder, 'logo.png');
      writeFileSync(path, bytes);
      const choosing = page.waitForEvent('filechooser');
      await page.getByRole('button', { name: 'Choose a logo' }).click();
      await (await choosing).setFiles(path);
    },
    /** The share of a previewed page that is not white. */
    ink: (number) =>
      page
        .getByRole('img', { name: new RegExp(`^Page ${number} of`) })
        .locator('canvas')
        .evaluate((canvas) => {
          const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
          return (
            data.filter((value, at) => at % 4 === 0 && value < 200 && data[at + 3] > 0).length /
            (data.length / 4)
          );
        }),
  };
}

test('details are typed, previewed and exported', async () => {
  const app = await openProposal();
  const { page, party } = app;
  await app.type('Company', 'A <b>&</b> Filhos', party('Client'));
  await page
    .getByRole('combobox', { name: 'Language of the proposal' })
    .selectOption({ label: 'Português (Brasil)' });
  await page.getByRole('combobox', { name: 'Paper' }).selectOption({ label: 'Letter' });
  await page.getByLabel('Date', { exact: true }).fill('2027-03-15');
  await page.getByRole('group', { name: 'Sections' }).getByRole('checkbox', { name: 'Diagnosis' }).uncheck();
  // Still being typed when Export is pressed.
  await page.getByRole('textbox', { name: 'Reference' }).fill('P-0042');

  const { pages, text } = await readPdf(
    new Uint8Array(await app.exported(page.getByRole('button', { name: 'Export PDF' }), 'offer.pdf')),
  );
  expect(pages[0].text).toContain('A <b>&</b> Filhos');
  expect(pages[0].text).toContain('P-0042');
  expect(pages[0].text).toContain('15 de março de 2027');
  expect([pages[0].width, pages[0].height]).toEqual([612, 792]);
  expect(text).not.toContain('Constatações');

  await page.getByRole('img', { name: `Page 1 of ${pages.length}` }).waitFor();
  await app.expectAccessible();
  // The second page is the contents, which is text alone: it shows that the fonts are drawn.
  await eventually(() => app.ink(2)).toBeGreaterThan(0.003);
  expect(await app.ink(2)).toBeLessThan(0.1);

  const workbook = await app.exported(page.getByRole('button', { name: 'Export spreadsheet' }), 'offer.xlsx');
  expect(workbookSheets(workbook)[0].sheet).toBe('Lista de materiais');
});

test('a bad logo is refused in words, and a good one is remembered with the consultant’s details', async () => {
  const app = await openProposal();
  const { page, party } = app;
  const picture = await page.getByRole('heading', { name: 'Proposal' }).screenshot();
  await app.chooseLogo(picture.subarray(0, 100));
  await page.getByRole('alert').getByText('The logo is damaged').waitFor();
  await app.chooseLogo(picture);
  await page.getByRole('img', { name: 'Logo' }).waitFor();
  await app.type('Company', 'Example Engineering', party('Consultant'));
  await page.getByRole('button', { name: 'Remember' }).click();
  const { proposal } = await app.save();
  expect(proposal.logo).toBe(`data:image/png;base64,${picture.toString('base64')}`);

  const next = await openProposal({ folder: app.folder, project: referenceFile('moraes-building') });
  await next.page.getByRole('button', { name: 'Use my details' }).click();
  expect((await next.save()).proposal).toEqual(proposal);
});

test('stock names are put into the proposal’s language, and the user’s own are left', async () => {
  const project = referenceFile('factory');
  project.buses[1].name = 'Main board';
  project.buses[2].name = 'Hall B';
  const { page, save } = await openProposal({ project });
  await page.getByLabel('Language of the proposal').selectOption('Português (Brasil)');
  await page.getByRole('button', { name: 'Translate the names' }).click();
  expect((await save()).buses.slice(1).map(({ name }) => name)).toEqual(['QGBT', 'Hall B']);
});

test('the purchase specification is exported, with no prices', async () => {
  const app = await openProposal();
  const button = app.page.getByRole('button', { name: 'Export specification' });
  const { text } = await readPdf(new Uint8Array(await app.exported(button, 'specification.pdf')));
  expect(text).toMatch(/Purchase specification.*Equal cans.*readings to expect/);
  expect(text).not.toContain('BRL');
});
