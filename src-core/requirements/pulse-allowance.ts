import { say } from '../messages/phrase';
import { grouped } from '../numerics/grouped';
import type { Option, Project } from '../project/project';
import { statedRectifier } from '../project/rectifier';
import type { Check } from './check';

/** IEEE 519-2014's multipliers, about √(p/6), the highest first. Only the first of its table could be confirmed. */
const ALLOWANCES = [
  { pulses: 18, factor: 1.7, unconfirmed: true },
  { pulses: 12, factor: 1.4, unconfirmed: false },
];
/** Of their limits, what the orders that the pulse number cancels must stay under. */
const SUPPRESSED = 0.25;

/**
 * Where the site has 12- or 18-pulse rectifiers, and every order but theirs is under a quarter of its limit, the 2014
 * edition raises the limits of their own orders. TDD stays as it is.
 */
export function withPulseAllowance({ loads }: Project, { retrofits }: Option, checks: Check[]): Check[] {
  const present = loads.map(
    (load) => retrofits.find((each) => each.load === load.id)?.pulses ?? statedRectifier(load)?.pulses,
  );
  const allowances = ALLOWANCES.filter(({ pulses }) => present.some((each) => each === pulses));
  if (allowances.length === 0) return checks;
  const raised = new Map<Check, Check>();
  const limited = checks.filter(
    ({ standard, code }) => standard === 'ieee519-2014' && code === 'currentOrder',
  );
  for (const atPoint of grouped(limited, ({ place }) => place.id).values()) {
    const isOwn = ({ order }: Check, pulses: number): boolean => [1, pulses - 1].includes(order! % pulses);
    const earned = allowances.find(({ pulses }) =>
      atPoint.every((check) => isOwn(check, pulses) || check.ratio <= SUPPRESSED),
    );
    if (!earned) continue;
    const { pulses, factor, unconfirmed } = earned;
    for (const check of atPoint.filter((each) => isOwn(each, pulses))) {
      const ratio = check.ratio / factor;
      raised.set(check, {
        ...check,
        table: say('pulseAllowance:raisedForPulses', { table: check.table, factor, pulses }).text,
        limit: Number((factor * check.limit!).toPrecision(12)),
        ratio,
        marginPercent: 100 * (1 - ratio),
        passes: ratio <= 1,
        unconfirmed,
      });
    }
  }
  return checks.map((check) => raised.get(check) ?? check);
}
