import { FILTER_KIND_NAMES, filterKindName } from '../../../src-core/devices/filter';
import { phrase, type Phrase } from '../../../src-core/messages/phrase';
import { CURE_KINDS } from '../../../src-core/project/rectifier-schema';
import { OBJECTIVES, projectSchema } from '../../../src-core/project/schema';
import { COSTS } from '../../../src-core/results/tables/figures';
import {
  busChoices,
  choiceSpec,
  choicesSpec,
  elementChoices,
  namedBy,
  numberSpec,
  type FieldSpec,
} from './spec';

const USUAL = projectSchema.shape.search.parse({});
const NO_LIMIT = phrase('searchSettings:none');

/** A bound of the range, which stands in the file only as a whole. */
const qBound = (label: Phrase, end: number): FieldSpec =>
  numberSpec(`qRange.${end}`, label, undefined, {
    term: 'qualityFactor',
    rules: { above: 0 },
    placeholder: USUAL.qRange[end],
    mends: end === 1 ? 'qRange' : undefined,
    read: ({ qRange }) => (qRange as number[] | undefined)?.[end],
    change: (search, q) => ({
      ...search,
      qRange: ((search.qRange ?? USUAL.qRange) as unknown[]).with(end, q ?? USUAL.qRange[end]),
    }),
  });

export const searchFields = (currency: string): FieldSpec[] => [
  choiceSpec(
    'objective',
    phrase('searchSettings:objective'),
    namedBy(OBJECTIVES, (objective) =>
      objective === 'thdV' || objective === 'thdI'
        ? phrase(`searchSettings:${objective}`)
        : COSTS[objective].head,
    ),
  ),
  numberSpec('budget', phrase('searchSettings:budget'), currency, {
    rules: { above: 0 },
    placeholder: NO_LIMIT,
  }),
  numberSpec('maxKvar', phrase('searchSettings:maxKvar'), 'kvar', {
    rules: { min: 0 },
    placeholder: NO_LIMIT,
    hint: phrase('searchSettings:maxKvarHint'),
  }),
  numberSpec('maxBranches', phrase('searchSettings:maxBranches'), undefined, {
    rules: { integer: true, min: 0, max: 8 },
  }),
  qBound(phrase('searchSettings:lowQ'), 0),
  qBound(phrase('searchSettings:highQ'), 1),
  numberSpec('kvarStep', phrase('searchSettings:kvarStep'), 'kvar', {
    rules: { above: 0 },
    placeholder: phrase('searchSettings:catalogue'),
  }),
  numberSpec('seed', phrase('searchSettings:seed'), undefined, {
    rules: { integer: true },
    hint: phrase('searchSettings:seedHint'),
  }),
];

export const searchChoices = (offersCures: boolean): FieldSpec[] => [
  choicesSpec('kinds', phrase('searchSettings:kinds'), namedBy(FILTER_KIND_NAMES, filterKindName), {
    hint: phrase('searchSettings:kindsHint'),
  }),
  choicesSpec(
    'retrofits',
    phrase('searchSettings:cures'),
    namedBy(CURE_KINDS, (cure) => phrase(`cure:${cure}`)),
    { hint: phrase('searchSettings:curesHint'), when: () => offersCures },
  ),
  choicesSpec('buses', phrase('searchSettings:buses'), busChoices, {
    hint: phrase('searchSettings:busesHint'),
    change: (search, buses) => ({ ...search, buses: (buses as string[]).length > 0 ? buses : undefined }),
  }),
  choicesSpec('mayRemove', phrase('searchSettings:mayRemove'), (file) => elementChoices(file, 'equipment')),
];
