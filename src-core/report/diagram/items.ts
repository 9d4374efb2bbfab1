import { isKnownKind, isPassiveEntry, kindOf, sizeOf, type FilterEntry } from '../../devices/filter';
import { passiveKind } from '../../devices/passive-kinds';
import { shortFilterName } from '../../diagnosis/filter-names';
import { FONT_SIZES, type TextLine } from '../../drawing/drawing';
import { amount } from '../../drawing/schematic';
import * as glyphs from '../../drawing/symbols';
import { translate, type Language, type PlainKey } from '../../messages/phrase';
import { nameOf } from '../../project/names';
import { SUPPLY, type OptionEntry, type ProjectFile } from '../../project/project';
import { parseVectorGroup } from '../../project/vector-group';
import { wrapText } from './text-fit';

export interface ElementIdentity {
  kind: 'supply' | 'bus' | 'transformer' | 'cable' | 'load' | 'filter';
  id: string;
  /** Its place in the project file, such as `['loads', 3]`. It tells apart two elements with one id. */
  path: (string | number)[];
  /** What the option that is drawn does to it. */
  status: 'existing' | 'new' | 'removed';
}

/** An element with its symbol and caption, not yet placed. */
export interface Item extends ElementIdentity {
  glyph: glyphs.Glyph;
  lines: TextLine[];
}

type Entry<Key extends keyof ProjectFile> = NonNullable<ProjectFile[Key]> extends (infer T)[] ? T : never;

const CAPTION_WIDTH = 104;

export const voltageText = (voltageV: number, language: Language): string =>
  voltageV >= 1000 ? amount(voltageV / 1000, 'kV', language) : amount(voltageV, 'V', language);

export function caption(name: string, details: (string | false | undefined)[]): TextLine[] {
  const wrap = (text: string, role: TextLine['role'], maxLines: number): TextLine[] =>
    wrapText(text, FONT_SIZES[role], CAPTION_WIDTH, maxLines).map((line) => ({ text: line, role }));
  return [...wrap(name, 'name', 3), ...details.flatMap((text) => (text ? wrap(text, 'detail', 2) : []))];
}

/** Makes the items of one document in one language. */
export class Items {
  constructor(
    private readonly language: Language,
    private readonly equipment: FilterEntry[],
    private readonly option?: OptionEntry,
  ) {}

  private text = (key: PlainKey): string => translate(key, this.language);
  private amount = (value: number | undefined, unit: string): string => amount(value, unit, this.language);
  private times = (count: number | undefined): string => (count && count > 1 ? `${count} × ` : '');

  supply(supply: ProjectFile['supply']): Item {
    const lines = caption(this.text('terms:supply'), [this.amount(supply.shortCircuitMva, 'MVA')]);
    return { kind: 'supply', id: SUPPLY, path: ['supply'], status: 'existing', glyph: glyphs.GRID, lines };
  }

  standby(scenario: Entry<'scenarios'>, index: number): Item {
    const details = [
      scenario.generator
        ? this.amount(scenario.generator.ratingKva, 'kVA')
        : this.amount(scenario.supply?.shortCircuitMva, 'MVA'),
      nameOf(scenario),
    ];
    const lines = caption(this.text('items:standby'), details);
    const path = ['scenarios', index, 'supply'];
    return { kind: 'supply', id: SUPPLY, path, status: 'existing', glyph: glyphs.GENERATOR, lines };
  }

  transformer(transformer: Entry<'transformers'>, index: number, primaryOnTop: boolean): Item {
    const swap = this.option?.vectorGroupSwaps?.find((entry) => entry.transformer === transformer.id);
    const group = (swap ?? transformer).vectorGroup ?? '';
    const { primary, secondary } = parseVectorGroup(group) ?? {};
    return {
      kind: 'transformer',
      id: transformer.id,
      path: ['transformers', index],
      status: swap ? 'new' : 'existing',
      glyph: primaryOnTop
        ? glyphs.transformerGlyph(primary, secondary)
        : glyphs.transformerGlyph(secondary, primary),
      lines: caption(nameOf(transformer), [
        this.times(transformer.count) + this.amount(transformer.ratingKva, 'kVA'),
        [group, this.amount(transformer.impedancePercent, '%')].filter(Boolean).join(' · '),
      ]),
    };
  }

  cable(cable: Entry<'cables'>, index: number): Item {
    const lines = caption(nameOf(cable), [this.times(cable.count) + this.amount(cable.lengthM, 'm')]);
    const path = ['cables', index];
    return { kind: 'cable', id: cable.id, path, status: 'existing', glyph: glyphs.CABLE, lines };
  }

  load(load: Entry<'loads'>, index: number): Item {
    let glyph = load.kind === 'linear' ? glyphs.LINEAR_LOAD : glyphs.CONVERTER;
    if (load.kind === 'measured') glyph = glyphs.MEASURED_LOAD;
    if (load.kind === 'linear' && load.harmonicModel === 'machine')
      glyph = load.kw < 0 ? glyphs.GENERATOR : glyphs.MOTOR;
    const lines = caption(nameOf(load), [
      load.kind === 'measured' ? this.text('items:measured') : this.amount(load.kw, 'kW'),
      load.wires === 4 && this.text('items:fourWires'),
    ]);
    const changes = [...(this.option?.spectrumSwaps ?? []), ...(this.option?.retrofits ?? [])];
    const status = changes.some((change) => change.load === load.id) ? 'new' : 'existing';
    return { kind: 'load', id: load.id, path: ['loads', index], status, glyph, lines };
  }

  filter(filter: FilterEntry, path: Item['path'], status: Item['status']): Item {
    const { glyph, details } = this.filterLook(filter);
    const lines = caption(
      shortFilterName({ equipment: this.equipment }, this.option ?? {}, filter)[this.language],
      [
        ...details,
        'wires' in filter && filter.wires === 4 && this.text('items:fourWires'),
        status !== 'existing' && this.text(`items:${status}`),
      ],
    );
    return { kind: 'filter', id: filter.id, path, status, glyph, lines };
  }

  private filterLook(filter: FilterEntry): { glyph: glyphs.Glyph; details: string[] } {
    if (!isKnownKind(filter.kind)) return { glyph: glyphs.OPEN_END, details: [] };
    const glyph = kindOf(filter).glyph(filter);
    const size = this.amount(sizeOf(filter), kindOf(filter).size.unit);
    if (!isPassiveEntry(filter)) return { glyph, details: [size] };
    const order = (['order', 'secondOrder'] as const)
      .filter((field) => passiveKind(filter.kind).fields.includes(field))
      .map((field) => filter[field])
      .map((value) => this.amount(typeof value === 'number' ? Number(value.toPrecision(3)) : undefined, ''))
      .filter(Boolean)
      .join(' / ');
    return {
      glyph,
      details: [
        size || this.amount(filter.nameplate?.capacitanceUf, 'µF'),
        order && translate('items:order', this.language, { order }),
      ],
    };
  }
}
