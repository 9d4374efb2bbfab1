import { circle, line, rectangle, solid, type Stroke } from './drawing';

/** A symbol after IEC 60617. It hangs from (x, y); one in series goes on from (x, y + height). */
export interface Glyph {
  height: number;
  draw(x: number, y: number): Stroke[];
}

/** No symbol of the one-line diagram reaches further than this to either side of its wire. */
export const GLYPH_REACH = 20;

const sine = (x: number, y: number, half: number): string =>
  `M${x - half} ${y}q${half / 2} ${-half} ${half} 0t${half} 0`;
const star = (x: number, y: number): string => `M${x} ${y}v5.5M${x} ${y}l-5 -3.5M${x} ${y}l5 -3.5`;
const delta = (x: number, y: number): string => `M${x} ${y - 5}l5 8.5h-10Z`;
const bentStar = (x: number, y: number, k: number): string =>
  `M${x} ${y}v${-3 * k}l${2.6 * k} ${-1.5 * k}M${x} ${y}l${2.6 * k} ${1.5 * k}v${3 * k}` +
  `M${x} ${y}l${-2.6 * k} ${1.5 * k}l${-2.6 * k} ${-1.5 * k}`;

/** A winding's connection, by its letter in a vector group. */
export const windingPath = (letter: string, x: number, y: number, scale = 1.1): string =>
  letter === 'd' ? delta(x, y) : letter === 'y' ? star(x, y) : bentStar(x, y, scale);

function winding(letters: string | undefined, x: number, y: number): string {
  if (!letters) return '';
  return windingPath(letters[0].toLowerCase(), x, y) + (letters.length > 1 ? `M${x} ${y}h6.5` : '');
}

export function transformerGlyph(top: string | undefined, bottom: string | undefined): Glyph {
  return {
    height: 44,
    draw: (x, y) => [
      line(
        circle(x, y + 13, 13) + circle(x, y + 31, 13) + winding(top, x, y + 10) + winding(bottom, x, y + 34),
      ),
    ],
  };
}

/** A cable between its two sealing ends. */
export const CABLE: Glyph = {
  height: 40,
  draw: (x, y) => [line(`M${x - 5} ${y}h10l-5 9Zm5 9v22l5 9h-10l5 -9`)],
};

export const GRID: Glyph = {
  height: 30,
  draw: (x, y) => [
    line(rectangle(x - 15, y, 30, 30) + `M${x} ${y}l15 15l-15 15l-15 -15ZM${x - 15} ${y}l30 30m0 -30l-30 30`),
  ],
};

export const inCircle = (inside: (x: number, y: number) => string): Glyph => ({
  height: 28,
  draw: (x, y) => [line(circle(x, y + 14, 14) + inside(x, y + 14))],
});
export const inSquare = (inside: (x: number, y: number) => string): Glyph => ({
  height: 28,
  draw: (x, y) => [line(rectangle(x - 14, y, 28, 28) + inside(x, y + 14))],
});

export const GENERATOR = inCircle((x, y) => sine(x, y, 8));
export const MOTOR = inCircle((x, y) => `M${x - 6} ${y + 6}v-12l6 9l6 -9v12`);
export const CONVERTER = inSquare(
  (x, y) => `M${x - 14} ${y + 14}l28 -28${sine(x - 5.5, y - 6.5, 5)}M${x + 2} ${y + 6}h9m0 3.5h-9`,
);
export const MEASURED_LOAD = inSquare((x, y) => `M${x - 10} ${y}h2l2.5 -8l2.5 8h6l2.5 8l2.5 -8h2`);
export const LINEAR_LOAD: Glyph = {
  height: 28,
  draw: (x, y) => [line(`M${x} ${y}v14`), solid(`M${x - 6} ${y + 14}h12l-6 14Z`)],
};
/** Where a wire leaves the sheet, or leads nowhere yet. */
export const OPEN_END: Glyph = { height: 8, draw: (x, y) => [line(circle(x, y + 4, 4))] };

/** One part, `length` long with its leads. */
export function partPath(
  type: 'capacitor' | 'reactor' | 'resistor',
  x: number,
  y: number,
  length: number,
): string {
  const size = Math.min(length - 2, 28);
  const body = type === 'capacitor' ? size / 4 : size;
  const lead = (length - body) / 2;
  const half = size * (type === 'capacitor' ? 0.42 : 0.19);
  const shapes = {
    capacitor: `m${-half} 0h${2 * half}m0 ${body}h${-2 * half}`,
    reactor: `a${size / 8} ${size / 8} 0 0 1 0 ${size / 4}`.repeat(4),
    resistor: `m${-half} 0h${2 * half}v${body}h${-2 * half}Z`,
  };
  return `M${x} ${y}v${lead}${shapes[type]}M${x} ${y + lead + body}v${lead}`;
}

export const REACTOR: Glyph = { height: 28, draw: (x, y) => [line(partPath('reactor', x, y, 28))] };
