// Writers of PQDIF and Excel 97–2003 logs, for the tests and the benchmark.
import { CFB, utils, write } from '@e965/xlsx';
import { zlibSync } from 'fflate';

type Element = [tag: number, content: Element[] | { type: number; values: number[]; scalar?: boolean }];

const [UINT, FLOAT, DOUBLE, TIME, GUID, TEXT] = [32, 40, 41, 50, 60, 10];
const SIZES: Record<number, number> = {
  [UINT]: 4,
  [FLOAT]: 4,
  [DOUBLE]: 8,
  [TIME]: 12,
  [GUID]: 16,
  [TEXT]: 1,
};
const one = (type: number, value: number) => ({ type, values: [value], scalar: true });
const text = (words: string) => ({ type: TEXT, values: [...Buffer.from(`${words}\0`)] });
const each = <Item>(items: Item[], tag: number, parts: (item: Item, at: number) => Element[]): Element[] =>
  items.map((item, at) => [tag, parts(item, at)]);

export function pqdifBody(root: Element[]): Buffer {
  const pieces: Buffer[] = [];
  let end = 0;
  const allot = (bytes: number): [Buffer, number] => [
    pieces[pieces.push(Buffer.alloc(bytes)) - 1],
    (end += bytes) - bytes,
  ];
  const put = (content: Element[1]): number => {
    if (Array.isArray(content)) {
      const [piece, place] = allot(4 + 28 * content.length);
      piece.writeUint32LE(content.length);
      content.forEach(([tag, inner], at) => {
        piece.writeUint32LE(tag, 4 + 28 * at);
        piece.set(Array.isArray(inner) ? [1] : [inner.scalar ? 2 : 3, inner.type], 20 + 28 * at);
        piece.writeUint32LE(put(inner), 24 + 28 * at);
      });
      return place;
    }
    const { type, values, scalar } = content;
    const [piece, place] = allot((scalar ? 0 : 4) + SIZES[type] * values.length);
    if (!scalar) piece.writeUint32LE(values.length);
    values.forEach((value, index) => {
      const at = (scalar ? 0 : 4) + SIZES[type] * index;
      if (type === TIME)
        piece.writeDoubleLE(
          (value / 1000) % 86_400,
          piece.writeUint32LE(25_569 + Math.floor(value / 864e5), at),
        );
      else if (type === DOUBLE) piece.writeDoubleLE(value, at);
      else if (type === FLOAT) piece.writeFloatLE(value, at);
      else piece.writeUintLE(value, at, Math.min(4, SIZES[type]));
    });
    return place;
  };
  put(root);
  return Buffer.concat(pieces);
}

/** A container, and then these records as they are given. */
export function pqdifRecords(records: [type: number, body: Uint8Array][], packed: boolean): Uint8Array {
  const container = pqdifBody([
    [0x8973861b, one(UINT, packed ? 2 : 0)],
    [0x8973861c, one(UINT, packed ? 1 : 0)],
  ]);
  let end = 0;
  const all = [[0x89738606, container] as const, ...records].flatMap(([type, body], at) => {
    const header = Buffer.alloc(64);
    end += 64 + body.length;
    for (const [place, value] of [
      [0, 0x4a111440],
      [16, type],
      [32, 64],
      [36, body.length],
      [40, at === records.length ? 0 : end],
    ])
      header.writeUint32LE(value, place);
    return [header, body];
  });
  return new Uint8Array(Buffer.concat(all));
}

export const START_MS = Date.UTC(2024, 2, 18);
export const OBSERVATION = 0x8973861a;
const CHARACTERISTICS = { rms: 0xa6b31ae5, spectrum: 0xa6b31ae9, thd: 0xa6b31aec };

export interface PqdifChannel {
  name: string;
  of: keyof typeof CHARACTERISTICS;
  /** The standard's numbers: phase a is 1, amperes are 7. */
  phase?: number;
  units?: number;
  hertz?: number;
  scale?: number;
  value(row: number): number;
}

