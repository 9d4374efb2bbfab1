import { describe, expect, it } from 'vitest';
import { logoFromBytes } from '../../src-core/report/logo';
import { imported } from '../import/imported';
import { plantLog, site } from '../import/plant-log';
import { referenceJson } from '../support/reference-cases';
import { layoutFaults } from './layout-faults';
import { printProposal } from './read-pdf';
import { greyJpeg, testPng } from './test-images';
import { DETAILS, factoryFile, towerFile } from './test-projects';

const only = (...sections) => ({ proposal: { ...DETAILS, sections } });
const brief = only('cover', 'summary', 'design');

describe('the wording follows the results', () => {
  it('says so when nothing complies, and recommends nothing', async () => {
    const { text } = await printProposal(factoryFile(brief));
    expect(text).toContain('None of the options studied meets every limit');
    expect(text).toContain('2 The closest option');
    expect(text).not.toMatch(/We recommend|recommended design|technical proposal/);
  });

  it('says so when what complies is over the budget', async () => {
    const { text } = await printProposal(towerFile({ ...brief, search: { budget: 1000 } }));
    expect(text).toContain('No option meets every limit within the budget');
    expect(text).toContain('sets out the option “zigzag-active”');
  });

  it('says so when the site needs nothing, and sells nothing', async () => {
    const limits = { maxThdVPercent: 20, allowLeading: true };
    const { text } = await printProposal(factoryFile({ limits, ...only('summary', 'design', 'costs') }));
    expect(text).toContain('The site needs no new equipment');
    expect(text).not.toMatch(/We recommend|Bill of materials/);
  });

  it('never calls a site with no limits compliant', async () => {
    const { text } = await printProposal(factoryFile({ limits: {} }));
    expect(text).toContain('Compliance was not assessed');
    expect(text).not.toMatch(/\bCompliant|meets its limits|We recommend/);
  });

  it('admits that the consultant’s own choice does not comply', async () => {
    const { text } = await printProposal(factoryFile({ ...brief, chosenOption: 'detuned' }));
    expect(text).toContain('does not comply');
    expect(text).not.toContain('then meets every limit');
  });

  it('is a diagnosis report where there are no options, and runs no search', async () => {
    const searchSettings = { onProgress: () => expect.unreachable() };
    const pdf = await printProposal(factoryFile({ options: [] }), { search: undefined, searchSettings });
    expect(pdf.pages[0].text).toContain('Harmonic diagnosis report');
    expect(pdf.pages[2].text).toMatch(/What it fails to meet: IEEE 519-2022, Table \d.*; Project limits\./);
    expect(pdf.text).toContain('The 400 kvar bank resonates at order 8.21 and multiplies the 7th by 3.67');
    expect(pdf.text).not.toMatch(/The options compared|Bill of materials|Investment|With the design/);
    expect(layoutFaults(pdf)).toEqual([]);
  });

  it('tells a manager of two like transformers once', async () => {
    const { text } = await printProposal({
      ...referenceJson('silva-plant.sintonia'),
      options: [],
      ...only('summary'),
    });
    expect(text.match(/the transformer “t\d”/gi)).toHaveLength(1);
  });

  it('does not give a low-voltage generator’s amperes as those of a medium-voltage supply', async () => {
    const file = factoryFile({ limits: { maxThdVPercent: 20 }, chosenOption: 'detuned', ...only('design') });
    const generator = {
      id: 'outage',
      hoursPerYear: 0,
      loadScale: 0.5,
      supply: { bus: 'board', shortCircuitMva: 20 },
    };
    const { text } = await printProposal({ ...file, scenarios: [...file.scenarios, generator] });
    // About 1,200 kVA at 13.8 kV.
    expect(text).toMatch(/Current, rms A 5\d\.\d 5\d\.\d Displacement/);
  });

  it('names typical spectra and indicative prices, and only where they are so', async () => {
    const file = factoryFile(only('method'));
    const loads = file.loads.map((load) => ({ ...load, typical: load.id === 'drives' }));
    const typical = await printProposal({ ...file, loads });
    expect(typical.text).toContain('typical spectrum from published data, not one measured on site: drives.');
    expect(typical.text).toContain('Prices are indicative');
    const quoted = await printProposal({ ...file, prices: { name: 'Quotation 12', indicative: false } });
    expect(quoted.text).toContain('Price book: Quotation 12');
    expect(quoted.text).not.toMatch(/typical spectrum|indicative/i);
  });

  it('shows what a payback rests on, and a yearly saving that gives it', async () => {
    const { text, lines } = await printProposal(towerFile(only('summary', 'method')));
    expect(lines).toEqual(
      expect.arrayContaining([
        'Price of energy 0.7 BRL/kWh',
        'Cost of downtime 20,000 BRL/h',
        'Downtime that a compliant option is assumed to avoid 8 h a year',
      ]),
    );
    const [price, years, saving] = [/for R\$([\d,]+)/, /Pays back in (\S+)/, /Saves R\$([\d,]+)/].map(
      (pattern) => Number(pattern.exec(text)[1].replaceAll(',', '')),
    );
    expect(price / saving).toBeCloseTo(years, 1);
  });

  it('marks a limit that is unconfirmed', async () => {
    const limits = { standards: ['iec61000-2-4-class1'] };
    const { text } = await printProposal(
      factoryFile({ limits, options: [], ...only('compliance', 'method') }),
    );
    expect(text).toContain('Voltage, order 5 *');
    expect(text).toMatch(/Some limits, marked \* in the tables, could not be confirmed.*IEC 61000-2-4/);
  });

  it('says which recording was used, and how it stands against the standard', async () => {
    const { file } = imported(site({ limits: { standards: ['en50160'] } }), plantLog());
    const { text } = await printProposal({ ...file, ...only('site') });
    expect(text).toContain('every 600 s. Of its 1,008 readings, 1,008 were used.');
    expect(text).toMatch(/The recording “week” against each standard.*EN 50160/);
    expect(text).not.toMatch(/No site measurement|log-peak/);
  });

  it('prints a project that uses every element', async () => {
    const pdf = await printProposal(referenceJson('every-element.sintonia'));
    expect(pdf.text).not.toMatch(/NaN|undefined|∞|[{}?]/);
    expect(layoutFaults(pdf)).toEqual([]);
  });
});

