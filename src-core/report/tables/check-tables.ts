import { nameIn } from '../../diagnosis/naming';
import { largestBy } from '../../diagnosis/severity';
import type { Assessment } from '../../evaluation/types';
import { inEveryLanguage, phrasebook, type Phrase } from '../../messages/phrase';
import type { Project } from '../../project/project';
import type { Check } from '../../requirements/check';
import { wrapText } from '../diagram/text-fit';
import { SIZES } from '../page/theme';
import type { Study } from '../study';
import {
  column,
  figure,
  group,
  withoutEmptyColumns,
  wordsIn,
  type Cell,
  type Row,
  type Table,
  type Words,
} from '../table';
import { TERMS } from '../terms';
import { filterName, joined, listed, optionName, passCell, placeName } from '../wording';

const say = phrasebook({
  worstIn: { en: 'Worst in', 'pt-BR': 'Pior em', 'pt-PT': 'Pior em' },
  worstPlaces: {
    en: 'Each check is shown where it comes closest to its limit, or exceeds it most. It was made at {count} places.',
    'pt-BR':
      'Cada verificação é mostrada onde fica mais perto do limite, ou mais o excede. Foi feita em {count} locais.',
    'pt-PT':
      'Cada verificação é mostrada onde fica mais perto do limite, ou mais o excede. Foi feita em {count} locais.',
  },
  unconfirmed: {
    en: '* This limit could not be confirmed against the published standard.',
    'pt-BR': '* Este limite não pôde ser confirmado na norma publicada.',
    'pt-PT': '* Este limite não pôde ser confirmado na norma publicada.',
  },
  duty: {
    en: 'Equipment duty in the worst case',
    'pt-BR': 'Solicitação dos equipamentos no pior caso',
    'pt-PT': 'Solicitação dos equipamentos no pior caso',
  },
  basis: { en: 'Limits: {tables}.', 'pt-BR': 'Limites: {tables}.', 'pt-PT': 'Limites: {tables}.' },
  stage: {
    en: '{check}, with {filters} out',
    'pt-BR': '{check}, sem {filters}',
    'pt-PT': '{check}, sem {filters}',
  },
  allChecks: { en: 'Every check', 'pt-BR': 'Todas as verificações', 'pt-PT': 'Todas as verificações' },
  authority: { en: 'Edition and table', 'pt-BR': 'Edição e tabela', 'pt-PT': 'Edição e tabela' },
});

/** With more places than this, a table shows only the worst of each check. */
const MAX_PLACES = 3;

/** One check before and after. Either may be absent: an order that only one has, or a filter that goes. */
interface Pair {
  label: Check;
  before?: Check;
  after?: Check;
}

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const members = groups.get(keyOf(item)) ?? [];
    members.push(item);
    groups.set(keyOf(item), members);
  }
  return [...groups.values()];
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

const decimalsFor = ({ unit, limit }: Check): number => {
  if (unit === '') return 3;
  return unit === '%' && (limit ?? 0) < 100 ? 2 : 1;
};

function checkName(project: Project, assessment: Assessment, check: Check): Words {
  const out = check.filtersOut?.map((id) => filterName(project, assessment, id)) ?? [];
  const name = isStage(check) ? say('stage', { check: check.name, filters: listed(out) }) : check.name;
  return check.unconfirmed ? joined([name, '*'], ' ') : name;
}

const valueOf = (check: Check | undefined): Cell => (check ? figure(check.value, decimalsFor(check)) : null);
const resultOf = (check: Check | undefined): Cell => (check ? passCell(check.passes) : null);

/** A name that is repeated in every row is cut to a few lines' worth. */
const shortened = (name: Words, lines: number): Phrase =>
  inEveryLanguage((language) => wrapText(wordsIn(name, language), SIZES.table, 110 * lines, 1).join(''));

function worstIn(project: Project, { scenario, phase }: Check, lines = Infinity): Cell {
  if (scenario === null) return null;
  return joined(
    [shortened(nameIn(project.scenarios, scenario), lines), ...(phase ? [phase.toUpperCase()] : [])],
    ' · ',
  );
}

const unconfirmedNote = (checks: Check[]): Words[] =>
  checks.some((check) => check.unconfirmed) ? [say('unconfirmed')] : [];

