import { circle, dashed, line, placeLines } from '../../drawing/drawing';
import { amount, BAR, BAR_Y, detail, dot, name, WIDTH, type Schematic } from '../../drawing/schematic';
import { inSquare, LINEAR_LOAD, partPath } from '../../drawing/symbols';
import { translate, type Language } from '../../messages/phrase';

/** A transistor in a box. */
export const ACTIVE_GLYPH = inSquare(
  (x, y) => `M${x - 10} ${y}h5m0 -5v10m3 -12v14m0 -10l8 -4v-3m-8 13l8 4v3m0 -3l-1.5 -3.5m1.5 3.5l-3.7 0.8`,
);

export function activeSchematic(ratingA: number, language: Language): Schematic {
  const [x, loadX] = [80, 170];
  return {
    width: WIDTH,
    height: 150,
    strokes: [
      BAR,
      dot(x, BAR_Y),
      dot(loadX, BAR_Y),
      line(`M${x} ${BAR_Y}v8${partPath('reactor', x, 30, 44)}`),
      ...ACTIVE_GLYPH.draw(x, 74),
      line(`M${x - 8} 102v20h5m0 -8v16m6 0v-16m0 8h5v-20`),
      line(`M${loadX} ${BAR_Y}V94${circle(loadX, 52, 7)}`),
      ...LINEAR_LOAD.draw(loadX, 94),
      dashed(`M${loadX - 7} 52H130V88H${x + 14}`),
    ],
    labels: [
      ...placeLines([name(amount(ratingA, 'A', language))], x - 20, 81, 'end'),
      ...placeLines([detail(translate('schematic:sensor', language))], loadX + 12, 45, 'start'),
      ...placeLines([detail(translate('common:loads', language))], loadX, 126, 'middle'),
    ],
  };
}
