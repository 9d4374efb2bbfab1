import { largestBy } from '../numerics/lists';
import type { Extreme } from '../solver/measure';
import { asPhrase, phrase, say, type NameIn, type Phrase } from '../messages/phrase';
import type { DesignRules } from '../project/commercial-schema';
import type { Check, CheckLabel, Place } from '../requirements/check';
import { checkOf, labelOf, upTo } from '../requirements/requirement';
import { capacitorStandardName, capacitorLimits, ratedKvar, type CapacitorLimits } from './capacitor-duty';
import type { CapacitorStresses, SizedFilter, SizedPassive } from './sizing';
import { unitKind } from '../devices/filter';

import { type Project, settingOf } from '../project/project';

const SILVA = asPhrase('Silva 2024, §5.2');

const dutyCheck = (label: CheckLabel, extreme: Extreme, limit: number, scale = 1): Check =>
  checkOf(
    upTo(limit / scale, label, (value) => value * scale),
    extreme,
  );

/** One check for each stress that has a limit. */
function capacitorChecks(
  place: Place,
  main: { ratedVoltageV: number; ohm: number },
  limits: CapacitorLimits,
  stresses: CapacitorStresses,
  table: Phrase,
): Check[] {
  const { rmsVoltageV, sumVoltageV, rmsCurrentA, powerVa } = stresses;
  const ratedV = main.ratedVoltageV;
  const ratedA = ratedV / (Math.sqrt(3) * main.ohm);
  const kvar = ratedKvar(main.ohm, ratedV);
  const k = limits.overvoltage;
  const apparentVa = {
    ...rmsCurrentA,
    value: Math.sqrt(3) * rmsVoltageV.value * rmsCurrentA.value,
    nominal: Math.sqrt(3) * rmsVoltageV.nominal * rmsCurrentA.nominal,
  };
  const peakV = Math.SQRT2 * limits.peakVoltage * ratedV;
  const peakTable = limits.peakVoltage === 1 ? phrase('dutyChecks:normalDuty') : table;
  const rows: [NameIn<'dutyChecks'>, Phrase, CheckLabel['unit'], Extreme, limit: number, scale: number][] = [
    ['capacitorRmsVoltage', table, 'V', rmsVoltageV, limits.rmsVoltage * ratedV, k],
    ['capacitorPeakVoltage', peakTable, 'V', sumVoltageV, peakV, Math.SQRT2 * k],
    ['capacitorCurrent', table, 'A', rmsCurrentA, limits.current * ratedA, k],
    ['capacitorKvar', table, 'kvar', powerVa, limits.kvar * kvar, (k * k) / 1000],
    ['capacitorKvar', table, 'kvar', apparentVa, limits.apparentKvar * kvar, (k * k) / 1000],
  ];
  return rows
    .filter(([, , , , limit]) => limit < Infinity)
    .map(([code, source, unit, ...figures]) =>
      dutyCheck(labelOf('duty', say(`dutyChecks:${code}`), source, place, unit), ...figures),
    );
}

/** The normal duty of a capacitor that an option buys. */
export function newCapacitorChecks(
  rules: DesignRules,
  busVoltageV: number,
  place: Place,
  capacitor: { ratedVoltageV: number; ohm: number },
  stresses: CapacitorStresses,
): Check[] {
  const table = rules.capacitorRule === 'silva' ? SILVA : asPhrase(capacitorStandardName(rules, busVoltageV));
  return capacitorChecks(place, capacitor, capacitorLimits(rules).normal, stresses, table);
}

function passiveChecks(rules: DesignRules, sized: SizedPassive): Check[] {
  const { contingency } = capacitorLimits(rules);
  const place: Place = { kind: 'filter', id: sized.filter.id, part: sized.main.label };
  const standard = asPhrase(capacitorStandardName(rules, sized.busVoltageV));
  const { stresses, stages } = sized.main;
  // Plain capacitors that only get new controls work as they did.
  const allIn =
    sized.existing || (sized.filter.reuses && sized.parts.length === 1)
      ? capacitorChecks(place, sized.main, contingency, stresses, standard)
      : newCapacitorChecks(rules, sized.busVoltageV, place, sized.main, stresses);
  // Of each stage, only the stress that comes nearest to its limit.
  const staged = stages.map((inStage) =>
    largestBy(capacitorChecks(place, sized.main, contingency, inStage, standard), ({ ratio }) => ratio)!,
  );
  return [...allIn, ...staged];
}

/** Parts that are made to their duty, and active filters, which limit their own current, have no check. */
export function dutyChecks(project: Project, sized: SizedFilter): Check[] {
  if (sized.type === 'passive') return passiveChecks(project.designRules, sized);
  const { filter, duty } = sized;
  const { overload, capacityA } = unitKind(filter);
  if (!overload || !capacityA) return [];
  const label = labelOf(
    'duty',
    overload(),
    phrase('common:ratedCurrent'),
    { kind: 'filter', id: filter.id },
    'A',
  );
  return [dutyCheck(label, duty, capacityA(filter, settingOf(project, filter)))];
}
