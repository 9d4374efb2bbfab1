import { amperes, inductanceMh, starOhm, woundSize } from '../devices/quantities';
import { nameOf } from '../diagnosis/naming';
import { ratedKvar } from '../equipment/capacitor-duty';
import { inputFilterParts, LEAKAGE_PERCENT, type Cure } from '../equipment/cures';
import { phrasebook, type Message } from '../messages/phrase';
import { atLeast, toFigures } from '../numerics/rounding';
import type { Project } from '../project/project';
import type { CostClass } from './bill';
import type { OrderBook } from './order-book';

const cureItem = phrasebook({
  lineReactor: {
    en: 'Line reactor for “{name}”',
    'pt-BR': 'Reator de linha para “{name}”',
    'pt-PT': 'Bobina de linha para «{name}»',
  },
  dcChoke: {
    en: 'DC choke for “{name}”',
    'pt-BR': 'Indutor CC para “{name}”',
    'pt-PT': 'Bobina CC para «{name}»',
  },
  inputFilter: {
    en: 'Input filter for “{name}”',
    'pt-BR': 'Filtro de entrada para “{name}”',
    'pt-PT': 'Filtro de entrada para «{name}»',
  },
  inputFilterCapacitor: {
    en: 'Capacitors of the input filter for “{name}”',
    'pt-BR': 'Capacitores do filtro de entrada para “{name}”',
    'pt-PT': 'Condensadores do filtro de entrada para «{name}»',
  },
  dropContactor: {
    en: 'Capacitor contactor for “{name}”',
    'pt-BR': 'Contator dos capacitores para “{name}”',
    'pt-PT': 'Contactor dos condensadores para «{name}»',
  },
  multiPulse: {
    en: '{pulses}-pulse rectifier for “{name}”',
    'pt-BR': 'Retificador de {pulses} pulsos para “{name}”',
    'pt-PT': 'Retificador de {pulses} pulsos para «{name}»',
  },
  activeFrontEnd: {
    en: 'Active front end for “{name}”',
    'pt-BR': 'Retificador ativo para “{name}”',
    'pt-PT': 'Retificador ativo para «{name}»',
  },
});

const cureRating = phrasebook({
  wound: {
    en: '{percent} %: {millihenries} mH, {amps} A, {volts} V',
    'pt-BR': '{percent} %: {millihenries} mH; {amps} A; {volts} V',
    'pt-PT': '{percent} %: {millihenries} mH; {amps} A; {volts} V',
  },
  inputFilter: {
    en: '{amps} A, {volts} V: {millihenries} mH in series, then {kvar} kvar tuned to order {order} by {tuning} mH',
    'pt-BR':
      '{amps} A; {volts} V: {millihenries} mH em série e {kvar} kvar sintonizados na ordem {order} por {tuning} mH',
    'pt-PT':
      '{amps} A; {volts} V: {millihenries} mH em série e {kvar} kvar sintonizados na ordem {order} por {tuning} mH',
  },
  capacitor: {
    en: '{kvar} kvar at {volts} V, three wires',
    'pt-BR': '{kvar} kvar em {volts} V; três fios',
    'pt-PT': '{kvar} kvar a {volts} V; três fios',
  },
  contactor: {
    en: '{volts} V, at least {amps} A; the drive opens it below {percent} % of its rating',
    'pt-BR': '{volts} V; no mínimo {amps} A; o inversor o abre abaixo de {percent} % da potência nominal',
    'pt-PT': '{volts} V; no mínimo {amps} A; o variador abre-o abaixo de {percent} % da potência estipulada',
  },
  multiPulse: {
    en: '{amps} A, {volts} V, with a phase-shifting transformer of {kva} kVA and {percent} %',
    'pt-BR': '{amps} A; {volts} V; com transformador defasador de {kva} kVA e {percent} %',
    'pt-PT': '{amps} A; {volts} V; com transformador desfasador de {kva} kVA e {percent} %',
  },
  frontEnd: {
    en: '{amps} A, {volts} V, with its line filter',
    'pt-BR': '{amps} A; {volts} V; com o seu filtro de linha',
    'pt-PT': '{amps} A; {volts} V; com o seu filtro de linha',
  },
});

