import { complex, ONE, polarDeg, scale, ZERO, type Complex } from '../numerics/complex';
import { SUPPLY, type Cable, type Supply, type Transformer } from '../project/project';
import { parseVectorGroup, type VectorGroup } from '../project/vector-group';

/** An ideal ratio, then a series impedance on the `to` side, with a shunt capacitance at each end. */
export interface BranchModel {
  id: string;
  kind: 'supply' | 'transformer' | 'cable';
  /** R + jX at the fundamental. */
  ohm: Complex;
  zeroOhm: Complex;
  resistanceExponent: number;
  /** V_to/V_from at no load in the positive sequence; its conjugate in the negative. */
  ratio: Complex;
  zeroRatio: number;
  /** The zero sequence passes through, returns by the neutral at one end, or is open. */
  zeroPath: 'through' | 'to' | 'from' | 'open';
  endSusceptanceS: number;
}

function impedance(magnitudeOhm: number, xr: number): Complex {
  const r = magnitudeOhm / Math.sqrt(1 + xr * xr);
  return complex(r, r * xr);
}

export function supplyModel(supply: Supply, voltageV: number): BranchModel {
  const ohm = impedance(voltageV ** 2 / (supply.shortCircuitMva * 1e6), supply.xr);
  return {
    id: SUPPLY,
    kind: 'supply',
    ohm,
    zeroOhm: scale(ohm, supply.zeroSequenceRatio),
    resistanceExponent: supply.resistanceExponent,
    ratio: ZERO,
    zeroRatio: 0,
    zeroPath: 'to',
    endSusceptanceS: 0,
  };
}

function zeroPathOf({ primary, secondary }: VectorGroup): BranchModel['zeroPath'] {
  if (primary === 'YN' && secondary === 'yn') return 'through';
  if (secondary === 'yn' || secondary === 'zn') return 'to';
  return primary === 'YN' && secondary === 'd' ? 'from' : 'open';
}

/** A winding cancels its own zero-sequence flux; a Yyn has no winding to cancel it at all. */
function typicalZeroSequenceRatio({ primary, secondary }: VectorGroup): number {
  if (secondary === 'zn') return 0.15;
  return primary === 'Y' && secondary === 'yn' ? 10 : 1;
}

export function transformerModel(transformer: Transformer, fromV: number, toV: number): BranchModel {
  const group = parseVectorGroup(transformer.vectorGroup);
  if (!group) throw new Error(`Vector group "${transformer.vectorGroup}" in a checked project`);
  const baseOhm = toV ** 2 / (transformer.ratingKva * 1000 * transformer.count);
  const ohm = impedance((transformer.impedancePercent / 100) * baseOhm, transformer.xr);
  const turns = (toV / fromV) * (1 + transformer.tapPercent / 100);
  return {
    id: transformer.id,
    kind: 'transformer',
    ohm,
    zeroOhm: scale(ohm, transformer.zeroSequenceRatio ?? typicalZeroSequenceRatio(group)),
    resistanceExponent: transformer.resistanceExponent,
    ratio: polarDeg(turns, -(30 * group.clock + transformer.extraShiftDeg)),
    zeroRatio: group.clock % 4 === 2 ? -turns : turns,
    zeroPath: zeroPathOf(group),
    endSusceptanceS: 0,
  };
}

/** With no resistance at all, an exact resonance would divide by zero. */
const withSomeLoss = ({ re, im }: Complex): Complex => complex(Math.max(re, 1e-9 * im), im);

export function cableModel(cable: Cable, frequencyHz: number): BranchModel {
  const km = cable.lengthM / 1000;
  // The default is a neutral as large as a phase: Z₀ = Z + 3·Z.
  const zeroPerKm = complex(cable.r0OhmPerKm ?? 4 * cable.rOhmPerKm, cable.x0OhmPerKm ?? 4 * cable.xOhmPerKm);
  return {
    id: cable.id,
    kind: 'cable',
    ohm: scale(withSomeLoss(complex(cable.rOhmPerKm, cable.xOhmPerKm)), km / cable.count),
    zeroOhm: scale(withSomeLoss(zeroPerKm), km / cable.count),
    resistanceExponent: cable.resistanceExponent,
    ratio: ONE,
    zeroRatio: 1,
    zeroPath: 'through',
    endSusceptanceS: Math.PI * frequencyHz * cable.cNfPerKm * 1e-9 * km * cable.count,
  };
}
