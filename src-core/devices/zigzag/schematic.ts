import { circle, line, placeLines, solid } from '../../drawing/drawing';
import { BAR, BAR_Y, detail, dot, MIDDLE, name, WIDTH, type Schematic } from '../../drawing/schematic';
import { partPath } from '../../drawing/symbols';
import { translate, type Language } from '../../messages/phrase';

/** Each phase runs down one limb's outer coil, then against the inner coil of the next limb. */
export function zigzagSchematic(language: Language): Schematic {
  const limbs = [60, 110, 160];
  const labels = placeLines([detail(translate('devicesFields:toNeutral', language))], MIDDLE, 166, 'middle');
  const strokes = [BAR, line(`M${limbs[0] - 14} 152H${limbs[2] - 14}M${MIDDLE} 152v12`), dot(MIDDLE, 152)];
  limbs.forEach((x, index) => {
    const next = limbs[(index + 1) % 3];
    const linkY = index === 2 ? 140 : 132;
    strokes.push(
      dot(x, BAR_Y),
      line(`M${x} ${BAR_Y}v14${partPath('reactor', x, 36, 40)}${partPath('reactor', x, 88, 40)}`),
      line(`M${x + 8} 40v84m3 0v-84`),
      line(`M${x} 76h22V${linkY}H${next}V128`),
      line(`M${x} 88h-14V152`),
      solid(circle(x - 5, 42, 1.3) + circle(x - 5, 94, 1.3)),
    );
    labels.push(...placeLines([name('ABC'[index])], x - 10, 30, 'end'));
  });
  return { width: WIDTH, height: 184, strokes, labels };
}
