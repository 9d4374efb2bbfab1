import { beforeAll, describe, expect, it } from 'vitest';
import { analyseProject } from '../../src-core/evaluation/analyse';
import { LANGUAGES } from '../../src-core/messages/phrase';
import { resolveProject } from '../../src-core/project/resolve';
import { SECTION_NAMES } from '../../src-core/report/section-names';
import { referenceJson } from '../support/reference-cases';
import { layoutFaults } from './layout-faults';
import { oneSpaced, printProposal } from './read-pdf';
import { CLIENT, towerFile } from './test-projects';

const LOCAL = {
  en: {
    date: '9 March 2026',
    until: '8 April 2026',
    page: 'Page 3 of',
    word: 'capacitors',
    foreign: /ção|harm[ôó]nic/,
  },
  'pt-BR': {
    date: '9 de março de 2026',
    until: '8 de abril de 2026',
    page: 'Página 3 de',
    word: 'capacitores',
    foreign: /\b(the|and|with|of)\b|harmónic|condensador/,
  },
  'pt-PT': {
    date: '9 de março de 2026',
    until: '8 de abril de 2026',
    page: 'Página 3 de',
    word: 'condensadores',
    foreign: /\b(the|and|with|of)\b|harmônic|capacitor/,
  },
};

describe.each(LANGUAGES)('the proposal in %s', (language) => {
  const number = (value, decimals) =>
    oneSpaced(
      value.toLocaleString(language, { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
    )
      .replace(/^-(?=.*[1-9])/, '−')
      .replace('-', '');
  const figures = (decimals, ...values) => values.map((value) => number(value, decimals)).join(' ');
  let pdf, analysis, chosen;
  const linesWith = (...parts) => pdf.lines.filter((line) => parts.every((part) => line.includes(part)));

  beforeAll(async () => {
    pdf = await printProposal(towerFile(), { language });
    analysis = JSON.parse(JSON.stringify(analyseProject(resolveProject(towerFile()))));
    chosen = analysis.options['zigzag-active'];
  });

  it('gives each option the distortion and the costs of the analysis', () => {
    for (const id of ['tuned-3-5-7', 'zigzag-active']) {
      const { nominal, worstCase, capitalCost, lifetimeCost, economics } = analysis.options[id];
      expect(
        linesWith(
          id,
          figures(2, nominal.thdVPercent, worstCase.thdVPercent, nominal.tddPercent, worstCase.tddPercent),
        ),
      ).toHaveLength(1);
      const running = economics.lossCostPerYear + economics.maintenancePerYear;
      expect(
        linesWith(id, figures(0, capitalCost, running, lifetimeCost, economics.savings.total, economics.npv)),
      ).toHaveLength(1);
    }
  });

  it('agrees with the reference solution of the site', () => {
    const { scenarios } = referenceJson('office-tower.expected.json').options.existing;
    const thd = Math.max(...scenarios.day.buses.floors.voltage.thdPercent);
    expect(linesWith('floors day', ` ${number(thd, 2)} `)).toHaveLength(1);
  });

  it('tells a manager the price and the payback on one page', () => {
    const [summary, next] = pdf.pages.slice(2);
    expect(summary.text).toContain(`1 ${SECTION_NAMES.summary[language]}`);
    expect(summary.text).toContain(number(chosen.capitalCost, 0));
    expect(summary.text).toMatch(new RegExp(`${number(chosen.economics.paybackYears, 1)} (years|anos)`));
    expect(next.text).toContain(`2 ${SECTION_NAMES.site[language]}`);
  });

  it('prints every check of a standard, before and after, under its edition and table', () => {
    const checks = chosen.checks.filter(({ group }) => group === 'standard');
    expect(checks.length).toBeGreaterThan(40);
    for (const check of checks) {
      const before = analysis.options.existing.checks.find(
        ({ name, table }) => name.en === check.name.en && table.en === check.table.en,
      );
      const [today, withDesign] = [figures(2, check.limit, before.value), number(check.value, 2)];
      expect(
        linesWith(`${check.name[language]} `, today, withDesign, number(check.marginPercent, 1)),
      ).not.toEqual([]);
      expect(pdf.text).toContain(oneSpaced(check.table[language]));
    }
  });

  it('prints the bill, the cash flow and the zig-zag’s sheet', () => {
    for (const line of chosen.bill.lines)
      expect(linesWith(`${line.quantity} ${figures(2, line.unitPrice, line.price)}`)).not.toEqual([]);
    expect(pdf.lines).toContain(`Total ${number(chosen.capitalCost, 2)}`);
    for (const year of chosen.economics.cashFlow)
      expect(linesWith(figures(0, year.net, year.cumulative, year.discountedCumulative))).toHaveLength(1);
    expect(linesWith(`${chosen.duty[0].sheet.builtCoreAreaCm2} cm²`)).toHaveLength(1);
  });

  it('prints users’ text as typed, with every glyph', () => {
    expect(pdf.pages[0].lines.join('\n')).toContain(CLIENT);
    expect(pdf.text.normalize('NFKC')).toContain(
      'R ≤ 5 Ω, C = 10 µF, instalação. {client} stays as typed.'.normalize('NFKC'),
    );
    expect(pdf.warnings).toEqual([]);
    expect(pdf.text).not.toMatch(/[?\ufffd]|\p{Cc}/u);
  });

  it('has no gap, unfilled slot or word of another language', () => {
    const { date, until, page, word, foreign } = LOCAL[language];
    const text = pdf.text.replace('{client}', '').replace(/Estação|instalação\./g, '');
    expect(text).not.toMatch(/NaN|undefined|null\b|Infinity|∞|\[object|[{}]/);
    expect(text).not.toMatch(foreign);
    for (const expected of [date, until, `${page} ${pdf.pages.length}`, word, 'Sintonia 9.8.7'])
      expect(text).toContain(expected);
  });

  it('lists each section at the page where it starts', () => {
    Object.values(SECTION_NAMES)
      .slice(1)
      .forEach((name, at) => {
        const heading = `${at + 1} ${name[language]}`;
        const page = pdf.pages.findIndex(({ lines }) => lines.includes(heading)) + 1;
        expect(pdf.pages[1].lines).toContain(`${heading} ${page}`);
      });
  });

  it('is laid out cleanly, in vectors, with its fonts embedded', () => {
    expect(layoutFaults(pdf)).toEqual([]);
    expect(pdf.source).toContain('/FontFile2');
    expect(pdf.source).not.toMatch(/\/Subtype \/Image|Helvetica/);
  });
});
