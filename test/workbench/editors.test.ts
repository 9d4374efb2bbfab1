import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { filterSchema } from '../../src-core/devices/filter';
import { PRICE_ITEMS } from '../../src-core/project/price-items';
import { readDocument } from '../../src-core/project/read';
import { retrofitSchema } from '../../src-core/project/rectifier-schema';
import { projectSchema } from '../../src-core/project/schema';
import { writeProject } from '../../src-core/project/write';
import { schemaDefault } from '../../src-renderer/editors/schema-default';
import { setField } from '../../src-renderer/editors/set-field';
import { DESIGN_RULE_GROUPS } from '../../src-renderer/editors/specs/design-rules';
import { FILTER_FIELDS } from '../../src-renderer/editors/specs/filters';
import {
  HARMONIC_MODEL_FIELDS,
  LOAD_DETAILS,
  LOAD_FIELDS,
  REACTS,
} from '../../src-renderer/editors/specs/loads';
import * as network from '../../src-renderer/editors/specs/network';
import * as prices from '../../src-renderer/editors/specs/prices';
import {
  ACTIVE_FRONT_END,
  CURABLE_FIELDS,
  FITTED_FIELDS,
  RECTIFIER_FIELDS,
} from '../../src-renderer/editors/specs/rectifier';
import * as sources from '../../src-renderer/editors/specs/sources';
import * as study from '../../src-renderer/editors/specs/study';
import { mergeRows } from '../../src-renderer/screens/site/merge-rows';
import { shareUnchanged, valueAt } from '../../src-renderer/state/paths';

/** The dotted keys of every value in a schema; a list counts as one value. */
function leaves(schema, key = ''): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault)
    return leaves(schema.unwrap(), key);
  if (schema instanceof z.ZodArray && !key) return leaves(schema.element);
  if (schema instanceof z.ZodDiscriminatedUnion)
    return schema.options.flatMap((option) => leaves(option, key));
  if (!(schema instanceof z.ZodObject)) return [key];
  return Object.entries(schema.shape).flatMap(([name, field]) =>
    leaves(field, key ? `${key}.${name}` : name),
  );
}

const { shape } = projectSchema;
const book = shape.prices.unwrap().shape;
const under = (prefix: string, keys: readonly string[]) => keys.map((key) => `${prefix}.${key}`);
const LOAD = [...LOAD_FIELDS, ...HARMONIC_MODEL_FIELDS, ...LOAD_DETAILS, ...RECTIFIER_FIELDS, REACTS];
const SUPPLY = [...network.SUPPLY_FIELDS, ...network.SUPPLY_DETAILS];

