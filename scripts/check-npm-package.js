// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it there.
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readJson, ROOT } from './project.js';

const MAX_UNPACKED_MB = 25;
/** Quick to design for: it needs only a capacitor bank. */
const SITE = {
  format: 'sintonia-project',
  version: 2,
  frequencyHz: 50,
  maxOrder: 13,
  buses: [{ id: 'board', voltageV: 400 }],
  supply: { bus: 'board', shortCircuitMva: 16, xr: 10 },
  loads: [{ id: 'motors', kind: 'linear', bus: 'board', kw: 250, kvar: 170 }],
  limits: { minPowerFactor: 0.92 },
  search: { kinds: ['capacitor'] },
};

// As in a user's own terminal: `npm run` exports settings that point back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package_|lifecycle_|config_local_prefix)/i.test(name),
  ),
);
const shell = (command, cwd) =>
  execSync(command, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], maxBuffer: 1e8 });

async function checkWindow(folder) {
  const bin = join(folder, 'node_modules', 'sintonia', readJson('package.json').bin.sintonia);
  const host = spawn(process.execPath, [bin, '--no-open'], { env: { ...env, SINTONIA_HOME: folder } });
  try {
    const [output] = await Promise.race([once(host.stdout, 'data'), once(host, 'close')]);
    const url = /http:\S+/.exec(output)?.[0];
    assert.ok(url, 'the application did not start');
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())[1];
    assert.match(await (await fetch(new URL(script, url))).text(), /Sintonia/);
  } finally {
    host.kill();
  }
}

async function checkInstall(source, folder) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'site.sintonia'), JSON.stringify(SITE));
  shell(`npm install --prefer-offline --no-audit --no-fund --loglevel=error "${source}"`, folder);
  const sintonia = (args) => shell(`npx --no -- sintonia ${args}`, folder);
  assert.ok(JSON.parse(sintonia('optimize site.sintonia --json --out designed.sintonia')).evaluations > 0);
  sintonia('report designed.sintonia --out proposal.pdf');
  assert.equal(readFileSync(join(folder, 'proposal.pdf'), 'latin1').slice(0, 5), '%PDF-');
  await checkWindow(folder);
  console.log(`Installed from ${source}: optimize, report and the application work`);
}

export async function checkNpmPackage(scratch) {
  const [packed] = JSON.parse(shell(`npm pack --json --silent --pack-destination "${scratch}"`, ROOT));
  const paths = packed.files.map((file) => file.path);
  for (const notice of ['LICENSE', 'out/THIRD-PARTY-NOTICES.txt'])
    assert.ok(paths.includes(notice), `${notice} is not packed`);
  assert.deepEqual(
    paths.filter((path) => !/^(out\/|LICENSE$|README\.md$|package\.json$)/.test(path)),
    [],
  );
  const megabytes = packed.unpackedSize / 1e6;
  assert.ok(megabytes < MAX_UNPACKED_MB, `the package has ${megabytes} MB`);
  console.log(`npm package: ${paths.length} files, ${megabytes.toFixed(1)} MB unpacked`);

  await checkInstall(join(scratch, packed.filename), join(scratch, 'from-pack'));
}

export async function checkGitInstall(scratch) {
  if (existsSync(join(ROOT, '.git')))
    await checkInstall(`git+${pathToFileURL(ROOT).href}`, join(scratch, 'from-git'));
  else console.log('Skipped the install from git: this folder is no repository');
}
