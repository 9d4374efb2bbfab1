import type { Language } from '../messages/phrase';
import { amount as withUnit } from '../messages/quantity';
import { circle, solid, type Sketch, type Stroke, type TextLine } from './drawing';

/** One device's circuit, with its values. */
export interface Schematic extends Sketch {
  width: number;
  height: number;
}

export const WIDTH = 220;
export const MIDDLE = WIDTH / 2;
export const BAR_Y = 22;
export const BAR: Stroke = { d: `M30 ${BAR_Y}h${WIDTH - 60}`, style: 'bar' };

export const name = (text: string): TextLine => ({ text, role: 'name' });
export const detail = (text: string): TextLine => ({ text, role: 'detail' });
export const dot = (x: number, y: number): Stroke => solid(circle(x, y, 2.5));

/** Empty where a half-built document has no number yet. */
export function amount(value: number | undefined, unit: string, language: Language): string {
  if (typeof value !== 'number' || !Number.isFinite(value)) return '';
  return withUnit(value, unit, unit === 'mH' || unit === 'µF' || unit === 'Ω' ? 'part' : 'rating')[language];
}
