import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  fail,
  filesUnder,
  OUT,
  readJson,
  ROOT,
  runNode,
  SHORT_LIVED_V8,
  SOURCE_FOLDERS,
  TO_STDERR,
} from './project.js';

const BUILD_INPUTS = [
  'package.json',
  'package-lock.json',
  'electron.vite.config.ts',
  'vite.cli.config.ts',
  'tsconfig.base.json',
];

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  fail(`Building Sintonia needs Node 20.19, 22.12 or later, and this is ${process.version}. See nodejs.org.`);
}

function isInstalled() {
  const { packages } = readJson('package-lock.json');
  // npm writes this file last, so an interrupted install has none.
  if (!existsSync(join(ROOT, 'node_modules', '.package-lock.json'))) return false;
  return Object.keys(readJson('package.json').devDependencies).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return (
      existsSync(join(ROOT, manifest)) &&
      readJson(manifest).version === packages[`node_modules/${name}`]?.version
    );
  });
}

export function ensureInstalled() {
  checkNode();
  if (isInstalled()) return;
  console.error('Installing packages…');
  // `npm install` follows the lockfile too, and keeps what is already there. The flags undo what an outer
  // npm passes down when it installs this package from git.
  const command =
    'npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error ' +
    '--global=false --location=project --dry-run=false --prefix=.';
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: TO_STDERR });
  if (status !== 0) fail('The packages could not be installed. Check the connection to the npm registry.');
}

function hashOfSources() {
  const hash = createHash('sha256');
  const paths = [
    ...BUILD_INPUTS,
    ...[...SOURCE_FOLDERS, 'locales', 'resources', 'scripts'].flatMap(filesUnder),
  ];
  for (const path of paths.sort()) hash.update(path).update(readFileSync(join(ROOT, path)));
  return hash.digest('hex');
}

/** Installs and builds whatever is missing, or older than its sources. */
export function ensureBuilt({ force = false } = {}) {
  ensureInstalled();
  const stamp = join(OUT, '.sources');
  const sources = hashOfSources();
  if (!force && existsSync(stamp) && readFileSync(stamp, 'utf8') === sources) return;
  console.error('Building…');
  if (runNode([...SHORT_LIVED_V8, 'scripts/bundle.js'], { stdio: TO_STDERR }) !== 0)
    fail('The build failed.');
  writeFileSync(stamp, sources);
}
