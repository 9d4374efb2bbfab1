import { breakEvenPrice, type Contender } from '../../economics/break-even';
import type { Headroom, Reach } from '../../evaluation/headroom';
import { objectiveValue, ranked } from '../../evaluation/recommend';
import type { Assessment } from '../../evaluation/types';
import { describeCheck } from '../../evaluation/wording';
import { phrasebook } from '../../messages/phrase';
import { rating } from '../../messages/quantity';
import { EXISTING, type Project } from '../../project/project';
import { optionName } from '../wording';
import { createCostModel } from '../../economics/cost-model';
import { column, tableOf, type Table, type Words } from '../table';

const say = phrasebook({
  headroom: {
    en: 'How far each input can move',
    'pt-BR': 'Quanto cada dado pode variar',
    'pt-PT': 'Quanto pode variar cada dado',
  },
  change: { en: 'Change', 'pt-BR': 'Variação', 'pt-PT': 'Variação' },
  holdsTo: { en: 'Holds up to', 'pt-BR': 'Suporta até', 'pt-PT': 'Suporta até' },
  firstToFail: {
    en: 'First to fail past that',
    'pt-BR': 'Primeiro a falhar depois',
    'pt-PT': 'Primeiro a falhar depois',
  },
  powerFactorHoldsTo: {
    en: 'Power factor holds up to',
    'pt-BR': 'Fator de potência até',
    'pt-PT': 'Fator de potência até',
  },
  loadGrowth: {
    en: 'All loads grow',
    'pt-BR': 'Todas as cargas crescem',
    'pt-PT': 'Todas as cargas crescem',
  },
  weakerSupply: {
    en: 'The fault level falls',
    'pt-BR': 'A potência de curto-circuito cai',
    'pt-PT': 'A potência de curto-circuito desce',
  },
  strongerSupply: {
    en: 'The fault level rises',
    'pt-BR': 'A potência de curto-circuito sobe',
    'pt-PT': 'A potência de curto-circuito sobe',
  },
  background: {
    en: 'The supply’s 5th harmonic rises',
    'pt-BR': 'A 5.ª harmônica da rede sobe',
    'pt-PT': 'A 5.ª harmónica da rede sobe',
  },
  capacitanceLost: {
    en: 'Capacitance is lost',
    'pt-BR': 'Perde-se capacitância',
    'pt-PT': 'Perde-se capacidade',
  },
  points: { en: '{points} points', 'pt-BR': '{points} pontos', 'pt-PT': '{points} pontos' },
  nothingFails: {
    en: 'Nothing, as far as was tried',
    'pt-BR': 'Nada, até onde foi testado',
    'pt-PT': 'Nada, até onde foi testado',
  },
  reactor: {
    en: 'A reactor’s rated current',
    'pt-BR': 'A corrente nominal de um reator',
    'pt-PT': 'A corrente estipulada de uma reatância',
  },
  unsolved: {
    en: 'The site can no longer be solved',
    'pt-BR': 'A instalação deixa de ter solução',
    'pt-PT': 'A instalação deixa de ter solução',
  },
  headroomNote: {
    en: 'One input moves at a time, on top of every tolerance, with the parts as they are bought.',
    'pt-BR': 'Varia um dado de cada vez, além de todas as tolerâncias, com as peças como são compradas.',
    'pt-PT': 'Varia um dado de cada vez, além de todas as tolerâncias, com as peças tal como são compradas.',
  },
  breakEven: {
    en: 'The price at which the runner-up wins',
    'pt-BR': 'O preço com que a segunda opção vence',
    'pt-PT': 'O preço a que a segunda opção vence',
  },
  quoted: {
    en: 'If this option is quoted',
    'pt-BR': 'Se esta opção for cotada',
    'pt-PT': 'Se esta opção for orçamentada',
  },
  above: { en: '“{name}”, above', 'pt-BR': '“{name}”, acima de', 'pt-PT': '«{name}», acima de' },
  below: { en: '“{name}”, below', 'pt-BR': '“{name}”, abaixo de', 'pt-PT': '«{name}», abaixo de' },
  breakEvenPrice: { en: 'Installed price', 'pt-BR': 'Preço instalado', 'pt-PT': 'Preço instalado' },
  estimate: { en: 'Priced here at', 'pt-BR': 'Estimado aqui em', 'pt-PT': 'Estimado aqui em' },
  difference: { en: 'Difference', 'pt-BR': 'Diferença', 'pt-PT': 'Diferença' },
  noPrice: { en: 'at no price', 'pt-BR': 'a preço nenhum', 'pt-PT': 'a preço nenhum' },
  breakEvenNote: {
    en: 'Either quotation alone makes “{name}” the better buy. Ask for both before deciding.',
    'pt-BR': 'Qualquer das cotações, sozinha, torna “{name}” a melhor compra. Peça as duas antes de decidir.',
    'pt-PT':
      'Qualquer dos orçamentos, por si só, torna «{name}» a melhor compra. Peça os dois antes de decidir.',
  },
});

export function headroomTable(all: Headroom[]): Table {
  const reach = ({ input }: Headroom, { holdsTo }: Reach): Words =>
    input === 'background' ? say('points', { points: holdsTo }) : rating(holdsTo, '%');
  const cause = ({ then }: Reach): Words =>
    then === null ? say('nothingFails') : typeof then === 'string' ? say(then) : describeCheck(then);
  return tableOf(
    say('headroom'),
    all,
    [
      [say('change'), ({ input }) => say(input)],
      [say('holdsTo'), (each) => reach(each, each.harmonics)],
      [say('firstToFail'), ({ harmonics }) => cause(harmonics)],
      [say('powerFactorHoldsTo'), (each) => each.powerFactor && reach(each, each.powerFactor)],
    ],
    { notes: [say('headroomNote')] },
  );
}

/** None unless two options are ranked by cost, and the best of them buys something. */
export function breakEvenTables(project: Project, options: Assessment[]): Table[] {
  const { objective } = project.search;
  const [best, second] = ranked(project, options);
  if (!second || best.id === EXISTING.id || !objective.endsWith('Cost')) return [];
  const {
    lifetimePerYearlyKwh,
    book: { currency },
  } = createCostModel(project);
  const contender = (option: Assessment): Contender => ({
    cost: objectiveValue(project, option),
    capitalCost: option.capitalCost,
    priced:
      objective === 'capitalCost'
        ? option.capitalCost
        : option.lifetimeCost - lifetimePerYearlyKwh * option.economics.lossKwhPerYear,
  });
  const rows = (
    [
      ['above', best, second],
      ['below', second, best],
    ] as const
  ).map(([side, own, other]) => ({ side, own, price: breakEvenPrice(contender(own), contender(other)) }));
  return [
    tableOf(
      say('breakEven'),
      rows,
      [
        [say('quoted'), ({ side, own }) => say(side, { name: optionName(own) })],
        [column(say('breakEvenPrice'), currency), ({ price }) => price ?? say('noPrice'), 'whole'],
        [column(say('estimate'), currency), ({ own }) => own.capitalCost, 'whole'],
        [
          column(say('difference'), '%'),
          ({ own, price }) => price && 100 * (price / own.capitalCost - 1),
          'whole',
        ],
      ],
      { notes: [say('breakEvenNote', { name: optionName(second) })] },
    ),
  ];
}
