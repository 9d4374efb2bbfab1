import { abs, addAt, complexAt } from '../../numerics/complex';
import type { Sequence } from '../../numerics/sequence';
import { sourceAnswer, type HarmonicInputs, type HarmonicPlan } from './harmonic-plan';
import { probeAnswers } from './signal';

/** The plan's table with every port open, at the deviation that the network is set to. */
export function harmonicTable(
  { network, probes, orders, portBuses }: HarmonicInputs,
  plan: HarmonicPlan,
): Float64Array {
  const { cases, blocks, causes, firstSourceCase } = plan;
  const table = new Float64Array(2 * plan.rows * cases);
  const answers = network.newVector();
  const growth = new Float64Array(causes.length).fill(1);
  const causesOf = Array.from({ length: blocks }, (): number[] => []);
  causes.forEach(({ block }, index) => causesOf[block].push(index));
  for (let block = 0; block < blocks; block++) {
    network.atOrder(orders[plan.blockOrderIndex[block]], plan.blockSequence[block] as Sequence);
    for (let row = 0; row < probes.length; row++) {
      const probe = probes[row];
      probeAnswers(network, probe, answers);
      for (let port = 0; port < portBuses.length; port++)
        addAt(table, row * cases + port * blocks + block, complexAt(answers, portBuses[port]));
      for (const index of causesOf[block]) {
        const { sources, alike, weighingRow } = causes[index];
        const at = row * cases + firstSourceCase + index;
        for (const source of sources) addAt(table, at, sourceAnswer(network, probe, answers, source));
        const size = row === weighingRow && alike.length > 0 ? abs(complexAt(table, at)) : 0;
        if (size > 0)
          for (const source of alike)
            growth[index] += abs(sourceAnswer(network, probe, answers, source)) / size;
      }
    }
  }
  for (let row = 0; row < probes.length; row++) {
    for (let index = 0; index < causes.length; index++) {
      const at = 2 * (row * cases + firstSourceCase + index);
      table[at] *= growth[index];
      table[at + 1] *= growth[index];
    }
  }
  return table;
}
