import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runCli, scratchFolder } from '../support/built';
import { readPdf } from './read-pdf';
import { testPng } from './test-images';

const FACTORY = 'test/reference/factory.sintonia';

describe('sintonia report', () => {
  it('prints the figures of analyze --json, with the logo, paper and language asked for', async () => {
    const folder = scratchFolder();
    const [out, logo] = [join(folder, 'proposta.pdf'), join(folder, 'logo.png')];
    writeFileSync(logo, testPng());
    const run = runCli(
      'report',
      FACTORY,
      '--out',
      out,
      '--lang',
      'pt-BR',
      '--paper',
      'Letter',
      '--logo',
      logo,
      '--no-search',
    );
    expect([run.status, run.stdout, run.stderr]).toEqual([0, '', `Wrote ${out}\n`]);

    const { pages, text } = await readPdf(new Uint8Array(readFileSync(out)));
    expect(pages[0].width).toBe(612);
    expect(readFileSync(out, 'latin1')).toContain('/Subtype /Image');
    const { options } = JSON.parse(runCli('analyze', FACTORY, '--json').stdout);
    for (const { nominal, worstCase } of [options.existing, options.detuned]) {
      const figures = [nominal.thdVPercent, worstCase.thdVPercent, nominal.tddPercent, worstCase.tddPercent];
      expect(text).toContain(figures.map((value) => value.toFixed(2).replace('.', ',')).join(' '));
    }
    expect(text).toContain(`R$ ${Math.round(options.detuned.capitalCost).toLocaleString('pt-BR')}`);
  });

  it('writes the spreadsheet when the name ends in .xlsx', () => {
    const out = join(scratchFolder(), 'tables.XLSX');
    expect(runCli('report', FACTORY, '--out', out).status).toBe(0);
    expect(readFileSync(out, 'latin1')).toContain('xl/workbook.xml');
  });

  it('refuses bad input with exit 2, and writes nothing', () => {
    const folder = scratchFolder();
    const [out, logo] = [join(folder, 'out.pdf'), join(folder, 'logo.png')];
    writeFileSync(logo, testPng().slice(0, 60));
    const refusals = [
      [['--out', out, '--logo', logo], /logo\.png: The logo is damaged or cut short/],
      [['--out', out, '--lang', 'fr'], /en, pt-BR, pt-PT/],
      [['--out', join(folder, 'out.docx')], /must end in \.pdf/],
    ] as const;
    for (const [args, message] of refusals) {
      const { status, stderr } = runCli('report', FACTORY, ...args);
      expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    }
    expect(existsSync(out)).toBe(false);
  });
});
