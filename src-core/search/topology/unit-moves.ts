import { UNIT_KIND_NAMES, unitKind, type Unit } from '../../devices/filter';
import type { Need } from '../../devices/kind';
import { kilovoltAmperes } from '../../devices/quantities';
import { placeKeyOf } from '../../devices/units';
import { toFigures } from '../../numerics/rounding';
import { mainsScenarios } from '../../operation/sources';
import { allIn } from '../../operation/state';
import { EXISTING } from '../../project/project';
import { buildCircuit } from '../../solver/circuit';
import { earths, type Plan, type UnitPlan } from '../plan';
import { LIKELY, POSSIBLE, type Move } from './move';
import type { FilterBus, SearchSpace } from './search-space';

const FINER_SIZES = [0.7, 0.85, 1.2, 1.4];

/** The allowed kinds that the search sizes by one figure. */
export const unitKindsIn = (space: SearchSpace, place: 'bus' | 'branch'): Unit['kind'][] =>
  UNIT_KIND_NAMES.filter(
    (kind) => space.allows(kind) && unitKind({ kind }).search && placeKeyOf(kind) === place,
  );

function needAt(space: SearchSpace, place: FilterBus, remove: string[]): Need {
  const { voltageV, fourWire, harmonicsA, zeroSequenceA, ownKvar } = place;
  return {
    voltageV,
    fourWire,
    loadKva: Math.max(...ownKvar.map(Math.abs)),
    harmonicKva: kilovoltAmperes(Math.hypot(...harmonicsA.values()), voltageV),
    zeroSequenceKva: kilovoltAmperes(zeroSequenceA, voltageV),
    leadingKvar: Math.max(0, -Math.min(...space.roomKvar(place, true, remove))),
  };
}

/** The first guesses at a unit on that bus; none where the kind has no use there. */
export const guessUnits = (
  space: SearchSpace,
  kind: Unit['kind'],
  place: FilterBus,
  remove: string[],
): UnitPlan[] =>
  unitKind({ kind })
    .search!.trials(needAt(space, place, remove))
    .map((size) => ({ kind, place: place.bus, size, offIn: [] }));

const adding = (plan: Plan, unit: UnitPlan): Plan => ({ ...plan, units: [...plan.units, unit] });

function shuntMoves(space: SearchSpace, plan: Plan, kind: Unit['kind']): Move[] {
  const own = plan.units.filter((unit) => unit.kind === kind);
  const changed = (unit: UnitPlan, change: Partial<UnitPlan>): Move => ({
    handicap: LIKELY,
    plan: { ...plan, units: plan.units.with(plan.units.indexOf(unit), { ...unit, ...change }) },
  });
  const placed = space.buses
    .filter(({ bus }) => own.every(({ place }) => place !== bus))
    .flatMap((place) => guessUnits(space, kind, place, plan.remove))
    .flatMap((guess) => [
      { handicap: POSSIBLE, plan: adding(plan, guess) },
      ...own.map((unit) => changed(unit, { place: guess.place })),
    ]);
  if (!unitKind({ kind }).search?.switched) return placed;
  // Out at the heavier loads: all of it, or a second step of half its size.
  const switched = own.flatMap((unit) => {
    const mains = mainsScenarios(space.problem.project).map(({ id }) => id);
    return [...space.at(unit.place).dropOuts.slice(1), mains].flatMap((onIn) => {
      const offIn = mains.filter((id) => !onIn.includes(id));
      const half = { ...unit, size: unit.size / 2 };
      const stepped = adding(changed(unit, half).plan, { ...half, offIn });
      return offIn.length === unit.offIn.length
        ? []
        : [changed(unit, { offIn }), { handicap: POSSIBLE, plan: stepped }];
    });
  });
  return [...placed, ...switched];
}

/** In the neutral of each branch that feeds a bus which a unit earths. */
function seriesMoves(space: SearchSpace, plan: Plan, kind: Unit['kind']): Move[] {
  const { site, project } = space.problem;
  return plan.units.filter(earths).flatMap(({ place: bus }) =>
    buildCircuit(site, EXISTING, allIn(project.scenarios[0]))
      .branches.filter(
        ({ to, zeroPath }) => (zeroPath === 'through' || zeroPath === 'to') && site.busIndex(bus) === to,
      )
      .flatMap(({ id: place, zeroOhm }) => {
        const units = plan.units.filter((other) => other.kind !== kind || other.place !== place);
        const now = plan.units.find((other) => !units.includes(other));
        const trials = unitKind({ kind }).search!.trials(needAt(space, space.at(bus), plan.remove), zeroOhm);
        // Each size is tried with the other devices sized afresh, so the steps narrow on the best pair.
        const finer = now ? FINER_SIZES.map((factor) => toFigures(factor * now.size, 2)) : [];
        return [...finer, ...trials].map((size) => ({
          handicap: LIKELY,
          plan: adding({ ...plan, units }, { kind, place, size, offIn: [] }),
        }));
      }),
  );
}

/** One more unit, or one moved, switched or sized anew. */
export const unitMoves = (space: SearchSpace, plan: Plan): Move[] => [
  ...unitKindsIn(space, 'bus').flatMap((kind) => shuntMoves(space, plan, kind)),
  ...unitKindsIn(space, 'branch').flatMap((kind) => seriesMoves(space, plan, kind)),
];
