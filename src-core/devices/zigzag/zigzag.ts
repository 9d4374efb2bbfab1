import { inCircle, windingPath } from '../../drawing/symbols';
import { phrase, say } from '../../messages/phrase';
import { complex } from '../../numerics/complex';
import { stated, toFigures } from '../../numerics/rounding';
import type { DesignRules } from '../../project/commercial-schema';
import type { UnitKind } from '../kind';
import { amperes, kilovoltAmperes, starOhm, woundSize } from '../quantities';
import { constructionFigures, zigzagSheet, type ZigzagSheet } from './construction';
import { FORM, PERCENTS, rulesForm, type ZigzagFilter, type ZigzagRules } from './fields';
import { zigzagSchematic } from './schematic';

export interface ZigzagDuty {
  type: 'zigzag';
  bus: string;
  /** Of a phase: the rating is √3·V·I, as Ravagnani states it. The neutral carries three times this. */
  ratedCurrentA: number;
  /** What its worst current calls for, and the standard size that covers it (null above the largest). */
  neededKva: number;
  standardKva: number | null;
  sheet: ZigzagSheet;
}

const sizesKva = ({ zigzag }: DesignRules): number[] => [...new Set(zigzag.sizesKva)].sort((a, b) => a - b);
const standardKva = (rules: DesignRules, neededKva: number): number | undefined =>
  sizesKva(rules).find((kva) => kva >= neededKva);
const byLaw = (law: ZigzagRules['resistance'], kva: number): number =>
  law.percentAt1Kva * kva ** law.exponent;

/** The zig-zag filter: a short way back for zero-sequence current, and nearly open to the other two sequences. */
export const zigzag: UnitKind<ZigzagFilter, ZigzagDuty> = {
  name: say('zigzag:zigzag').text,
  family: 'hybrid',
  size: { key: 'kva', label: phrase('common:ratedPower'), unit: 'kVA' },
  blank: { kva: 45, resistancePercent: 1, reactancePercent: 0.3, magnetizingPercent: 3.5 },
  form: FORM,
  rulesForm,
  parts: {
    key: 'coils',
    label: say('zigzag:byCoils').text,
    fix: PERCENTS,
    // Z₀ = R + j2ωL(1−kᵢ) and Z₊ = R + jωL(2+kᵢ+3kₑ), on the unit's own base.
    figures({ coils, kva }: ZigzagFilter, voltageV, frequencyHz) {
      if (!coils) return undefined;
      const percentOhm = starOhm(kva, voltageV) / 100;
      const coilPercent = (2 * Math.PI * frequencyHz * coils.inductanceH) / percentOhm;
      return {
        resistancePercent: coils.resistanceOhm / percentOhm,
        reactancePercent: 2 * coilPercent * (1 - coils.innerCoupling),
        magnetizingPercent: 1e4 / (coilPercent * (2 + coils.innerCoupling + 3 * coils.outerCoupling)),
      };
    },
  },
  implausibleOhms: ({ coils, resistancePercent }) =>
    coils && resistancePercent > 25 && { field: 'resistanceOhm', value: coils.resistanceOhm },
  firstSize({ zeroSequenceKva, loadKva }, rules) {
    const neededKva = Math.max(1.2 * zeroSequenceKva, loadKva / 10);
    return standardKva(rules, neededKva) ?? toFigures(neededKva, 2);
  },
  follow(filter, { zigzag: rules }) {
    filter.resistancePercent = byLaw(rules.resistance, filter.kva);
    filter.reactancePercent = byLaw(rules.reactance, filter.kva);
    filter.magnetizingPercent = byLaw(rules.magnetizing, filter.kva);
  },

  usesNeutral: () => true,
  // Leakage in the zero sequence, magnetising in the other two.
  impedanceOhm(filter, voltageV, sequence) {
    const percentOhm = starOhm(filter.kva, voltageV) / 100;
    const reactancePercent = sequence === 0 ? filter.reactancePercent : 1e4 / filter.magnetizingPercent;
    return complex(filter.resistancePercent * percentOhm, reactancePercent * percentOhm);
  },

  ratedBy: 'phase',
  capacityA: ({ kva }, { voltageV }) => amperes(kva, voltageV),
  overload: () => say('zigzag:zigzagCurrent'),
  lossW: ({ kva }, { rules }, _currentA, circuitW) => circuitW + 10 * rules.zigzag.coreLossPercent * kva,
  buy({ kva, resistancePercent, reactancePercent }, { voltageV: volts }, _dutyA, purchase) {
    const { zigzagFixed, zigzagAt1Kva } = purchase.costs.pricesAt(volts);
    const amps = amperes(kva, volts);
    purchase.add(zigzagFixed + zigzagAt1Kva * woundSize(kva), () => [
      say('zigzag:zigzag'),
      say('zigzag:zigzagRating', {
        kva,
        volts,
        amps: stated(amps),
        neutral: stated(3 * amps),
        r: stated(resistancePercent),
        x: stated(reactancePercent),
      }),
    ]);
    purchase.switchgear(purchase.costs.branch(volts, kva), volts, amps);
  },

  duty({ bus, kva }, { voltageV, frequencyHz, rules }, dutyA) {
    const neededKva = kilovoltAmperes(dutyA, voltageV);
    return {
      type: 'zigzag',
      bus,
      ratedCurrentA: amperes(kva, voltageV),
      neededKva,
      standardKva: standardKva(rules, neededKva) ?? null,
      sheet: zigzagSheet(rules.zigzag, kva, voltageV, frequencyHz),
    };
  },
  ratings: ({ sheet, neededKva, ratedCurrentA }) => [
    { label: phrase('common:ratedPower'), value: sheet.kva, unit: 'kVA', quantity: 'rating' },
    { label: say('zigzag:neededPower').text, value: neededKva, unit: 'kVA' },
    { label: phrase('common:ratedCurrent'), value: ratedCurrentA, unit: 'A' },
  ],
  // The sheet's own current is what its core, rounded up, could carry. People are given the one rating.
  construction: ({ sheet, ratedCurrentA }) =>
    constructionFigures({ ...sheet, ratedCurrentA, neutralCurrentA: 3 * ratedCurrentA }),
  glyph: () => inCircle((x, y) => windingPath('z', x, y, 1.9)),
  schematic: (_filter, _setting, language) => zigzagSchematic(language),

  search: {
    sizes: sizesKva,
    trials: ({ fourWire, zeroSequenceKva }) => (fourWire ? [1.1 * zeroSequenceKva] : []),
  },
};
