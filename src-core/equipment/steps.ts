import { sum } from '../numerics/lists';
import type { Extreme } from '../solver/measure';
import type { SizedPart, SizedPassive } from './sizing';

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
  const sumKvar = sum(stepsKvar);
  return stepsKvar.map((kvar) => {
    const share = kvar / sumKvar;
    const main = partShare(bank.main, share);
    return {
      ...bank,
      filter: { ...bank.filter, kvar: totalKvar * share },
      phase: scaled(bank.phase, share),
      main,
      parts: [main, ...bank.parts.slice(1).map((part) => partShare(part, share))],
    };
  });
}
