import { nameIn } from '../diagnosis/naming';
import { filterKindName, isPassive, kindOf, sizeOf, type Filter } from '../devices/filter';
import { formatNumber, inEveryLanguage, phrasebook, type Message, type Phrase } from '../messages/phrase';
import { rating, withDecimals } from '../messages/quantity';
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
});

export const joined = (parts: Phrase[], separator: string): Phrase =>
  inEveryLanguage((language) => parts.map((part) => part[language]).join(separator));

/** A comma parts a list only where it is not the decimal mark. */
const listed = (parts: Phrase[]): Phrase => ({ ...joined(parts, '; '), en: joined(parts, ', ').en });

export function describePlace({ kind, id, name = id, part }: Place): Phrase {
  if (kind === 'branch' && id === SUPPLY) return say('supply').text;
  return inEveryLanguage(() => (part ? `${name} ${part}` : name));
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
    value: withDecimals(value, unit, checkDecimals(check)),
    limit: withDecimals(limit, unit, checkDecimals(check)),
    table,
    mark,
  });
}

/** Where in the tolerance box: "short-circuit power −20 %, f5 C +5 %". */
export function describeDeviation(deviation: Deviation, filters: Named = []): Phrase {
  const factors: [Phrase, number][] = [
    ...(['shortCircuit', 'transformer', 'frequency'] as const).map((key): [Phrase, number] => [
      say(key).text,
      deviation[key],
    ]),
    ...Object.entries(deviation.filters).flatMap(([id, { capacitance, inductance }]): [Phrase, number][] => [
      [inEveryLanguage(() => `${nameIn(filters, id)} C`), capacitance],
      [inEveryLanguage(() => `${nameIn(filters, id)} L`), inductance],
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

function filterFigures(filter: Filter): Phrase[] {
  if (!('wires' in filter)) return [rating(sizeOf(filter), kindOf(filter).size.unit)];
  const wires = say('wires', { wires: filter.wires }).text;
  const kvar = rating(filter.kvar, 'kvar');
  if (!isPassive(filter)) return [rating(filter.ratingA, 'A'), wires, ...(filter.kvar ? [kvar] : [])];
  const [a, b, q] = [filter.order, filter.secondOrder, filter.q].map(
    (value) => value && Number(value.toPrecision(3)),
  );
  return [
    kvar,
    ...(a ? [(b ? say('orders', { a, b }) : say('order', { order: a })).text] : []),
    ...(q ? [inEveryLanguage((language) => `q ${formatNumber(q, language)}`)] : []),
    ...(filter.ratedVoltageV ? [say('classV', { volts: filter.ratedVoltageV }).text] : []),
    ...(filter.wires === 4 ? [wires] : []),
  ];
}

/** "Tuned filter, 200 kvar, order 4.7, q 40, 525 V capacitors". */
export function describeFilter(filter: Filter, scenarios: Named = []): Phrase {
  const offIn = filter.offIn.map((id) => nameIn(scenarios, id)).join(', ');
  const off = offIn ? [say('offIn', { scenarios: offIn }).text] : [];
  return listed([filterKindName(filter.kind), ...filterFigures(filter), ...off]);
}
