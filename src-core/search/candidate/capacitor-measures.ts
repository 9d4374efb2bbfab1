import { leastRatedVoltageV, capacitorRatio, type CapacitorLimits } from '../../equipment/capacitor-duty';
import type { MeasureList } from './plan-model';

/** Where one capacitor's four stresses are among the measures. */
export class CapacitorMeasures {
  readonly rmsVoltage: number;
  readonly sumVoltage: number;
  readonly current: number;
  readonly power: number;

  constructor(list: MeasureList, filter: string, slot: number) {
    this.rmsVoltage = list.add({ kind: 'partStress', filter, slot, stress: 'rmsVoltageV' });
    this.sumVoltage = list.add({ kind: 'partStress', filter, slot, stress: 'sumVoltageV' });
    this.current = list.add({ kind: 'partStress', filter, slot, stress: 'rmsCurrentA' });
    this.power = list.add({ kind: 'partStress', filter, slot, stress: 'powerVa' });
  }

  get measures(): number[] {
    return [this.sumVoltage, this.current, this.power, this.rmsVoltage];
  }

  leastVoltageV(limits: CapacitorLimits, xcOhm: number, values: Float64Array): number {
    return leastRatedVoltageV(
      limits,
      xcOhm,
      values[this.rmsVoltage],
      values[this.sumVoltage],
      values[this.current],
      values[this.power],
    );
  }

  ratio(limits: CapacitorLimits, xcOhm: number, ratedVoltageV: number, values: Float64Array): number {
    return capacitorRatio(
      limits,
      xcOhm,
      ratedVoltageV,
      values[this.rmsVoltage],
      values[this.sumVoltage],
      values[this.current],
      values[this.power],
    );
  }
}
