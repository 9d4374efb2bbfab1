import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { drivesOf, standardCure } from '../../src-core/equipment/standard-cures';
import { compareCures } from '../../src-core/evaluation/cure-comparison';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { EXISTING } from '../../src-core/project/project';
import { readProject } from '../../src-core/project/read';
import { resolveProject } from '../../src-core/project/resolve';
import { writeNetlist } from '../../src-core/report/netlist/write-netlist';
import { limitPoints } from '../../src-core/requirements/limit-points';
import { cellText } from '../../src-core/results/table';
import { cureTable } from '../../src-core/results/tables/cure-table';
import { optimise } from '../../src-core/search/optimise';
import { createSite } from '../../src-core/solver/site';
import { scenarioState } from '../../src-core/solver/states';
import { withRecommendations } from '../../src-core/tuning/recommendations';
import { energised, hasNgspice } from '../support/ngspice';

const file = {
  format: 'sintonia-project',
  version: 2,
  frequencyHz: 50,
  maxOrder: 25,
  buses: [{ id: 'lv', voltageV: 400 }],
  supply: { bus: 'lv', shortCircuitMva: 14, xr: 8 },
  loads: [
    { id: 'motors', kind: 'linear', bus: 'lv', kw: 250, kvar: 170 },
    { id: 'large', name: 'Compressor', kind: 'rectifier', bus: 'lv', kw: 160 },
    { id: 'small', name: 'Fans', kind: 'rectifier', bus: 'lv', kw: 16, count: 8 },
  ],
  limits: { maxTddPercent: 8 },
  search: { kinds: ['active'] },
} as never;

test('the search treats the drives that pay, as cheaply as any mix does, and they are kept', async () => {
  const project = resolveProject(file);
  const result = await optimise(project);
  const winner = result.recommended[result.winner!]!;
  expect(winner).toMatchObject({ marginMet: true, filters: [], retrofits: [{ load: 'large' }] });
  expect(result.notes[0].text.en).toBe('Drives to treat: “Compressor”. Drives to leave as they are: “Fans”.');
  expect(result.recommended.active!.filters).toHaveLength(1);

  const site = createSite(project);
  const [large, small] = drivesOf(site).map((drive) => [
    [],
    ...(['reactor3', 'reactor5', 'lowKvarFilter', 'inputFilter'] as const).map((cure) => [
      standardCure(project, drive, cure)!,
    ]),
  ]);
  const everyMix = large.flatMap((one) =>
    small.map((other) => evaluate(site, { ...EXISTING, retrofits: [...one, ...other] })),
  );
  const least = Math.min(
    ...everyMix.filter(({ marginMet }) => marginMet).map(({ lifetimeCost }) => lifetimeCost),
  );
  expect(winner.lifetimeCost).toBeCloseTo(least, 3);

  const kept = resolveProject(withRecommendations(file, result)).options.find(
    ({ id }) => id === result.winner,
  )!;
  expect(evaluate(site, kept).lifetimeCost).toBeCloseTo(least, 3);
});

test('a version 1 project leaves its drives alone', () => {
  expect(readProject(JSON.stringify({ ...(file as object), version: 1 })).project.search.retrofits).toEqual(
    [],
  );
});

test('the comparison ranks the cures as their makers do', () => {
  const project = resolveProject(file);
  const compared = compareCures(createSite(project));
  const of = Object.fromEntries(compared.map(({ cure, outcome }) => [cure, outcome!]));
  const falling = ['existing', 'reactor3', 'reactor5', 'twelvePulse', 'eighteenPulse'];
  falling.slice(1).forEach((cure, at) => {
    expect(of[cure].worstCase.tddPercent).toBeLessThan(of[falling[at]].worstCase.tddPercent);
    expect(of[cure].capitalCost).toBeGreaterThan(of[falling[at]].capitalCost);
  });
  expect(of.reactorsAndActiveFilter.verdict).toBe('compliant');
  expect(of.reactorsAndActiveFilter.capitalCost).toBeLessThan(of.activeFilter.capitalCost);
  // As in the search, the active filter keeps the margin with its reserve of a fifth unused.
  const { option } = compared.find(({ cure }) => cure === 'activeFilter')!;
  const filters = option.filters.map((filter) => ({ ...filter, ratingA: filter.ratingA / 1.2 }));
  expect(evaluate(createSite(project), { ...option, filters }, { exactParts: true }).marginMet).toBe(true);
  expect(cureTable(project, compared).rows.map(({ cells }) => cellText(cells[0], 'en'))).toHaveLength(10);
  expect(() => compareCures(createSite({ ...project, loads: project.loads.slice(0, 1) }))).toThrow(
    /no drive to treat/,
  );
});

test.skipIf(!hasNgspice).each(['peak', 'night', 'gen'])(
  'the pumping station’s input filters hold when they are energised: %s',
  (scenario) => {
    const site = createSite(readProject(readFileSync('resources/examples/pumping-station.sintonia')).project);
    const retrofits = drivesOf(site).map(
      (drive) =>
        standardCure(site.project, drive, 'earlyLowKvarFilter') ??
        standardCure(site.project, drive, 'lowKvarFilter')!,
    );
    const option = { ...EXISTING, id: 'filters', retrofits };
    const probes = energised(writeNetlist(site, option, scenarioState(site, option, scenario)));
    const worst = (id: string, base?: number): number =>
      Math.max(
        ...probes
          .find((probe) => probe.id === id)!
          .phases.map((rms) => (100 * Math.hypot(...rms.slice(2, 51))) / (base ?? rms[1])),
      );
    expect(worst('mcc')).toBeLessThan(scenario === 'gen' ? 10 : 8);
    if (scenario !== 'gen') expect(worst('tx', limitPoints(site)[0].demandCurrentA)).toBeLessThan(8);
  },
  200_000,
);
