import type { z } from 'zod';
import type { Load, Option, Project } from './project';
import { RECTIFIER_DEFAULTS, type rectifierSchema } from './rectifier-schema';

export type RectifierFields = z.output<typeof rectifierSchema>;
export type InputFilter = NonNullable<RectifierFields['inputFilter']>;
export type Retrofit = Option['retrofits'][number];

/** A rectifier with every default filled in. */
export type Rectifier = Required<Omit<RectifierFields, 'inputFilter'>> &
  Pick<RectifierFields, 'inputFilter'> & { activeFrontEnd?: boolean };

/** What the file says of a load's rectifier. Nothing for a linear load or a fixed source. */
export function statedRectifier(load: Load): RectifierFields | undefined {
  if (load.kind === 'linear') return undefined;
  return load.kind === 'rectifier' ? load : load.rectifier;
}

/** `fields` over `base`, where they are given. */
export function overlaid(base: Rectifier, fields: RectifierFields & { activeFrontEnd?: boolean }): Rectifier {
  return {
    kw: fields.kw ?? base.kw,
    ratedKw: fields.ratedKw ?? base.ratedKw,
    count: fields.count ?? base.count,
    phaseCount: fields.phaseCount ?? base.phaseCount,
    pulses: fields.pulses ?? base.pulses,
    acReactorPercent: fields.acReactorPercent ?? base.acReactorPercent,
    acResistancePercent: fields.acResistancePercent ?? base.acResistancePercent,
    dcChokePercent: fields.dcChokePercent ?? base.dcChokePercent,
    dcLinkMs: fields.dcLinkMs ?? base.dcLinkMs,
    inputFilter: fields.inputFilter ?? base.inputFilter,
    activeFrontEnd: fields.activeFrontEnd ?? base.activeFrontEnd,
  };
}

export const rectifierOf = (fields: RectifierFields & { kw: number }): Rectifier =>
  overlaid({ ...RECTIFIER_DEFAULTS, kw: fields.kw, ratedKw: fields.kw }, fields);

/** The rectifier of a load once the option is built. */
export function retrofitted(rectifier: Rectifier, loadId: string, option: Option): Rectifier {
  const retrofit = option.retrofits.find(({ load }) => load === loadId);
  return retrofit ? overlaid(rectifier, retrofit) : rectifier;
}

/** Of each bridge, by the rectifier's pulses. */
export const PHASE_SHIFTS_DEG = { 6: [0], 12: [0, 30], 18: [-20, 0, 20] } as const;

/** Of an input filter's series reactor. */
export const INPUT_REACTOR_XR = 50;

/** The circuit at that scale of its load. With an input filter's contactor open, its series reactor stays in the lines. */
export function runningAt(rectifier: Rectifier, scale: number): Rectifier {
  const { inputFilter, kw, ratedKw, acReactorPercent, acResistancePercent } = rectifier;
  // Rounding must not open it at the very threshold.
  if (!inputFilter || (100 * kw * scale) / ratedKw + 1e-9 >= (inputFilter.dropBelowPercent ?? 0))
    return rectifier;
  return {
    ...rectifier,
    inputFilter: undefined,
    acReactorPercent: acReactorPercent + inputFilter.reactorPercent,
    acResistancePercent: acResistancePercent + inputFilter.reactorPercent / INPUT_REACTOR_XR,
  };
}

/** An input filter's tuned branch, which has three wires. */
export const inputFilterBranch = (
  { kvarPercent, order, q }: InputFilter,
  ratedKw: number,
): { kind: 'tuned'; kvar: number; order: number; q: number } => ({
  kind: 'tuned',
  kvar: (kvarPercent / 100) * ratedKw,
  order,
  q,
});

/** Whether any load is a rectifier, or asks for one to be fitted. */
export const hasRectifiers = ({ loads }: Pick<Project, 'loads'>): boolean => loads.some(statedRectifier);
