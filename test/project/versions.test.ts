import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { FILTER_KIND_NAMES } from '../../src-core/devices/filter';
import { unpackLog } from '../../src-core/measurements/log/packing';
import { createSite } from '../../src-core/solver/site';
import { solveScenario } from '../../src-core/solver/solve';
import { abs } from '../../src-core/numerics/complex';
import { allOptions } from '../../src-core/project/project';
import { readProject } from '../../src-core/project/read';
import { FORMAT_VERSION, projectSchema } from '../../src-core/project/schema';
import { writeProject } from '../../src-core/project/write';
import { referenceJson } from '../support/reference-cases';

// These files stand for users' projects. A new field is added to the newest; nothing in one is ever changed.
const saved = (version: number) => readFileSync(`test/project/versions/version-${version}.sintonia`, 'utf8');

describe.each(Array.from({ length: FORMAT_VERSION }, (_, at) => at + 1))(
  'a project of version %i',
  (version) => {
    test('opens whole, and every option can be judged', () => {
      const { project, warnings } = readProject(saved(version));
      // The first gives two prices for losses, of which only one was ever used.
      expect(warnings.map(({ message }) => message.code)).toEqual(version === 1 ? ['lossesPriceUnused'] : []);
      const site = createSite(project);
      for (const option of project.options)
        expect(evaluate(site, option, { exactParts: true }).capitalCost).toBeGreaterThan(0);
    });

    // It is the every-element site, with its further elements off in that site's scenarios.
    test('still gives the voltages of the reference solver', () => {
      const { project } = readProject(saved(version));
      const site = createSite(project);
      for (const [optionId, { scenarios }] of Object.entries<any>(
        referenceJson('every-element.expected.json').options,
      ))
        for (const [scenarioId, { buses }] of Object.entries<any>(scenarios)) {
          const option = allOptions(project).find(({ id }) => id === optionId)!;
          for (const [bus, phasors] of solveScenario(site, option, scenarioId).buses)
            expect(Math.hypot(...phasors.map(([a]) => abs(a))) / buses[bus].voltage.rms[0]).toBeCloseTo(1, 5);
        }
    });

    test('still holds its log', () => {
      const { timesMs, series } = unpackLog(readProject(saved(version)).project.measurements!.logs[0]);
      expect([timesMs.length, timesMs[11]]).toEqual([12, Date.UTC(2024, 2, 18, 1, 50)]);
      // 30 % of 100 kW, shared by three phases.
      expect(series.find(({ kind, phase }) => kind === 'kw' && phase === 'a')!.values[0]).toBeCloseTo(10, 3);
    });
  },
);

/** As `loads.machine.xr`: the places of the schema's fields that none of `values` fills. */
function unusedIn(schema: any, values: any[], path = ''): string[] {
  if (schema.items) return unusedIn(schema.items, values.flat(), path);
  return [
    ...(schema.oneOf ?? schema.anyOf ?? []).flatMap((variant) => unusedIn(variant, values, path)),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, field]) => {
      const given = values.map((value) => value?.[key]).filter((value) => value !== undefined);
      return given.length > 0 ? unusedIn(field, given, `${path}${key}.`) : [path + key];
    }),
  ];
}

test('the newest uses every field and every kind of filter, and is saved byte for byte as it was read', () => {
  const text = saved(FORMAT_VERSION);
  const { file } = readProject(text);
  // A filter has the same fields wherever it stands.
  const filters = [file.equipment, file.options!.map((option) => option.filters ?? [])].flat(2);
  // The tiers and the price of a kVA each rule one of these out.
  const excluded = ['prices.tariff.perKvarh', 'prices.tariff.demandPerKw'];
  const pooled = { equipment: filters, options: [{ filters }] };
  expect(unusedIn(z.toJSONSchema(projectSchema, { io: 'input' }), [file, pooled])).toEqual(excluded);
  for (const kind of FILTER_KIND_NAMES) expect(text).toContain(`"kind": "${kind}"`);
  expect(writeProject(file)).toBe(text);
});
