import type { Purchase } from '../devices/kind';
import { capacitanceUf, inductanceMh } from '../devices/quantities';
import { type PartOrder } from '../equipment/branch-order';
import { ratedKvar } from '../equipment/capacitor-duty';
import { say } from '../messages/phrase';
import { amount } from '../messages/quantity';
import { atLeast } from '../numerics/rounding';
import type { CostModel } from './cost-model';

/** Of a part that is made to its duty: a capacitor's rated voltage, a resistor's power or a reactor's current. */
export function partPrice(costs: CostModel, voltageV: number, { type, ohm, duty }: PartOrder): number {
  if (type === 'reactor') return costs.reactor(voltageV, ohm, costs.partMargin * duty);
  if (type === 'resistor') return costs.resistor(voltageV, costs.partMargin * duty);
  return costs.capacitor(voltageV, ratedKvar(ohm, duty));
}

export function buyPart(purchase: Purchase, voltageV: number, frequencyHz: number, order: PartOrder): void {
  const { costs } = purchase;
  const { type, label: part, ohm, duty } = order;
  const rated = costs.partMargin * duty;
  const price = partPrice(costs, voltageV, order);
  if (type === 'capacitor') {
    const words = () => {
      const volts = part === 'C1' ? duty : atLeast(duty);
      const microfarads = amount(capacitanceUf(ohm, frequencyHz), '', 'part');
      return say('economicsBill:capacitor', {
        part,
        kvar: amount(ratedKvar(ohm, volts), '', 'rating'),
        volts,
        microfarads,
      });
    };
    purchase.add(price, () => [say('bill:capacitor'), words()], 'capacitor');
  } else if (type === 'resistor')
    purchase.add(price, () => [
      say('bill:resistor'),
      say('economicsBill:resistor', { part, ohms: amount(ohm, '', 'part'), watts: atLeast(rated) }),
    ]);
  else
    purchase.add(price, () => [
      say('bill:reactor'),
      say('economicsBill:reactor', {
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
  const words = () => say('economicsBill:switchgear', { volts, amps: atLeast(ratingA) });
  purchase.add(purchase.costs.branch(volts, netKvar), () => [say('bill:protection'), words()]);
  if (switched) purchase.add(purchase.costs.stage(volts, netKvar), () => [say('bill:stage'), words()]);
}

/** What a bus's new branches share. `stages` is 0 where they are not switched. */
export function buyPanel(purchase: Purchase, volts: number, netKvar: number, stages: number): void {
  const { costs } = purchase;
  if (netKvar > 0)
    purchase.add(costs.panel(volts, netKvar), () => [
      say('bill:panel'),
      say('economicsBill:panel', { volts, kvar: amount(netKvar, '', 'rating') }),
    ]);
  if (stages > 0)
    purchase.add(costs.controller(volts), () => [
      say('bill:controller'),
      say('economicsBill:controller', { count: stages }),
    ]);
}
