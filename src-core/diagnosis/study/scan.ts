import { remembered } from '../../numerics/remembered';
import type { Site } from '../../solver/site';
import { abs, argDeg, type Complex } from '../../numerics/complex';
import type { Sequence } from '../../numerics/sequence';
import type { Option } from '../../project/project';
import { findExtrema, orderGrid, withOrders } from './extrema';
import { bareOhmAt, describeResonances, drivenOrders, impedanceAt } from './resonance';
import { hasSequence, studyCase, type StudyCase } from './study-case';
import type { ImpedanceScan, Resonance, ScanTarget } from './study-result';

const SCAN_STEP = 0.006;

/** Remembers each order's answer: the search and the plot ask for the same ones. */
export const impedanceCurve = (
  study: StudyCase,
  bus: string,
  sequence: Sequence,
): ((order: number) => Complex) => remembered((order) => impedanceAt(study.response, bus, sequence, order));

const scanGrid = (study: StudyCase): number[] =>
  orderGrid(study.site.project.maxOrder, SCAN_STEP, study.filters);

export function resonancesAt(
  study: StudyCase,
  bus: string,
  sequence: Sequence,
  curve = impedanceCurve(study, bus, sequence),
): Resonance[] {
  if (!hasSequence(study.response, bus, sequence)) return [];
  const extrema = findExtrema(scanGrid(study), (order) => abs(curve(order)));
  return describeResonances(study, bus, sequence, extrema);
}

export function scanOf(study: StudyCase, bus: string, sequence: Sequence): ImpedanceScan | null {
  if (!hasSequence(study.response, bus, sequence)) return null;
  const curve = impedanceCurve(study, bus, sequence);
  const resonances = resonancesAt(study, bus, sequence, curve);
  const orders = withOrders(
    scanGrid(study),
    resonances.map((resonance) => resonance.order),
  );
  return {
    scenario: study.scenario,
    bus,
    sequence,
    orders,
    ohm: orders.map((order) => abs(curve(order))),
    angleDeg: orders.map((order) => argDeg(curve(order))),
    bareOhm: orders.map((order) => bareOhmAt(study, bus, sequence, order)),
    resonances,
    drivenOrders: drivenOrders(study, bus, sequence).map(({ order }) => order),
  };
}

/** Null on a dead bus, and in the zero sequence of a bus with no neutral. */
export const scanImpedance = (site: Site, option: Option, target: ScanTarget): ImpedanceScan | null =>
  scanOf(studyCase(site, option, target.scenario), target.bus, target.sequence);
