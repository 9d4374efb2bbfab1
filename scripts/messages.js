// Checks the catalogues in `locales`, sorts them and writes their index. With --check it writes nothing.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fail, filesUnder, readJson, ROOT, SOURCE_FOLDERS } from './project.js';
import { ensureInstalled } from './set-up.js';

ensureInstalled();
const { catalogueFaults, indexModule, unusedKeys } = await import('./catalogues.js');

const read = (path) => (existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), 'utf8') : '');
const sorted = (messages) =>
  Object.fromEntries(Object.entries(messages).sort(([a], [b]) => (a < b ? -1 : 1)));

const paths = filesUnder('locales').filter((path) => path.endsWith('.json'));
const found = Object.fromEntries(paths.map((path) => [basename(path, '.json'), sorted(readJson(path))]));
const catalogues = { en: found.en, ...sorted(found) };
const faults = catalogueFaults(catalogues);
if (faults.length > 0) fail(faults.join('\n'));

const index = indexModule(catalogues);
if (!process.argv.includes('--check')) {
  writeFileSync(join(ROOT, 'locales', 'index.ts'), index);
  for (const [language, messages] of Object.entries(catalogues))
    writeFileSync(join(ROOT, 'locales', `${language}.json`), `${JSON.stringify(messages, null, 2)}\n`);
} else if (read('locales/index.ts') !== index)
  fail('locales/index.ts is out of date. Run `npm run messages`.');

const source = SOURCE_FOLDERS.flatMap(filesUnder).map(read).join('\n');
const unused = unusedKeys(Object.keys(catalogues.en), source);
if (unused.length > 0) fail(`No code uses these messages:\n${unused.join('\n')}`);
