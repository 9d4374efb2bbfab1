// The bare-drives site as an ngspice transient with real diodes.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { abs } from '../../src-core/numerics/complex';
import { threePhasePower } from '../../src-core/numerics/sequence';
import type { Solution } from '../../src-core/solver/solution';

export const hasNgspice = (): boolean => !spawnSync('ngspice', ['--version']).error;

/** It is given the DC load, which it would otherwise need further transients to find. */
function netlist(solution: Solution, steps: number, cycles: number, out: string): string {
  const { circuit, rectifiers } = solution.energised;
  const { rectifier, dcVoltageV } = rectifiers.get('drives')!;
  const hz = circuit.grid.project.frequencyHz;
  const w = 2 * Math.PI * hz;
  const [supply, transformer] = circuit.branches;
  const referred = abs(transformer.ratio) ** 2;
  const motors = circuit.loads[0].dampingOhm;
  const base = 400 ** 2 / (1000 * rectifier.ratedKw);
  const lineOhm = (base * rectifier.acResistancePercent) / 100;
  const dcW = solution.loads
    .get('drives')!
    .reduce(
      (sum, current, k) =>
        sum + threePhasePower(solution.buses.get('lv')![k], current).re - 3 * lineOhm * abs(current[0]) ** 2,
      0,
    );
  const phases = ['a', 'b', 'c'].flatMap((p, at) => [
    `V${p} e${p} 0 SIN(0 ${400 * Math.sqrt(2 / 3)} ${hz} 0 0 ${-120 * at})`,
    `Rs${p} e${p} s${p} ${supply.ohm.re * referred + transformer.ohm.re}`,
    `Ls${p} s${p} ${p} ${(supply.ohm.im * referred + transformer.ohm.im) / w}`,
    `Rm${p} ${p} m${p} ${motors.re}\nLm${p} m${p} 0 ${motors.im / w}`,
    `Rr${p} ${p} r${p} ${lineOhm}\nLr${p} r${p} x${p} ${(base * rectifier.acReactorPercent) / 100 / w}`,
    `Dp${p} x${p} plus diode\nDn${p} minus x${p} diode`,
    `Rn${p} x${p} n${p} ${15 * base}\nCn${p} n${p} 0 ${2e-4 / base / w}`,
  ]);
  const step = 1 / hz / steps;
  return [
    'bare drives',
    '.model diode D(IS=1e-3 N=0.3 RS=1e-6)',
    ...phases,
    `Cdc plus minus ${rectifier.dcLinkMs / 1000 / base} IC=${1.35 * 400}`,
    `Rdc plus minus ${dcVoltageV! ** 2 / dcW}\nRg minus 0 1e5`,
    '.options method=gear reltol=1e-4 abstol=1e-4 vntol=1e-4 itl4=200',
    '.control',
    `tran ${step} ${cycles / hz} ${(cycles - 1) / hz} ${step} uic`,
    `linearize i(Va)\nwrdata ${out} i(Va)`,
    '.endc\n.end',
  ].join('\n');
}

/** The transformer's current by order, and ngspice's processor time. */
export function transient(
  solution: Solution,
  steps: number,
  cycles: number,
): { amps: number[]; milliseconds: number } {
  const folder = mkdtempSync(join(tmpdir(), 'sintonia-bench-'));
  try {
    writeFileSync(join(folder, 'site.cir'), netlist(solution, steps, cycles, 'current'));
    const { stdout } = spawnSync('bash', ['-c', 'ngspice -b site.cir >/dev/null 2>&1; times'], {
      cwd: folder,
      encoding: 'utf8',
    });
    const [user, system] = [...stdout.matchAll(/m([\d.]+)s/g)]
      .slice(-2)
      .map(([, seconds]) => Number(seconds));
    const rows = readFileSync(join(folder, 'current'), 'utf8').trim().split('\n');
    const samples = rows.slice(0, steps).map((row) => Number(row.trim().split(/\s+/)[1]));
    const amps = solution.orders.map((order) => {
      const parts = [Math.cos, Math.sin].map((wave) =>
        samples.reduce((sum, value, at) => sum + value * wave((2 * Math.PI * order * at) / steps), 0),
      );
      return (Math.SQRT2 * Math.hypot(...parts)) / steps;
    });
    return { amps, milliseconds: 1000 * (user + system) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
