import { orderOfDetuning } from '../../devices/detuning';
import { isPassiveKind, isSingleTuned, unitKind, type ParsedFilter, type Unit } from '../../devices/filter';
import { passiveFromNameplate } from '../../devices/nameplate';
import { hasReactor, passiveKind, type PassiveKindName } from '../../devices/passive-kinds';
import { say } from '../../messages/phrase';
import { sum } from '../../numerics/lists';
import { valueAt, type Path } from '../paths';
import type { ParsedProject } from '../project';
import { forEachFilter } from './filter-lists';
import { quote, type Findings } from './findings';

type ParsedPassive = Extract<ParsedFilter, { kind: PassiveKindName }>;
type Rating = Pick<ParsedPassive, 'kvar' | 'order' | 'q'>;

const TUNING_FIELDS = ['order', 'q', 'secondOrder', 'firstSharePercent'] as const;

/** Nameplates are rounded, so two ways to one figure differ a little. */
const disagree = (a: number, b: number): boolean => Math.abs(a - b) > 0.01 * Math.abs(b);

function checkNameplate(
  filter: ParsedPassive,
  nameplate: NonNullable<ParsedPassive['nameplate']>,
  path: Path,
  project: ParsedProject,
  findings: Findings,
): Rating | void {
  const kind = quote(filter.kind);
  const { fields, read } = passiveKind(filter.kind);
  const at = [...path, 'nameplate'];
  if (!read) return findings.refuse(at, say('filters:noNameplateForm', { kind }));

  if (!hasReactor(filter) && nameplate.inductanceMh)
    return findings.refuse([...at, 'inductanceMh'], say('filters:filterFieldUnused', { kind }));
  // An order with no reactor is set by a resistor.
  const tuner = hasReactor(filter) ? 'inductanceMh' : 'resistanceOhm';
  if (fields.includes('order') && !nameplate[tuner])
    return findings.refuse([...at, tuner], say('filters:filterFieldMissing', { kind }));

  const bus = project.buses.find(({ id }) => id === filter.bus);
  const rating = bus && passiveFromNameplate(filter.kind, nameplate, bus.voltageV, project.frequencyHz);
  if (!rating) return;
  if (rating.order !== undefined && rating.order <= 1)
    return findings.refuse([...at, tuner], say('field:tunedTooLow', { value: rating.order }));
  for (const field of ['kvar', 'order', 'q'] as const) {
    const [given, derived] = [filter[field], rating[field]];
    if (given && derived && disagree(given, derived) && (field !== 'q' || nameplate.resistanceOhm))
      findings.warn([...path, field], say('filters:nameplateWins', { given, derived }));
  }
  return rating;
}

function checkPassive(filter: ParsedPassive, path: Path, project: ParsedProject, findings: Findings): void {
  const kind = quote(filter.kind);
  const { fields } = passiveKind(filter.kind);
  for (const field of TUNING_FIELDS)
    if (filter[field] !== undefined && !fields.includes(field))
      findings.warn([...path, field], say('filters:filterFieldUnused', { kind }));

  const rating = filter.nameplate
    ? checkNameplate(filter, filter.nameplate, path, project, findings)
    : filter;
  if (!rating) return;
  const { kvar, secondOrder, order: given, detuningPercent } = { ...filter, ...rating };
  if (detuningPercent !== undefined && !isSingleTuned(filter))
    return findings.refuse([...path, 'detuningPercent'], say('filters:filterFieldUnused', { kind }));
  const detuned = detuningPercent && orderOfDetuning(detuningPercent);
  if (given && detuned && disagree(given, detuned))
    findings.warn([...path, 'detuningPercent'], say('filters:orderWins', { detuned, order: given }));
  const order = given ?? detuned;
  for (const [field, value] of Object.entries({ kvar, order, secondOrder }))
    if (value === undefined && (field === 'kvar' || fields.some((used) => used === field)))
      findings.refuse([...path, field], say('filters:filterFieldMissing', { kind }));
  if (fields.includes('secondOrder') && order && secondOrder && secondOrder <= order * (1 + 1e-6))
    findings.refuse([...path, 'secondOrder'], say('filters:secondOrderTooLow', { order }));

  const total = sum(filter.stepsKvar ?? []);
  if (total && kvar && disagree(total, kvar))
    findings.refuse([...path, 'stepsKvar'], say('filters:stepsSum', { sum: total, kvar }));
}

function checkUnit(filter: Unit, path: Path, findings: Findings): void {
  const { parts, fault } = unitKind(filter);
  const byParts = parts && valueAt(filter, [parts.key]) !== undefined;
  for (const field of parts?.fix ?? []) {
    const isGiven = valueAt(filter, [field]) !== undefined;
    if (byParts && isGiven) findings.warn([...path, field], say('filters:coilsWin'));
    if (!byParts && !isGiven)
      findings.refuse([...path, field], say('filters:filterFieldMissing', { kind: quote(filter.kind) }));
  }
  const found = fault?.(filter);
  if (found) findings.refuse([...path, ...found.path], found.message);
}

/** Each filter has what its kind needs, and its figures agree with each other. */
export function checkFilters(project: ParsedProject, findings: Findings): void {
  forEachFilter(project, (filter, path) => {
    if (isPassiveKind(filter.kind)) checkPassive(filter as ParsedPassive, path, project, findings);
    else checkUnit(filter as Unit, path, findings);
  });
}
