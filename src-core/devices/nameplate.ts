import type { PassiveFilter } from './passive';
import { passiveKind, type PassiveKindName } from './passive-kinds';

/** Net kvar, order and q from R, L and C. Undefined for a kind that has more parts than those three. */
export function passiveFromNameplate(
  kindName: PassiveKindName,
  nameplate: NonNullable<PassiveFilter['nameplate']>,
  busVoltageV: number,
  frequencyHz: number,
): { kvar: number; order?: number; q?: number } | undefined {
  const kind = passiveKind(kindName);
  if (!kind.read) return undefined;
  const omega = 2 * Math.PI * frequencyHz;
  // A delta of impedances Z is a star of Z/3.
  const coilToStar = nameplate.connection === 'delta' ? 1 / 3 : 1;
  const capacitorToStar = (nameplate.connection ?? 'star') === 'star' ? 1 : 1 / 3;
  const { x, order, q } = kind.read(
    (nameplate.resistanceOhm ?? 0) * coilToStar,
    omega * (nameplate.inductanceMh ?? 0) * 1e-3 * coilToStar,
    capacitorToStar / (omega * nameplate.capacitanceUf * 1e-6),
  );
  return {
    kvar: busVoltageV ** 2 / x / 1000,
    ...(kind.fields.includes('order') && { order }),
    ...(kind.fields.includes('q') && { q: nameplate.resistanceOhm === undefined ? kind.defaultQ : q }),
  };
}
