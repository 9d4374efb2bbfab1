import { inputFilterId } from '../solver/rectifier/terminals';
import { scenarioName, type Names } from '../diagnosis/naming';
import { nameIn, nameOf } from '../project/names';
import { isPassiveEntry, type FilterEntry, filterKindName, kindOf, sizeOf } from '../devices/filter';
import { filterName, type Installed } from '../diagnosis/filter-names';
import { asPhrase, formatNumber, inEveryLanguage, say, type Message, type Phrase } from '../messages/phrase';
import { amount, rating, withDecimals } from '../messages/quantity';
import type { Deviation } from '../solver/solution';
import { SUPPLY } from '../project/project';
import type { Check, Place } from '../requirements/check';
import { checkDecimals } from '../requirements/check-digits';

/** Elements that are to go by their names, not their ids. */
type Named = Parameters<typeof nameIn>[0];

export const joined = (parts: Phrase[], separator: string): Phrase =>
  inEveryLanguage((language) => parts.map((part) => part[language]).join(separator));

/** A comma parts a list only where it is not the decimal mark. */
const listed = (parts: Phrase[]): Phrase => ({ ...joined(parts, '; '), en: joined(parts, ', ').en });

export function describePlace({ kind, id, name = id, part }: Place): Phrase {
  if (kind === 'branch' && id === SUPPLY) return say('evaluationWording:supply').text;
  return joined([name, ...(part ? [part] : [])].map(asPhrase), ' · ');
}

export function describeCheck(check: Check): Message {
  const { value, limit, unit, table } = check;
  const name = check.filtersOut ? say('evaluationWording:inStage', { name: check.name }) : check.name;
  const place = describePlace(check.place);
  if (value === null || limit === null)
    return say(check.passes ? 'evaluationWording:ruleKept' : 'evaluationWording:ruleBroken', { name, place });
  const mark = check.unconfirmed ? say('evaluationWording:unconfirmed') : '';
  return say('evaluationWording:check', {
    name,
    place,
    value: withDecimals(value, unit, checkDecimals(check, value)),
    limit: withDecimals(limit, unit, checkDecimals(check, limit)),
    table,
    mark,
  });
}

/** Where in the tolerance box: "short-circuit power −20 %, C of “Old bank” +5 %". */
export function describeDeviation(project: Names, option: Installed, deviation: Deviation): Phrase {
  const driftName = (id: string): string | Phrase => {
    const load = project.loads?.find((each) => inputFilterId(each.id ?? '') === id);
    return load ? nameOf(load) : filterName(project, option, id);
  };
  const factors: [Phrase, number][] = [
    ...(['shortCircuit', 'transformer', 'frequency'] as const).map((key): [Phrase, number] => [
      say(`evaluationWording:${key}`).text,
      deviation[key],
    ]),
    ...Object.entries(deviation.filters).flatMap(([id, { capacitance, inductance }]): [Phrase, number][] => [
      [say('evaluationWording:capacitanceOf', { name: driftName(id) }).text, capacitance],
      [say('evaluationWording:inductanceOf', { name: driftName(id) }).text, inductance],
    ]),
  ];
  const parts = factors.flatMap(([name, factor]) => {
    const percent = Math.round(1000 * (factor - 1)) / 10;
    const sign = percent > 0 ? '+' : '−';
    if (percent === 0) return [];
    return [
      inEveryLanguage(
        (language) => `${name[language]} ${sign}${formatNumber(Math.abs(percent), language)} %`,
      ),
    ];
  });
  return parts.length > 0 ? listed(parts) : say('evaluationWording:exactParts').text;
}

/** Its size and tuning. A half-typed one gives what it has. */
function filterSizes(filter: FilterEntry): Phrase[] {
  const size = sizeOf(filter);
  const sizes = size ? [rating(size, kindOf(filter).size.unit)] : [];
  if (!isPassiveEntry(filter)) {
    const kvar = 'kvar' in filter && filter.kvar;
    const varies = 'kvarIn' in filter && Object.keys(filter.kvarIn ?? {}).length > 0;
    return [
      ...sizes,
      ...(varies ? [say('evaluationWording:byScenario').text] : kvar ? [rating(kvar, 'kvar')] : []),
    ];
  }
  const [a, b] = [filter.order, filter.secondOrder].map((order) => order && amount(order, '', 'order'));
  return [
    ...sizes,
    ...(filter.stepsKvar
      ? [
          say(filter.control ? 'evaluationWording:automaticSteps' : 'evaluationWording:handSteps', {
            count: filter.stepsKvar.length,
          }).text,
        ]
      : []),
    ...(filter.detuningPercent
      ? [say('evaluationWording:detuning', { percent: filter.detuningPercent }).text]
      : a
        ? [
            (b ? say('evaluationWording:orders', { a, b }) : say('evaluationWording:order', { order: a }))
              .text,
          ]
        : []),
    ...(filter.q ? [joined([asPhrase('q'), rating(filter.q, '')], '\u00a0')] : []),
  ];
}

/** Voltage class, wiring and switching, where there is something to say. */
export function filterExtras(filter: FilterEntry, scenarios: Named): Phrase[] {
  const offIn =
    filter.offIn?.length &&
    joined(
      filter.offIn.map((id) => asPhrase(scenarioName({ scenarios }, id))),
      ', ',
    );
  return [
    isPassiveEntry(filter) &&
      filter.ratedVoltageV &&
      say('evaluationWording:classV', { volts: filter.ratedVoltageV }),
    'wires' in filter && filter.wires === 4 && say('evaluationWording:wires', { wires: 4 }),
    offIn && say('evaluationWording:offIn', { scenarios: offIn }),
  ].flatMap((words) => (words ? words.text : []));
}

/** "200 kvar, order 4.70, q 40, 525 V capacitors". */
export const filterRatings = (filter: FilterEntry, scenarios: Named): Phrase =>
  listed([...filterSizes(filter), ...filterExtras(filter, scenarios)]);

export const describeFilter = (filter: FilterEntry, scenarios: Named = []): Phrase =>
  listed([filterKindName(filter.kind), ...filterSizes(filter), ...filterExtras(filter, scenarios)]);
