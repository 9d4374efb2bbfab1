import { inputFilterId } from '../solver/rectifier/terminals';
import { scenarioName, type Names, nameIn } from '../diagnosis/naming';
import { isPassiveEntry, type FilterEntry, filterKindName, kindOf, sizeOf } from '../devices/filter';
import { filterName, type Installed } from '../diagnosis/filter-names';
import {
  asPhrase,
  formatNumber,
  inEveryLanguage,
  phrasebook,
  type Message,
  type Phrase,
} from '../messages/phrase';
import { amount, rating, withDecimals } from '../messages/quantity';
import type { Deviation } from '../solver/solution';
import { SUPPLY } from '../project/project';
import type { Check, Place } from '../requirements/check';
import { checkDecimals } from '../requirements/check-digits';
import type { Verdict } from './types';

/** Elements that are to go by their names, not their ids. */
type Named = Parameters<typeof nameIn>[0];

export const VERDICT_NAMES: Record<Verdict, Phrase> = {
  compliant: { en: 'Compliant', 'pt-BR': 'Conforme', 'pt-PT': 'Conforme' },
  notCompliant: { en: 'Not compliant', 'pt-BR': 'Não conforme', 'pt-PT': 'Não conforme' },
  notAssessed: { en: 'Not assessed', 'pt-BR': 'Não avaliado', 'pt-PT': 'Não avaliado' },
};

const say = phrasebook({
  check: {
    en: '{name} at “{place}”: {value} against a limit of {limit} ({table}{mark})',
    'pt-BR': '{name} em “{place}”: {value} para um limite de {limit} ({table}{mark})',
    'pt-PT': '{name} em «{place}»: {value} para um limite de {limit} ({table}{mark})',
  },
  ruleKept: {
    en: '{name} at “{place}”: kept',
    'pt-BR': '{name} em “{place}”: atendida',
    'pt-PT': '{name} em «{place}»: cumprida',
  },
  ruleBroken: {
    en: '{name} at “{place}”: broken',
    'pt-BR': '{name} em “{place}”: violada',
    'pt-PT': '{name} em «{place}»: violada',
  },
  inStage: {
    en: '{name} in a switching stage',
    'pt-BR': '{name} em um estágio de manobra',
    'pt-PT': '{name} num escalão de manobra',
  },
  unconfirmed: {
    en: '; limit unconfirmed',
    'pt-BR': '; limite não confirmado',
    'pt-PT': '; limite não confirmado',
  },
  supply: { en: 'supply', 'pt-BR': 'alimentação', 'pt-PT': 'alimentação' },
  exactParts: { en: 'exact parts', 'pt-BR': 'valores nominais', 'pt-PT': 'valores nominais' },
  shortCircuit: {
    en: 'short-circuit power',
    'pt-BR': 'potência de curto-circuito',
    'pt-PT': 'potência de curto-circuito',
  },
  transformer: {
    en: 'transformer impedance',
    'pt-BR': 'impedância do transformador',
    'pt-PT': 'impedância do transformador',
  },
  frequency: { en: 'frequency', 'pt-BR': 'frequência', 'pt-PT': 'frequência' },
  order: { en: 'order {order}', 'pt-BR': 'ordem {order}', 'pt-PT': 'ordem {order}' },
  orders: { en: 'orders {a} and {b}', 'pt-BR': 'ordens {a} e {b}', 'pt-PT': 'ordens {a} e {b}' },
  detuning: {
    en: '{percent} % detuning',
    'pt-BR': 'dessintonia de {percent} %',
    'pt-PT': 'dessintonia de {percent} %',
  },
  automaticSteps: {
    en: '{count} automatic {count:step|steps}',
    'pt-BR': '{count} {count:estágio automático|estágios automáticos}',
    'pt-PT': '{count} {count:escalão automático|escalões automáticos}',
  },
  handSteps: {
    en: '{count} {count:step|steps} switched by hand',
    'pt-BR': '{count} {count:estágio manual|estágios manuais}',
    'pt-PT': '{count} {count:escalão manual|escalões manuais}',
  },
  classV: {
    en: '{volts} V capacitors',
    'pt-BR': 'capacitores de {volts} V',
    'pt-PT': 'condensadores de {volts} V',
  },
  wires: { en: '{wires} wires', 'pt-BR': '{wires} fios', 'pt-PT': '{wires} fios' },
  offIn: {
    en: 'off in {scenarios}',
    'pt-BR': 'desligado em {scenarios}',
    'pt-PT': 'desligado em {scenarios}',
  },
  capacitanceOf: { en: 'C of “{name}”', 'pt-BR': 'C de “{name}”', 'pt-PT': 'C de «{name}»' },
  inductanceOf: { en: 'L of “{name}”', 'pt-BR': 'L de “{name}”', 'pt-PT': 'L de «{name}»' },
  byScenario: {
    en: 'kvar set by scenario',
    'pt-BR': 'kvar conforme o cenário',
    'pt-PT': 'kvar consoante o cenário',
  },
});

