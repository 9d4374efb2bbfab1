import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FONT_SIZES } from '../../src-core/drawing/drawing';
import { layOutOneLine } from '../../src-core/report/diagram/one-line';
import { filterSchematic } from '../../src-core/report/diagram/schematic';
import { layOutSheets } from '../../src-core/report/diagram/sheets';
import { textWidth, wrapText } from '../../src-core/report/diagram/text-fit';
import { largeSite } from '../support/large-site';
import { referenceJson } from '../support/reference-cases';

const en = { language: 'en' } as const;
const LISTS = ['buses', 'transformers', 'cables', 'loads', 'equipment'];
const pathsIn = (file) => [
  'supply',
  ...LISTS.flatMap((list) => (file[list] ?? []).map((_, at) => `${list},${at}`)),
];

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function labelBox({ x, y, text, anchor, role }) {
  const width = textWidth(text, FONT_SIZES[role]);
  return { text, x: x - { start: 0, middle: width / 2, end: width }[anchor], y: y - 9, width, height: 11 };
}

/** Wires and bars are the paths that are made only of horizontal and vertical runs. */
function runsOf(element) {
  return element.strokes.flatMap(({ d }) => {
    const match = /^M(\S+) ([\d.-]+)((?:[HVv][\d.-]+)+)$/.exec(d);
    if (!match) return [];
    let [x, y] = [+match[1], +match[2]];
    return [...match[3].matchAll(/([HVv])([\d.-]+)/g)].map(([, command, value]) => {
      const [x0, y0] = [x, y];
      if (command === 'H') x = +value;
      else y = command === 'V' ? +value : y + +value;
      return { x: Math.min(x0, x), y: Math.min(y0, y), width: Math.abs(x - x0), height: Math.abs(y - y0) };
    });
  });
}

function clashes(diagram) {
  const labels = diagram.elements.flatMap((element) => element.labels.map(labelBox));
  const runs = diagram.elements.flatMap(runsOf);
  const inside = (box) =>
    box.x >= 0 && box.y >= 0 && box.x + box.width <= diagram.width && box.y + box.height <= diagram.height;
  return labels.filter(
    (label, at) => !inside(label) || [...labels.slice(0, at), ...runs].some((other) => overlap(label, other)),
  );
}

/** The buses whose bars the element's wires end on. */
function busesTouched(diagram, element) {
  const ends = runsOf(element).flatMap(({ x, y, width, height }) =>
    width
      ? []
      : [
          { x, y },
          { x, y: y + height },
        ],
  );
  return diagram.elements
    .filter(({ kind }) => kind === 'bus')
    .filter((bus) => {
      const [bar] = runsOf(bus);
      return ends.some(({ x, y }) => Math.abs(y - bar.y) < 1e-6 && x >= bar.x && x <= bar.x + bar.width);
    })
    .map(({ id }) => id)
    .sort();
}

const busId = fc.integer({ min: 0, max: 8 }).map((n) => `b${n}`);
const name = fc.option(fc.oneof(fc.lorem({ maxCount: 14 }), fc.constant('W'.repeat(90))), { nil: undefined });
const branch = fc.record({ id: fc.constantFrom('x', 'y', 'z'), name, from: busId, to: busId });
const sites = fc.record({
  buses: fc
    .array(name, { maxLength: 8 })
    .map((names) => names.map((text, at) => ({ id: `b${at}`, name: text, voltageV: 400 }))),
  supply: fc.record({ bus: busId }),
  transformers: fc.array(branch, { maxLength: 5 }),
  cables: fc.array(branch, { maxLength: 9 }),
  loads: fc.array(
    fc.record({ id: fc.constant('load'), name, bus: busId, kind: fc.constantFrom('linear', 'measured') }),
    { maxLength: 8 },
  ),
  equipment: fc.array(
    fc.record({ id: fc.constant('f'), name, bus: busId, kind: fc.constantFrom('cType', 'zigzag', 'active') }),
    { maxLength: 4 },
  ),
});

