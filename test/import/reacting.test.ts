import { describe, expect, it } from 'vitest';
import { withoutLoads } from '../../src-core/measurements/make/log-scenarios';
import { withReaction } from '../../src-core/measurements/make/reacting';
import { rowReaction } from '../../src-core/measurements/study/row-reaction';
import { resolveProject } from '../../src-core/project/resolve';
import { referenceJson } from '../support/reference-cases';
import { opened, referenceFile } from '../support/sites';

const measured = referenceFile('rectifiers/bare-drives.measured');
const withDrives = (changes) => ({
  ...measured,
  loads: [measured.loads[0], { ...measured.loads[1], ...changes }],
});
const fixed = withDrives({ rectifier: undefined });
const empty = { ...measured, loads: [] };
const rectifierAfter = (before, made, wanted?) =>
  (withReaction(before, made, ['drives'], wanted, []).loads![1] as any).rectifier;

describe('an imported load', () => {
  it('has a rectifier fitted where it looks like one, unless told otherwise', () => {
    const smooth = withDrives({
      rectifier: undefined,
      kind: 'nonlinear',
      spectrum: [5, 7, 11, 13].map((order) => ({ order, percent: 100 / order })),
    });
    expect([rectifierAfter(empty, fixed), rectifierAfter(empty, fixed, false)]).toEqual([{}, undefined]);
    expect([rectifierAfter(empty, smooth), rectifierAfter(empty, smooth, true)]).toEqual([undefined, {}]);
  });

  it('keeps the choice and the nameplate when it is made again', () => {
    expect(rectifierAfter(fixed, fixed)).toBeUndefined();
    expect(rectifierAfter(withDrives({ rectifier: { ratedKw: 350 } }), fixed)).toEqual({ ratedKw: 350 });
  });

  it('takes the retrofits of the load that it replaces with it, and says so', () => {
    const notes = [];
    const { options } = resolveProject(
      withoutLoads(referenceFile('rectifiers/bare-drives'), ['drives'], notes),
    );
    expect([options.flatMap(({ retrofits }) => retrofits), notes.length]).toEqual([[], 5]);
  });

  it('reacts in a replayed row as real diodes do', () => {
    const { site, option } = opened(measured, 'active');
    const load = rowReaction(site, option, ['drives'])(resolveProject(fixed).loads[1], 'base');
    const fifth = (load as any).phases.a.find(({ order }) => order === 5).amps;
    expect(
      fifth / referenceJson('rectifiers/bare-drives.expected.json').active.base.loads.drives.orders[5][0],
    ).toBeCloseTo(1, 1);
  });
});
