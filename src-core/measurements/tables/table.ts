/** A file as the user dropped it. The name pairs a COMTRADE .cfg with its .dat, and appears in errors. */
export interface MeasurementFile {
  name: string;
  bytes: Uint8Array;
}

/** A number only where a workbook holds one. A workbook's dates and times come as ISO text. */
export type Cell = string | number;

export interface Row {
  /** From 1: the line of a text file, or the row of a sheet. */
  line: number;
  cells: Cell[];
}

/** A text file or one sheet of a workbook, title rows included and blank rows left out. */
export interface Table {
  file: string;
  sheet?: string;
  /** None in a workbook. A space stands for any run of blanks. */
  delimiter?: string;
  /** The first rows, up to `HEAD_ROWS`, for telling what the table holds. */
  head: Row[];
  /** Every row from the first, read anew at each call. `onRead` is told the share read so far. */
  rows(onRead?: (share: number) => void): Iterable<Row>;
  /** Where that is much quicker than reading them. It may stop counting past `limit`. */
  countRows?(limit: number): number;
}

export const HEAD_ROWS = 300;

export const cellText = (cell: Cell | undefined): string => String(cell ?? '').trim();
