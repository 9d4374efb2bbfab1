import { existsSync } from 'node:fs';
import { decodeText } from '../../../src-core/text/legacy-text';
import type { ColumnMapping } from '../../../src-core/measurements/log/column-meaning';
import { checkMapping, parseMapping } from '../../../src-core/measurements/log/mapping';
import { readBytes, writeAtomically } from '../../files/disk';
import { aboutFile } from '../input';

const MAX_MAPPING_MB = 10;

/** `Header=quantity,unit,phase,order,statistic`, the last three in any order and only as needed; or `Header=none`. */
function entryOf(flag: string): [string, unknown] {
  const split = flag.lastIndexOf('=');
  const [quantity, unit = quantity === 'bankSteps' ? '1' : undefined, ...rest] = flag
    .slice(split + 1)
    .split(',');
  const fields = rest.map((text) =>
    /^\d+$/.test(text) ? ['order', +text] : [/^(avg|min|max)$/.test(text) ? 'statistic' : 'phase', text],
  );
  return [
    split < 0 ? flag : flag.slice(0, split),
    quantity === 'none' ? null : { quantity, unit, ...Object.fromEntries(fields) },
  ];
}

/** The mapping in the file with the flags' on top, which the file then remembers. */
export async function loadMapping(flags: string[], path?: string): Promise<ColumnMapping> {
  const typed = checkMapping(flags.map(entryOf));
  if (path === undefined) return typed;
  const isNew = flags.length > 0 && !existsSync(path);
  const text = isNew ? '{}' : decodeText(await readBytes(path, MAX_MAPPING_MB));
  const mapping = { ...(await aboutFile(path, () => parseMapping(text))), ...typed };
  if (flags.length > 0) await writeAtomically(path, `${JSON.stringify(mapping, null, 2)}\n`);
  return mapping;
}
