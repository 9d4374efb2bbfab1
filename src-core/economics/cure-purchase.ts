import { amperes, inductanceMh, starOhm, woundSize } from '../devices/quantities';
import { nameOf } from '../project/names';
import { ratedKvar } from '../equipment/capacitor-duty';
import { inputFilterParts, LEAKAGE_PERCENT, type Cure } from '../equipment/cures';
import { say, type Message } from '../messages/phrase';
import { atLeast, toFigures } from '../numerics/rounding';
import type { Project } from '../project/project';
import type { CostClass } from './bill';
import type { OrderBook } from './order-book';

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
    say('economicsCurePurchase:wound', { percent, millihenries: ofPercent(percent), amps: ratedA, volts });
  book.owner = { filter: null, bus: load.bus, load: load.id };

  if (cure.activeFrontEnd)
    buy(
      prices.frontEndFixed + prices.frontEndAt1Kva * woundSize(frameKva),
      () => [
        say('curePurchase:activeFrontEnd', { name }),
        say('economicsCurePurchase:frontEnd', { amps, volts }),
      ],
      'active',
    );
  if (pulses) {
    const kind = pulses === 12 ? 'twelvePulse' : 'eighteenPulse';
    const percent = Math.min(LEAKAGE_PERCENT, after.acReactorPercent);
    buy(prices[`${kind}Fixed`] + prices[`${kind}At1Kva`] * woundSize(frameKva), () => [
      say('curePurchase:multiPulse', { pulses, name }),
      say('economicsCurePurchase:multiPulse', { amps, volts, kva: atLeast(frameKva), percent }),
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
      say('curePurchase:inputFilter', { name }),
      say('economicsCurePurchase:inputFilter', {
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
        say('curePurchase:inputFilterCapacitor', { name }),
        say('economicsCurePurchase:capacitor', { kvar: toFigures(capacitorKvar, 3), volts: ratedVoltageV }),
      ],
      'capacitor',
    );
    if (percent)
      buy(prices.dropContactorFixed + prices.dropContactorPerA * branchA, () => [
        say('curePurchase:dropContactor', { name }),
        say('economicsCurePurchase:contactor', { volts, amps: atLeast(branchA), percent }),
      ]);
  }
  if (cure.reactorPercent > 0)
    buy(
      prices.lineReactorFixed + prices.lineReactorAt1Kvar * woundSize((cure.reactorPercent / 100) * frameKva),
      () => [say('curePurchase:lineReactor', { name }), wound(cure.reactorPercent, amps)],
    );
  if (cure.chokePercent > 0)
    buy(prices.chokeFixed + prices.chokeAt1Kvar * woundSize((cure.chokePercent / 100) * frameKva), () => [
      say('curePurchase:dcChoke', { name }),
      wound(cure.chokePercent, atLeast(DC_PER_AC * amps)),
    ]);
}
