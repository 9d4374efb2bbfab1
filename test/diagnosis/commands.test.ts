import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, scratchFolder } from '../support/built';
import { referenceFile } from '../support/sites';

const FACTORY = 'test/reference/factory.sintonia';

test('scan --json gives each scenario’s curves per sequence, with their resonances', () => {
  const { status, stdout } = runCli('scan', FACTORY, '--bus', 'board', '--json');
  const { production, weekend } = JSON.parse(stdout).scenarios;
  expect(status).toBe(0);
  expect(production.positive.resonances[0].order).toBeCloseTo(8.2, 1);
  expect(production.positive.ohm).toHaveLength(production.positive.orders.length);
  expect(production.negative.resonances).toHaveLength(1);
  expect(production.zero.resonances).toEqual([]);
  expect(weekend.positive.resonances).toEqual([]);
});

test('scan prints a table for people', () => {
  const { stdout } = runCli('scan', FACTORY, '--bus', 'board', '--option', 'detuned', '--scenario', 'night');
  expect(stdout).toMatch(/Series \(notch\) +3\.7[89] .* Detuned bank, board/);
  expect(stdout).not.toContain('production');
});

test.each([
  [['scan', FACTORY, '--bus', 'bord'], /factory\.sintonia: --bus.*“bord”.*mv, board, mill/],
  [['scan', FACTORY], /--bus/],
  [['diagnose', FACTORY, '--option', 'none'], /existing, detuned/],
])('%j is a usage error that gives the cure', (args, cure) => {
  const { status, stdout, stderr } = runCli(...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(cure);
});

test('diagnose puts the worst finding first, and --json studies the place asked for', () => {
  expect(runCli('diagnose', FACTORY).stdout).toMatch(/^danger +The 400 kvar bank resonates at order 8\.2/);
  const { findings, study } = JSON.parse(runCli('diagnose', FACTORY, '--json', '--bus', 'mill').stdout);
  expect(findings[0].message.code).toBe('resonanceAmplifies');
  expect(study.place).toEqual({ scenario: 'production', bus: 'mill', branch: 'tx' });
});

test('diagnose prints the transformers’ derating, who causes each harmonic, and the transmittances', () => {
  const { stdout } = runCli('diagnose', FACTORY, '--scenario', 'production');
  expect(stdout).toMatch(/^tx +8[01]\.\d +9[56]\.\d +2\.15 +8\nWhere .* a typical figure was used/m);
  // The supply has only a 5th.
  expect(stdout).toMatch(/Who causes the voltage at “board”[^]*?\n +7 +(\S+) +\1 +0 +\1 +0\n/);
  // The bus's 0.1846 Ω over the 0.0626 Ω of the supply and the transformer.
  expect(stdout).toMatch(/^Positive and negative +7 +2\.9[45] +2\.9[45] +0\.1846 /m);
});

test.each([['diagnose'], ['analyze'], ['scan', '--bus', 'board']])(
  '%s names the mistyped value behind a load flow that collapses',
  (command, ...flags) => {
    const file = referenceFile('factory');
    file.cables[0].rOhmPerKm = 99.1;
    const path = join(scratchFolder(), 'site.sintonia');
    writeFileSync(path, JSON.stringify(file));
    const { status, stderr } = runCli(command, path, ...flags);
    expect(status).toBe(2);
    expect(stderr).toContain('enter 0.0991');
  },
);