/** Ten-minute currents, one observation to a day. Every channel borrows the first one's times. */
export function pqdifLog(
  channels: PqdifChannel[],
  { rows = 6, packed = false, times = 'seconds', ratio = 1, type = 0x67f6af82 } = {},
): Uint8Array {
  const kind = (valueType: number, units: number, characteristic: number, storage: number): Element => [
    0xb48d859a,
    [
      [0xb48d859c, one(GUID, valueType)],
      [0xb48d859b, one(UINT, units)],
      [0x3d786f9e, one(GUID, characteristic)],
      [0xb48d85a1, one(UINT, storage)],
    ],
  ];
  const definitions = each(channels, 0xb48d858e, ({ name, of, phase = 1, units = 7, scale }) => [
    [0xb48d8590, text(name)],
    [0xb48d8591, one(UINT, phase)],
    [0xb48d8592, one(GUID, type)],
    [0xc690e872, one(UINT, 2)],
    [
      0xb48d8598,
      [
        kind(0xc690e862, times === 'stamps' ? 1 : 2, 0, times === 'increments' ? 4 : 1),
        kind(0x67f6af9a, units, CHARACTERISTICS[of], scale ? 3 : 1),
      ],
    ],
  ]);
  const settings: Element[] = [
    [0x0fa118c3, one(DOUBLE, 50)],
    [0x62f28181, one(UINT, +(ratio !== 1))],
    [
      0x62f28182,
      each(channels, 0x3d786f9a, (_, at) => [
        [0xb48d858f, one(UINT, at)],
        [0x62f2818a, one(DOUBLE, 5 * ratio)],
        [0x62f2818b, one(DOUBLE, 5)],
      ]),
    ],
  ];
  const observation = (day: number): Element[] => {
    const own = Array.from({ length: Math.min(144, rows - 144 * day) }, (_, at) => at);
    const startMs = START_MS + day * 864e5;
    const axis =
      times === 'stamps'
        ? { type: TIME, values: own.map((at) => startMs + 6e5 * at) }
        : { type: DOUBLE, values: times === 'increments' ? [1, own.length, 600] : own.map((at) => 600 * at) };
    const instances = each(channels, 0x3d786f92, ({ hertz, scale = 1, value }, index) => [
      [0xb48d858f, one(UINT, index)],
      ...(hertz ? [[0x2747d442, one(DOUBLE, hertz)] as Element] : []),
      [
        0x3d786f93,
        [
          [
            0x3d786f94,
            index === 0
              ? [[0x3d786f99, axis]]
              : [
                  [0x8973861f, one(UINT, 0)],
                  [0x89738620, one(UINT, 0)],
                ],
          ],
          [
            0x3d786f94,
            [
              [0x3d786f96, one(DOUBLE, scale)],
              [0x3d786f99, { type: FLOAT, values: own.map((at) => value(144 * day + at) / scale) }],
            ],
          ],
        ],
      ],
    ]);
    return [
      [0x3d786f8c, one(TIME, startMs)],
      [0x3d786f91, instances],
    ];
  };
  const record = (tag: number, root: Element[]): [number, Uint8Array] => [
    tag,
    packed ? zlibSync(pqdifBody(root)) : pqdifBody(root),
  ];
  return pqdifRecords(
    [
      record(0x89738619, [[0xb48d858d, definitions]]),
      record(0xb48d858c, settings),
      ...Array.from({ length: Math.ceil(rows / 144) }, (_, day) => record(OBSERVATION, observation(day))),
    ],
    packed,
  );
}

/** A cell is a text, a number, or a cell object with its format. */
export function oldWorkbook(
  sheets: Record<string, unknown[][]>,
  bookType: 'biff8' | 'biff5' | 'biff4' | 'biff2' = 'biff8',
): Uint8Array {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows, { dense: true }), name);
  return new Uint8Array(write(book, { type: 'array', bookType, bookSST: bookType === 'biff8' }));
}

/** Numbers under a header. The library's writer takes gigabytes for a long sheet, so their records are made here. */
export function longOldWorkbook(
  header: string[],
  rows: number,
  value: (row: number, column: number) => number,
): Uint8Array {
  const stream = Buffer.from(
    CFB.find(CFB.read(Buffer.from(oldWorkbook({ Log: [header] })), { type: 'buffer' }), 'Workbook').content,
  );
  const numbers = Buffer.alloc(18 * rows * header.length);
  for (let row = 0, at = 0; row < rows; row++)
    header.forEach((_, column) => {
      for (const word of [0x203, 14, row + 1, column, 16]) at = numbers.writeUint16LE(word, at);
      at = numbers.writeDoubleLE(value(row, column), at);
    });
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(
    container,
    '/Workbook',
    Buffer.concat([stream.subarray(0, -4), numbers, stream.subarray(-4)]),
  );
  return new Uint8Array(CFB.write(container, { type: 'buffer' }));
}
