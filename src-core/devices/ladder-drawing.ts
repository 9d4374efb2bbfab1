import { line, placeLines } from '../drawing/drawing';
import { amount, BAR, BAR_Y, detail, dot, MIDDLE, name, WIDTH, type Schematic } from '../drawing/schematic';
import { partPath, type Glyph } from '../drawing/symbols';
import { translate, type Language } from '../messages/phrase';
import type { Setting } from './kind';
import { type LadderPart, ladderParts, ARM_A, ARM_B } from './ladder';
import type { PassiveFilter } from './passive';
import { passiveLadder } from './passive-kinds';
import { capacitanceUf, inductanceMh } from './quantities';

interface LadderGlyph extends Glyph {
  /** Each part's centre, from the point that the glyph hangs from. */
  places: { part: LadderPart; dx: number; dy: number }[];
}

/** A passive filter's circuit down to its star point. Parallel arms stand `armOffset` to each side. */
export function ladderGlyph(
  ladder: Float64Array,
  wires: number,
  pitch: number,
  armOffset: number,
): LadderGlyph {
  const parts = ladderParts(ladder);
  const series = parts.filter((part) => part.slot < ARM_A);
  const armA = parts.filter((part) => part.slot >= ARM_A && part.slot < ARM_B);
  const armB = parts.filter((part) => part.slot >= ARM_B);
  const forkY = series.length * pitch;
  const armHeight = Math.max(armA.length, armB.length) * pitch;
  const column = (arm: LadderPart[], dx: number, top: number, height: number) =>
    arm.map((part, index) => {
      const length = height / arm.length;
      return { part, dx, dy: top + (index + 0.5) * length, length };
    });
  const places = [
    ...column(series, 0, 0, forkY),
    ...column(armA, -armOffset, forkY, armHeight),
    ...column(armB, armOffset, forkY, armHeight),
  ];
  return {
    height: forkY + armHeight + 11,
    places,
    draw(x, y) {
      const rails = `M${x - armOffset} ${y + forkY}h${2 * armOffset}m0 ${armHeight}h${-2 * armOffset}`;
      const starPoint = `M${x} ${y + forkY + armHeight}v6l-6 5m6 -5l6 5${wires === 4 ? 'm-6 -5h12m0 -3v6' : ''}`;
      const paths = places.map(({ part, dx, dy, length }) => {
        const size = Math.min(length, pitch);
        const top = y + dy - length / 2;
        const lead = (length - size) / 2;
        return `M${x + dx} ${top}v${lead}${partPath(part.type, x + dx, top + lead, size)}v${lead}`;
      });
      return [line(paths.join('') + (armHeight ? rails : '') + starPoint)];
    },
  };
}

/** Farads, henries or ohms per phase of the equivalent star, in the unit of a data sheet. */
function partValueText(part: LadderPart, frequencyHz: number, language: Language): string {
  if (part.type === 'capacitor') return amount(capacitanceUf(part.ohm, frequencyHz), 'µF', language);
  if (part.type === 'reactor') return amount(inductanceMh(part.ohm, frequencyHz), 'mH', language);
  return amount(part.ohm, 'Ω', language);
}

export function passiveSchematic(
  filter: PassiveFilter,
  { voltageV, frequencyHz }: Setting,
  language: Language,
): Schematic {
  const glyph = ladderGlyph(passiveLadder(filter, voltageV), filter.wires, 40, 24);
  const top = BAR_Y + 8;
  const values = glyph.places.flatMap(({ part, dx, dy }) =>
    placeLines(
      [name(part.label), detail(partValueText(part, frequencyHz, language))],
      MIDDLE + dx + (dx < 0 ? -17 : 17),
      top + dy - 13,
      dx < 0 ? 'end' : 'start',
    ),
  );
  const end = detail(
    translate(filter.wires === 4 ? 'devicesFields:toNeutral' : 'devicesFields:starPoint', language),
  );
  return {
    width: WIDTH,
    height: top + glyph.height + 20,
    strokes: [BAR, dot(MIDDLE, BAR_Y), line(`M${MIDDLE} ${BAR_Y}V${top}`), ...glyph.draw(MIDDLE, top)],
    labels: [...values, ...placeLines([end], MIDDLE, top + glyph.height + 2, 'middle')],
  };
}
