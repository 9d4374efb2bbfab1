import { describe, expect, it } from 'vitest';
import { filterName } from '../../src-core/diagnosis/filter-names';
import { scenarioName } from '../../src-core/diagnosis/naming';
import { analyseProject } from '../../src-core/evaluation/analyse';
import { optionTitle } from '../../src-core/evaluation/option-name';
import { workbookSheets } from '../../src-core/measurements/tables/workbook';
import { asPhrase } from '../../src-core/messages/phrase';
import { resolveProject } from '../../src-core/project/resolve';
import { writeSpecification } from '../../src-core/report/write-specification';
import { writeWorkbook } from '../../src-core/report/write-workbook';
import { describeOption } from '../../src-main/cli/results';
import { printProposal, readPdf } from './read-pdf';

const tuned = (id, order, more = {}) => ({ id, kind: 'tuned', bus: 'zq-mill', kvar: 100, order, ...more });
const spectrum = [3, 5, 7].map((order) => ({ order, percent: 100 / order }));

/** Every id holds “zq”, which no word does. */
const file = {
  format: 'sintonia-project',
  version: 1,
  name: 'Factory with a resonating bank',
  frequencyHz: 50,
  maxOrder: 13,
  buses: [
    { id: 'zq-in', name: 'Intake', voltageV: 11000 },
    { id: 'zq-mill', name: 'Mill board', voltageV: 400 },
  ],
  supply: { bus: 'zq-in', shortCircuitMva: 150, xr: 10 },
  transformers: [
    {
      id: 'zq-tx',
      name: 'T1',
      from: 'zq-in',
      to: 'zq-mill',
      ratingKva: 1000,
      impedancePercent: 6,
      xr: 6,
      vectorGroup: 'Dyn11',
    },
  ],
  loads: [
    {
      id: 'zq-load',
      name: 'Line',
      kind: 'nonlinear',
      bus: 'zq-mill',
      kw: 300,
      kvar: 200,
      wires: 4,
      spectrum,
    },
  ],
  equipment: [{ id: 'c-zq-mill', kind: 'capacitor', bus: 'zq-mill', kvar: 150, stepsKvar: [50, 100] }],
  scenarios: [
    { id: 'zq-day', name: 'Day', hoursPerYear: 4000 },
    { id: 'zq-night', name: 'Night', hoursPerYear: 4000, loadScale: 0.5 },
  ],
  limits: { pcc: 'zq-tx', standards: ['ieee519-2022'] },
  options: [
    {
      id: 'hybrid-2-2',
      remove: ['c-zq-mill'],
      filters: [
        tuned('f4.9-zq', 4.7),
        tuned('f6.7-zq', 6.7, { offIn: ['zq-night'] }),
        { id: 'active-zq', kind: 'active', bus: 'zq-mill', ratingA: 20 },
        {
          id: 'zigzag-zq',
          kind: 'zigzag',
          bus: 'zq-mill',
          kva: 75,
          resistancePercent: 1.5,
          reactancePercent: 1,
          magnetizingPercent: 1,
        },
        { id: 'blocker-zq', kind: 'blocker', branch: 'zq-tx', reactanceOhm: 0.05, xr: 10 },
      ],
      spectrumSwaps: [{ load: 'zq-load', spectrum: spectrum.slice(0, 2), price: 1000 }],
      vectorGroupSwaps: [{ transformer: 'zq-tx', vectorGroup: 'Dyn1', price: 1000 }],
    },
  ],
  proposal: {
    terms: 'Payment in 30 days.',
    sections: ['cover', 'summary', 'site', 'diagnosis', 'options', 'design', 'compliance', 'costs'],
  },
};
const project = resolveProject(file);
const ids = (text) => text.match(/.{0,40}(zq|hybrid-2).{0,20}/g) ?? [];

describe('no id reaches a reader', () => {
  it('of the proposal, which keeps its terms without the method, and has its title in its language', async () => {
    const { text } = await printProposal(file, { language: 'pt-BR' });
    expect(ids(text)).toEqual([]);
    for (const part of [
      'Filtro de 5ª ordem, Mill board',
      'Híbrido 2.2',
      'Payment in 30 days.',
      'Fábrica com banco',
    ])
      expect(text).toContain(part);
    expect(text).not.toContain('Premissas e método');
  });

  it('of the specification', async () => {
    const { pdf } = await writeSpecification(project, {
      language: 'pt-PT',
      version: '1',
      today: '2026-01-15',
    });
    const { text } = await readPdf(pdf);
    expect(ids(text)).toEqual([]);
    expect(text).toContain('não a encomende');
    expect(text).toMatch(/cada carga alterada.*Line 33,33 20,00 38,87/);
    expect(text).not.toMatch(/[{}]|NaN|undefined|R\$|BRL/);
  });

  it('of the workbook', async () => {
    const sheets = workbookSheets(await writeWorkbook(project, 'en'));
    expect(ids(sheets.flatMap(({ rows }) => [...rows()].flatMap(({ cells }) => cells)).join('\n'))).toEqual(
      [],
    );
  });

  it('of the terminal or of a warning', () => {
    const lines = Object.values(analyseProject(project).options).flatMap((option) => [
      // The heading gives the id to type after --option.
      ...describeOption(project, option, true).slice(1),
      ...[...option.warnings, ...option.diagnosis.warnings].map(({ text }) => text.en),
    ]);
    expect(ids(lines.join('\n'))).toEqual([]);
  });
});

it('names a filter by what it is now, and tells like ones apart', () => {
  const names = (...filters) =>
    filters.map(({ id }) => filterName(project, { filters }, id)).map((name) => name.en ?? name);
  expect(
    names(tuned('f4.9', 4.9), tuned('f5', 10.4), tuned('x', 3.78), tuned('y', 2.9, { name: 'FH-1' })),
  ).toEqual([
    '5th-order filter, Mill board',
    '11th-order filter, Mill board',
    'Detuned bank, Mill board',
    'FH-1',
  ]);
  expect(names(tuned('a', 4.7), tuned('b', 4.8), tuned('c', 4.7, { bus: 'zq-in' }))).toEqual([
    '5th-order filter 1, Mill board',
    '5th-order filter 2, Mill board',
    '5th-order filter, Intake',
  ]);
});

it('names the scenarios that the program makes, unless the user has', () => {
  const scenarios = [{ id: 'base' }, { id: 'log-peak' }, { id: 'log-light', name: 'Sunday' }, { id: 'mine' }];
  const names = scenarios.map(({ id }) => asPhrase(scenarioName({ scenarios }, id))['pt-BR']);
  expect(names).toEqual(['Operação normal', 'Carga de pico', 'Sunday', 'mine']);
});

it('names a kept design by the family that it is now', () => {
  const title = (id, ...kinds) => optionTitle({ id, filters: kinds.map((kind) => ({ kind })) }).en;
  expect([
    title('passive', 'tuned'),
    title('passive-2', 'tuned', 'active'),
    title('passive'),
    title('mine'),
  ]).toEqual(['Passive', 'Hybrid, from Passive 2', 'No new filter', 'mine']);
});
