import { asPhrase } from '../messages/phrase';
import { orderLimits, tableName, totalLimit, type Standard } from './curve';
import { weekly95 } from './statistics';

const HIGHEST_ORDER = 50;

/** Table 1, in % of the fundamental. */
const VOLTAGE_ROWS = [
  { upToV: 1e3, row: 'V ≤ 1 kV', each: 5, thd: 8 },
  { upToV: 69e3, row: '1 kV < V ≤ 69 kV', each: 3, thd: 5 },
  { upToV: 161e3, row: '69 kV < V ≤ 161 kV', each: 1.5, thd: 2.5 },
  { upToV: Infinity, row: 'V > 161 kV', each: 1, thd: 1.5 },
];

/** The first order of each column after the first. */
const BAND_STARTS = [11, 17, 23, 35];

interface CurrentRow {
  row: string;
  holds(iscOverIl: number): boolean;
  odd: number[];
  tdd: number;
}

const below = (top: number, row: string, odd: number[], tdd: number): CurrentRow => ({
  row,
  holds: (ratio) => ratio < top,
  odd,
  tdd,
});

const TABLE_2: CurrentRow[] = [
  below(20, '< 20', [4, 2, 1.5, 0.6, 0.3], 5),
  below(50, '20–50', [7, 3.5, 2.5, 1, 0.5], 8),
  below(100, '50–100', [10, 4.5, 4, 1.5, 0.7], 12),
  // The last row is headed "> 1000", so exactly 1000 stays in this one.
  { row: '100–1000', holds: (ratio) => ratio <= 1000, odd: [12, 5.5, 5, 2, 1], tdd: 15 },
  { row: '> 1000', holds: () => true, odd: [15, 7, 6, 2.5, 1.4], tdd: 20 },
];

/** Tables 2 to 4, in % of the demand current. */
const CURRENT_TABLES = [
  { upToV: 69e3, table: '2', rows: TABLE_2 },
  {
    upToV: 161e3,
    table: '3',
    rows: TABLE_2.map((row) => ({ ...row, odd: row.odd.map((limit) => limit / 2), tdd: row.tdd / 2 })),
  },
  {
    upToV: Infinity,
    table: '4',
    rows: [
      below(25, '< 25', [1, 0.5, 0.38, 0.15, 0.1], 1.5),
      below(50, '25–50', [2, 1, 0.75, 0.3, 0.15], 2.5),
      { row: '≥ 50', holds: () => true, odd: [3, 1.5, 1.15, 0.45, 0.22], tdd: 3.75 },
    ],
  },
];

const DAILY_99 = { percentile: 99, intervalSeconds: 3, periodDays: 1 };
const STATISTICS = [
  weekly95('voltage'),
  { ...weekly95('voltage'), ...DAILY_99, factor: 1.5 },
  weekly95('current'),
  { ...weekly95('current'), percentile: 99, factor: 1.5 },
  { ...weekly95('current'), ...DAILY_99, factor: 2 },
];

/** The editions' tables differ only in an even order's share of its band's limit. */
function ieee519(edition: string, evenShare: (order: number) => number): Standard {
  return {
    name: asPhrase(edition),
    statistics: STATISTICS,
    voltage(voltageV) {
      const { row, each, thd } = VOLTAGE_ROWS.find(({ upToV }) => voltageV <= upToV)!;
      return {
        table: tableName(edition, '1', row),
        orders: orderLimits(HIGHEST_ORDER, () => each),
        totals: [totalLimit('thdV', thd, HIGHEST_ORDER)],
      };
    },
    current(voltageV, iscOverIl) {
      const { table, rows } = CURRENT_TABLES.find(({ upToV }) => voltageV <= upToV)!;
      const { row, odd, tdd } = rows.find(({ holds }) => holds(iscOverIl))!;
      return {
        table: tableName(edition, table, `Isc/IL ${row}`),
        orders: orderLimits(HIGHEST_ORDER, (order) => {
          const band = BAND_STARTS.filter((start) => order >= start).length;
          return odd[band] * (order % 2 ? 1 : evenShare(order));
        }),
        totals: [totalLimit('tdd', tdd, HIGHEST_ORDER)],
      };
    },
  };
}

export const IEEE_519_2014: Standard = {
  ...ieee519('IEEE 519-2014', () => 0.25),
  // About √(p/6). Only the first of its table could be confirmed.
  pulseAllowances: [
    { pulses: 18, factor: 1.7, unconfirmed: true },
    { pulses: 12, factor: 1.4, unconfirmed: false },
  ],
};
export const IEEE_519_2022 = ieee519('IEEE 519-2022', (order) => (order <= 6 ? 0.5 : 1));