/** One table for each place, unless there are many places or each has few checks. */
function pairTables(study: Study, title: Phrase, all: Pair[]): Table[] {
  const { project, featured } = study;
  const { assessment } = featured ?? study.today;
  const nameOfPlace = ({ place }: Check): Words => shortened(placeName(project, assessment, place), 2);
  const byPlace = groupBy(all, ({ label }) => placeKey(label));
  const condensed = byPlace.length > MAX_PLACES;
  const listsPlaces = condensed || all.length < 3 * byPlace.length;
  if (!listsPlaces && byPlace.length > 1) return byPlace.flatMap((here) => pairTables(study, title, here));
  const rowOf = ({ label, before, after }: Pair): Row => {
    const last = featured ? after : before;
    return {
      cells: [
        checkName(project, assessment, label),
        listsPlaces ? nameOfPlace(label) : null,
        project.scenarios.length > 1 || label.phase ? worstIn(project, label, 1) : null,
        label.unit || null,
        figure(label.limit, decimalsFor(label)),
        valueOf(before),
        resultOf(before),
        valueOf(after),
        resultOf(after),
        figure(last?.marginPercent, 1),
      ],
      look: last?.passes === false ? 'failed' : undefined,
    };
  };
  const table = withoutEmptyColumns({
    title: listsPlaces ? title : joined([title, nameOfPlace(all[0].label)], ' · '),
    columns: [
      ...[TERMS.check, TERMS.place, say('worstIn'), TERMS.unit, TERMS.limit].map((head) => column(head)),
      ...[TERMS.today, TERMS.result, TERMS.withDesign, TERMS.result].map((head) => column(head)),
      column(TERMS.margin, '%'),
    ],
    rows: (condensed ? worstPlaces(all) : all)
      .toSorted((a, b) => (a.label.order ?? 0) - (b.label.order ?? 0))
      .map(rowOf),
    notes: [
      ...(condensed ? [say('worstPlaces', { count: byPlace.length })] : []),
      ...unconfirmedNote(all.map(({ label }) => label)),
    ],
  });
  return [table];
}

/** One table for each edition and table that the checks of a group come from: today, and with the design. */
export function complianceTables(study: Study, checkGroup: Check['group']): Table[] {
  const inGroup = (assessment?: Assessment): Check[] =>
    assessment?.checks.filter((check) => check.group === checkGroup) ?? [];
  const all = pairs(inGroup(study.today.assessment), inGroup(study.featured?.assessment));
  return groupBy(all, ({ label }) => label.table.en).flatMap((same) =>
    pairTables(study, same[0].label.table, same),
  );
}

export function dutyTable(project: Project, assessment: Assessment): Table {
  const duty = assessment.checks.filter((check) => check.group === 'duty');
  const worstStages = groupBy(duty.filter(isStage), placeKey).flatMap(
    (stages) => largestBy(stages, ({ ratio }) => ratio) ?? [],
  );
  const checks = [...duty.filter((check) => !isStage(check)), ...worstStages];
  const tables = groupBy(checks, (check) => check.table.en).map(([check]) => check.table);
  return {
    title: say('duty'),
    columns: [
      ...[TERMS.check, TERMS.unit, TERMS.nominal, TERMS.worstCase, TERMS.limit].map((head) => column(head)),
      column(TERMS.margin, '%'),
      column(TERMS.result),
    ],
    rows: groupBy(checks, placeKey).flatMap((here) => [
      group(placeName(project, assessment, here[0].place)),
      ...here.map((check): Row => ({
        cells: [
          checkName(project, assessment, check),
          check.unit,
          ...[check.nominal, check.value, check.limit].map((value) => figure(value, decimalsFor(check))),
          figure(check.marginPercent, 1),
          passCell(check.passes),
        ],
        look: check.passes ? undefined : 'failed',
      })),
    ]),
    notes: [say('basis', { tables: joined(tables, '; ') }), ...unconfirmedNote(checks)],
  };
}

/** Every check of one option, for a spreadsheet. */
function checkRows(project: Project, assessment: Assessment): Cell[][] {
  return assessment.checks.map((check) => [
    check.table,
    checkName(project, assessment, check),
    placeName(project, assessment, check.place),
    worstIn(project, check),
    check.unit || null,
    ...[check.nominal, check.value, check.limit].map((value) => figure(value, decimalsFor(check))),
    figure(check.marginPercent, 1),
    passCell(check.passes),
  ]);
}

export function allChecksTable(study: Study): Table {
  const options = [study.today.assessment, ...study.options];
  return {
    title: say('allChecks'),
    columns: [
      ...[TERMS.option, say('authority'), TERMS.check, TERMS.place, say('worstIn'), TERMS.unit].map((head) =>
        column(head),
      ),
      ...[TERMS.nominal, TERMS.worstCase, TERMS.limit].map((head) => column(head)),
      column(TERMS.margin, '%'),
      column(TERMS.result),
    ],
    rows: options.flatMap((option) =>
      checkRows(study.project, option).map((cells) => ({ cells: [optionName(option), ...cells] })),
    ),
    notes: unconfirmedNote(options.flatMap((option) => option.checks)),
  };
}
