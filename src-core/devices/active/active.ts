import type { CompensatingWaveform } from '../../equipment/pq-theory';
import { phrase, say } from '../../messages/phrase';
import { atLeast, toFigures } from '../../numerics/rounding';
import type { DesignRules } from '../../project/commercial-schema';
import type { UnitKind } from '../kind';
import { amperes, kilovoltAmperes } from '../quantities';
import { FORM, rulesForm, type ActiveFilter } from './fields';
import { ACTIVE_GLYPH, activeSchematic } from './schematic';

export interface ActiveDuty {
  type: 'active';
  bus: string;
  ratingA: number;
  /** What it would give if nothing limited it, in the worst case; and that with the reserve. */
  demandA: number;
  neededRatingA: number;
  saturated: boolean;
  /** 0 with three wires. */
  neutralRatingA: number;
  /** In the scenario where it works hardest; null if it is never on. */
  waveform: (CompensatingWaveform & { scenario: string }) | null;
}

export const reserveFactor = ({ active }: DesignRules): number => 1 + active.reservePercent / 100;

/** A converter that gives the loads their harmonic current. It limits its own current, so it has no overload. */
export const active: UnitKind<ActiveFilter, ActiveDuty> = {
  name: say('active:active').text,
  family: 'active',
  size: { key: 'ratingA', label: phrase('common:ratedCurrent'), unit: 'A' },
  blank: { ratingA: 100, wires: undefined },
  form: FORM,
  rulesForm,
  fault({ orders = [] }) {
    const at = orders.findIndex((order, index) => orders.indexOf(order) < index);
    return at < 0
      ? undefined
      : { path: ['orders', at], message: say('active:repeatedActiveOrder', { order: orders[at] }) };
  },
  firstSize: ({ harmonicKva, loadKva, voltageV }) =>
    toFigures(amperes(Math.max(1.2 * harmonicKva, loadKva / 20), voltageV), 2),

  usesNeutral: ({ wires }: ActiveFilter) => wires === 4,

  ratedBy: 'demand',
  capacityA: ({ ratingA }, { rules }) => ratingA / reserveFactor(rules),
  lossW: ({ ratingA }, { voltageV, rules: { active } }, currentA) =>
    10 * kilovoltAmperes(active.lossPercent * currentA + active.standbyLossPercent * ratingA, voltageV),
  buy(filter, { voltageV: volts }, _demandA, purchase) {
    const { activeFixed, couplingPerKva } = purchase.costs.pricesAt(volts);
    const { ratingA, needsCoupling } = purchase.modules(filter, volts);
    purchase.switchgear(activeFixed, volts, ratingA, () => say('active:activeConnection'));
    if (!needsCoupling) return;
    const kva = kilovoltAmperes(ratingA, volts);
    purchase.add(couplingPerKva * kva, () => [
      say('active:coupling'),
      say('active:couplingRating', { kva: atLeast(kva), volts }),
    ]);
  },

  duty: ({ bus, ratingA, wires }, { rules }, demandA) => ({
    type: 'active',
    bus,
    ratingA,
    demandA,
    neededRatingA: demandA * reserveFactor(rules),
    saturated: demandA > ratingA,
    neutralRatingA: wires === 4 ? rules.active.neutralFactor * ratingA : 0,
    waveform: null,
  }),
  ratings: (duty) => [
    { label: phrase('common:ratedCurrent'), value: duty.ratingA, unit: 'A', quantity: 'rating' },
    { label: say('active:neutralRating').text, value: duty.neutralRatingA, unit: 'A', quantity: 'rating' },
    { label: say('active:demand').text, value: duty.demandA, unit: 'A' },
    { label: say('active:withReserve').text, value: duty.neededRatingA, unit: 'A' },
    { label: say('active:fullPeak').text, value: duty.waveform?.peakA, unit: 'A' },
  ],
  warnings(duty, name) {
    const { demandA: demand, ratingA: rating, neededRatingA: needed, neutralCurrentA, neutralRatingA } = duty;
    // A saturated unit with nothing but triplens sits exactly on a neutral rating of three times.
    const neutralIsOver = neutralCurrentA > neutralRatingA * (1 + 1e-6);
    return [
      ...(needed > rating
        ? [
            say(duty.saturated ? 'active:activeSaturates' : 'active:activeLacksReserve', {
              name,
              demand,
              rating,
              needed,
            }),
          ]
        : []),
      ...(neutralIsOver
        ? [say('active:activeNeutralOverloaded', { name, current: neutralCurrentA, rating: neutralRatingA })]
        : []),
    ];
  },
  glyph: () => ACTIVE_GLYPH,
  schematic: ({ ratingA }, _setting, language) => activeSchematic(ratingA, language),
};
