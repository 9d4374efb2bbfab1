import type { Filter, PassiveFilter } from '../devices/filter';
import { branchSignal, busSignal, type Signal } from '../solver/reduced/signal';
import { branchToBus } from '../solver/topology';
import { SUPPLY, type Project } from '../project/project';
import type { Measure } from '../solver/measure';

/** The filters of a model, in the order of its devices. */
export interface DeviceFilters {
  passives: PassiveFilter[];
  windings: (Filter & { bus: string })[];
  actives: (Filter & { bus: string })[];
  /** Those that are in service. */
  inSeries: { id: string; branch: string }[];
}

function voltageAfter(project: Project, branchId: string): Signal {
  if (branchId === SUPPLY && project.scenarios.some(({ supply }) => supply?.bus !== undefined))
    return 'supplyBus';
  return busSignal(branchToBus(project, project.scenarios[0], branchId));
}

/** What a measure reads besides its filter's bus: one signal at every order, or some at the fundamental. */
export interface MeasureSignals {
  harmonic: Signal | null;
  fundamental: readonly Signal[];
}

const NONE: readonly Signal[] = [];

export function signalsOf(project: Project, measure: Measure, filters: DeviceFilters): MeasureSignals {
  switch (measure.kind) {
    case 'voltageDistortion':
      return {
        harmonic: 'bus' in measure.at ? busSignal(measure.at.bus) : voltageAfter(project, measure.at.branch),
        fundamental: NONE,
      };
    case 'voltageDeviation':
      return { harmonic: null, fundamental: [busSignal(measure.bus)] };
    case 'inversePowerFactor':
    case 'leading':
    case 'kw':
    case 'kvar':
      return {
        harmonic: null,
        fundamental: [voltageAfter(project, measure.branch), branchSignal(measure.branch)],
      };
    case 'branchCurrent':
    case 'currentDistortion':
    case 'neutralCurrent':
      return { harmonic: branchSignal(measure.branch), fundamental: NONE };
    default: {
      const series = filters.inSeries.find(({ id }) => id === measure.filter);
      return { harmonic: series ? branchSignal(series.branch) : null, fundamental: NONE };
    }
  }
}
