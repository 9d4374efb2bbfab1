import type { Layout, PlotData } from 'plotly.js';
import { t } from '../language/text';
import type { Axis } from './plot-figure';

// What plots are made of. `figures` is what the pointer shows under a trace's name, as a Plotly template.

export type Trace = Partial<PlotData> & { legendrank?: number };
type Values = (number | string | null)[];
export type Shape = Partial<Layout['shapes'][number]>;

const trace = (name: string, x: Values, y: Values, figures: string): Trace => ({
  name,
  x,
  y,
  hovertemplate: `%{fullData.name}<br>${figures}<extra></extra>`,
});

export const curve = (
  name: string,
  x: Values,
  y: Values,
  line: object,
  figures = '%{x:.2f}: %{y:.3r}',
): Trace => ({
  ...trace(name, x, y, figures),
  type: 'scatter',
  mode: 'lines',
  line: { width: 1.6, ...line },
});

export const markers = (name: string, x: Values, y: Values, marker: object, figures = ''): Trace => ({
  ...trace(name, x, y, figures),
  type: 'scatter',
  mode: 'markers',
  marker,
});

/** Over harmonic orders. */
export const bars = (
  name: string,
  x: Values,
  y: Values,
  marker: object,
  figures = 'h%{x}: %{y:.3r}',
): Trace => ({ ...trace(name, x, y, figures), type: 'bar', marker });

/** An entry of the legend alone. */
export const legendKey = (name: string, symbol: string, size: number, color = 'var(--text-muted)'): Trace =>
  markers(name, [null], [null], { symbol, size, color });

/** For a trace that only helps the eye. */
export const UNLISTED = { showlegend: false, hoverinfo: 'skip', hovertemplate: undefined } as const;

/** Across the whole plot, between two levels. */
export const across = (y0: number, y1: number, look: Shape): Shape => ({
  xref: 'paper',
  x0: 0,
  x1: 1,
  y0,
  y1,
  ...look,
});

export const levelLine = (level: number, color: string): Shape =>
  across(level, level, { type: 'line', line: { color, width: 1, dash: 'dash' } });

export const orderAxis = (more: object = {}): Axis => ({
  title: t('terms:harmonicOrder'),
  tickangle: 0,
  showgrid: false,
  ...more,
});

export const fromZero = (title: string): Axis => ({ title, rangemode: 'tozero' });

/** `autorangeoptions` that keep these values on the axis. Plotly takes a list, though its types say one value. */
export const spanning = (values: number[]): object => ({ include: values });
