import { expect, it } from 'vitest';
import { Composer } from '../../src-core/report/page/composer';
import { plainDocument, sectionBreak, sheetOf } from '../../src-core/report/page/paper';
import { loadTypeface, renderPdf } from '../../src-core/report/page/pdf-engine';
import { Printer } from '../../src-core/report/page/printer';
import { column, figure, group, row } from '../../src-core/results/table';
import { layoutFaults } from './layout-faults';
import { readPdf } from './read-pdf';

const table = (count) => ({
  title: 'Rows',
  columns: [column('Name'), column('Value')],
  rows: Array.from({ length: count }, (_, at) => (at % 4 ? row('row', figure(at, 'whole')) : group('Group'))),
});
const ENDINGS = {
  'a short table': (page) => page.table(table(3)),
  'a long table': (page) => page.table(table(23)),
  'free text': (page) => page.freeText('word '.repeat(150)),
};

it.each(Object.entries(ENDINGS))(
  'strands nothing and leaves no blank page, wherever %s falls',
  async (_, write) => {
    const printer = new Printer('en', await loadTypeface(), sheetOf('A4'));
    const { sheet } = printer;
    const sections = [];
    for (let filled = 200; filled < 660; filled += 5) {
      const page = new Composer(printer, sections.length + 1, 'Section');
      page.topic('Topic');
      write(page);
      sections.push({ stack: [{ text: 'Filler', marginTop: filled }, ...page.content], pageBreak: 'before' });
    }
    const pages = [];
    // A few at a time, as every heading that is moved lays the whole document out again.
    for (let at = 0; at < sections.length; at += 4) {
      const content = [
        { text: 'Cover' },
        { text: 'Contents', pageBreak: 'before' },
        ...sections.slice(at, at + 4),
      ];
      const pdf = await readPdf(await renderPdf(plainDocument(sheet, content)));
      expect(layoutFaults(pdf)).toEqual([]);
      pages.push(...pdf.pages);
    }
    expect(pages.filter(({ lines }) => lines.at(-1) === 'Group')).toEqual([]);
  },
);

it('starts a section under the last one, unless that page is nearly full', async () => {
  const printer = new Printer('en', await loadTypeface(), sheetOf('A4'));
  const { sheet } = printer;
  for (const [filled, pageNumber, top] of [
    [100, 1, 140],
    [520, 2, 0],
    [690, 2, 0],
  ]) {
    const page = new Composer(printer, 2, 'Next');
    page.table(table(3));
    const content = [{ text: 'Filler', marginTop: filled }, sectionBreak(sheet), ...page.content];
    const { pages } = await readPdf(await renderPdf(plainDocument(sheet, content)));
    expect(pages).toHaveLength(pageNumber);
    const heading = pages.at(-1).texts.find(({ text }) => text.includes('Next'));
    expect(heading.y - 66 - top).toBeLessThan(55);
  }
});
