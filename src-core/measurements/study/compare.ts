import { say, type Message } from '../../messages/phrase';
import { mean } from '../../numerics/lists';
import type { Project } from '../../project/project';
import { phasesOf } from '../log/series';
import { percentile } from '../log/statistics';
import { meteredHarmonics } from '../make/logged-load';
import { openLog } from '../make/open-log';
import type { DistortionComparison, FaultLevel } from './studied';
import { meteredResponse, percentPerAmp } from '../make/metered-site';
import { busMva, differs, faultLevel, mvaFromSteps } from './fault-level';

const LEAST_R_SQUARED = 0.6;
/** A background of unknown angle bends the line, so its slope is trusted only where that is a small part. */
const LARGEST_INTERCEPT = 0.3;
const AS_STRAIGHT = 0.03;
const LEAST_ROWS = 12;

interface Pair {
  order: number;
  /** For each phase and row, in percent. */
  measured: Float32Array[];
  modelled: Float32Array[];
}

/** The least-squares line of measured on modelled, where they lie on one that starts near zero. */
function lineOf({
  order,
  measured,
  modelled,
}: Pair): { order: number; slope: number; intercept: number } | undefined {
  const points = modelled
    .flatMap((xs, phase) => Array.from(xs, (x, row) => [x, measured[phase][row]]))
    .filter(([x, y]) => x + y >= 0);
  if (points.length < 3 * LEAST_ROWS) return undefined;
  const meanOf = (term: (point: number[]) => number): number => mean(points.map(term));
  const [meanX, meanY] = [meanOf(([x]) => x), meanOf(([, y]) => y)];
  const covariance = meanOf(([x, y]) => (x - meanX) * (y - meanY));
  const slope = covariance / meanOf(([x]) => (x - meanX) ** 2);
  const rSquared = (slope * covariance) / meanOf(([, y]) => (y - meanY) ** 2);
  const intercept = Math.abs(meanY - slope * meanX) / meanY;
  return slope > 0 && rSquared >= LEAST_R_SQUARED && intercept <= LARGEST_INTERCEPT
    ? { order, slope, intercept }
    : undefined;
}

/** The worst phase's sum over the orders that have both a voltage and a current in the row. */
function thdByRow(pairs: Pair[], side: 'measured' | 'modelled'): Float32Array {
  return pairs[0][side][0].map((_, row) => {
    const sums = [0, 1, 2].map((phase) =>
      pairs.reduce(
        (sum, pair) =>
          pair.measured[phase][row] + pair.modelled[phase][row] >= 0
            ? (sum || 0) + pair[side][phase][row] ** 2
            : sum,
        NaN,
      ),
    );
    return Math.sqrt(Math.max(...sums));
  });
}

function findingOf(
  measured: number,
  modelled: number,
  { modelled: mva, implied }: DistortionComparison['shortCircuitMva'],
  order: number,
): Message {
  if (implied !== null && differs(implied / mva))
    return say('compare.otherLevel', { order, implied, modelled: mva });
  if (implied !== null) return say('compare.levelConfirmed', { order, implied, modelled: mva });
  if (!differs(measured / modelled)) return say('compare.agrees', { measured, modelled });
  return say(measured > modelled ? 'compare.measuredHigher' : 'compare.modelledHigher', {
    measured,
    modelled,
  });
}

/**
 * The logged currents through the modelled upstream impedance, against the logged voltages. The background is left
 * out: it may have been fitted to this very log. Null unless the log has both, order by order.
 */
export function compareDistortion(project: Project, logId: string): DistortionComparison | null {
  const { log, series, nominalV, voltagePu } = openLog(project, logId);
  const response = meteredResponse(project, log);
  const pairs = [...meteredHarmonics(series, project.maxOrder, [])].flatMap(([order, amps]): Pair[] => {
    const measured = phasesOf(series, 'harmonicVoltagePercent', order);
    // Triplens are mostly zero sequence, which line-to-line voltages do not show.
    const hidden =
      order % 3 === 0 &&
      !series.series.some(({ kind, phase }) => kind === 'harmonicVoltagePercent' && phase.length !== 2);
    if (!measured || hidden) return [];
    const perAmp = percentPerAmp(response, log, order, nominalV);
    const modelled = amps.map((values) => values.map((value, row) => (value * perAmp) / voltagePu[row]));
    return [{ order, measured, modelled }];
  });
  if (pairs.length === 0) return null;
  const worst = (phases: Float32Array[]): number =>
    Math.max(...phases.map((values) => percentile(values, 95) || 0));
  const orders = pairs.map(({ order, measured, modelled }) => ({
    order,
    measuredPercent: worst(measured),
    modelledPercent: worst(modelled),
  }));
  const lines = pairs
    .filter(({ order }) => order % 3 !== 0)
    .sort((a, b) => worst(b.modelled) - worst(a.modelled))
    .slice(0, 4)
    .flatMap((pair) => lineOf(pair) ?? []);
  const leastBent = Math.min(...lines.map(({ intercept }) => intercept));
  const strongest = lines.find(({ intercept }) => intercept <= leastBent + AS_STRAIGHT);
  const shortCircuitMva = faultLevel(
    project,
    log.bus,
    strongest?.slope ? busMva(project, log.bus) / strongest.slope : null,
  );
  const [measuredThdPercent, modelledThdPercent] = [thdByRow(pairs, 'measured'), thdByRow(pairs, 'modelled')];
  const [measured, modelled] = [worst([measuredThdPercent]), worst([modelledThdPercent])];
  const findings = [findingOf(measured, modelled, shortCircuitMva, strongest?.order ?? 0)];
  return {
    orders,
    timesMs: series.timesMs,
    measuredThdPercent,
    modelledThdPercent,
    shortCircuitMva,
    findings,
  };
}

/** By how the voltage follows the current, or else by what the bank's steps do to the distortion. */
export function impliedFaultLevel(project: Project, logId: string): FaultLevel {
  const bySlope = compareDistortion(project, logId)?.shortCircuitMva;
  if (bySlope?.implied) return bySlope;
  const open = openLog(project, logId);
  return faultLevel(project, open.log.bus, mvaFromSteps(open));
}
