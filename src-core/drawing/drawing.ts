/** Coordinates grow right and down, in units in which a name is 11 high. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Stroke {
  /** SVG path data. */
  d: string;
  /** `solid` is filled in the line's colour; the others have no fill. */
  style: keyof typeof STROKE_WIDTHS;
}

export const STROKE_WIDTHS = { line: 1.2, dashed: 1.2, solid: 1, bar: 4 } as const;

export interface Label {
  x: number;
  /** Of the baseline. */
  y: number;
  /** May be a user's text: never markup. */
  text: string;
  anchor: 'start' | 'middle' | 'end';
  /** A `name` is set in a medium weight, a `detail` in a quieter colour. */
  role: keyof typeof FONT_SIZES;
}

export const FONT_SIZES = { name: 11, detail: 10 } as const;
export const LINE_HEIGHT = 13;

export interface Sketch {
  strokes: Stroke[];
  labels: Label[];
}

export const line = (d: string): Stroke => ({ d, style: 'line' });
export const solid = (d: string): Stroke => ({ d, style: 'solid' });
export const dashed = (d: string): Stroke => ({ d, style: 'dashed' });

export const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;

export const rectangle = (x: number, y: number, width: number, height: number): string =>
  `M${x} ${y}h${width}v${height}h${-width}Z`;

export type TextLine = Pick<Label, 'text' | 'role'>;

export const placeLines = (lines: TextLine[], x: number, top: number, anchor: Label['anchor']): Label[] =>
  lines.map((text, index) => ({ ...text, x, y: top + 10 + index * LINE_HEIGHT, anchor }));