// The last column names the fields that have a component of their own.
test.each([
  ['buses', shape.buses, network.BUS_FIELDS, ['id']],
  ['supply', shape.supply, SUPPLY, ['background']],
  [
    'transformers',
    shape.transformers,
    [...network.TRANSFORMER_FIELDS, ...network.TRANSFORMER_DETAILS],
    ['id', 'offIn'],
  ],
  ['cables', shape.cables, [...network.CABLE_FIELDS, ...network.CABLE_DETAILS], ['id', 'offIn']],
  [
    'loads',
    shape.loads,
    LOAD,
    [
      'id',
      'offIn',
      'spectrum',
      ...under(
        'rectifier',
        FITTED_FIELDS.map(({ key }) => key),
      ),
      ...under('phases', ['a', 'b', 'c']),
    ],
  ],
  ['retrofits', retrofitSchema, [...CURABLE_FIELDS, ACTIVE_FRONT_END], ['load']],
  ['filters', filterSchema, FILTER_FIELDS, ['id', 'offIn', 'kvarIn']],
  [
    'scenarios',
    shape.scenarios,
    [...study.SCENARIO_FIELDS, ...sources.GENERATOR_FIELDS],
    ['id', 'loadScales', ...under('supply', ['background', ...SUPPLY.map(({ key }) => key)])],
  ],
  [
    'limits',
    shape.limits,
    [
      ...study.LIMIT_PLACE,
      ...study.OWN_LIMITS,
      ...sources.GENERATOR_LIMITS,
      ...sources.RIPPLE_FIELDS,
      sources.STATED_FAULT_CURRENT,
    ],
    [
      'standards',
      'alsoAt',
      ...under('utility', ['name', 'voltage', 'current']),
      ...under('emissionShare', ['agreedKva', 'capacityKva', 'transferFactor']),
    ],
  ],
  ['tolerances', shape.tolerances, [study.RESIDUE, study.AGEING], Object.keys(study.TOLERANCE_RANGES)],
  ['design rules', shape.designRules, DESIGN_RULE_GROUPS.flatMap(({ specs }) => specs), []],
  [
    'prices',
    shape.prices.unwrap().omit({ finance: true, tariff: true }),
    prices.bookFields('EUR'),
    [
      'indicative',
      'currency',
      'capacitorUnits',
      'activeModules',
      ...under('lowVoltage', PRICE_ITEMS),
      ...under('mediumVoltage', PRICE_ITEMS),
    ],
  ],
  ['finance', book.finance, prices.FINANCE_FIELDS, []],
  [
    'tariff',
    book.tariff,
    [...prices.tariffFields('EUR'), ...prices.TIER_RULE_FIELDS],
    ['nightSharePercent', 'tiers', 'offPeak'],
  ],
  ['tiers', book.tariff.unwrap().shape.tiers, prices.tierFields('EUR'), []],
  ['off-peak hours', book.tariff.unwrap().shape.offPeak, prices.OFF_PEAK_FIELDS, []],
  ['capacitor units', book.capacitorUnits, prices.capacitorUnitFields('EUR'), []],
  ['active modules', book.activeModules, prices.activeModuleFields('EUR'), []],
])('every field of %s can be edited in the window', (_, schema, specs, others) => {
  const edited = [...specs.map(({ key }) => key), ...others];
  expect(leaves(schema).filter((key) => !edited.includes(key))).toEqual([]);
});

test('whatever is cleared, ticked or pasted, the saved file opens again', () => {
  const whole = JSON.parse(readFileSync('test/project/versions/version-2.sintonia', 'utf8'));
  const reopens = (edit: (file) => void) => {
    const file = structuredClone(whole);
    edit(file);
    expect(readDocument(writeProject(shareUnchanged(whole, file))).format).toBe(whole.format);
  };
  const lists = [
    [['buses'], network.BUS_FIELDS],
    [['transformers'], network.TRANSFORMER_FIELDS],
    [['cables'], network.CABLE_FIELDS],
    [['loads'], LOAD],
    [['equipment'], FILTER_FIELDS],
    [['scenarios'], study.SCENARIO_FIELDS],
    [['prices', 'capacitorUnits'], prices.capacitorUnitFields('EUR')],
  ] as const;
  for (const [path, specs] of lists) {
    if (path.length === 1) reopens((file) => mergeRows(file, path[0], specs, [{ name: 'New' }], false));
    for (const [index, entry] of (valueAt(whole, path) as []).entries())
      for (const spec of specs.filter(({ type, when }) => type !== 'choice' && (when?.(entry) ?? true)))
        reopens((file) =>
          setField(file, [...path, index], spec, spec.type === 'flag' ? !entry[spec.key] : undefined),
        );
  }
});

test('an empty field shows the default of its own kind of element', () => {
  const file = { equipment: [{ kind: 'active' }, { kind: 'tuned' }] };
  expect(schemaDefault(file, ['equipment', 0, 'kvar'])).toBe(0);
  expect(schemaDefault(file, ['equipment', 1, 'kvar'])).toBeUndefined();
  expect(schemaDefault(file, ['tolerances', 'inductancePercent'])).toEqual([-3, 3]);
  expect(schemaDefault(file, ['prices', 'tariff', 'referencePowerFactor'])).toBe(0.92);
});
