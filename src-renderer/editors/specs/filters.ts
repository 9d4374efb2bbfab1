import { orderOfDetuning } from '../../../src-core/devices/detuning';
import {
  fieldsOf,
  FILTER_KIND_NAMES,
  filterKindName,
  isKnownKind,
  isPassiveKind,
  kindOf,
  UNIT_KIND_NAMES,
  unitKind,
  type FilterEntry,
  type FilterKindName,
  type Unit,
} from '../../../src-core/devices/filter';
import { passiveKind, type PassiveKind, type Tuning } from '../../../src-core/devices/passive-kinds';
import { phrase } from '../../../src-core/messages/phrase';
import { filterAsKind, withPartsEntry } from '../../../src-core/project/edits/filter-kind';
import { controlFields, DETUNING_FIELD, without } from './bank';
import { BUS, NAME, WIRES } from './shared';
import {
  branchChoices,
  choiceSpec,
  flagSpec,
  formSpec,
  namedBy,
  numberSpec,
  type Entry,
  type FieldSpec,
} from './spec';

const passive = ({ kind }: Entry): PassiveKind | undefined =>
  typeof kind === 'string' && isPassiveKind(kind) ? passiveKind(kind) : undefined;
const bySize = (filter: Entry): boolean => !!passive(filter) && !filter.nameplate;
const tunes = (field: keyof Tuning) => (filter: Entry) =>
  bySize(filter) && !!passive(filter)?.fields.includes(field);
const byNameplate = (field?: keyof Tuning) => (filter: Entry) =>
  !!filter.nameplate && (!field || !!passive(filter)?.fields.includes(field));
const has =
  (field: string) =>
  ({ kind }: Entry): boolean =>
    isKnownKind(kind) && fieldsOf(kind).includes(field);

const KIND = choiceSpec('kind', phrase('common:kind'), namedBy(FILTER_KIND_NAMES, filterKindName), {
  wide: true,
  loses: (filter) => !!(filter.nameplate ?? filter.coils) && phrase('filters:nameplateOrCoilData'),
  change: (filter, kind, file) =>
    filterAsKind(filter as FilterEntry, kind as FilterKindName, file.buses.at(-1)?.id ?? ''),
});
const KVAR = numberSpec('kvar', phrase('common:reactivePower'), 'kvar', {
  when: (filter) => has('kvar')(filter) && !filter.nameplate,
  term: phrase('filters:kvarHelp'),
});
const ORDER = numberSpec('order', phrase('common:tunedOrder'), undefined, {
  when: tunes('order'),
  term: 'detuning',
  read: ({ order, detuningPercent }) =>
    (order as number | undefined) ??
    (typeof detuningPercent === 'number' ? Number(orderOfDetuning(detuningPercent).toFixed(2)) : undefined),
  change: (filter, order) => ({
    ...without(filter, 'order', 'detuningPercent'),
    ...(order !== undefined && { order }),
  }),
});
const Q = numberSpec('q', phrase('common:qualityFactor'), undefined, {
  when: tunes('q'),
  term: 'qualityFactor',
});
const PLACE: FieldSpec = { ...BUS, when: (filter) => !has('branch')(filter) };
const FILTER_WIRES: FieldSpec = { ...WIRES, when: has('wires') };
const CAPACITOR_VOLTAGE = numberSpec('ratedVoltageV', phrase('filters:capacitorsRatedFor'), 'V', {
  when: (filter) => !!passive(filter),
  placeholder: phrase('common:automatic'),
});

export const FILTER_COLUMNS = [NAME, KIND, PLACE, KVAR, ORDER, Q, FILTER_WIRES, CAPACITOR_VOLTAGE];

const PASSIVE_FIELDS: FieldSpec[] = [
  ORDER,
  DETUNING_FIELD,
  numberSpec('secondOrder', phrase('common:secondOrder'), undefined, { when: tunes('secondOrder') }),
  numberSpec('firstSharePercent', phrase('filters:lowerOrdersShare'), '%', {
    when: tunes('firstSharePercent'),
    placeholder: 50,
  }),
  Q,
  numberSpec('nameplate.capacitanceUf', phrase('common:capacitance'), 'µF', { when: byNameplate() }),
  numberSpec('nameplate.inductanceMh', phrase('common:inductance'), 'mH', { when: byNameplate('q') }),
  numberSpec('nameplate.resistanceOhm', phrase('common:resistance'), 'Ω', { when: byNameplate('order') }),
  choiceSpec(
    'nameplate.connection',
    phrase('filters:partsConnectedIn'),
    {
      star: phrase('filters:star'),
      delta: phrase('filters:delta'),
      deltaCapacitors: phrase('filters:deltaCapacitors'),
    },
    { when: byNameplate(), wide: true },
  ),
  CAPACITOR_VOLTAGE,
  {
    type: 'numbers',
    key: 'stepsKvar',
    label: phrase('common:steps'),
    unit: 'kvar',
    wide: true,
    placeholder: phrase('filters:stepsKvarPlaceholder'),
    when: (filter) => !!passive(filter),
    change: (filter, steps) => ({
      ...filter,
      stepsKvar: steps,
      ...(Array.isArray(steps) &&
        !filter.nameplate && { kvar: steps.reduce((sum: number, kvar: number) => sum + kvar, 0) }),
    }),
  },
  ...controlFields((filter) => !!passive(filter)),
  flagSpec('nameplate', kindOf({ kind: 'tuned' }).parts!.label, {
    when: (filter) => !!passive(filter)?.read || !!filter.nameplate,
    change: (filter, on, file) => withPartsEntry(filter as FilterEntry, !!on, file),
  }),
];

/** A unit's own form. Where the data of its parts are given, they stand in place of the fields that they fix. */
function unitFields(kind: Unit['kind']): FieldSpec[] {
  const { form, parts } = unitKind({ kind });
  const shows = (key: string) => (filter: Entry) => {
    const byParts = !!parts && !!filter[parts.key];
    return (
      filter.kind === kind &&
      (parts?.fix.includes(key) ? !byParts : byParts || !key.startsWith(`${parts?.key}.`))
    );
  };
  const change: FieldSpec['change'] = (filter, on, file) => withPartsEntry(filter as FilterEntry, !!on, file);
  return [
    ...form.map((field) => ({ ...formSpec(field), when: shows(field.key) })),
    ...(parts ? [flagSpec(parts.key, parts.label, { when: shows(parts.key), change })] : []),
  ];
}

export const FILTER_FIELDS: FieldSpec[] = [
  NAME,
  KIND,
  PLACE,
  choiceSpec('branch', phrase('filters:inNeutralOf'), branchChoices, { when: has('branch') }),
  FILTER_WIRES,
  { ...KVAR, when: bySize },
  ...PASSIVE_FIELDS,
  ...UNIT_KIND_NAMES.flatMap(unitFields),
];
