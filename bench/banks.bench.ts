// What a stepped bank costs to analyse, against a fixed bank of the same size on the same site.
import { readFileSync } from 'node:fs';
import { analyseProject } from '../src-core/evaluation/analyse';
import { resolveProject } from '../src-core/project/resolve';
import { median, milliseconds } from './timing';

const ROUNDS = 9;
const TARGET_RATIO = 3;
const STEPS = { stepsKvar: Array<number>(12).fill(400 / 12) };
const FIXED = { id: 'bank', kind: 'tuned', bus: 'qgbt', kvar: 400, detuningPercent: 7, ratedVoltageV: 480 };
const BANKS = {
  fixed: FIXED,
  '12 automatic steps': { ...FIXED, ...STEPS, control: {} },
  '12 steps by hand': { ...FIXED, ...STEPS },
};

const site = JSON.parse(readFileSync('test/operation/projects/plastics.sintonia', 'utf8'));

function analysisMs(bank: object): number {
  const project = resolveProject({ ...site, equipment: [bank] });
  return milliseconds(() => analyseProject(project));
}

const rounds = Array.from({ length: ROUNDS }, () => Object.values(BANKS).map(analysisMs));
const medians = rounds[0].map((_, at) => median(rounds.map((round) => round[at])));
const rows = Object.keys(BANKS).map((name, at) => {
  const ratio = medians[at] / medians[0];
  const figures = {
    'time, ms': Math.round(medians[at]),
    ratio: Number(ratio.toFixed(2)),
    'at most': TARGET_RATIO,
  };
  return [name, { ...figures, met: ratio <= TARGET_RATIO }];
});
console.table(Object.fromEntries(rows));
