import { tangentOf } from '../../devices/quantities';
import { toFigures } from '../../numerics/rounding';

export const kvarAt = (kw: number, powerFactor: number): number => kw * tangentOf(powerFactor);

/** As many digits as are worth keeping of a figure that was worked out, not typed. */
export const rounded = (value: number): number => toFigures(value, 5);

interface Power {
  kw?: number;
  kvar?: number;
}

export const powerFactorOf = ({ kw, kvar = 0 }: Power): number | undefined =>
  kw ? Math.abs(kw) / Math.hypot(kw, kvar) : undefined;

/** The kvar that gives a load this power factor. One that leads goes on leading. */
export const kvarFor = ({ kw = 0, kvar = 0 }: Power, powerFactor: number): number =>
  rounded(kvarAt(kvar < 0 ? -Math.abs(kw) : Math.abs(kw), powerFactor));
