import { byWord, foldText } from './header-text';
import { cellText, type Cell } from './table';

const LABELS = byWord({
  L1: '1 a r 1n an rn',
  L2: '2 b s y 2n bn sn',
  L3: '3 c t 3n cn tn',
  L12: '12 21 ab rs',
  L23: '23 32 bc st',
  L31: '31 13 ca ac tr',
  N: 'n 4 neutral neutro neutre',
  total: 'total tot sum soma suma summe gesamt all sys system iii 3p 3f 3ph 123 abc',
});

export const PHASE_HEADING =
  /^\W*(phases?|fases?|ph|line|linha|linea|leiter|conductor|condutor|channel|canal|kanal)\W*(id|name|no)?\W*$/;

/** A cell that names a phase and nothing else, as a header would: `L1` for "A", "Phase 1" or "L1-N". */
export function phaseLabel(cell: Cell | undefined): string | undefined {
  const name = foldText(cellText(cell)).replace(/^(phase|fase|line|linha|linea|ph)|l(?=\d)|[\s_:-]/g, '');
  return LABELS.get(name);
}

/** Red, yellow and blue: where there is a Y, B is the third. */
export const phaseLabelAmong = (cell: Cell | undefined, hasYellow: boolean): string | undefined =>
  hasYellow && /(^|[^a-z])b$/i.test(cellText(cell)) ? 'L3' : phaseLabel(cell);

export const isYellow = (cell: Cell | undefined): boolean => /(^|[^a-z])y$/i.test(cellText(cell));
