import { nameIn } from '../../diagnosis/naming';
import type { Assessment } from '../../evaluation/types';
import type { BillLine } from '../../economics/bill';
import { phrasebook } from '../../messages/phrase';
import { type Quantity } from '../../messages/quantity';
import type { Project } from '../../project/project';

import { column, figure, group, row, withoutEmptyColumns, type Row, type Table, type Words } from '../table';
import { TERMS } from '../terms';
import { filterName } from '../wording';
import { groupBy } from './check-tables';
import { hasSavings } from './option-tables';

const say = phrasebook({
  bill: { en: 'Bill of materials', 'pt-BR': 'Lista de materiais', 'pt-PT': 'Lista de materiais' },
  item: { en: 'Item', 'pt-BR': 'Item', 'pt-PT': 'Artigo' },
  rating: { en: 'Rating', 'pt-BR': 'Especificação', 'pt-PT': 'Especificação' },
  count: { en: 'Qty', 'pt-BR': 'Qtd.', 'pt-PT': 'Qtd.' },
  unitPrice: { en: 'Unit price', 'pt-BR': 'Preço unitário', 'pt-PT': 'Preço unitário' },
  price: { en: 'Price', 'pt-BR': 'Preço', 'pt-PT': 'Preço' },
  shared: { en: 'Shared at “{bus}”', 'pt-BR': 'Comum em “{bus}”', 'pt-PT': 'Comum em «{bus}»' },
  otherWork: { en: 'Other work', 'pt-BR': 'Outros serviços', 'pt-PT': 'Outros trabalhos' },
  equipment: { en: 'Equipment', 'pt-BR': 'Equipamentos', 'pt-PT': 'Equipamentos' },
  installation: { en: 'Installation', 'pt-BR': 'Instalação', 'pt-PT': 'Instalação' },
  indicative: {
    en: 'These prices are indicative estimates, not quotations.',
    'pt-BR': 'Estes preços são estimativas indicativas, não cotações.',
    'pt-PT': 'Estes preços são estimativas indicativas, não cotações.',
  },
  economics: { en: 'Costs and savings', 'pt-BR': 'Custos e economias', 'pt-PT': 'Custos e poupanças' },
  perYear: { en: '{currency} a year', 'pt-BR': '{currency} por ano', 'pt-PT': '{currency} por ano' },
  losses: {
    en: 'Energy lost in the new equipment',
    'pt-BR': 'Energia perdida nos novos equipamentos',
    'pt-PT': 'Energia perdida nos novos equipamentos',
  },
  lossCost: { en: 'Cost of those losses', 'pt-BR': 'Custo dessas perdas', 'pt-PT': 'Custo dessas perdas' },
  maintenance: { en: 'Maintenance', 'pt-BR': 'Manutenção', 'pt-PT': 'Manutenção' },
  lifetime: {
    en: 'Lifetime cost over {years} years, discounted at {rate} %',
    'pt-BR': 'Custo no ciclo de vida de {years} anos, descontado a {rate} %',
    'pt-PT': 'Custo do ciclo de vida de {years} anos, atualizado a {rate} %',
  },
  energySaved: {
    en: 'Energy saved in the network',
    'pt-BR': 'Energia economizada na rede',
    'pt-PT': 'Energia poupada na rede',
  },
  energyAdded: {
    en: 'Extra energy lost in the network',
    'pt-BR': 'Perdas adicionais na rede',
    'pt-PT': 'Perdas adicionais na rede',
  },
  networkLosses: {
    en: 'Saving on network losses',
    'pt-BR': 'Economia em perdas na rede',
    'pt-PT': 'Poupança em perdas na rede',
  },
  reactiveCharges: {
    en: 'Saving on reactive-energy charges',
    'pt-BR': 'Economia em excedente de reativos',
    'pt-PT': 'Poupança em energia reativa',
  },
  downtime: { en: 'Downtime avoided', 'pt-BR': 'Paradas evitadas', 'pt-PT': 'Paragens evitadas' },
  irr: {
    en: 'Internal rate of return',
    'pt-BR': 'Taxa interna de retorno',
    'pt-PT': 'Taxa interna de rentabilidade',
  },
  cashFlow: {
    en: 'Cash flow, in {currency}',
    'pt-BR': 'Fluxo de caixa, em {currency}',
    'pt-PT': 'Fluxo de caixa, em {currency}',
  },
  year: { en: 'Year', 'pt-BR': 'Ano', 'pt-PT': 'Ano' },
  replacement: { en: 'Replacement', 'pt-BR': 'Reposição', 'pt-PT': 'Substituição' },
  net: { en: 'Net', 'pt-BR': 'Líquido', 'pt-PT': 'Líquido' },
  cumulative: { en: 'Cumulative', 'pt-BR': 'Acumulado', 'pt-PT': 'Acumulado' },
  discounted: {
    en: 'Cumulative, discounted',
    'pt-BR': 'Acumulado descontado',
    'pt-PT': 'Acumulado atualizado',
  },
});
export { say as sayOfCosts };

