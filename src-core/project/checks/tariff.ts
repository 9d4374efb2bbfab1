import { say } from '../../messages/phrase';
import type { ParsedProject } from '../project';
import { weekHours, type Tariff } from '../tariff-schema';
import type { Findings } from './findings';

const PATH = ['prices', 'tariff'];

function checkTiers({ tiers = [] }: Tariff, findings: Findings): void {
  const sorted = [...tiers.entries()].sort(([, a], [, b]) => a.fromTangent - b.fromTangent);
  sorted.forEach(([index, { fromTangent: from, toTangent: end }], at) => {
    const path = [...PATH, 'tiers', index];
    if (end !== undefined && end <= from)
      findings.refuse([...path, 'toTangent'], say('tariff:emptyTier', { from, to: end }));
    else if (end !== undefined && at === sorted.length - 1)
      findings.refuse([...path, 'toTangent'], say('tariff:lastTierEnds', { to: end }));
    if (at === 0) return;
    const [, { fromTangent: other, toTangent: to = Infinity }] = sorted[at - 1];
    if (to !== from)
      findings.refuse(
        [...path, 'fromTangent'],
        to < from ? say('tariff:tierGap', { from, to }) : say('tariff:tierOverlap', { from, other }),
      );
  });
}

function checkOffPeak({ offPeak = [] }: Tariff, findings: Findings): void {
  offPeak.forEach((period, index) => {
    const path = [...PATH, 'offPeak', index];
    if (weekHours(period).every(([from, to]) => from === to))
      findings.refuse([...path, 'toHour'], say('tariff:emptyPeriod'));
    const other = offPeak
      .slice(0, index)
      .find((earlier) =>
        weekHours(earlier).some(([a, b]) =>
          weekHours(period).some(([c, d]) => Math.max(a, c) < Math.min(b, d)),
        ),
      );
    if (other)
      findings.refuse(
        [...path, 'fromHour'],
        say('tariff:periodOverlap', { from: other.fromHour, to: other.toHour }),
      );
  });
}

/** Every kvarh and every hour is billed by one rule at most, and the tiers leave none out. */
export function checkTariff({ prices }: ParsedProject, findings: Findings): void {
  if (!prices) return;
  const { tariff } = prices;
  checkTiers(tariff, findings);
  checkOffPeak(tariff, findings);
  if (tariff.tiers?.length && tariff.perKvarh)
    findings.refuse([...PATH, 'perKvarh'], say('tariff:tiersAndPlain'));
  if (tariff.demandPerKva && tariff.demandPerKw)
    findings.refuse([...PATH, 'demandPerKw'], say('tariff:twoDemands'));
}
