import { formatNumber } from '../../../src-core/messages/phrase';
import { formatTable, type Cell, type Column } from '../table';

export const figure = (title: string, decimals: number): Column => ({ title, decimals });

export const fourFigures = (value: number): string => formatNumber(Number(value.toPrecision(4)), 'en');

export const heading = (title: string): string[] => [title, '═'.repeat(Math.min(title.length, 100)), ''];

/** A titled table; nothing where it has no rows. */
export const section = (title: string, columns: Column[], rows: Cell[][]): string[] =>
  rows.length > 0 ? [title, ...formatTable(columns, rows), ''] : [];
