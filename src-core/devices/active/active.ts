import type { CompensatingWaveform } from '../../equipment/pq-theory';
import { phrasebook } from '../../messages/phrase';
import { atLeast, toFigures } from '../../numerics/rounding';
import type { DesignRules } from '../../project/commercial-schema';
import { LABELS } from '../fields';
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

const say = phrasebook({
  active: { en: 'Active filter', 'pt-BR': 'Filtro ativo', 'pt-PT': 'Filtro ativo' },
  repeatedActiveOrder: {
    en: 'Order {order} is listed twice. Remove one.',
    'pt-BR': 'A ordem {order} aparece duas vezes. Remova uma.',
    'pt-PT': 'A ordem {order} aparece duas vezes. Remova uma.',
  },
  activeConnection: {
    en: 'Breaker and current transformers (allowance)',
    'pt-BR': 'Disjuntor e transformadores de corrente (verba)',
    'pt-PT': 'Disjuntor e transformadores de corrente (verba)',
  },
  coupling: {
    en: 'Coupling transformer',
    'pt-BR': 'Transformador de acoplamento',
    'pt-PT': 'Transformador de acoplamento',
  },
  couplingRating: {
    en: '{kva} kVA, {volts} V',
    'pt-BR': '{kva} kVA; {volts} V',
    'pt-PT': '{kva} kVA; {volts} V',
  },
  neutralRating: {
    en: 'Rated neutral current',
    'pt-BR': 'Corrente nominal do neutro',
    'pt-PT': 'Corrente estipulada do neutro',
  },
  demand: { en: 'Current asked of it', 'pt-BR': 'Corrente solicitada', 'pt-PT': 'Corrente solicitada' },
  withReserve: {
    en: 'The same, with the reserve',
    'pt-BR': 'A mesma, com a reserva',
    'pt-PT': 'A mesma, com a reserva',
  },
  fullPeak: {
    en: 'Peak for full compensation (p-q theory)',
    'pt-BR': 'Pico para compensação total (teoria p-q)',
    'pt-PT': 'Pico para compensação total (teoria p-q)',
  },
  activeSaturates: {
    en: '“{name}” saturates: it is asked for up to {demand:0} A and gives its {rating:0} A, so it cancels only part of each order. The figures allow for that. Cancelling all, with the reserve, would take {needed:0} A.',
    'pt-BR':
      '“{name}” satura: são pedidos até {demand:0} A e ele fornece os seus {rating:0} A; por isso compensa só parte de cada ordem. Os números levam isso em conta. Compensar tudo, com a reserva, exigiria {needed:0} A.',
    'pt-PT':
      '«{name}» satura: são-lhe pedidos até {demand:0} A e fornece os seus {rating:0} A; por isso compensa só parte de cada ordem. Os números têm isso em conta. Compensar tudo, com a reserva, exigiria {needed:0} A.',
  },
  activeLacksReserve: {
    en: 'Active filter “{name}” gives up to {demand:0} A of its {rating:0} A. With the reserve it needs {needed:0} A.',
    'pt-BR':
      'O filtro ativo “{name}” fornece até {demand:0} A dos seus {rating:0} A. Com a reserva, precisa de {needed:0} A.',
    'pt-PT':
      'O filtro ativo «{name}» fornece até {demand:0} A dos seus {rating:0} A. Com a reserva, precisa de {needed:0} A.',
  },
  activeNeutralOverloaded: {
    en: 'Active filter “{name}” is asked for {current:0} A in its neutral, which is rated {rating:0} A. It will cancel less than is shown here.',
    'pt-BR':
      'São pedidos {current:0} A ao neutro do filtro ativo “{name}”, que é de {rating:0} A. Ele compensará menos do que o mostrado aqui.',
    'pt-PT':
      'São pedidos {current:0} A ao neutro do filtro ativo «{name}», que é de {rating:0} A. Compensará menos do que aqui se mostra.',
  },
});

const reserve = ({ active }: DesignRules): number => 1 + active.reservePercent / 100;

/** A converter that gives the loads their harmonic current. It limits its own current, so it has no overload. */
export const active: UnitKind<ActiveFilter, ActiveDuty> = {
  name: say('active').text,
  family: 'active',
  size: { key: 'ratingA', label: LABELS.ratedCurrent, unit: 'A' },
  blank: { ratingA: 100, wires: undefined },
  form: FORM,
  rulesForm,
  fault({ orders = [] }) {
    const at = orders.findIndex((order, index) => orders.indexOf(order) < index);
    return at < 0
      ? undefined
      : { path: ['orders', at], message: say('repeatedActiveOrder', { order: orders[at] }) };
  },
  firstSize: ({ harmonicKva, loadKva, voltageV }) =>
    toFigures(amperes(Math.max(1.2 * harmonicKva, loadKva / 20), voltageV), 2),

  usesNeutral: ({ wires }: ActiveFilter) => wires === 4,

  ratedBy: 'demand',
  capacityA: ({ ratingA }, { rules }) => ratingA / reserve(rules),
  lossW: ({ ratingA }, { voltageV, rules: { active } }, currentA) =>
    10 * kilovoltAmperes(active.lossPercent * currentA + active.standbyLossPercent * ratingA, voltageV),
  buy(filter, { voltageV: volts }, _demandA, purchase) {
    const { activeFixed, couplingPerKva } = purchase.costs.pricesAt(volts);
    const { ratingA, needsCoupling } = purchase.modules(filter, volts);
    purchase.switchgear(activeFixed, volts, ratingA, () => say('activeConnection'));
    if (!needsCoupling) return;
    const kva = kilovoltAmperes(ratingA, volts);
    purchase.add(couplingPerKva * kva, () => [
      say('coupling'),
      say('couplingRating', { kva: atLeast(kva), volts }),
    ]);
  },

  duty: ({ bus, ratingA, wires }, { rules }, demandA) => ({
    type: 'active',
    bus,
    ratingA,
    demandA,
    neededRatingA: demandA * reserve(rules),
    saturated: demandA > ratingA,
    neutralRatingA: wires === 4 ? rules.active.neutralFactor * ratingA : 0,
    waveform: null,
  }),
  ratings: (duty) => [
    { label: LABELS.ratedCurrent, value: duty.ratingA, unit: 'A', quantity: 'rating' },
    { label: say('neutralRating').text, value: duty.neutralRatingA, unit: 'A', quantity: 'rating' },
    { label: say('demand').text, value: duty.demandA, unit: 'A' },
    { label: say('withReserve').text, value: duty.neededRatingA, unit: 'A' },
    { label: say('fullPeak').text, value: duty.waveform?.peakA, unit: 'A' },
  ],
  warnings(duty, name) {
    const { demandA: demand, ratingA: rating, neededRatingA: needed, neutralCurrentA, neutralRatingA } = duty;
    // A saturated unit with nothing but triplens sits exactly on a neutral rating of three times.
    const neutralIsOver = neutralCurrentA > neutralRatingA * (1 + 1e-6);
    return [
      ...(needed > rating
        ? [say(duty.saturated ? 'activeSaturates' : 'activeLacksReserve', { name, demand, rating, needed })]
        : []),
      ...(neutralIsOver
        ? [say('activeNeutralOverloaded', { name, current: neutralCurrentA, rating: neutralRatingA })]
        : []),
    ];
  },
  glyph: () => ACTIVE_GLYPH,
  schematic: ({ ratingA }, _setting, language) => activeSchematic(ratingA, language),
};
