// Each compliant recommendation for generated drive plants, built of real diodes in ngspice. Flags: --seeds=1,2,3
import { inputFilterId } from '../src-core/solver/rectifier/terminals';
import { isPassive } from '../src-core/devices/filter';
import { optionResult } from '../src-core/evaluation/option-result';
import { installedFilters, type Option, type Project } from '../src-core/project/project';
import { resolveProject } from '../src-core/project/resolve';
import { writeNetlist } from '../src-core/report/netlist/write-netlist';
import { limitPoints } from '../src-core/requirements/limit-points';
import { optimise } from '../src-core/search/optimise';
import { createSite } from '../src-core/solver/site';
import { NOMINAL, type Deviation } from '../src-core/solver/solution';
import { statesOf } from '../src-core/solver/states';
import { energised, hasNgspice } from '../test/support/ngspice';
import { asMeasured, drivePlant } from '../test/support/rectifier-sites';

const ALLOWED_PERCENT = { rectifier: 3, measured: 10 };
const given = process.argv.find((flag) => flag.startsWith('--seeds='));
const seeds = given ? given.slice(8).split(',').map(Number) : Array.from({ length: 12 }, (_, k) => k + 1);

/** Every resonance as low as it goes at end 1, and as high at end 0. */
function corner(project: Project, option: Option, end: 0 | 1): Deviation {
  const { tolerances } = project;
  const at = (range: number[], side: number = end): number => 1 + range[side] / 100;
  const drift = {
    capacitance: at(tolerances.capacitancePercent),
    inductance: at(tolerances.inductancePercent),
  };
  return {
    shortCircuit: at(tolerances.shortCircuitPercent, 1 - end),
    transformer: at(tolerances.transformerPercent),
    frequency: at(tolerances.frequencyPercent),
    filters: Object.fromEntries(
      [
        ...installedFilters(project, option)
          .filter(isPassive)
          .map(({ id }) => id),
        ...option.retrofits.map(({ load }) => inputFilterId(load)),
      ].map((id) => [id, drift]),
    ),
  };
}

const largestRms = (phases: number[][], from: number): number =>
  Math.max(...phases.map((orders) => Math.hypot(...orders.slice(from, 51))));
const overPercent = (found: number, claimed: number): number => 100 * (found / claimed - 1);

async function check(seed: number): Promise<void> {
  const file = drivePlant(seed);
  const kind = seed % 4 === 2 ? 'measured' : 'rectifier';
  const real = createSite(resolveProject(file));
  const studied = createSite(resolveProject(kind === 'measured' ? asMeasured(file, true) : file));
  const [{ demandCurrentA }] = limitPoints(studied);
  for (const [family, design] of Object.entries((await optimise(studied.project)).recommended)) {
    if (!design?.compliant) continue;
    const option = resolveProject({
      ...file,
      options: [{ id: family, filters: design.filters, retrofits: design.retrofits }],
    }).options[0];
    const claimed = optionResult(studied, option);
    const runs = [NOMINAL, corner(real.project, option, 0), corner(real.project, option, 1)].map(
      (deviation) => energised(writeNetlist(real, option, statesOf(real, option).scenarios[0], deviation)),
    );
    const tdds = runs.map(
      (probes) => (100 * largestRms(probes.find(({ id }) => id === 'tx')!.phases, 2)) / demandCurrentA,
    );
    const tddOver = Math.max(
      overPercent(tdds[0], claimed.nominal.tddPercent),
      overPercent(Math.max(...tdds), claimed.worstCase.tddPercent),
    );
    const currentOver = Math.max(
      ...claimed.duty.flatMap(({ id, rmsCurrentA }) =>
        runs.flatMap((probes) =>
          probes
            .filter((probe) => probe.id === id)
            .map(({ phases }) => overPercent(largestRms(phases, 1), rmsCurrentA)),
        ),
      ),
    );
    const met = Math.max(tddOver, currentOver) <= ALLOWED_PERCENT[kind];
    const figures = [
      claimed.nominal.tddPercent,
      tdds[0],
      claimed.worstCase.tddPercent,
      Math.max(...tdds),
      tddOver,
      currentOver,
    ];
    console.log([seed, kind, family, ...figures.map((value) => value.toFixed(2)), met].join('\t'));
    if (!met) process.exitCode = 1;
  }
}

if (hasNgspice) {
  console.log(
    'site\tloads\tfamily\tTDD claimed\tenergised\tworst claimed\tenergised\tTDD over, %\tcurrent over, %\tmet',
  );
  for (const seed of seeds) await check(seed);
} else console.log('ngspice is not installed, so nothing is energised.');
