import { phrasebook } from '../../messages/phrase';
import type { ParsedProject } from '../project';
import type { Findings, Path } from './findings';

const say = phrasebook({
  reversedRange: {
    en: 'The range runs from {low} down to {high}. Put the lower value first.',
    'pt-BR': 'A faixa vai de {low} para {high}. Coloque o menor valor primeiro.',
    'pt-PT': 'O intervalo vai de {low} para {high}. Coloque o valor mais baixo primeiro.',
  },
  rangeWithoutNominal: {
    en: 'The range from {low} % to {high} % leaves out the nominal value. For ± a tolerance, make the first value negative.',
    'pt-BR':
      'A faixa de {low} % a {high} % não inclui o valor nominal. Para uma tolerância ±, o primeiro valor deve ser negativo.',
    'pt-PT':
      'O intervalo de {low} % a {high} % não inclui o valor nominal. Para uma tolerância ±, o primeiro valor tem de ser negativo.',
  },
  orderLimitedTwice: {
    en: 'Order {order} has two limits. Remove one.',
    'pt-BR': 'A ordem {order} tem dois limites. Remova um.',
    'pt-PT': 'A ordem {order} tem dois limites. Remova um.',
  },
  orderWithoutLimit: {
    en: 'Order {order} has no limit. Give it in amperes or in per cent.',
    'pt-BR': 'A ordem {order} não tem limite. Informe-o em ampères ou em porcentagem.',
    'pt-PT': 'A ordem {order} não tem limite. Indique-o em amperes ou em percentagem.',
  },
  shareAboveCapacity: {
    en: 'The agreed power is above the network’s capacity. Give both in kVA.',
    'pt-BR': 'A potência contratada é maior que a capacidade da rede. Informe as duas em kVA.',
    'pt-PT': 'A potência contratada é superior à capacidade da rede. Indique as duas em kVA.',
  },
  tooManyHours: {
    en: 'The scenarios add up to {hours} hours, which is more than a year, so the cost of losses is overstated. Lower hoursPerYear.',
    'pt-BR':
      'Os cenários somam {hours} horas, mais que um ano, e o custo das perdas fica superestimado. Reduza hoursPerYear.',
    'pt-PT':
      'Os cenários somam {hours} horas, mais do que um ano, e o custo das perdas fica sobrestimado. Reduza hoursPerYear.',
  },
});

const LEAP_YEAR_HOURS = 8784;

/** Tolerances, search settings and scenarios. */
export function checkStudy(project: ParsedProject, findings: Findings): void {
  const checkRange = ([low, high]: [number, number], path: Path): void => {
    if (low > high) findings.refuse(path, say('reversedRange', { low, high }));
    else if (path[0] === 'tolerances' && low * high > 0)
      findings.warn(path, say('rangeWithoutNominal', { low, high }));
  };
  for (const [name, range] of Object.entries(project.tolerances))
    if (Array.isArray(range)) checkRange(range, ['tolerances', name]);
  checkRange(project.search.qRange, ['search', 'qRange']);

  const { utility, emissionShare } = project.limits;
  for (const quantity of ['voltage', 'current'] as const)
    utility?.[quantity].forEach((row, index, rows) => {
      const { order } = row;
      const path = ['limits', 'utility', quantity, index];
      if (rows.findIndex((other) => other.order === order) < index)
        findings.refuse([...path, 'order'], say('orderLimitedTwice', { order }));
      if (row.percent === undefined && !('amps' in row && row.amps))
        findings.refuse([...path, 'percent'], say('orderWithoutLimit', { order }));
    });
  if (emissionShare && emissionShare.agreedKva > emissionShare.capacityKva)
    findings.refuse(['limits', 'emissionShare', 'agreedKva'], say('shareAboveCapacity'));

  const hours = project.scenarios.reduce((sum, scenario) => sum + (scenario.hoursPerYear ?? 0), 0);
  if (hours > LEAP_YEAR_HOURS + 1) findings.warn(['scenarios'], say('tooManyHours', { hours }));
}
