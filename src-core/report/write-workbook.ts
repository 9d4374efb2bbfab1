import writeXlsxFile, { type CellObject, type Sheet } from 'write-excel-file/universal';
import { say, type Language } from '../messages/phrase';
import { part } from '../messages/progress';
import type { Option, Project } from '../project/project';
import { rectifierChanges } from '../results/rectifier-changes';
import { specificationParts } from '../results/specification/parts';
import { studyProject, type Evaluated, type Study } from '../results/study';
import { isFigure, isToned, wordsIn, type Cell, type Table, type Words } from '../results/table';
import { allChecksTable, dutyTable } from '../results/tables/check-tables';
import { costBasisTable } from '../results/tables/cost-basis-table';
import { billTable, cashFlowTable, economicsTable } from '../results/tables/cost-tables';
import { equipmentTables, spreadTable, tripsTable } from '../results/tables/design-tables';
import { busesTable, deratingTable, indicesTable } from '../results/tables/diagnosis-tables';
import { contentsTable, overviewTables } from '../results/tables/option-tables';
import { rectifiersTable } from '../results/tables/rectifier-tables';
import { resonancesTable } from '../results/tables/resonance-tables';
import { filtersTable } from '../results/tables/site-tables';
import { weekTables } from '../results/tables/week-tables';
import { joined, optionName } from '../results/wording';
import { COLOURS } from './page/theme';

const [NARROWEST, WIDEST] = [12, 60];

/** Text is always stored as text, so that none can become a formula. Figures keep their full precision. */
function sheetCell(cell: Cell, language: Language): CellObject {
  if (cell === null) return {};
  if (isFigure(cell)) {
    const format = `#,##0${cell.decimals ? '.' : ''}${'0'.repeat(cell.decimals)}`;
    return { type: Number, value: cell.value, format, alignVertical: 'top' };
  }
  const value = wordsIn(isToned(cell) ? cell.words : cell, language);
  return {
    type: String,
    // The library looks texts up in a plain object. It drops the NUL later.
    value: value in Object.prototype ? `${value}\0` : value,
    wrap: true,
    alignVertical: 'top',
    textColor: isToned(cell) ? COLOURS[cell.tone] : undefined,
  };
}

function sheetOf(name: Words, tables: Table[], language: Language): Sheet<Blob> {
  const widths: number[] = [];
  const line = (words: Words, style: CellObject): CellObject[] => [
    { ...sheetCell(words, language), wrap: false, ...style },
  ];
  const data = tables.flatMap(({ title, columns, rows, notes = [] }) => {
    const heads = columns.map(({ head, unit }) => ({
      ...sheetCell(unit ? joined([head, ' (', unit, ')'], '') : head, language),
      ...({ fontWeight: 'bold', textColor: COLOURS.white, backgroundColor: COLOURS.brand } as const),
    }));
    const body = rows.map(({ cells, look }) =>
      cells.map((cell): CellObject => ({
        ...sheetCell(cell, language),
        ...(look && look !== 'failed' && { fontWeight: 'bold' }),
      })),
    );
    for (const cells of [heads, ...body])
      cells.forEach(({ value }, at) => {
        const wanted = typeof value === 'string' ? value.length / (cells === heads ? 2 : 1) + 2 : 0;
        widths[at] = Math.min(WIDEST, Math.max(widths[at] ?? NARROWEST, wanted));
      });
    const footnotes = notes.map((note) => line(note, { textColor: COLOURS.muted }));
    return [line(title, { fontWeight: 'bold', fontSize: 13 }), heads, ...body, ...footnotes, []];
  });
  return { sheet: wordsIn(name, language), data, columns: widths.map((width) => ({ width })) };
}

function sheetsOf(study: Study): [Words, Table[]][] {
  const { project, today } = study;
  const featured = study.featured?.evaluation;
  const options = study.options.toSorted((a, b) => Number(b === featured) - Number(a === featured));
  const specification = study.featured ? specificationParts(study.site, study.featured) : [];
  const typed = ({ id }: Evaluated): Option => project.options.find((option) => option.id === id)!;
  const ofEachOption = (make: (option: Evaluated) => Table[]): Table[] =>
    options.flatMap((option) =>
      make(option).map((table) => ({ ...table, title: joined([optionName(option), table.title], ': ') })),
    );
  return [
    [say('writeWorkbook:bills'), ofEachOption((option) => [billTable(project, option)])],
    [
      say('writeWorkbook:specification'),
      specification.flatMap(({ topics }) => topics.flatMap(({ tables }) => tables)),
    ],
    [say('writeWorkbook:options'), [...overviewTables(project, study.analysis), contentsTable(study)]],
    [
      say('writeWorkbook:designs'),
      ofEachOption((option) => [
        filtersTable(project, option.filters, say('writeWorkbook:equipment')),
        ...equipmentTables(project, option),
        dutyTable(project, option),
        rectifiersTable(project, rectifierChanges(study.site, typed(option))),
        ...weekTables(project, option, option.week),
        spreadTable(option),
        tripsTable(project, option),
      ]),
    ],
    [say('writeWorkbook:checks'), [allChecksTable(study)]],
    [
      say('writeWorkbook:cashFlows'),
      [
        ...ofEachOption((option) => [economicsTable(option), cashFlowTable(option)]),
        ...(options.length > 0 ? [costBasisTable(project)] : []),
      ],
    ],
    [
      say('writeWorkbook:diagnosis'),
      [
        indicesTable(project, today.diagnosis.indices, today.evaluation.powerFactor),
        busesTable(project, today.diagnosis.indices),
        deratingTable(project, today.diagnosis.indices),
        resonancesTable(project, today),
      ],
    ],
  ];
}

/** The bills of materials and the result tables of every option, the recommended one first, as an .xlsx file. */
export async function writeWorkbook(project: Project, language: Language): Promise<Uint8Array> {
  const sheets = sheetsOf(part(0.9, () => studyProject(project, 'now'))).flatMap(([name, tables]) => {
    const filled = tables.filter(({ rows }) => rows.length > 0);
    return filled.length > 0 ? sheetOf(name, filled, language) : [];
  });
  return new Uint8Array(await (await writeXlsxFile(sheets).toBlob()).arrayBuffer());
}