/** The proportions, in %, of the input filter that `inputFilterAt1Kva` prices. */
const PRICED_FILTER = { reactor: 10, kvar: 30 };
/** A tuned branch's rms current is at most its own at the fundamental together with this share of the drive's. */
const TRAPPED_SHARE = 0.45;
/** A bridge's DC current for each ampere of its lines. */
const DC_PER_AC = Math.sqrt(3 / 2);

/** Each of the load's units gets its own. */
export function orderCure(project: Project, book: OrderBook, cure: Cure): void {
  const { load, after, voltageV: volts, frameA: amps, frameKva, inputFilter, pulses } = cure;
  const prices = book.costs.pricesAt(volts);
  const quantity = after.count;
  const unitKw = after.ratedKw / quantity;
  const name = nameOf(load);
  const henries = (ohm: number): number => toFigures(inductanceMh(ohm, project.frequencyHz), 3);
  const ofPercent = (percent: number): number => henries((percent / 100) * starOhm(unitKw, volts));
  const buy = (unitPrice: number, words: () => [Message, Message], costClass: CostClass = 'other'): void =>
    book.addStocked(quantity * unitPrice, costClass, () => [{ words: words(), unitPrice, quantity }]);
  const wound = (percent: number, ratedA: number): Message =>
    cureRating('wound', { percent, millihenries: ofPercent(percent), amps: ratedA, volts });
  book.owner = { filter: null, bus: load.bus, load: load.id };

  if (cure.activeFrontEnd)
    buy(
      prices.frontEndFixed + prices.frontEndAt1Kva * woundSize(frameKva),
      () => [cureItem('activeFrontEnd', { name }), cureRating('frontEnd', { amps, volts })],
      'active',
    );
  if (pulses) {
    const kind = pulses === 12 ? 'twelvePulse' : 'eighteenPulse';
    const percent = Math.min(LEAKAGE_PERCENT, after.acReactorPercent);
    buy(prices[`${kind}Fixed`] + prices[`${kind}At1Kva`] * woundSize(frameKva), () => [
      cureItem('multiPulse', { pulses, name }),
      cureRating('multiPulse', { amps, volts, kva: atLeast(frameKva), percent }),
    ]);
  }
  if (inputFilter) {
    const { reactorPercent, kvarPercent, order, dropBelowPercent: percent } = inputFilter;
    const { xcOhm, xlOhm, ratedVoltageV } = inputFilterParts(project, cure, inputFilter);
    const proportion = (reactorPercent / PRICED_FILTER.reactor + kvarPercent / PRICED_FILTER.kvar) / 2;
    const kvar = (kvarPercent / 100) * unitKw;
    const capacitorKvar = ratedKvar(quantity * xcOhm, ratedVoltageV);
    const branchA = Math.hypot(amperes(kvar, volts), TRAPPED_SHARE * amps);
    buy(prices.inputFilterFixed + prices.inputFilterAt1Kva * woundSize(proportion * frameKva), () => [
      cureItem('inputFilter', { name }),
      cureRating('inputFilter', {
        amps,
        volts,
        millihenries: ofPercent(reactorPercent),
        kvar: toFigures(kvar, 3),
        order,
        tuning: henries(quantity * xlOhm),
      }),
    ]);
    buy(
      book.costs.capacitor(volts, capacitorKvar),
      () => [
        cureItem('inputFilterCapacitor', { name }),
        cureRating('capacitor', { kvar: toFigures(capacitorKvar, 3), volts: ratedVoltageV }),
      ],
      'capacitor',
    );
    if (percent)
      buy(prices.dropContactorFixed + prices.dropContactorPerA * branchA, () => [
        cureItem('dropContactor', { name }),
        cureRating('contactor', { volts, amps: atLeast(branchA), percent }),
      ]);
  }
  if (cure.reactorPercent > 0)
    buy(
      prices.lineReactorFixed + prices.lineReactorAt1Kvar * woundSize((cure.reactorPercent / 100) * frameKva),
      () => [cureItem('lineReactor', { name }), wound(cure.reactorPercent, amps)],
    );
  if (cure.chokePercent > 0)
    buy(prices.chokeFixed + prices.chokeAt1Kvar * woundSize((cure.chokePercent / 100) * frameKva), () => [
      cureItem('dcChoke', { name }),
      wound(cure.chokePercent, atLeast(DC_PER_AC * amps)),
    ]);
}
