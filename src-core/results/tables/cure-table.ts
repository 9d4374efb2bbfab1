import { isActive } from '../../devices/filter';
import { priceBookOf } from '../../economics/price-book';
import type { ComparedCure } from '../../evaluation/cure-comparison';
import { phrasebook } from '../../messages/phrase';
import type { Project } from '../../project/project';
import { column, tableOf, type Table, type Words } from '../table';
import { TERMS } from '../terms';
import { verdictCell } from '../wording';

export const sayOfCures = phrasebook({
  title: {
    en: 'Cures for the drives, compared',
    'pt-BR': 'Comparação das correções para os inversores',
    'pt-PT': 'Comparação das correções para os variadores',
  },
  lead: {
    en: 'Each cure is fitted by itself to every drive that it suits, and solved on this site. A mix, drive by drive, often costs less than any of them.',
    'pt-BR':
      'Cada correção é aplicada sozinha a todos os inversores a que convém, e calculada nesta instalação. Uma combinação, inversor por inversor, costuma custar menos que qualquer delas.',
    'pt-PT':
      'Cada correção é aplicada por si só a todos os variadores a que convém, e calculada nesta instalação. Uma combinação, variador a variador, custa muitas vezes menos do que qualquer delas.',
  },
  cure: { en: 'Cure', 'pt-BR': 'Correção', 'pt-PT': 'Correção' },
  reactor3: {
    en: '3 % line reactors',
    'pt-BR': 'Reatores de linha de 3 %',
    'pt-PT': 'Bobinas de linha de 3 %',
  },
  reactor5: {
    en: '5 % line reactors',
    'pt-BR': 'Reatores de linha de 5 %',
    'pt-PT': 'Bobinas de linha de 5 %',
  },
  choke: { en: 'DC chokes', 'pt-BR': 'Indutores CC', 'pt-PT': 'Bobinas CC' },
  inputFilter: { en: 'Input filters', 'pt-BR': 'Filtros de entrada', 'pt-PT': 'Filtros de entrada' },
  twelvePulse: {
    en: '12-pulse rectifiers',
    'pt-BR': 'Retificadores de 12 pulsos',
    'pt-PT': 'Retificadores de 12 pulsos',
  },
  eighteenPulse: {
    en: '18-pulse rectifiers',
    'pt-BR': 'Retificadores de 18 pulsos',
    'pt-PT': 'Retificadores de 18 pulsos',
  },
  activeFrontEnd: {
    en: 'Active front ends',
    'pt-BR': 'Retificadores ativos',
    'pt-PT': 'Retificadores ativos',
  },
  activeFilter: {
    en: 'Active filter, {amps} A',
    'pt-BR': 'Filtro ativo, {amps} A',
    'pt-PT': 'Filtro ativo, {amps} A',
  },
  reactorsAndActiveFilter: {
    en: '3 % reactors and active filter, {amps} A',
    'pt-BR': 'Reatores de 3 % e filtro ativo, {amps} A',
    'pt-PT': 'Bobinas de 3 % e filtro ativo, {amps} A',
  },
  onGenerator: { en: 'THD on the generator', 'pt-BR': 'THD no gerador', 'pt-PT': 'THD no gerador' },
  fails: { en: 'Fails on', 'pt-BR': 'Reprova em', 'pt-PT': 'Falha em' },
  unsettled: { en: 'No steady state', 'pt-BR': 'Sem regime permanente', 'pt-PT': 'Sem regime permanente' },
  worstCase: {
    en: 'Distortion is the worst case on the mains, at the point of common coupling. Losses are those that the cure adds.',
    'pt-BR':
      'A distorção é a do pior caso com a rede, no ponto de acoplamento comum. As perdas são as que a correção acrescenta.',
    'pt-PT':
      'A distorção é a do pior caso com a rede, no ponto de ligação. As perdas são as que a correção acrescenta.',
  },
  newDrives: {
    en: 'Chokes, more pulses and active front ends are priced as extras on drives that are not yet bought.',
    'pt-BR':
      'Indutores CC, mais pulsos e retificadores ativos são orçados como adicionais de inversores ainda não comprados.',
    'pt-PT':
      'Bobinas CC, mais pulsos e retificadores ativos são orçamentados como extras de variadores ainda não comprados.',
  },
  estimates: {
    en: 'Prices are estimates.',
    'pt-BR': 'Os preços são estimativas.',
    'pt-PT': 'Os preços são estimativas.',
  },
});
const say = sayOfCures;

function cureName({ cure, option }: ComparedCure): Words {
  if (cure === 'existing') return TERMS.asItStands;
  if (cure !== 'activeFilter' && cure !== 'reactorsAndActiveFilter') return say(cure);
  return say(cure, { amps: option.filters.filter(isActive).reduce((sum, { ratingA }) => sum + ratingA, 0) });
}

export function cureTable(project: Project, compared: ComparedCure[]): Table {
  const { currency, curesIndicative } = priceBookOf(project);
  const bought = ({ cure, outcome }: ComparedCure) => (cure === 'existing' ? null : outcome);
  return tableOf(
    say('title'),
    compared,
    [
      [say('cure'), cureName],
      [TERMS.result, ({ outcome }) => (outcome ? verdictCell(outcome.verdict) : say('unsettled'))],
      [say('fails'), ({ outcome }) => outcome?.verdict === 'notCompliant' && outcome.binding?.name],
      [
        { head: TERMS.tdd, unit: '%', means: 'tdd' },
        ({ outcome }) => outcome?.worstCase.tddPercent,
        'distortion',
      ],
      [
        { head: TERMS.thdV, unit: '%', means: 'thd' },
        ({ outcome }) => outcome?.worstCase.thdVPercent,
        'distortion',
      ],
      [column(say('onGenerator'), '%'), ({ outcome }) => outcome?.generator?.thdVPercent, 'distortion'],
      [column(TERMS.losses, TERMS.kwhPerYear), (each) => bought(each)?.lossKwhPerYear, 'whole'],
      [column(TERMS.capitalCost, currency), (each) => bought(each)?.capitalCost, 'whole'],
      [column(TERMS.lifetimeCost, currency), (each) => bought(each)?.lifetimeCost, 'whole'],
    ],
    { notes: [say('worstCase'), say('newDrives'), curesIndicative && say('estimates')] },
  );
}
