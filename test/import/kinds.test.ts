import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readMeasurements } from '../../src-core/measurements/read-measurements';
import { readingJson } from '../../src-main/cli/import/show-reading';

const fileOf = (name) => ({
  name,
  bytes: new Uint8Array(readFileSync(new URL(`kinds/${name}`, import.meta.url))),
});
const CASES: any[] = JSON.parse(new TextDecoder().decode(fileOf('expected.json').bytes));

/** `a.b` is a field, `a[0]` an index, and `a[k=v,k2=v2]` the items with those fields. */
function select(document, where: string) {
  let found = [document];
  for (const [, name, pick] of where.matchAll(/(\w+)(?:\[([^\]]*)\])?/g)) {
    const wanted = (item) =>
      pick.split(',').every((pair) => String(item[pair.split('=')[0]]) === pair.split('=')[1]);
    found = found.flatMap((each) =>
      !pick ? [each[name]] : /^\d+$/.test(pick) ? [each[name][pick]] : each[name].filter(wanted),
    );
  }
  return found;
}

it.each(CASES)('reads $file', ({ file, args, expected }) => {
  const names = file.endsWith('.cfg') ? [file, file.replace('.cfg', '.dat')] : [file];
  const answers = Object.fromEntries(args.filter((arg) => arg.includes('=')).map((arg) => arg.split('=')));
  const document = readingJson(readMeasurements(names.map(fileOf), { answers }) as any);
  for (const { where, value, abs = 0.01 * Math.abs(value) } of expected) {
    const found = select(document, where);
    expect(found, where).toHaveLength(1);
    if (typeof value === 'string') expect(found[0], where).toBe(value);
    else expect(Math.abs(found[0] - value), where).toBeLessThanOrEqual(abs);
  }
});
