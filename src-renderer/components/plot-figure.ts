import type { Layout, LayoutAxis } from 'plotly.js';
import type { Language } from '../../src-core/messages/phrase';
import { remembered } from '../../src-core/numerics/remembered';
import { decimalMark } from '../language/typed-number';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\n': '<br>' };
const COLOUR_KEY = /colou?r(s|way|scale)?$/;

/**
 * A copy for Plotly, which reads markup in nearly every string and alters what it is given. All text
 * is escaped, apart from `hovertemplate` and `texttemplate`: keep names out of those, and refer to
 * them as `%{text}` or `%{fullData.name}`. A colour may be `var(--name)`.
 */
export function forPlotly<Value>(value: Value, colourOf: (variable: string) => string, key = ''): Value {
  if (typeof value === 'string') {
    if (key.endsWith('template')) return value;
    const variable = COLOUR_KEY.test(key) && /^var\((--[\w-]+)\)$/.exec(value)?.[1];
    return (variable ? colourOf(variable) : value.replace(/[&<>\n]/g, (sign) => ENTITIES[sign])) as Value;
  }
  if (Array.isArray(value)) return value.map((item: unknown) => forPlotly(item, colourOf, key)) as Value;
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value) || value instanceof Date) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([name, item]) => [name, forPlotly(item, colourOf, name)])) as Value;
}

const AXIS = {
  automargin: true,
  gridcolor: 'var(--grid)',
  linecolor: 'var(--border-strong)',
  zerolinecolor: 'var(--border-strong)',
  tickfont: { size: 11, color: 'var(--text-muted)' },
  title: { standoff: 8, font: { size: 12, color: 'var(--text-muted)' } },
  exponentformat: 'none',
  separatethousands: true,
};

/** Left to itself, Plotly writes a log axis's 2s and 5s in smaller type than its powers of ten. */
const evenlyLabelled = (axis: Partial<LayoutAxis> | undefined): Partial<LayoutAxis> | undefined =>
  axis?.type === 'log' ? { tickformat: ',.4~r', ...axis } : axis;

/** A log axis that holds all these values, with `headroom` of its span left free above them. */
export function logAxis(values: readonly number[], headroom = 0.04): Partial<LayoutAxis> {
  const logs = values.filter((value) => value > 0).map(Math.log10);
  const [low, high] = [Math.min(...logs), Math.max(...logs)];
  const span = Math.max(high - low, 0.1);
  return {
    type: 'log',
    range: [low - 0.04 * span, high + headroom * span],
    dtick: span > 2.8 ? 1 : span > 0.8 ? 'D2' : undefined,
  };
}

/** Its title, alone or with Plotly's settings. */
export type Axis = string | (Omit<Partial<LayoutAxis>, 'title'> & { title?: string });

export const titled = (axis: Axis): Partial<LayoutAxis> =>
  typeof axis === 'string' ? { title: { text: axis } } : { ...axis, title: { text: axis.title } };

const groupMark = (language: Language): string => (1e6).toLocaleString(language)[1];

/** The house style under a plot's own layout. */
export function themedLayout(layout: Partial<Layout>, language: Language): Partial<Layout> {
  return {
    separators: decimalMark(language) + groupMark(language),
    margin: { l: 8, r: 12, t: 8, b: 8 },
    template: {
      layout: {
        font: { family: 'Inter, Arial, sans-serif', size: 12, color: 'var(--text)' },
        paper_bgcolor: 'var(--surface)',
        plot_bgcolor: 'var(--surface)',
        colorway: [1, 2, 3, 4, 5, 6].map((series) => `var(--series-${series})`),
        hovermode: 'closest',
        hoverlabel: {
          bgcolor: 'var(--surface)',
          bordercolor: 'var(--border-strong)',
          font: { family: 'Inter, Arial, sans-serif', color: 'var(--text)' },
          namelength: -1,
        },
        xaxis: AXIS,
        yaxis: AXIS,
      },
    } as Layout['template'],
    ...layout,
    xaxis: evenlyLabelled(layout.xaxis),
    yaxis: evenlyLabelled(layout.yaxis),
    legend: { orientation: 'h', x: 0, y: 1.02, yanchor: 'bottom', font: { size: 11 }, ...layout.legend },
  };
}

/** Number marks for a formatted axis, and month and day names for a time axis. */
export const plotlyLocale = remembered((language: Language): object => {
  const names = (length: number, format: Intl.DateTimeFormatOptions, date: (index: number) => Date) =>
    Array.from({ length }, (_, index) => date(index).toLocaleDateString(language, format));
  const month = (index: number): Date => new Date(2023, index, 1);
  const weekday = (index: number): Date => new Date(2023, 0, 1 + index);
  return {
    format: {
      decimal: decimalMark(language),
      thousands: groupMark(language),
      months: names(12, { month: 'long' }, month),
      shortMonths: names(12, { month: 'short' }, month),
      days: names(7, { weekday: 'long' }, weekday),
      shortDays: names(7, { weekday: 'short' }, weekday),
      dayMonth: '%-d %b',
      dayMonthYear: '%-d %b %Y',
    },
  };
});

export const TITLE_HEIGHT = 30;

/** A drawn plot's layout, with a title in a band above it. */
export const withTitle = (layout: Partial<Layout>, title: string): Partial<Layout> => ({
  ...layout,
  title: {
    text: forPlotly(title, String),
    font: { size: 14 },
    x: 0,
    xanchor: 'left',
    y: 1,
    yanchor: 'top',
    pad: { t: 8, l: 8 },
  },
  // The legend stands in the margin too, under the title.
  margin: { ...layout.margin, t: 2 * TITLE_HEIGHT },
});
