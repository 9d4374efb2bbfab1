import type { Measure } from '../solver/measure';
import type { Site } from '../solver/site';
import { ordersFrom } from '../standards/curve';
import { onMains } from '../requirements/generator-limits';
import { limitPoints } from '../requirements/limit-points';
import type { DistortionFigures } from './types';

/** Voltage THD, current THD and harmonic amperes at the PCC, on the mains. */
export function figureMeasures({ project }: Site): Measure[] {
  const branch = project.limits.pcc;
  const orders = ordersFrom(2, project.maxOrder);
  const measures: Measure[] = [
    { kind: 'voltageDistortion', at: { branch }, orders, residue: false },
    { kind: 'currentDistortion', branch },
    { kind: 'branchCurrent', branch, orders },
  ];
  return measures.map((measure) => onMains(project, measure));
}

/** From the values of `figureMeasures`. */
export function figuresOf(site: Site, [thdVPercent, thdIPercent, harmonicA]: number[]): DistortionFigures {
  const { demandCurrentA } = limitPoints(site)[0];
  return {
    thdVPercent,
    thdIPercent,
    tddPercent: demandCurrentA > 0 ? (100 * harmonicA) / demandCurrentA : 0,
  };
}
