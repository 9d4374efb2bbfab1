import type { DistortionFigures } from '../../src-core/evaluation/types';
import type { Phrase } from '../../src-core/messages/phrase';
import { TERMS } from '../../src-core/results/terms';
import type { Check } from '../../src-core/requirements/check';
import { phrase } from '../language/text';

/** Words that the tables and plots of results share. */
export const RESULT_WORDS = {
  noVerdictYet: phrase(
    'Nominal figures: not yet a verdict',
    'Valores nominais: ainda não é um veredito',
    'Valores nominais: ainda não é um veredicto',
  ),
  checkingWorstCase: phrase(
    'Checking the worst case…',
    'Verificando o pior caso…',
    'A verificar o pior caso…',
  ),
  harmonicOrder: TERMS.harmonicOrder,
  atPcc: phrase('At the PCC', 'No PAC', 'No ponto comum'),
  nominal: TERMS.nominal,
  worstCase: TERMS.worstCase,
  where: phrase('Where the worst case lies', 'Onde ocorre o pior caso', 'Onde ocorre o pior caso'),
  limit: TERMS.limit,
  margin: TERMS.margin,
  verdict: phrase('Verdict', 'Veredito', 'Veredicto'),
  recommended: phrase('Recommended', 'Recomendada', 'Recomendada'),
  kwhPerYear: phrase('kWh a year', 'kWh/ano', 'kWh/ano'),
  checks: phrase('Checks', 'Verificações', 'Verificações'),
  option: TERMS.option,
  filter: TERMS.filter,
  capitalCost: phrase('Capital cost', 'Investimento', 'Investimento'),
  netCost: TERMS.netCost,
  netCostMeans: phrase(
    'Lifetime cost less the present value of what the tariff saves. Below zero, the design pays for itself.',
    'Custo no ciclo de vida menos o valor presente das economias na tarifa. Abaixo de zero, a solução se paga.',
    'Custo do ciclo de vida menos o valor atual das poupanças na tarifa. Abaixo de zero, a solução paga-se a si própria.',
  ),
  lifetimeCost: TERMS.lifetimeCost,
  lifetimeCostMeans: phrase(
    'Capital plus the present value of losses, maintenance and replacement. Savings are not in it.',
    'Investimento mais o valor presente de perdas, manutenção e reposição. Não inclui as economias.',
    'Investimento mais o valor atual de perdas, manutenção e substituição. Não inclui as poupanças.',
  ),
  indicative: phrase(
    'Prices are indicative, not quotations.',
    'Os preços são indicativos, não são cotações.',
    'Os preços são indicativos, não são cotações.',
  ),
  powerFactor: TERMS.powerFactor,
  lowestPowerFactor: phrase('Lowest power factor', 'Menor fator de potência', 'Menor fator de potência'),
  leads: phrase('leading at times', 'às vezes capacitivo', 'por vezes capacitivo'),
  tune: phrase('Tune', 'Ajustar', 'Afinar'),
  devices: phrase('Devices', 'Equipamentos', 'Equipamentos'),
};

export const FIGURE_NAMES: Record<keyof DistortionFigures, Phrase> = {
  thdVPercent: phrase('Voltage THD', 'THD de tensão', 'THD de tensão'),
  thdIPercent: phrase('Current THD', 'THD de corrente', 'THD de corrente'),
  tddPercent: phrase('TDD', 'TDD', 'TDD'),
};
export const FIGURES = Object.keys(FIGURE_NAMES) as (keyof DistortionFigures)[];

export const GROUP_NAMES: Record<Check['group'], Phrase> = {
  standard: phrase('Standards', 'Normas', 'Normas'),
  user: phrase('Own limits', 'Limites próprios', 'Limites próprios'),
  generator: phrase('On the generator', 'No gerador', 'No gerador'),
  duty: phrase('Equipment duty', 'Solicitação do equipamento', 'Solicitação do equipamento'),
  practice: phrase('Good practice', 'Boas práticas', 'Boas práticas'),
};
export const GROUPS = Object.keys(GROUP_NAMES) as Check['group'][];