describe('the consultant’s choices', () => {
  const coverWith = (details) =>
    printProposal(factoryFile({ options: [], proposal: { sections: ['cover'], ...details } }));

  it('set the paper, the language and the date', async () => {
    const [a4] = (await coverWith({})).pages;
    expect([a4.width, a4.height, a4.lines.at(-1)]).toEqual([595.28, 841.89, '15 January 2026']);
    const { pages } = await coverWith({ paper: 'Letter', language: 'pt-PT', date: '2025-12-31' });
    expect(pages.map(({ width, height, lines }) => [width, height, lines.at(-1)])).toEqual([
      [612, 792, '31 de dezembro de 2025'],
    ]);
  });

  it('put a logo on the cover, or are told what is wrong with it', async () => {
    for (const image of [testPng(), greyJpeg()])
      expect((await coverWith({ logo: logoFromBytes(image) })).source).toContain('/Subtype /Image');
    await expect(coverWith({ logo: logoFromBytes(testPng()).slice(0, 102) })).rejects.toThrow(
      /The logo is damaged or cut short/,
    );
  });

  it('must leave a section', async () => {
    await expect(coverWith({ sections: ['costs'] })).rejects.toThrow(/would be empty/);
  });

  it('are warned of characters that the font lacks', async () => {
    const { text, warnings } = await coverWith({ client: { name: 'Jose\u0301\u0000 工 Ltd' } });
    expect(text).toContain('José ? Ltd');
    expect(warnings.map(({ params }) => params.characters)).toEqual(['工']);
  });

  it('keep markup as text in drawings too', async () => {
    const file = factoryFile({ options: [], ...only('site') });
    const buses = file.buses.map((bus, at) => ({
      ...bus,
      name: ['</text><a>', '&amp; "x"', '__proto__'][at],
    }));
    const [drawing] = (await printProposal({ ...file, buses })).text.split('Network and load data');
    for (const { name } of buses) expect(drawing).toContain(name);
  });
});
