const SIGN = String.raw`[A-Z]{0,3}\p{Sc}|[A-Z]{3}|kr\.?|zł`;
const AMOUNT = new RegExp(String.raw`^(${SIGN})\s*(?=[-\d.,])|(?<=\d)\s*(${SIGN})$`, 'u');
const ALONE = new RegExp(`^(?:${SIGN})$`, 'u');

/** A spreadsheet gives a cell formatted as money with its sign: `200,50 €`, `R$ 12`, `USD 3`. */
export function splitCurrencySign(cell: string): { figure: string; sign?: string } {
  const match = AMOUNT.exec(cell);
  return match ? { figure: cell.replace(AMOUNT, ''), sign: match[1] ?? match[2] } : { figure: cell };
}

export const isCurrencySign = (text: string): boolean => ALONE.test(text);

/** `$` stands for any dollar or peso, but never for reais. */
export function isSignOf(sign: string, currency: string): boolean {
  if (sign === currency) return true;
  if (!/^[A-Z]{3}$/.test(currency)) return false;
  return ['en', 'pt'].some((locale) =>
    (['symbol', 'narrowSymbol'] as const).some((currencyDisplay) =>
      new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
        .formatToParts(1)
        .some(({ type, value }) => type === 'currency' && value === sign.replace(/\.$/, '')),
    ),
  );
}
