import { filterName, type Installed } from '../../diagnosis/filter-names';
import { scenarioName, type Names } from '../../diagnosis/naming';
import type { OptionResult } from '../../evaluation/types';
import { describeDeviation } from '../../evaluation/wording';
import { inEveryLanguage, phrase, say, type Phrase } from '../../messages/phrase';
import { rating } from '../../messages/quantity';
import { groupBy, largestBy } from '../../numerics/lists';
import type { ProjectFile } from '../../project/project';
import type { Check } from '../../requirements/check';
import { checkDecimals } from '../../requirements/check-digits';
import type { Study } from '../study';
import {
  column,
  figure,
  tableOf,
  wordsIn,
  type Cell,
  type Field,
  type Figure,
  type Table,
  type Words,
} from '../table';
import { joined, onceEach, optionName, passCell, placeName } from '../wording';

export const RESIDUE_NOTE = say('checkTables:residue');

/** With more places than this, a table shows only the worst of each check. */
const MAX_PLACES = 3;

/** One check before and after. Either may be absent: an order that only one has, or a filter that goes. */
interface Pair {
  label: Check;
  before?: Check;
  after?: Check;
}

const isStage = (check: Check): boolean => Boolean(check.filtersOut?.length);
const kindKey = (check: Check): string =>
  JSON.stringify([check.table.en, check.code, check.name.en, isStage(check)]);
const placeKey = ({ place }: Check): string => JSON.stringify([place.kind, place.id, place.part]);

function pairs(before: Check[], after: Check[]): Pair[] {
  const sides = [
    ...after.map((check) => ({ check, side: 'after' })),
    ...before.map((check) => ({ check, side: 'before' })),
  ];
  return groupBy(sides, ({ check }) => kindKey(check) + placeKey(check)).map((members) => {
    const worst = (wanted: string): Check | undefined =>
      largestBy(
        members.filter(({ side }) => side === wanted),
        ({ check }) => check.ratio,
      )?.check;
    return { label: worst('after') ?? members[0].check, before: worst('before'), after: worst('after') };
  });
}

function worstPlaces(all: Pair[]): Pair[] {
  return groupBy(all, ({ label }) => kindKey(label)).flatMap((same) => {
    const worst = (['before', 'after'] as const).map((side) =>
      largestBy(
        same.filter((pair) => pair[side]),
        (pair) => pair[side]?.ratio ?? 0,
      ),
    );
    return same.filter((pair) => worst.includes(pair));
  });
}

function checkName(project: Names, option: Installed, check: Check): Words {
  const out = check.filtersOut?.map((id) => filterName(project, option, id)) ?? [];
  const name = isStage(check)
    ? say('checkTables:stage', { check: check.name, filters: joined(out, '; ') })
    : check.name;
  return check.unconfirmed ? joined([name, '*'], ' ') : name;
}

const valueOf = (check: Check, value: number | null): Cell =>
  value !== null && Number.isFinite(value) ? { value, decimals: checkDecimals(check, value) } : null;

/** A check that fails never shows a margin of zero. */
export function marginOf({ marginPercent, passes, ratio }: Check): Figure | null {
  const margin = figure(marginPercent, 'percent', passes ? undefined : 0);
  return margin && { ...margin, ratio };
}

/** A name that is repeated in every row is cut to a few lines' worth. */
const shortened = (name: Words, most: number): Phrase =>
  inEveryLanguage((language) => {
    const letters = [...wordsIn(name, language)];
    const head = letters.slice(0, most - 1).join('');
    return letters.length > most ? `${head.trimEnd()}…` : letters.join('');
  });

function worstIn(project: Names, { scenario, phase, kvarOn, between }: Check, most = Infinity): Cell {
  if (scenario === null) return null;
  const named = (id: string): Words => shortened(scenarioName(project, id), most);
  const kvar = kvarOn && Object.values(kvarOn).reduce((sum, each) => sum + each, 0);
  return joined(
    [
      between
        ? say('checkTables:between', { a: named(between.from), b: named(between.to) })
        : named(scenario),
      kvar !== undefined && say('checkTables:kvarOn', { kvar: rating(kvar, 'kvar') }),
      phase?.toUpperCase(),
    ],
    ' · ',
  );
}

const unconfirmedNote = (checks: readonly Check[]): Words | false =>
  checks.some((check) => check.unconfirmed) && say('checkTables:unconfirmed');

