import { setValueAt, type Path } from '../paths';
import { walk } from '../checks/walk';
import { BUILT_IN_CURRENCY, type PricesEntry } from '../commercial-schema';
import { moneySchema, positiveMoneySchema } from '../money-schema';
import type { Language } from '../../messages/phrase';
import type { ProjectFile } from '../project';
import { projectSchema } from '../schema';

/** What one real was worth, roughly, in August 2023: the date of the built-in prices. */
export const RATES_OF_BUILT_IN_DATE: Partial<Record<string, number>> = { EUR: 0.187, USD: 0.204, GBP: 0.161 };

/** English says nothing of the country, so its user is asked. */
export const LOCAL_CURRENCIES: Partial<Record<Language, string>> = { 'pt-BR': 'BRL', 'pt-PT': 'EUR' };

export const currencyOf = (file: ProjectFile): string => file.prices?.currency ?? BUILT_IN_CURRENCY;

/** What one real is worth in the project's currency, where that is known. */
export const rateOfReal = (file: ProjectFile): number | undefined =>
  currencyOf(file) === BUILT_IN_CURRENCY ? 1 : file.prices?.exchangeRate;

/** What one unit of the project's currency is worth in another, where the rates at hand tell. */
export function knownRate(file: ProjectFile, currency: string, ofReal?: number): number | undefined {
  const to = currency === BUILT_IN_CURRENCY ? 1 : (ofReal ?? RATES_OF_BUILT_IN_DATE[currency]);
  const from = rateOfReal(file);
  return to && from ? Number((to / from).toPrecision(8)) : undefined;
}

/** To the cent, or to six figures where a cent is coarse. */
export const converted = (price: number, rate: number): number =>
  Number(price * rate >= 100 ? (price * rate).toFixed(2) : (price * rate).toPrecision(6));

/** Every amount of money that the file gives: prices, tariff, budget, the price of a change to the site. */
export function amountsIn(file: ProjectFile): { path: Path; value: number }[] {
  const amounts: { path: Path; value: number }[] = [];
  walk(projectSchema, file, [], (schema, value, path) => {
    if ((schema === moneySchema || schema === positiveMoneySchema) && typeof value === 'number' && value > 0)
      amounts.push({ path, value });
  });
  return amounts;
}

export interface CurrencyChange {
  currency: string;
  /** What one unit of the old currency is worth in the new. */
  rate: number;
  /** The amounts typed so far were meant in the new currency all along. */
  keepFigures?: boolean;
}

/** The same project in another currency: the built-in prices and the project's own follow one rate. */
export function inCurrency(file: ProjectFile, { currency, rate, keepFigures }: CurrencyChange): ProjectFile {
  const next: ProjectFile = JSON.parse(JSON.stringify(file));
  if (!keepFigures)
    for (const { path, value } of amountsIn(file)) setValueAt(next, path, converted(value, rate));
  const real = currency === BUILT_IN_CURRENCY ? undefined : rateOfReal(file);
  setValueAt(next, ['prices', 'currency'], currency);
  setValueAt(next, ['prices', 'exchangeRate'], real && converted(real, rate));
  return next;
}

/** A project that has named no currency, in that of the language's country. */
export function inLocalCurrency(file: ProjectFile, language: Language): ProjectFile {
  const currency = LOCAL_CURRENCIES[language];
  const rate = currency && RATES_OF_BUILT_IN_DATE[currency];
  return currency && rate && !file.prices?.currency ? inCurrency(file, { currency, rate }) : file;
}

/** The project without its price book: the tariff and the exchange rate belong to the site. */
export function withoutPriceBook(file: ProjectFile): ProjectFile {
  const { currency, exchangeRate, tariff } = file.prices ?? {};
  return { ...file, prices: { currency, exchangeRate, tariff } };
}

/** Puts a book in the place of the project's. One in another currency needs `change`, for the amounts that stay. */
export function withPriceBook(file: ProjectFile, book: PricesEntry, change?: CurrencyChange): ProjectFile {
  const site = change ? inCurrency(withoutPriceBook(file), change) : withoutPriceBook(file);
  const isRelabelled = currencyOf(site) !== (book.currency ?? BUILT_IN_CURRENCY);
  if (isRelabelled && amountsIn(site).length > 0) throw new Error('A book in another currency needs a rate');
  return { ...site, prices: { ...site.prices, ...(isRelabelled && { exchangeRate: undefined }), ...book } };
}
