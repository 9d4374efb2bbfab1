import type { Filter, PassiveFilter } from '../../devices/filter';
import type { LadderPart } from '../../devices/ladder';
import { passiveLadder } from '../../devices/passive-kinds';
import { phrasebook, type Language } from '../../messages/phrase';
import { circle, dashed, line, placeLines, rectangle, solid } from './drawing';
import type { Label, Sketch, Stroke, TextLine } from './drawing';
import { amount, voltageText } from './items';
import { ACTIVE_FILTER, ladderGlyph, LINEAR_LOAD, partPath } from './symbols';

export interface Schematic extends Sketch {
  width: number;
  height: number;
}

const say = phrasebook({
  loads: { en: 'Loads', 'pt-BR': 'Cargas', 'pt-PT': 'Cargas' },
  sensor: { en: 'CT', 'pt-BR': 'TC', 'pt-PT': 'TI' },
  star: { en: 'star point', 'pt-BR': 'ponto estrela', 'pt-PT': 'ponto de estrela' },
  neutral: { en: 'to the neutral', 'pt-BR': 'ao neutro', 'pt-PT': 'ao neutro' },
});

const WIDTH = 220;
const MIDDLE = WIDTH / 2;
const BAR_Y = 22;

const name = (text: string): TextLine => ({ text, role: 'name' });
const detail = (text: string): TextLine => ({ text, role: 'detail' });
const dot = (x: number, y: number): Stroke => solid(circle(x, y, 2.5));
const BAR: Stroke = { d: `M30 ${BAR_Y}h${WIDTH - 60}`, style: 'bar' };

/** Farads, henries or ohms per phase of the equivalent star, in the unit of a data sheet. */
function partValueText(part: LadderPart, frequencyHz: number, language: Language): string {
  const omega = 2 * Math.PI * frequencyHz;
  if (part.type === 'capacitor') return amount(1e6 / (omega * part.ohm), 'µF', language);
  if (part.type === 'reactor') return amount((1e3 * part.ohm) / omega, 'mH', language);
  return amount(part.ohm, 'Ω', language);
}

function passive(
  filter: PassiveFilter,
  busVoltageV: number,
  frequencyHz: number,
  language: Language,
): Schematic {
  const glyph = ladderGlyph(passiveLadder(filter, busVoltageV), filter.wires, 40, 24);
  const top = BAR_Y + 8;
  const values = glyph.places.flatMap(({ part, dx, dy }) =>
    placeLines(
      [name(part.label), detail(partValueText(part, frequencyHz, language))],
      MIDDLE + dx + (dx < 0 ? -17 : 17),
      top + dy - 13,
      dx < 0 ? 'end' : 'start',
    ),
  );
  const end = detail(say(filter.wires === 4 ? 'neutral' : 'star').text[language]);
  return {
    width: WIDTH,
    height: top + glyph.height + 20,
    strokes: [BAR, dot(MIDDLE, BAR_Y), line(`M${MIDDLE} ${BAR_Y}V${top}`), ...glyph.draw(MIDDLE, top)],
    labels: [...values, ...placeLines([end], MIDDLE, top + glyph.height + 2, 'middle')],
  };
}

/** Each phase runs down one limb's outer coil, then against the inner coil of the next limb. */
function zigzag(language: Language): Schematic {
  const limbs = [60, 110, 160];
  const labels: Label[] = placeLines([detail(say('neutral').text[language])], MIDDLE, 166, 'middle');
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

function active(ratingA: number, language: Language): Schematic {
  const [x, loadX] = [80, 170];
  return {
    width: WIDTH,
    height: 150,
    strokes: [
      BAR,
      dot(x, BAR_Y),
      dot(loadX, BAR_Y),
      line(`M${x} ${BAR_Y}v8${partPath('reactor', x, 30, 44)}`),
      ...ACTIVE_FILTER.draw(x, 74),
      line(`M${x - 8} 102v20h5m0 -8v16m6 0v-16m0 8h5v-20`),
      line(`M${loadX} ${BAR_Y}V94${circle(loadX, 52, 7)}`),
      ...LINEAR_LOAD.draw(loadX, 94),
      dashed(`M${loadX - 7} 52H130V88H${x + 14}`),
    ],
    labels: [
      ...placeLines([name(amount(ratingA, 'A', language))], x - 20, 81, 'end'),
      ...placeLines([detail(say('sensor').text[language])], loadX + 12, 45, 'start'),
      ...placeLines([detail(say('loads').text[language])], loadX, 126, 'middle'),
    ],
  };
}

/** The reactor in the neutral has a third of the zero-sequence reactance. */
function blocker(reactanceOhm: number, frequencyHz: number, language: Language): Schematic {
  const inductance = amount((1e3 * reactanceOhm) / 3 / (2 * Math.PI * frequencyHz), 'mH', language);
  return {
    width: WIDTH,
    height: 110,
    strokes: [
      line(`M50 34v70m18 0v-70m18 0v70${partPath('reactor', 116, 34, 70)}`),
      dashed(rectangle(104, 48, 26, 42)),
    ],
    labels: [
      ...[50, 68, 86, 116].flatMap((x, index) => placeLines([name('ABCN'[index])], x, 19, 'middle')),
      ...placeLines([name('L'), detail(inductance)], 138, 56, 'start'),
    ],
  };
}

/** One filter's circuit with its values. A passive filter shows one phase of its equivalent star. */
export function filterSchematic(
  filter: Filter,
  busVoltageV: number,
  frequencyHz: number,
  language: Language,
): Schematic {
  if (filter.kind === 'blocker') return blocker(filter.reactanceOhm, frequencyHz, language);
  let schematic: Schematic;
  if (filter.kind === 'zigzag') schematic = zigzag(language);
  else if (filter.kind === 'active') schematic = active(filter.ratingA, language);
  else schematic = passive(filter, busVoltageV, frequencyHz, language);
  const voltage = placeLines([detail(voltageText(busVoltageV, language))], 30, 3, 'start');
  return { ...schematic, labels: [...voltage, ...schematic.labels] };
}
