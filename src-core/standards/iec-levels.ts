/** Voltage levels in % of the fundamental, as IEC tabulates them: the listed orders, then a rule for each family of the rest. */
export interface Levels {
  listed: Partial<Record<number, number>>;
  odd(order: number): number;
  oddTriplen: number;
  even(order: number): number;
  thd: number;
}

export const levelAt = ({ listed, odd, oddTriplen, even }: Levels, order: number): number =>
  listed[order] ?? (order % 2 === 0 ? even(order) : order % 3 === 0 ? oddTriplen : odd(order));
