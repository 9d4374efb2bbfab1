import { abs } from '../../src-core/numerics/complex';
import type { Solution } from '../../src-core/solver/solution';

/**
 * The largest miss against a simulation with real diodes, as a share of what is allowed: 2 % of the largest phase's
 * harmonic rms plus 0.1 % of the rms for the harmonics, and 1 % for the rms and the fundamental.
 */
export function worstMiss(solution: Solution, expected): { share: number; at: string } {
  let worst = { share: 0, at: '' };
  for (const [group, elements] of Object.entries<any>(expected))
    for (const [id, { rms, harmonicRms, orders }] of Object.entries<any>(elements))
      for (const phase of [0, 1, 2]) {
        const phasors = group === 'branches' ? solution.branches.get(id)!.current : solution[group].get(id);
        const got = phasors.map((phases) => abs(phases[phase]));
        const allowed = 0.02 * Math.max(...harmonicRms) + 0.001 * rms[phase];
        const note = (what: string, share: number) => {
          if (!(Math.abs(share) <= worst.share)) worst = { share: Math.abs(share), at: `${id} ${what}` };
        };
        note('harmonic rms', (Math.hypot(...got.slice(1)) - harmonicRms[phase]) / allowed);
        note('rms', (Math.hypot(...got) - rms[phase]) / (0.01 * rms[phase]));
        for (const [order, values] of Object.entries<any>(orders)) {
          const miss = (got[solution.orders.indexOf(Number(order))] ?? 0) - values[phase];
          note(`order ${order}`, miss / (order === '1' ? 0.01 * rms[phase] : allowed));
        }
      }
  return worst;
}
