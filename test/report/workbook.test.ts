import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { analyseProject } from '../../src-core/evaluation/analyse';
import { workbookSheets } from '../../src-core/measurements/tables/workbook';
import { resolveProject } from '../../src-core/project/resolve';
import { writeWorkbook } from '../../src-core/report/write-workbook';
import { factoryFile } from './test-projects';

const FORMULA = '=1+1 <b>&\u0001';

it('holds the bill and every check as numbers, and users’ text as text', async () => {
  const file = factoryFile();
  const project = resolveProject({ ...file, options: [{ ...file.options[0], name: FORMULA }] });
  const { existing, detuned } = analyseProject(project).options;
  const bytes = await writeWorkbook(project, 'pt-BR');
  const sheets = Object.fromEntries(
    workbookSheets(bytes).map(({ sheet, rows }) => [sheet, [...rows()].map(({ cells }) => cells)]),
  );

  const bill = sheets['Lista de materiais'];
  expect(bill.filter((cells) => typeof cells[2] === 'number').map((cells) => cells.slice(2, 5))).toEqual(
    detuned.bill.lines.map(({ quantity, unitPrice, price }) => [quantity, unitPrice, price]),
  );
  expect(bill.find(([name]) => name === 'Total')[4]).toBe(detuned.capitalCost);

  const [, heads, ...rows] = sheets['Verificações'];
  const checks = rows.filter((cells) => cells[heads.indexOf('Resultado')]);
  expect(checks.map((cells) => cells[heads.indexOf('Pior caso')])).toEqual(
    [...existing.checks, ...detuned.checks].map(({ value }) => value ?? ''),
  );
  expect(checks.at(-1)[0]).toBe('=1+1 <b>&');
  for (const part of Object.values(unzipSync(bytes))) expect(strFromU8(part)).not.toMatch(/<f[ >]/);
});

it('has only the diagnosis for a project with no options', async () => {
  const sheets = workbookSheets(await writeWorkbook(resolveProject(factoryFile({ options: [] })), 'en'));
  expect(sheets.map(({ sheet }) => sheet)).toEqual(['Options', 'Checks', 'Diagnosis']);
});
