import { say } from '../messages/phrase';
import { abs } from '../numerics/complex';
import { largestBy } from '../numerics/lists';
import { busVoltageV, type Load } from '../project/project';
import { percentOf, worstThdPercent } from '../solver/spectrum';
import { contributionsOf } from './study/contributions';
import { voltsByLoad } from './study/load-shares';
import type { StudyCase } from './study/study-case';
import type { Finding } from './diagnosis-result';
import { inScenario, ordinal } from './naming';
import { nameIn, nameOf } from '../project/names';
import { voltageThdSeverity } from './severity';
import { isActive } from '../devices/filter';

/** A side that alone gives less than this share of a harmonic is not worth a sentence. */
const NOTABLE_SHARE = 0.2;
const LEAST_THD_PERCENT = 1e-6;

/** The load whose own current puts the most volts of one order on the bus; none if it is the only one. */
function largestSource(
  study: StudyCase,
  bus: string,
  order: number,
): { load: Load; volts: number } | undefined {
  const sources = voltsByLoad(study, bus, order).map(({ load, volts }) => ({
    load,
    volts: Math.max(...volts.map(abs)),
  }));
  return sources.length > 1 ? largestBy(sources, ({ volts }) => volts) : undefined;
}

/** How distorted the worst bus is, by which order, and who causes it. */
export function sourceFindings(study: StudyCase, bus: string): Finding[] {
  const { project } = study.site;
  const { scenario } = study;
  const voltage = study.solution.buses.get(bus)!;
  const thd = worstThdPercent(voltage);
  const largest = largestBy(contributionsOf(study, bus, project.limits.pcc).voltage, ({ total }) => total);
  if (!largest || thd < LEAST_THD_PERCENT) return [{ severity: 'info', message: say('finding:noHarmonics') }];

  const magnitudes = voltage[study.solution.orders.indexOf(largest.order)].map(abs);
  const fundamentalV = abs(voltage[0][magnitudes.indexOf(largest.total)]);
  const about = (volts: number) => ({
    bus: nameIn(project.buses, bus),
    harmonic: ordinal(largest.order),
    percent: percentOf(volts, fundamentalV),
  });
  const findings: Finding[] = [
    {
      severity: voltageThdSeverity(thd, busVoltageV(project, bus)),
      message: say('finding:voltageDistortion', {
        ...about(largest.total),
        thd,
        when: inScenario(project, scenario),
      }),
    },
  ];
  const hasActiveFilter = study.filters.some(isActive);
  const source = hasActiveFilter ? undefined : largestSource(study, bus, largest.order);
  if (source && source.volts >= NOTABLE_SHARE * largest.total) {
    const load = nameOf(source.load);
    findings.push({ severity: 'info', message: say('finding:mainSource', { ...about(source.volts), load }) });
  }
  if (largest.supply >= NOTABLE_SHARE * largest.total)
    findings.push({ severity: 'info', message: say('finding:supplySource', about(largest.supply)) });
  return findings.map((finding) => ({ ...finding, scenario, bus }));
}
