import type { Extreme } from '../solver/measure';
import { phrase, type NameIn, type Phrase } from '../messages/phrase';
import type { DesignRules } from '../project/commercial-schema';
import type { Check, CheckLabel, Place } from '../requirements/check';
import { checkOf } from '../requirements/requirement';
import { capacitorStandardName, capacitorLimits, ratedKvar, type CapacitorLimits } from './capacitor-duty';
import type { CapacitorStresses, SizedFilter, SizedPassive } from './sizing';
import { unitKind } from '../devices/filter';
import { asPhrase } from '../messages/phrase';
import { type Project, settingOf } from '../project/project';
const SILVA = asPhrase('Silva 2024, §5.2');

function dutyCheck(
  label: Pick<CheckLabel, 'code' | 'name' | 'table' | 'place' | 'unit'>,
  extreme: Extreme,
  limit: number,
  scale: number,
): Check {
  const rule = {
    limit: limit / scale,
    gateSlope: 0,
    label: { ...label, group: 'duty', unconfirmed: false } as const,
    show: (value: number) => value * scale,
  };
  return checkOf(rule, extreme);
}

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
  const peakTable = limits.peakVoltage === 1 ? phrase('dutyChecks:normalDuty') : table;
  const rows: [NameIn<'dutyChecks'>, Phrase, CheckLabel['unit'], Extreme, limit: number, scale: number][] = [
    ['capacitorRmsVoltage', table, 'V', rmsVoltageV, limits.rmsVoltage * ratedV, k],
    [
      'capacitorPeakVoltage',
      peakTable,
      'V',
      sumVoltageV,
      Math.SQRT2 * limits.peakVoltage * ratedV,
      Math.SQRT2 * k,
    ],
    ['capacitorCurrent', table, 'A', rmsCurrentA, limits.current * ratedA, k],
    ['capacitorKvar', table, 'kvar', powerVa, limits.kvar * kvar, (k * k) / 1000],
    ['capacitorKvar', table, 'kvar', apparentVa, limits.apparentKvar * kvar, (k * k) / 1000],
  ];
  return rows
    .filter(([, , , , limit]) => limit < Infinity)
    .map(([code, source, unit, ...figures]) =>
      dutyCheck({ code, name: phrase(`dutyChecks:${code}`), table: source, place, unit }, ...figures),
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
    capacitorChecks(place, sized.main, contingency, inStage, standard).reduce((a, b) =>
      b.ratio > a.ratio ? b : a,
    ),
  );
  return [...allIn, ...staged];
}

/** Parts that are made to their duty, and active filters, which limit their own current, have no check. */
export function dutyChecks(project: Project, sized: SizedFilter): Check[] {
  if (sized.type === 'passive') return passiveChecks(project.designRules, sized);
  const { filter, duty } = sized;
  const { overload, capacityA } = unitKind(filter);
  if (!overload || !capacityA) return [];
  const { code, text: name } = overload();
  const label = {
    code,
    name,
    table: phrase('common:ratedCurrent'),
    place: { kind: 'filter', id: filter.id },
    unit: 'A',
  } as const;
  return [dutyCheck(label, duty, capacityA(filter, settingOf(project, filter)), 1)];
}
