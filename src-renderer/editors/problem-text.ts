import type { Problem } from '../../src-core/messages/input-error';
import { phrase, type Phrase } from '../../src-core/messages/phrase';
import type { Named } from '../../src-core/project/edits/references';
import { nameOf } from '../../src-core/project/names';
import { problemDetail } from '../components/field';
import { asText, t } from '../language/text';
import { doc } from '../state/document.svelte';
import { DESIGN_RULE_GROUPS } from './specs/design-rules';
import { FILTER_FIELDS } from './specs/filters';
import { HARMONIC_MODEL_FIELDS, LOAD_DETAILS, LOAD_FIELDS } from './specs/loads';
import * as network from './specs/network';
import * as prices from './specs/prices';
import { CURABLE_FIELDS, FITTED_FIELDS, RECTIFIER_FIELDS } from './specs/rectifier';
import { CURRENT_ROW, SPECTRUM_ROW } from './specs/shared';
import type { FieldSpec } from './specs/spec';
import { LIMIT_PLACE, OWN_LIMITS, SCENARIO_FIELDS } from './specs/study';

const SUPPLY_FIELDS = [...network.SUPPLY_FIELDS, ...network.SUPPLY_DETAILS];

/** By the key in the project file that leads to them. */
const FIELDS = new Map<string | number, readonly Pick<FieldSpec, 'key' | 'label'>[]>(
  Object.entries({
    '': network.PROJECT_FIELDS,
    buses: network.BUS_FIELDS,
    supply: SUPPLY_FIELDS,
    transformers: [...network.TRANSFORMER_FIELDS, ...network.TRANSFORMER_DETAILS],
    cables: [...network.CABLE_FIELDS, ...network.CABLE_DETAILS],
    loads: [
      ...LOAD_FIELDS,
      ...HARMONIC_MODEL_FIELDS,
      ...LOAD_DETAILS,
      ...RECTIFIER_FIELDS,
      { key: 'spectrum', label: phrase('common:spectrum') },
    ],
    rectifier: FITTED_FIELDS,
    retrofits: CURABLE_FIELDS,
    equipment: FILTER_FIELDS,
    filters: FILTER_FIELDS,
    scenarios: SCENARIO_FIELDS,
    spectrum: SPECTRUM_ROW,
    background: SPECTRUM_ROW,
    a: CURRENT_ROW,
    b: CURRENT_ROW,
    c: CURRENT_ROW,
    limits: [...LIMIT_PLACE, ...OWN_LIMITS],
    designRules: DESIGN_RULE_GROUPS.flatMap(({ specs }) => specs),
    prices: prices.bookFields(''),
    finance: prices.FINANCE_FIELDS,
    tariff: prices.tariffFields(''),
    capacitorUnits: prices.capacitorUnitFields(''),
    activeModules: prices.activeModuleFields(''),
  }),
);

/** A problem placed by the names and labels on the screen, where they are known, and not by the file's keys. */
export function problemText(problem: Problem): string {
  const { path = [], message } = problem;
  if (!message.params.detail || path.length === 0) return t(message);
  const place: (string | Phrase)[] = [];
  let fields = FIELDS.get('');
  let keys: (string | number)[] = [];
  for (const [depth, key] of path.entries()) {
    const value = doc.get(path.slice(0, depth + 1)) as Partial<Named> | undefined;
    if (key === 'supply') place.push(phrase('terms:supply'));
    if (typeof key === 'number' && typeof value?.id === 'string') place.push(nameOf(value as Named));
    if (FIELDS.has(key) && depth < path.length - 1) [fields, keys] = [FIELDS.get(key), []];
    else if (typeof key === 'string') keys.push(key);
  }
  const label = fields?.find((field) => field.key === keys.join('.'))?.label;
  if (label) place.push(label);
  else if (keys.length > 0 || place.length === 0) return t(message);
  return `${place.map((part) => asText(part)).join(', ')}: ${problemDetail(problem)}`;
}
