import type { Family } from '../../devices/filter';

export const COLOURS = {
  ink: '#17222e',
  muted: '#55626f',
  brand: '#12395b',
  accent: '#0f7b8a',
  rule: '#d5dbe1',
  tint: '#edf2f6',
  highlight: '#dff0f2',
  white: '#ffffff',
  pass: '#1c6b42',
  caution: '#9a5b00',
  fail: '#b3261e',
  failTint: '#fbeceb',
};

/** The site as it stands is much lighter than any family, so that a pair of bars differs in grey too. */
export const FAMILY_COLOURS: Record<Family | 'existing', string> = {
  existing: '#aeb8c4',
  passive: '#0b6fb8',
  hybrid: '#8a45c2',
  active: '#b85300',
};

/** In points. */
export const SIZES = { body: 9.5, table: 8, chart: 7.5, note: 7.5 };
