import { FONT_SIZES, STROKE_WIDTHS, type Sketch } from '../../drawing/drawing';
import { COLOURS } from './theme';

type Attributes = Record<string, string | number | undefined>;

const escape = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** `children` is markup; text goes through `svgText`. */
export function tag(name: string, attributes: Attributes, children = ''): string {
  const list = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? +value.toFixed(2) : escape(value)}"`,
  );
  return `<${name}${list.join('')}>${children}</${name}>`;
}

export interface TextStyle {
  size: number;
  anchor?: 'start' | 'middle' | 'end';
  colour?: string;
  bold?: boolean;
}

export function svgText(text: string, x: number, y: number, style: TextStyle): string {
  const attributes = {
    x,
    y,
    'font-size': style.size,
    'text-anchor': style.anchor,
    fill: style.colour ?? COLOURS.muted,
    'font-weight': style.bold ? 'bold' : undefined,
  };
  return tag('text', attributes, escape(text));
}

export const svgDocument = (width: number, height: number, children: string[]): string =>
  tag(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      'font-family': 'Roboto',
    },
    children.join(''),
  );

export const bar = (x: number, y: number, width: number, height: number, fill: string): string =>
  tag('rect', { x, y, width, height, fill });

export function sketchToSvg({ strokes, labels }: Sketch, colour: string, allDashed = false): string {
  const paths = strokes.map(({ d, style }) =>
    tag('path', {
      d,
      stroke: colour,
      'stroke-width': STROKE_WIDTHS[style],
      'stroke-linejoin': 'round',
      'stroke-dasharray': style === 'dashed' || allDashed ? '3 2' : undefined,
      fill: style === 'solid' ? colour : 'none',
    }),
  );
  const texts = labels.map(({ text, x, y, anchor, role }) =>
    svgText(text, x, y, {
      size: FONT_SIZES[role],
      anchor,
      bold: role === 'name',
      colour: role === 'name' ? colour : COLOURS.muted,
    }),
  );
  return [...paths, ...texts].join('');
}
