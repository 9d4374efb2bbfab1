import { sumOf } from '../../numerics/lists';
import { sortedBy } from '../../numerics/sorted-by';
import type { Candidate } from '../candidate/candidate';
import { valueOf, type Variable } from '../candidate/variables';
import { scoreOf } from './settle';

/** A design that fails by more than this is not mended by a step or two. */
const MENDABLE = 0.05;
const MOST_MOVES = 4;
const MOST_PAIRS = 8;
const NUDGE = 2e-4;

type Change = [variable: Variable, value: number];

/** The next value that can be had, on each side. */
function nextSteps(variable: Variable): Change[] {
  const value = valueOf(variable);
  const [least, most] = [variable.lower, variable.upper].map(variable.toValue);
  const near = [1 - NUDGE, 1 + NUDGE].flatMap((factor) => variable.steps?.near(factor * value) ?? []);
  return [...new Set(near)]
    .filter(
      (each) => Math.abs(each / value - 1) > NUDGE && each > least * (1 - 1e-9) && each < most * (1 + 1e-9),
    )
    .map((each) => [variable, each]);
}

/**
 * Mends what rounding broke: moves one or two of the tunings, banks and classes by a step, while that helps.
 * Branch and bound misses these, as it never goes back to a bank once the tuning is rounded.
 */
export function adjust(candidate: Candidate): void {
  const stepped = candidate.variables.filter(({ steps }) => steps && steps.kind !== 'setting');
  for (let move = 0; move < MOST_MOVES; move++) {
    const violation = candidate.violation();
    if (!(violation > 0 && violation < MENDABLE)) return;
    const start = candidate.values();
    const levelsNow = (): Float64Array =>
      candidate.ratios.map((ratio, at) => Math.log(ratio) + candidate.allowances[at]);
    const before = [...levelsNow().subarray(0, -1)];
    let best = { score: scoreOf(candidate), values: start };
    const tryOut = (changes: Change[]): Float64Array => {
      candidate.restore(start);
      for (const [{ owner, field }, value] of changes) owner[field] = value;
      // Another class makes other banks.
      for (const bank of stepped)
        if (
          bank.steps?.kind === 'bank' &&
          changes.some(([each]) => each.owner === bank.owner && each.steps?.kind === 'class')
        )
          [bank.owner[bank.field]] = bank.steps.near(valueOf(bank));
      candidate.evaluate();
      const score = scoreOf(candidate);
      if (score < best.score) best = { score, values: candidate.values() };
      return levelsNow();
    };
    const singles = stepped.flatMap(nextSteps).map((change) => ({ change, levels: tryOut([change]) }));
    const pairs = singles.flatMap((first, at) =>
      singles
        .slice(at + 1)
        .flatMap((second) => (second.change[0] === first.change[0] ? [] : [[first, second]])),
    );
    // Steps are small, so what two do to a limit is about the sum of what each does.
    const likeliest = sortedBy(pairs, ([first, second]) =>
      sumOf(before, (level, at) => Math.max(0, first.levels[at] + second.levels[at] - level)),
    );
    for (const pair of likeliest.slice(0, MOST_PAIRS)) tryOut(pair.map(({ change }) => change));
    candidate.restore(best.values);
    candidate.evaluate();
    if (best.values === start) return;
  }
}
