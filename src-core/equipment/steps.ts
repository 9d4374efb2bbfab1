import type { Extreme, PartStress } from '../solver/measure';
import { stepTotals, type SteppedBank } from '../devices/steps';
import type { SizedPart, SizedPassive } from './sizing';

/** The tolerances span more than the gap between totals this close. */
const DISTINCT_TOTAL = 1.1;

const scaled = (extreme: Extreme, share: number): Extreme => ({
  ...extreme,
  value: extreme.value * share,
  nominal: extreme.nominal * share,
});

function partShare<Part extends SizedPart>(part: Part, share: number): Part {
  const { rmsCurrentA, sumCurrentA, powerVa } = part.stresses;
  return {
    ...part,
    ohm: part.ohm / share,
    windingOhm: part.windingOhm / share,
    stresses: {
      ...part.stresses,
      rmsCurrentA: scaled(rmsCurrentA, share),
      sumCurrentA: scaled(sumCurrentA, share),
      powerVa: scaled(powerVa, share),
    },
  };
}

/** Each step of a bank as a branch of its own, with its share of the duty. A bank with no steps is one. */
export function stepsOf(bank: SizedPassive): SizedPassive[] {
  const { stepsKvar, kvar: totalKvar } = bank.filter;
  if (!stepsKvar) return [bank];
  const sumKvar = stepsKvar.reduce((sum, kvar) => sum + kvar, 0);
  return stepsKvar.map((kvar) => {
    const share = kvar / sumKvar;
    const main = partShare(bank.main, share);
    return {
      ...bank,
      filter: { ...bank.filter, kvar: totalKvar * share },
      main,
      parts: [main, ...bank.parts.slice(1).map((part) => partShare(part, share))],
    };
  });
}

/** The shares of a bank that can be in, short of all of it. */
export function partialShares({ stepsKvar }: SteppedBank): number[] {
  const totals = stepTotals(stepsKvar).map(({ kvar }) => kvar);
  const kept: number[] = [];
  for (const kvar of totals.slice(1, -1)) if (kvar >= DISTINCT_TOTAL * (kept.at(-1) ?? 0)) kept.push(kvar);
  return kept.map((kvar) => kvar / totals.at(-1)!);
}

/** Each stress of a bank's part, raised to what every step would have if it worked as hard as in `partial`. */
export function worseOf(whole: SizedPart, partial: SizedPart): SizedPart {
  const { stresses } = partShare(partial, partial.ohm / whole.ohm);
  const worst = Object.entries(whole.stresses).map(([stress, own]) => {
    const other = stresses[stress as PartStress];
    return [
      stress,
      { ...(other.value > own.value ? other : own), nominal: Math.max(own.nominal, other.nominal) },
    ];
  });
  return { ...whole, stresses: Object.fromEntries(worst) };
}
