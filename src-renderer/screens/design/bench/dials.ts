import { kindOf, type FilterEntry } from '../../../../src-core/devices/filter';
import { phrase, type NameIn, type Phrase } from '../../../../src-core/messages/phrase';
import { mostActiveKvar, type Dial } from '../../../../src-core/tuning/retune';
import type { NumberRules } from '../../../language/number-error';

export interface Travel {
  min: number;
  max: number;
  step: number;
}

export interface DialLook {
  name: Phrase;
  unit?: string;
  term?: NameIn<'glossary'>;
  /** What may be typed. */
  rules: NumberRules;
  /** What the slider spans around a value. */
  travel(value: number): Travel;
}

/** From almost nothing to about two and a half times the value, in round steps. */
function sizeTravel(value: number): Travel {
  const decade = 10 ** Math.floor(Math.log10(value / 100));
  const step = Number((decade * (value / decade >= 500 ? 5 : 1)).toPrecision(1));
  return { min: step, max: Number((2.5 * value).toPrecision(2)), step };
}

/** Narrow enough that a pixel is about a hundredth of an order near the 5th. */
function orderTravel(order: number): Travel {
  const reach = Math.max(1.5, Math.round(order / 4));
  return { min: Math.max(1.1, Math.round(order) - reach), max: Math.round(order) + reach, step: 0.01 };
}

const SIZE = { rules: { above: 0 }, travel: sizeTravel };

const DIALS: Record<Dial, DialLook> = {
  order: { name: phrase('terms:order'), term: 'detuning', rules: { above: 1 }, travel: orderTravel },
  detuningPercent: {
    name: phrase('bank:detuning'),
    unit: '%',
    term: 'detuning',
    rules: { min: 1, max: 50 },
    travel: () => ({ min: 4, max: 16, step: 0.01 }),
  },
  secondOrder: { name: phrase('common:secondOrder'), rules: { above: 1 }, travel: orderTravel },
  firstSharePercent: {
    name: phrase('dials:lowerOrdersShare'),
    unit: '%',
    rules: { min: 1, max: 99 },
    travel: () => ({ min: 1, max: 99, step: 1 }),
  },
  q: { ...SIZE, name: phrase('dials:qualityFactor'), term: 'qualityFactor' },
};

/** An active unit's kvar may be nothing or negative, and its slider ends where its rating does. */
export function dialLook(filter: FilterEntry, dial: Dial, busVoltageV: number): DialLook {
  const { key, label, unit } = kindOf(filter).size;
  if (dial === key) return { ...SIZE, name: label, unit };
  if (!('ratingA' in filter)) return DIALS[dial];
  const most = mostActiveKvar(filter.ratingA, busVoltageV);
  const travel = (kvar: number): Travel => ({
    min: Math.min(0, Math.floor(kvar)),
    max: Math.max(most, Math.ceil(kvar)),
    step: 1,
  });
  return { name: phrase('common:reactivePower'), unit: 'kvar', rules: {}, travel };
}
