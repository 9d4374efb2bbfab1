import { expect, it } from 'vitest';
import { largeSite } from '../support/large-site';
import { layoutFaults } from './layout-faults';
import { printProposal } from './read-pdf';
import { towerFile, withLongNames } from './test-projects';

it('lays out 60 buses, and repeats the heads of a table that runs over a page', async () => {
  const file = largeSite();
  const pdf = await printProposal(file);
  expect(layoutFaults(pdf)).toEqual([]);
  const withCables = pdf.pages.filter(({ text }) => text.includes('0.0991'));
  expect(withCables.length).toBeGreaterThan(1);
  for (const { text } of withCables) expect(text).toMatch(/Table 2\.3 Cables Name From To Length/);
  expect(pdf.lines.filter((line) => line.includes('0.0991'))).toHaveLength(file.cables.length);
});

it('lays out very long names, and keeps the summary to one page', async () => {
  const pdf = await printProposal(withLongNames(towerFile()), { language: 'pt-PT' });
  expect(layoutFaults(pdf)).toEqual([]);
  expect(pdf.pages[1].lines).toEqual(expect.arrayContaining(['1 Sumário executivo 3', '2 A instalação 4']));
});