export const joined = (parts: Phrase[], separator: string): Phrase =>
  inEveryLanguage((language) => parts.map((part) => part[language]).join(separator));

/** A comma parts a list only where it is not the decimal mark. */
const listed = (parts: Phrase[]): Phrase => ({ ...joined(parts, '; '), en: joined(parts, ', ').en });

export function describePlace({ kind, id, name = id, part }: Place): Phrase {
  if (kind === 'branch' && id === SUPPLY) return say('supply').text;
  return joined([name, ...(part ? [part] : [])].map(asPhrase), ' · ');
}

export function describeCheck(check: Check): Message {
  const { value, limit, unit, table } = check;
  const name = check.filtersOut ? say('inStage', { name: check.name }) : check.name;
  const place = describePlace(check.place);
  if (value === null || limit === null) return say(check.passes ? 'ruleKept' : 'ruleBroken', { name, place });
  const mark = check.unconfirmed ? say('unconfirmed') : '';
  return say('check', {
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
  const nameOf = (id: string): string | Phrase => {
    const load = project.loads?.find((each) => inputFilterId(each.id ?? '') === id);
    return load ? load.name || load.id! : filterName(project, option, id);
  };
  const factors: [Phrase, number][] = [
    ...(['shortCircuit', 'transformer', 'frequency'] as const).map((key): [Phrase, number] => [
      say(key).text,
      deviation[key],
    ]),
    ...Object.entries(deviation.filters).flatMap(([id, { capacitance, inductance }]): [Phrase, number][] => [
      [say('capacitanceOf', { name: nameOf(id) }).text, capacitance],
      [say('inductanceOf', { name: nameOf(id) }).text, inductance],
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
  return parts.length > 0 ? listed(parts) : say('exactParts').text;
}

/** Its size and tuning. A half-typed one gives what it has. */
function filterSizes(filter: FilterEntry): Phrase[] {
  const size = sizeOf(filter);
  const sizes = size ? [rating(size, kindOf(filter).size.unit)] : [];
  if (!isPassiveEntry(filter)) {
    const kvar = 'kvar' in filter && filter.kvar;
    const varies = 'kvarIn' in filter && Object.keys(filter.kvarIn ?? {}).length > 0;
    return [...sizes, ...(varies ? [say('byScenario').text] : kvar ? [rating(kvar, 'kvar')] : [])];
  }
  const [a, b] = [filter.order, filter.secondOrder].map((order) => order && amount(order, '', 'order'));
  return [
    ...sizes,
    ...(filter.stepsKvar
      ? [say(filter.control ? 'automaticSteps' : 'handSteps', { count: filter.stepsKvar.length }).text]
      : []),
    ...(filter.detuningPercent
      ? [say('detuning', { percent: filter.detuningPercent }).text]
      : a
        ? [(b ? say('orders', { a, b }) : say('order', { order: a })).text]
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
    isPassiveEntry(filter) && filter.ratedVoltageV && say('classV', { volts: filter.ratedVoltageV }),
    'wires' in filter && filter.wires === 4 && say('wires', { wires: 4 }),
    offIn && say('offIn', { scenarios: offIn }),
  ].flatMap((words) => (words ? words.text : []));
}

/** "200 kvar, order 4.70, q 40, 525 V capacitors". */
export const filterRatings = (filter: FilterEntry, scenarios: Named): Phrase =>
  listed([...filterSizes(filter), ...filterExtras(filter, scenarios)]);

export const describeFilter = (filter: FilterEntry, scenarios: Named = []): Phrase =>
  listed([filterKindName(filter.kind), ...filterSizes(filter), ...filterExtras(filter, scenarios)]);
