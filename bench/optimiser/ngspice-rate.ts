import { allIn } from '../../src-core/operation/state';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { R, XC, XL } from '../../src-core/devices/ladder';
import { buildCircuit } from '../../src-core/solver/circuit';
import { createSite } from '../../src-core/solver/site';
import { abs } from '../../src-core/numerics/complex';
import { sumOf } from '../../src-core/numerics/lists';
import type { Option, Project } from '../../src-core/project/project';

const RUNS = 3000;

/**
 * One phase of a one-transformer site, referred to its secondary. Each pass alters the filters' nine values,
 * makes one AC sweep over the odd orders and sums the supply's harmonic current. It does no load flow.
 */
function netlist(project: Project, option: Option, runs: number): string {
  const site = createSite(project);
  const [scenario] = project.scenarios;
  const { branches, loads, passives } = buildCircuit(site, option, allIn(scenario));
  const omega = 2 * Math.PI * project.frequencyHz;
  const [supply, transformer] = branches;
  const referred = abs(transformer.ratio) ** 2;
  const damping = loads[0].dampingOhm;
  const sources = site.harmonicSources(option, scenario);
  const [first, last] = [sources[0].order, sources[sources.length - 1].order];
  const orders = Array.from({ length: (last - first) / 2 + 1 }, (_, k) => first + 2 * k);
  const ampsOf = (order: number): number =>
    Math.max(
      0,
      ...sources.filter((source) => source.order === order).flatMap(({ phasors }) => phasors.map(abs)),
    );
  const parts = passives.flatMap(({ ladder }, k) => [
    [`rf${k}`, `bus a${k}`, ladder[R]],
    [`lf${k}`, `a${k} b${k}`, ladder[XL] / omega],
    [`cf${k}`, `b${k} 0`, 1 / (omega * ladder[XC])],
  ]);
  return [
    'filter bank',
    'vs emf 0 0',
    `rs emf s ${supply.ohm.re * referred + transformer.ohm.re}`,
    `ls s bus ${(supply.ohm.im * referred + transformer.ohm.im) / omega}`,
    `rl bus m ${damping.re}`,
    `ll m 0 ${damping.im / omega}`,
    'ih bus 0 dc 0 ac 1',
    ...parts.map((part) => part.join(' ')),
    '.options noopac',
    '.save vs#branch',
    '.control',
    `compose amps values ${orders.map(ampsOf).join(' ')}`,
    'let total = 0',
    `repeat ${runs}`,
    ...parts.map(([name, , value]) => `alter ${name} = ${value}`),
    `ac lin ${orders.length} ${first * project.frequencyHz} ${last * project.frequencyHz}`,
    `let const.total = sqrt(${orders.length} * mean((amps * mag(vs#branch))^2))`,
    'destroy all',
    'end',
    'print total',
    'quit',
    '.endc',
    '.end',
  ].join('\n');
}

/** Circuits a second of processor time in one native ngspice process, start-up left out, and its answer. Null if it is not installed. */
export function ngspiceRate(
  project: Project,
  option: Option,
): { perSecond: number; harmonicA: number } | null {
  const folder = mkdtempSync(join(tmpdir(), 'sintonia-bench-'));
  try {
    const [few, many] = [1, 1 + RUNS].map((runs) => {
      const path = join(folder, `${runs}.cir`);
      writeFileSync(path, netlist(project, option, runs));
      const { stdout } = spawnSync('sh', ['-c', 'ngspice -b "$0"; times', path], {
        encoding: 'utf8',
        maxBuffer: 1e8,
      });
      // The last line is the children's user and system time.
      const times = [...(stdout ?? '').matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
      const ms = 1000 * sumOf(times, ([, minutes, seconds]) => 60 * Number(minutes) + Number(seconds));
      return { ms, total: /total = ([\d.e+-]+)/.exec(stdout ?? '')?.[1] };
    });
    return many.total
      ? { perSecond: (1000 * RUNS) / (many.ms - few.ms), harmonicA: Number(many.total) }
      : null;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