/** One table for each place, unless there are many places or each has few checks. */
function pairTables(study: Study, title: Phrase, all: Pair[]): Table[] {
  const { project, featured } = study;
  const { evaluation } = featured ?? study.today;
  const nameOfPlace = ({ place }: Check): Words => shortened(placeName(project, evaluation, place), 56);
  const byPlace = groupBy(all, ({ label }) => placeKey(label));
  const condensed = byPlace.length > MAX_PLACES;
  const listsPlaces = condensed || all.length < 3 * byPlace.length;
  if (!listsPlaces && byPlace.length > 1) return byPlace.flatMap((here) => pairTables(study, title, here));
  const last = ({ before, after }: Pair): Check | undefined => (featured ? after : before);
  const side = (head: Words, key: 'before' | 'after'): Field<Pair>[] => [
    [head, ({ [key]: check }) => check && valueOf(check, check.value)],
    [phrase('terms:result'), ({ [key]: check }) => check && passCell(check.passes)],
  ];
  const table = tableOf(
    listsPlaces ? title : joined([title, nameOfPlace(all[0].label)], ' · '),
    (condensed ? worstPlaces(all) : all).toSorted((a, b) => (a.label.order ?? 0) - (b.label.order ?? 0)),
    [
      [phrase('terms:check'), ({ label }) => checkName(project, evaluation, label)],
      [phrase('terms:place'), ({ label }) => listsPlaces && nameOfPlace(label)],
      [
        say('checkTables:worstIn'),
        ({ label }) => (project.scenarios.length > 1 || label.phase) && worstIn(project, label, 28),
      ],
      [phrase('terms:unit'), ({ label }) => label.unit],
      [phrase('terms:limit'), ({ label }) => valueOf(label, label.limit)],
      ...side(phrase('terms:today'), 'before'),
      ...side(phrase('terms:withDesign'), 'after'),
      [column(phrase('terms:margin'), '%'), (pair) => last(pair) && marginOf(last(pair)!)],
    ],
    {
      look: (pair) => last(pair)?.passes === false && 'failed',
      notes: [
        condensed && say('checkTables:worstPlaces', { count: byPlace.length }),
        unconfirmedNote(all.map(({ label }) => label)),
      ],
    },
  );
  return [table];
}

/** One table for each edition and table that the checks of a group come from: today, and with the design. */
export function complianceTables(study: Study, checkGroup: Check['group']): Table[] {
  const inGroup = (evaluation?: OptionResult): Check[] =>
    evaluation?.checks.filter((check) => check.group === checkGroup) ?? [];
  const all = pairs(inGroup(study.today.evaluation), inGroup(study.featured?.evaluation));
  return groupBy(all, ({ label }) => label.table.en).flatMap((same) =>
    pairTables(study, same[0].label.table, same),
  );
}

const FIGURES: Field<Check>[] = [
  [phrase('terms:unit'), (check) => check.unit],
  [phrase('terms:nominal'), (check) => valueOf(check, check.nominal)],
  [{ head: phrase('terms:worstCase'), means: 'worstCase' }, (check) => valueOf(check, check.value)],
  [phrase('terms:limit'), (check) => valueOf(check, check.limit)],
  [column(phrase('terms:margin'), '%'), marginOf],
  [phrase('terms:result'), (check) => passCell(check.passes)],
];

/** The editions and tables that these checks come from. */
export const authoritiesOf = (checks: readonly Check[]): Phrase =>
  joined(onceEach(checks.map(({ table }) => table)), '; ');

export function dutyTable(project: Names, evaluation: OptionResult): Table {
  const duty = evaluation.checks.filter((check) => check.group === 'duty');
  const worstStages = groupBy(duty.filter(isStage), placeKey).flatMap(
    (stages) => largestBy(stages, ({ ratio }) => ratio) ?? [],
  );
  const checks = [...duty.filter((check) => !isStage(check)), ...worstStages];

  return tableOf(
    say('checkTables:duty'),
    groupBy(checks, placeKey).flat(),
    [[phrase('terms:check'), (check) => checkName(project, evaluation, check)], ...FIGURES],
    {
      group: ({ place }) => placeName(project, evaluation, place),
      look: ({ passes }) => !passes && 'failed',
      notes: [say('checkTables:basis', { tables: authoritiesOf(checks) }), unconfirmedNote(checks)],
    },
  );
}

export const tightestFirst = (checks: readonly Check[]): Check[] =>
  checks.toSorted((a, b) => b.ratio - a.ratio);

const checkFields = (project: Names, option: Installed): Field<Check>[] => [
  [phrase('terms:check'), (check) => checkName(project, option, check)],
  [{ head: say('checkTables:authority'), aside: 'under' }, (check) => check.table],
  [phrase('terms:place'), ({ place }) => placeName(project, option, place)],
  ...FIGURES,
  [say('checkTables:worstIn'), (check) => worstIn(project, check)],
  [
    { head: say('checkTables:tolerances'), aside: 'folded' },
    ({ deviation }) => deviation && describeDeviation(project, option, deviation),
  ],
];

/** Each with where its worst case lies. */
export const checksTable = (
  project: Names & Pick<ProjectFile, 'tolerances'>,
  option: Installed,
  checks: readonly Check[],
): Table =>
  tableOf(say('checkTables:checks'), checks, checkFields(project, option), {
    notes: [unconfirmedNote(checks), project.tolerances?.residuePercent !== 0 && RESIDUE_NOTE],
  });

/** Of every option, in one table that a spreadsheet can filter. */
export function allChecksTable({ project, today, options }: Study): Table {
  const all = [today.evaluation, ...options].flatMap((option) => {
    const fields = checkFields(project, option);
    return option.checks.map((check) => ({ option, check, fields }));
  });
  type Entry = (typeof all)[number];
  return tableOf(
    say('checkTables:allChecks'),
    all,
    [
      [phrase('terms:option'), ({ option }) => optionName(option)],
      ...checkFields(project, today.evaluation).map(([head], at): Field<Entry> => [
        head,
        ({ check, fields }) => fields[at][1](check),
      ]),
    ],
    {
      notes: [
        unconfirmedNote(all.map(({ check }) => check)),
        project.tolerances.residuePercent > 0 && RESIDUE_NOTE,
      ],
    },
  );
}
