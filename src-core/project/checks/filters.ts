import { orderOfDetuning } from '../../devices/detuning';
import { isPassiveKind, unitKind, type ParsedFilter, type Unit } from '../../devices/filter';
import { passiveFromNameplate } from '../../devices/nameplate';
import { hasReactor, passiveKind, type PassiveKindName } from '../../devices/passive-kinds';
import { phrasebook } from '../../messages/phrase';
import { valueAt } from '../paths';
import type { ParsedProject } from '../project';
import { say as sayOfField } from './field-phrases';
import { quote, type Findings, type Path } from './findings';

const say = phrasebook({
  filterFieldMissing: {
    en: 'A filter of kind {kind} needs this value. Give it.',
    'pt-BR': 'Um filtro do tipo {kind} precisa deste valor. Informe-o.',
    'pt-PT': 'Um filtro do tipo {kind} precisa deste valor. Indique-o.',
  },
  filterFieldUnused: {
    en: 'A filter of kind {kind} does not use this value. Remove it, or choose a kind that does.',
    'pt-BR': 'Um filtro do tipo {kind} não usa este valor. Remova-o ou escolha um tipo que o use.',
    'pt-PT': 'Um filtro do tipo {kind} não usa este valor. Remova-o ou escolha um tipo que o use.',
  },
  noNameplateForm: {
    en: 'A filter of kind {kind} has more parts than one R, L and C. Give its kvar and orders instead.',
    'pt-BR': 'Um filtro do tipo {kind} tem mais peças que um R, um L e um C. Informe o kvar e as ordens.',
    'pt-PT': 'Um filtro do tipo {kind} tem mais peças do que um R, um L e um C. Indique o kvar e as ordens.',
  },
  nameplateWins: {
    en: 'The nameplate gives {derived}, which is used instead of {given}. Remove one of the two.',
    'pt-BR': 'Os dados de placa dão {derived}, que é usado em vez de {given}. Remova um dos dois.',
    'pt-PT': 'A chapa de características dá {derived}, que é usado em vez de {given}. Remova um dos dois.',
  },
  coilsWin: {
    en: 'The coil data are used instead of this value. Remove one of the two.',
    'pt-BR': 'Os dados das bobinas são usados em vez deste valor. Remova um dos dois.',
    'pt-PT': 'Os dados das bobinas são usados em vez deste valor. Remova um dos dois.',
  },
  orderWins: {
    en: 'This detuning is order {detuned:2}, but order {order:2} is given and is used. Make them agree, or remove one.',
    'pt-BR':
      'Esta dessintonia é a ordem {detuned:2}, mas a ordem {order:2} foi informada e é a usada. Faça as duas coincidirem ou remova uma.',
    'pt-PT':
      'Esta dessintonia é a ordem {detuned:2}, mas foi indicada a ordem {order:2}, que é a usada. Faça coincidir as duas ou remova uma.',
  },
  secondOrderTooLow: {
    en: 'The second order must lie above the first, {order}. Raise it, or swap the two.',
    'pt-BR': 'A segunda ordem deve ficar acima da primeira, {order}. Aumente-a ou troque as duas.',
    'pt-PT': 'A segunda ordem tem de ficar acima da primeira, {order}. Aumente-a ou troque as duas.',
  },
  stepsSum: {
    en: 'The steps add up to {sum} kvar, but the bank has {kvar} kvar. Make them agree.',
    'pt-BR': 'Os estágios somam {sum} kvar, mas o banco tem {kvar} kvar. Faça os dois valores coincidirem.',
    'pt-PT': 'Os escalões somam {sum} kvar, mas a bateria tem {kvar} kvar. Faça coincidir os dois valores.',
  },
});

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
  if (!read) return findings.refuse(at, say('noNameplateForm', { kind }));

  if (!hasReactor(filter) && nameplate.inductanceMh)
    return findings.refuse([...at, 'inductanceMh'], say('filterFieldUnused', { kind }));
  // An order with no reactor is set by a resistor.
  const tuner = hasReactor(filter) ? 'inductanceMh' : 'resistanceOhm';
  if (fields.includes('order') && !nameplate[tuner])
    return findings.refuse([...at, tuner], say('filterFieldMissing', { kind }));

  const bus = project.buses.find(({ id }) => id === filter.bus);
  const rating = bus && passiveFromNameplate(filter.kind, nameplate, bus.voltageV, project.frequencyHz);
  if (!rating) return;
  if (rating.order !== undefined && rating.order <= 1)
    return findings.refuse([...at, tuner], sayOfField('tunedTooLow', { value: rating.order }));
  for (const field of ['kvar', 'order', 'q'] as const) {
    const [given, derived] = [filter[field], rating[field]];
    if (given && derived && disagree(given, derived) && (field !== 'q' || nameplate.resistanceOhm))
      findings.warn([...path, field], say('nameplateWins', { given, derived }));
  }
  return rating;
}

