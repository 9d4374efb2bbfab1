import { say, type Message } from '../messages/phrase';
import { bisect } from '../numerics/bisect';
import { lossesPerKwh, netPresentValue, upkeep, type CostModel } from './cost-model';
import { costsOf, weightedSum } from './option-items';
import type { PricedItem } from './order-book';
import type { Savings } from './savings';

/** Year 0 holds the capital. Costs are positive; `net` is savings less costs. */
export interface CashFlowYear {
  year: number;
  capital: number;
  losses: number;
  maintenance: number;
  replacement: number;
  savings: number;
  net: number;
  cumulative: number;
  discountedCumulative: number;
}

export interface Economics {
  years: number;
  discountPercent: number;
  capitalCost: number;
  /** The new equipment's own. */
  lossKwhPerYear: number;
  lossCostPerYear: number;
  maintenancePerYear: number;
  /** Capital plus the present value of losses, maintenance and replacement. Savings are not in it. */
  lifetimeCost: number;
  /** Less than the site loses as it stands, in transformers, cables and the equipment already there. */
  networkKwhSavedPerYear: number;
  savings: Savings;
  cashFlow: CashFlowYear[];
  npv: number;
  /** Null where there is none. */
  irrPercent: number | null;
  paybackYears: number | null;
  /** "Pays back in 3.2 years", "Never pays back", or that no tariff was given. */
  payback: Message;
}

/** The highest rate at which the flows are worth nothing. Null where they do not even add up to their outlay. */
export function internalRatePercent(flows: number[]): number | null {
  if (flows[0] >= 0 || netPresentValue(flows, 0) < 0) return null;
  // No root lies above this, and a replacement can make several below it: so come down in small steps.
  let high = Math.max(...flows) / -flows[0];
  let low = high;
  while (netPresentValue(flows, low) < 0) [high, low] = [low, Math.max(0, (1 + low) / 1.01 - 1)];
  return 100 * bisect([low, high], 60, (rate) => netPresentValue(flows, rate) < 0)[0];
}

/** Undiscounted: when the running total turns positive for good. */
export function paybackYears(flows: number[]): number | null {
  let total = 0;
  const totals = flows.map((flow) => (total += flow));
  const lastInDebt = totals.findLastIndex((sum) => sum < 0);
  if (lastInDebt < 0 || lastInDebt === flows.length - 1) return null;
  return lastInDebt - totals[lastInDebt] / flows[lastInDebt + 1];
}

function cashFlowOf(model: CostModel, items: PricedItem[], lossCost: number, saved: number): CashFlowYear[] {
  const { finance } = model.book;
  let cumulative = 0;
  let discountedCumulative = 0;
  return Array.from({ length: finance.years + 1 }, (_, year) => {
    const running = Number(year > 0);
    const upkeepOf = (part: 'maintenance' | 'replacement'): number =>
      running * weightedSum(items, ({ costClass }) => upkeep(finance, costClass, year)[part]);
    const capital = year === 0 ? costsOf(model, items, 0).capitalCost : 0;
    const [losses, savings] = year === 0 ? [0, 0] : [lossCost, saved];
    const [maintenance, replacement] = [upkeepOf('maintenance'), upkeepOf('replacement')];
    const net = savings - capital - losses - maintenance - replacement;
    cumulative += net;
    discountedCumulative += net / (1 + finance.discountPercent / 100) ** year;
    return {
      year,
      capital,
      losses,
      maintenance,
      replacement,
      savings,
      net,
      cumulative,
      discountedCumulative,
    };
  });
}

function paybackMessage(cashFlow: CashFlowYear[], savings: Savings, years: number | null): Message {
  if (cashFlow[0].capital === 0) return say('cashFlow:nothingToPay');
  if ((savings.networkLosses ?? savings.reactiveCharges ?? savings.downtime) === null)
    return say('cashFlow:noTariff');
  if (years !== null) return say('cashFlow:paysBack', { years });
  return cashFlow[1].net <= 0
    ? say('cashFlow:neverPaysBack')
    : say('cashFlow:notWithinStudy', { years: cashFlow.length - 1 });
}

export function economicsOf(
  model: CostModel,
  items: PricedItem[],
  yearly: Pick<Economics, 'lossKwhPerYear' | 'networkKwhSavedPerYear' | 'savings'>,
): Economics {
  const { years, discountPercent } = model.book.finance;
  const lossCostPerYear = lossesPerKwh(model.book) * yearly.lossKwhPerYear;
  const cashFlow = cashFlowOf(model, items, lossCostPerYear, yearly.savings.total);
  const flows = cashFlow.map(({ net }) => net);
  const payback = paybackYears(flows);
  return {
    years,
    discountPercent,
    ...costsOf(model, items, yearly.lossKwhPerYear),
    ...yearly,
    lossCostPerYear,
    maintenancePerYear: cashFlow[1].maintenance,
    cashFlow,
    npv: cashFlow[years].discountedCumulative,
    irrPercent: internalRatePercent(flows),
    paybackYears: payback,
    payback: paybackMessage(cashFlow, yearly.savings, payback),
  };
}
