import type { Purchase } from '../devices/kind';
import { capacitanceUf, inductanceMh } from '../devices/quantities';
import { type PartOrder } from '../equipment/branch-order';
import { ratedKvar } from '../equipment/capacitor-duty';
import { amount } from '../messages/quantity';
import { atLeast } from '../numerics/rounding';
import { item, rating } from './bill-phrases';

export function buyPart(purchase: Purchase, voltageV: number, frequencyHz: number, order: PartOrder): void {
  const { costs } = purchase;
  const { type, label: part, ohm, duty } = order;
  const rated = costs.partMargin * duty;
  if (type === 'capacitor') {
    const words = () => {
      const volts = part === 'C1' ? duty : atLeast(duty);
      const microfarads = amount(capacitanceUf(ohm, frequencyHz), '', 'part');
      return rating('capacitor', {
        part,
        kvar: amount(ratedKvar(ohm, volts), '', 'rating'),
        volts,
        microfarads,
      });
    };
    purchase.add(
      costs.capacitor(voltageV, ratedKvar(ohm, duty)),
      () => [item('capacitor'), words()],
      'capacitor',
    );
  } else if (type === 'resistor')
    purchase.add(costs.resistor(voltageV, rated), () => [
      item('resistor'),
      rating('resistor', { part, ohms: amount(ohm, '', 'part'), watts: atLeast(rated) }),
    ]);
  else
    purchase.add(costs.reactor(voltageV, ohm, rated), () => [
      item('reactor'),
      rating('reactor', {
        part,
        millihenries: amount(inductanceMh(ohm, frequencyHz), '', 'part'),
        amps: atLeast(rated),
        peak: atLeast(costs.partMargin * order.peakA),
        milliohms: amount(1000 * order.windingOhm, '', 'rating'),
      }),
    ]);
}

/** One branch's or step's protection, and its contactor. `ratingA` only words the bill. */
export function buySwitchgear(
  purchase: Purchase,
  volts: number,
  netKvar: number,
  switched: boolean,
  ratingA: number,
): void {
  const words = () => rating('switchgear', { volts, amps: atLeast(ratingA) });
  purchase.add(purchase.costs.branch(volts, netKvar), () => [item('protection'), words()]);
  if (switched) purchase.add(purchase.costs.stage(volts, netKvar), () => [item('stage'), words()]);
}

/** What a bus's new branches share. `stages` is 0 where they are not switched. */
export function buyPanel(purchase: Purchase, volts: number, netKvar: number, stages: number): void {
  const { costs } = purchase;
  if (netKvar > 0)
    purchase.add(costs.panel(volts, netKvar), () => [
      item('panel'),
      rating('panel', { volts, kvar: amount(netKvar, '', 'rating') }),
    ]);
  if (stages > 0)
    purchase.add(costs.controller(volts), () => [
      item('controller'),
      rating('controller', { count: stages }),
    ]);
}