export function billTable(project: Project, assessment: Assessment): Table {
  const { bill } = assessment;
  const owner = ({ filter, bus, load }: BillLine): Words => {
    if (load !== undefined) return nameIn(project.loads, load);
    if (filter !== null) return filterName(project, assessment, filter);
    return bus === null ? say('otherWork') : say('shared', { bus: nameIn(project.buses, bus) });
  };
  const sumRow = (name: Words, amount: number): Row => ({
    cells: [name, '', '', '', figure(amount, 'price')],
    look: 'strong',
  });
  return {
    title: say('bill'),
    columns: [
      column(say('item')),
      column(say('rating')),
      column(say('count')),
      column(say('unitPrice'), bill.currency),
      column(say('price'), bill.currency),
    ],
    rows: [
      ...groupBy(bill.lines, (line) =>
        JSON.stringify([line.filter, line.load, line.filter ?? line.bus]),
      ).flatMap((lines) => [
        group(owner(lines[0])),
        ...lines.map((line) =>
          row(
            line.item,
            line.rating,
            figure(line.quantity, 'rating'),
            figure(line.unitPrice, 'price'),
            figure(line.price, 'price'),
          ),
        ),
      ]),
      sumRow(say('equipment'), bill.equipment),
      sumRow(say('installation'), bill.installation),
      sumRow(TERMS.total, bill.total),
    ],
    notes: bill.indicative ? [say('indicative')] : [],
  };
}

export function economicsTable(assessment: Assessment): Table {
  const { economics, bill } = assessment;
  const { currency } = bill;
  const savedKwh = economics.networkKwhSavedPerYear;
  const perYear = say('perYear', { currency });
  const ifSaving = (value: number | null): number | null => (hasSavings(assessment) ? value : null);
  const entries: [Words, number | null, Words, quantity?: Quantity][] = [
    [TERMS.capitalCost, economics.capitalCost, currency],
    [say('losses'), economics.lossKwhPerYear, TERMS.kwhPerYear],
    [say('lossCost'), economics.lossCostPerYear, perYear],
    [say('maintenance'), economics.maintenancePerYear, perYear],
    [
      say('lifetime', { years: economics.years, rate: economics.discountPercent }),
      economics.lifetimeCost,
      currency,
    ],
    [say(savedKwh < 0 ? 'energyAdded' : 'energySaved'), Math.abs(savedKwh), TERMS.kwhPerYear],
    [say('networkLosses'), economics.savings.networkLosses, perYear],
    [say('reactiveCharges'), economics.savings.reactiveCharges, perYear],
    [say('downtime'), economics.savings.downtime, perYear],
    [TERMS.npv, ifSaving(economics.npv), currency],
    [say('irr'), ifSaving(economics.irrPercent), '%', 'percent'],
    [TERMS.payback, ifSaving(economics.paybackYears), TERMS.years, 'years'],
  ];
  return {
    title: say('economics'),
    columns: [column(say('item')), column(TERMS.value), column(TERMS.unit)],
    rows: entries.flatMap(([name, value, unit, quantity = 'whole']) =>
      value === null ? [] : row(name, figure(value, quantity), unit),
    ),
  };
}

export function cashFlowTable(assessment: Assessment): Table {
  const heads = [
    say('year'),
    TERMS.capitalCost,
    TERMS.losses,
    say('maintenance'),
    say('replacement'),
    TERMS.savings,
  ];
  return withoutEmptyColumns({
    title: say('cashFlow', { currency: assessment.bill.currency }),
    columns: [...heads, say('net'), say('cumulative'), say('discounted')].map((head) => column(head)),
    rows: assessment.economics.cashFlow.map((year) =>
      row(
        `${year.year}`,
        ...[-year.capital, -year.losses, -year.maintenance, -year.replacement, year.savings].map((amount) =>
          amount === 0 ? null : figure(amount, 'whole'),
        ),
        ...[year.net, year.cumulative, year.discountedCumulative].map((amount) => figure(amount, 'whole')),
      ),
    ),
  });
}
