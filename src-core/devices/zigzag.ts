import { complex, type Complex } from '../numerics/complex';
import type { Sequence } from '../numerics/sequence';
import type { ZigzagFilter } from './filter';

type ZigzagPercents = Pick<ZigzagFilter, 'resistancePercent' | 'reactancePercent' | 'magnetizingPercent'>;

const onePercentOhm = (kva: number, busVoltageV: number): number => busVoltageV ** 2 / (kva * 1000) / 100;

/** R + jX at the fundamental: leakage in the zero sequence, magnetising in the other two. */
export function zigzagOhm(
  zigzag: ZigzagPercents & { kva: number },
  busVoltageV: number,
  sequence: Sequence,
): Complex {
  const percentOhm = onePercentOhm(zigzag.kva, busVoltageV);
  const reactancePercent = sequence === 0 ? zigzag.reactancePercent : 1e4 / zigzag.magnetizingPercent;
  return complex(zigzag.resistancePercent * percentOhm, reactancePercent * percentOhm);
}

/** Z₀ = R + j2ωL(1−kᵢ) and Z₊ = R + jωL(2+kᵢ+3kₑ), on the unit's own base. */
export function zigzagFromCoils(
  coils: NonNullable<ZigzagFilter['coils']>,
  kva: number,
  busVoltageV: number,
  frequencyHz: number,
): ZigzagPercents {
  const percentOhm = onePercentOhm(kva, busVoltageV);
  const coilPercent = (2 * Math.PI * frequencyHz * coils.inductanceH) / percentOhm;
  return {
    resistancePercent: coils.resistanceOhm / percentOhm,
    reactancePercent: 2 * coilPercent * (1 - coils.innerCoupling),
    magnetizingPercent: 1e4 / (coilPercent * (2 + coils.innerCoupling + 3 * coils.outerCoupling)),
  };
}
