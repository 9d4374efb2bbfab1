import type { Sequence } from '../../numerics/sequence';
import type { SequenceNetwork } from '../sequence-network';
import { ALIKE, DRIVE_SIZE, EMF, type HarmonicInputs, type HarmonicPlan } from './harmonic-plan';
import { probeAnswers } from './signal';

/** Writes one signal's cases of one block, from a network that is factorised for that block. */
export function writeBlock(
  { probes, portBuses }: HarmonicInputs,
  plan: HarmonicPlan,
  network: SequenceNetwork,
  row: number,
  block: number,
  answers: Float64Array,
  table: Float64Array,
): void {
  const start = 2 * row * plan.cases;
  probeAnswers(network, probes[row], answers);
  for (let port = 0, at = start + 2 * block; port < portBuses.length; port++, at += 2 * plan.blocks) {
    table[at] = answers[2 * portBuses[port]];
    table[at + 1] = answers[2 * portBuses[port] + 1];
  }
  const drives = plan.drives[block];
  for (let next = 0, last = -1; next < drives.length; next += DRIVE_SIZE) {
    const at = start + 2 * drives[next];
    const bus = 2 * drives[next + 1];
    const flags = drives[next + 4];
    let byRe = -answers[bus];
    let byIm = -answers[bus + 1];
    if (flags & EMF) {
      // The supply's Norton current goes into its bus, and is also a part of the supply's own current.
      const re = answers[bus] + (probes[row].branch === 0 ? 1 : 0);
      byRe = re * network.coupling[0] - answers[bus + 1] * network.coupling[1];
      byIm = re * network.coupling[1] + answers[bus + 1] * network.coupling[0];
    }
    const re = byRe * drives[next + 2] - byIm * drives[next + 3];
    const im = byRe * drives[next + 3] + byIm * drives[next + 2];
    if (at !== last) table[at] = table[at + 1] = 0;
    last = at;
    if (flags & ALIKE) {
      const norm = table[at] * table[at] + table[at + 1] * table[at + 1];
      const growth = norm > 0 ? 1 + Math.sqrt((re * re + im * im) / norm) : 1;
      table[at] *= growth;
      table[at + 1] *= growth;
    } else {
      table[at] += re;
      table[at + 1] += im;
    }
  }
}

/** The plan's table with every port open, at the deviation that the network is set to. */
export function harmonicTable(inputs: HarmonicInputs, plan: HarmonicPlan): Float64Array {
  const { network, orders } = inputs;
  const table = new Float64Array(2 * plan.rows * plan.cases);
  const answers = network.newVector();
  for (let block = 0; block < plan.blocks; block++) {
    network.atOrder(orders[plan.blockOrderIndex[block]], plan.blockSequence[block] as Sequence);
    for (let row = 0; row < plan.rows; row++) writeBlock(inputs, plan, network, row, block, answers, table);
  }
  return table;
}
