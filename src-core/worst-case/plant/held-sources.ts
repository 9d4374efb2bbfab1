import { abs, complex, complexAt, div, mul, ONE, scale, sub, type Complex } from '../../numerics/complex';
import { grouped } from '../../numerics/grouped';
import { SEQUENCES, type Sequence } from '../../numerics/sequence';
import { filtersOn } from '../../operation/state';
import { isActive } from '../../devices/filter';
import { activeStations, cancelShare } from '../../solver/active-stations';
import type { HarmonicSource } from '../../solver/harmonic-sources';
import type { Energised } from '../../solver/rectifier/energise';
import type { ModelState, OptionModel } from '../option-model';

/** A drive is its sequence, its bus or `SUPPLY_EMF`, and its phasor. */
export const DRIVE_SIZE = 4;
export const SUPPLY_EMF = -1;

/** What drives one order in one state, as a linear network would have it. */
export interface HeldSources {
  sequences: Sequence[];
  drives: Float64Array;
  /** The drives of a term add as phasors, and terms in magnitude. Those of the residue come last. */
  termEnds: Int32Array;
  termsBeforeResidue: number;
  /** The rectifiers' own admittances. */
  shunts: { bus: number; sequence: Sequence; siemens: Complex }[];
}

/** A rectifier in one channel, as a current source beside an admittance: I = I₀ + Y·(V − V₀). */
function nortonOf(
  energised: Energised,
  id: string,
  order: number,
  sequence: Sequence,
): { siemens: Complex; factor: Complex } | null {
  const channel = energised.channels.findIndex((each) => each.order === order && each.sequence === sequence);
  const matrix = energised.linearise(id);
  if (channel < 0 || matrix.length === 0) return null;
  const width = 2 * energised.channels.length;
  const at = 2 * channel * (width + 1);
  const siemens = complex(
    (matrix[at] + matrix[at + width + 1]) / 2,
    (matrix[at + width] - matrix[at + 1]) / 2,
  );
  const drawn = energised.rectifiers.get(id)!.currents.get(order)?.[sequence];
  const inShunt = mul(siemens, complexAt(energised.voltage(id), channel));
  return { siemens, factor: drawn && abs(drawn) > 0 ? sub(ONE, div(inShunt, drawn)) : ONE };
}

/**
 * By order index. A rectifier answers only to its own order, and an active filter takes its share straight from each
 * source that it senses. `given` is by active unit: the share that its rating allows.
 */
export function heldSources(
  { reduction, steady, filters }: OptionModel,
  { state, on }: ModelState,
  given: number[],
  energised = steady?.nominal(on),
): (orderIndex: number) => HeldSources {
  const { site, spec, orders } = reduction;
  const { project } = site;
  const byOrder = grouped(
    energised?.sources ?? site.harmonicSources(spec.option, state.scenario),
    ({ order }) => order,
  );
  const stations = activeStations(
    project,
    state.scenario,
    filtersOn(state, filters.actives).filter(isActive),
  );
  const rectifiers = energised?.circuit.loads.filter(({ load }) => energised.rectifiers.has(load.id)) ?? [];

  const drivesOf = ({ order, load, bus, phasors }: HarmonicSource): number[] =>
    SEQUENCES.filter((sequence) => abs(phasors[sequence]) > 0).flatMap((sequence) => {
      if (load === null) return [sequence, SUPPLY_EMF, phasors[sequence].re, phasors[sequence].im];
      let left = mul(
        phasors[sequence],
        (energised && nortonOf(energised, load, order, sequence)?.factor) ?? ONE,
      );
      const drives = [sequence, bus, left.re, left.im];
      for (const station of stations.filter(({ fed }) => fed.has(project.buses[bus].id))) {
        const share = station.units.reduce(
          (sum, unit) =>
            sum + cancelShare(station, unit, order, sequence) * given[filters.actives.indexOf(unit)],
          0,
        );
        drives.push(sequence, site.busIndex(station.busId), -share * left.re, -share * left.im);
        left = scale(left, 1 - share);
      }
      return drives;
    });

  return (orderIndex) => {
    const order = orders[orderIndex];
    const byRole = grouped(byOrder.get(order) ?? [], ({ role }) => role);
    const [known, unknown, residue] = (['known', 'unknown', 'residue'] as const).map((role) =>
      (byRole.get(role) ?? []).map(drivesOf),
    );
    const terms = [known.flat(), ...unknown, ...residue];
    const drives = Float64Array.from(terms.flat());
    const sequences = SEQUENCES.filter((sequence) =>
      drives.some((each, at) => at % DRIVE_SIZE === 0 && each === sequence),
    );
    let end = 0;
    return {
      sequences,
      drives,
      termEnds: Int32Array.from(terms, ({ length }) => (end += length)),
      termsBeforeResidue: terms.length - residue.length,
      shunts: rectifiers.flatMap(({ load, bus }) =>
        sequences.flatMap((sequence) => {
          const norton = nortonOf(energised!, load.id, order, sequence);
          return norton ? [{ bus, sequence, siemens: norton.siemens }] : [];
        }),
      ),
    };
  };
}