function checkPassive(filter: ParsedPassive, path: Path, project: ParsedProject, findings: Findings): void {
  const kind = quote(filter.kind);
  const { fields } = passiveKind(filter.kind);
  for (const field of TUNING_FIELDS)
    if (filter[field] !== undefined && !fields.includes(field))
      findings.warn([...path, field], say('filterFieldUnused', { kind }));

  const rating = filter.nameplate
    ? checkNameplate(filter, filter.nameplate, path, project, findings)
    : filter;
  if (!rating) return;
  const { kvar, secondOrder, order: given, detuningPercent } = { ...filter, ...rating };
  if (detuningPercent !== undefined && filter.kind !== 'tuned')
    return findings.refuse([...path, 'detuningPercent'], say('filterFieldUnused', { kind }));
  const detuned = detuningPercent && orderOfDetuning(detuningPercent);
  if (given && detuned && disagree(given, detuned))
    findings.warn([...path, 'detuningPercent'], say('orderWins', { detuned, order: given }));
  const order = given ?? detuned;
  for (const [field, value] of Object.entries({ kvar, order, secondOrder }))
    if (value === undefined && (field === 'kvar' || fields.some((used) => used === field)))
      findings.refuse([...path, field], say('filterFieldMissing', { kind }));
  if (fields.includes('secondOrder') && order && secondOrder && secondOrder <= order * (1 + 1e-6))
    findings.refuse([...path, 'secondOrder'], say('secondOrderTooLow', { order }));

  const sum = filter.stepsKvar?.reduce((total, step) => total + step, 0);
  if (sum && kvar && disagree(sum, kvar))
    findings.refuse([...path, 'stepsKvar'], say('stepsSum', { sum, kvar }));
}

function checkUnit(filter: Unit, path: Path, findings: Findings): void {
  const { parts, fault } = unitKind(filter);
  const byParts = parts && valueAt(filter, [parts.key]) !== undefined;
  for (const field of parts?.fix ?? []) {
    const isGiven = valueAt(filter, [field]) !== undefined;
    if (byParts && isGiven) findings.warn([...path, field], say('coilsWin'));
    if (!byParts && !isGiven)
      findings.refuse([...path, field], say('filterFieldMissing', { kind: quote(filter.kind) }));
  }
  const found = fault?.(filter);
  if (found) findings.refuse([...path, ...found.path], found.message);
}

/** Each filter has what its kind needs, and its figures agree with each other. */
export function checkFilters(project: ParsedProject, findings: Findings): void {
  const checkAll = (filters: ParsedFilter[], listPath: Path): void =>
    filters.forEach((filter, index) => {
      const path = [...listPath, index];
      if (isPassiveKind(filter.kind)) checkPassive(filter as ParsedPassive, path, project, findings);
      else checkUnit(filter as Unit, path, findings);
    });
  checkAll(project.equipment, ['equipment']);
  project.options.forEach((option, index) => checkAll(option.filters, ['options', index, 'filters']));
}
