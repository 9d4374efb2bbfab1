import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Netlist } from '../../src-core/report/netlist/write-netlist';

export const hasNgspice = !spawnSync('ngspice', ['--version']).error;

/** Runs a netlist as a user would. Gives each probe the rms of its three phases by order: `phases[phase][order]`. */
export function energised({ text, probes }: Pick<Netlist, 'text' | 'probes'>) {
  const folder = mkdtempSync(join(tmpdir(), 'sintonia-'));
  writeFileSync(join(folder, 'site.cir'), text);
  const { stdout, stderr } = spawnSync('ngspice', ['-b', 'site.cir'], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  rmSync(folder, { recursive: true });
  const spectra = stdout
    .split('Fourier analysis for ')
    .slice(1)
    .map((table) =>
      [...table.matchAll(/^ \d+ +\S+ +(\S+) +\S+ +\S+ +\S+ *$/gm)].map(([, peak]) => +peak / Math.SQRT2),
    );
  if (spectra.length !== 3 * probes.length) throw new Error(`ngspice failed: ${stderr.slice(-500)}`);
  return probes.map((probe, at) => ({ ...probe, phases: spectra.slice(3 * at, 3 * at + 3) }));
}
