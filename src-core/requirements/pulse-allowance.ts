import { say } from '../messages/phrase';
import { grouped } from '../numerics/grouped';
import { toFigures } from '../numerics/rounding';
import type { Option, Project } from '../project/project';
import { statedRectifier } from '../project/rectifier';
import { STANDARDS } from '../standards/limit-curves';
import type { Check } from './check';

/** Of their limits, what the orders that the pulse number cancels must stay under. */
const SUPPRESSED = 0.25;

/**
 * Where the site has 12- or 18-pulse rectifiers, and every order but theirs is under a quarter of its limit, a standard
 * may raise the limits of their own orders. TDD stays as it is.
 */
export function withPulseAllowance({ loads }: Project, { retrofits }: Option, checks: Check[]): Check[] {
  const present = loads.map(
    (load) => retrofits.find((each) => each.load === load.id)?.pulses ?? statedRectifier(load)?.pulses,
  );

  const raised = new Map<Check, Check>();
  const limited = checks.filter(({ standard, code }) => standard && code === 'currentOrder');
  for (const atPoint of grouped(limited, ({ standard, place }) => `${standard} ${place.id}`).values()) {
    const isOwn = ({ order }: Check, pulses: number): boolean => [1, pulses - 1].includes(order! % pulses);
    const earned = STANDARDS[atPoint[0].standard!].pulseAllowances?.find(
      ({ pulses }) =>
        present.some((each) => each === pulses) &&
        atPoint.every((check) => isOwn(check, pulses) || check.ratio <= SUPPRESSED),
    );
    if (!earned) continue;
    const { pulses, factor, unconfirmed } = earned;
    for (const check of atPoint.filter((each) => isOwn(each, pulses))) {
      const ratio = check.ratio / factor;
      raised.set(check, {
        ...check,
        table: say('pulseAllowance:raisedForPulses', { table: check.table, factor, pulses }).text,
        limit: toFigures(factor * check.limit!, 12),
        ratio,
        marginPercent: 100 * (1 - ratio),
        passes: ratio <= 1,
        unconfirmed,
      });
    }
  }
  return checks.map((check) => raised.get(check) ?? check);
}