describe('the one-line diagram', () => {
  it('draws each element of any document once, on its own buses, with no label touching another or a wire', () => {
    fc.assert(
      fc.property(sites, (file) => {
        const diagram = layOutOneLine(file, en);
        expect(diagram.elements.map(({ path }) => path.join()).sort()).toEqual(pathsIn(file).sort());
        expect(JSON.stringify(diagram)).not.toMatch(/NaN|undefined|Infinity|:null/);
        expect(clashes(diagram)).toEqual([]);
        for (const element of diagram.elements.filter(({ kind }) => kind !== 'bus')) {
          const entry = element.path.reduce((part, key) => part[key], file);
          const named = [entry.bus, entry.from, entry.to];
          expect(busesTouched(diagram, element)).toEqual(
            file.buses.map(({ id }) => id).filter((id) => named.includes(id)),
          );
        }
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it('draws an empty document', () => {
    expect(layOutOneLine({}, en).elements).toEqual([]);
  });

  it('marks what an option adds and removes, with a blocker in series with its branch', () => {
    const factory = referenceJson('factory.sintonia');
    const changed = layOutOneLine(factory, { ...en, option: factory.options[0] }).elements.filter(
      ({ status }) => status !== 'existing',
    );
    expect(changed.map(({ id, status, path }) => [id, status, path])).toEqual([
      ['old-bank', 'removed', ['equipment', 0]],
      ['d7', 'new', ['options', 0, 'filters', 0]],
    ]);
    const tower = referenceJson('office-tower.sintonia');
    const diagram = layOutOneLine(tower, { ...en, option: tower.options[2] });
    const touched = (id) =>
      busesTouched(
        diagram,
        diagram.elements.find((element) => element.id === id),
      );
    expect([touched('riser'), touched('zb')]).toEqual([['main'], ['floors']]);
  });

  it('cuts 60 buses into sheets that fit, and loses nothing', () => {
    const file = largeSite();
    expect(file.buses).toHaveLength(60);
    const sheets = layOutSheets(file, en, 780, 4);
    const drawn = sheets.flatMap(({ elements }) => elements.map(({ path }) => path.join()));
    expect(drawn).toEqual(expect.arrayContaining(pathsIn(file)));
    expect(drawn.filter((path) => path.startsWith('loads'))).toHaveLength(file.loads.length);
    for (const sheet of sheets) {
      expect(sheet.width).toBeLessThanOrEqual(800);
      expect(clashes(sheet)).toEqual([]);
    }
  });

  it('cuts a long chain of buses too', () => {
    const buses = Array.from({ length: 30 }, (_, at) => ({ id: `b${at}`, voltageV: 400 }));
    const cables = buses.slice(1).map(({ id }, at) => ({ id: `c${at}`, from: `b${at}`, to: id }));
    const sheets = layOutSheets({ buses, cables, supply: { bus: 'b0' } }, en, 780, 4);
    const ofKind = (sheet, kind) => sheet.elements.filter((element) => element.kind === kind);
    expect(Math.max(...sheets.map((sheet) => ofKind(sheet, 'bus').length))).toBe(4);
    expect(sheets.flatMap((sheet) => ofKind(sheet, 'cable').map(({ id }) => id))).toEqual(
      cables.map(({ id }) => id),
    );
  });
});

it('wraps a name at spaces, and cuts what is too long with an ellipsis', () => {
  expect(wrapText('Paper machine drives', 10, 80, 3)).toEqual(['Paper machine', 'drives']);
  expect(wrapText('x'.repeat(500), 10, 60.5, 2)).toEqual(['x'.repeat(10), `${'x'.repeat(8)}…`]);
});

it('labels a tuned branch with the values of its closed form', () => {
  // X = 400²/100,000 = 1.6 Ω, so X_C = 1.6·25/24 and X_L = X_C/25.
  const { labels } = filterSchematic(
    { buses: [{ id: 'lv', voltageV: 400 }], frequencyHz: 50 },
    { kind: 'tuned', bus: 'lv', kvar: 100, order: 5, q: 40, wires: 3 },
    'pt-BR',
  );
  expect(labels.map(({ text }) => text.replace('\u00a0', ' '))).toEqual([
    '400 V',
    'C1',
    '1.910 µF',
    'L1',
    '0,2122 mH',
    'ponto estrela',
  ]);
});
