// Packs the desktop application around a stand-in for Electron, and checks what went in.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackage } from '@electron/asar';
import { binOf, readJson, runNode, SHORT_LIVED_V8 } from './project.js';

const MAX_ASAR_MB = 15;
/** In a real binary this is followed by a version, a count, and one digit for each fuse. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';
/** Run as Node, cookie encryption, NODE_OPTIONS, --inspect, asar integrity, asar only, snapshot, file://. */
const FUSES = { shipped: '10110001', wanted: '00001100' };

export function checkDesktopPackage(scratch) {
  const standIn = join(scratch, 'electron');
  mkdirSync(join(standIn, 'resources'), { recursive: true });
  writeFileSync(join(standIn, 'electron'), FUSE_MARK + FUSES.shipped, { mode: 0o755 });
  const settings = [`-c.electronDist=${standIn}`, `-c.directories.output=${scratch}`];
  assert.equal(
    runNode([...SHORT_LIVED_V8, binOf('electron-builder'), '--linux', 'dir', '--x64', ...settings]),
    0,
  );

  const packed = join(scratch, 'linux-unpacked');
  const asar = join(packed, 'resources', 'app.asar');
  const paths = listPackage(asar).map((path) => path.replaceAll('\\', '/').slice(1));
  for (const needed of [readJson('package.json').main, 'out/preload/preload.cjs', 'out/renderer/index.html'])
    assert.ok(paths.includes(needed), `${needed} is not packed`);
  const strays = paths.filter((path) => !/^(package\.json$|out$|out\/(main|preload|renderer)\b)/.test(path));
  assert.deepEqual(strays, []);
  for (const notice of ['LICENSE', 'THIRD-PARTY-NOTICES.txt'])
    assert.ok(existsSync(join(packed, 'resources', notice)), `${notice} is not packed`);
  assert.equal(readFileSync(join(packed, 'sintonia'), 'utf8'), FUSE_MARK + FUSES.wanted);

  const megabytes = statSync(asar).size / 1e6;
  assert.ok(megabytes < MAX_ASAR_MB, `app.asar has ${megabytes} MB`);
  console.log(`Desktop package: ${paths.length} entries, ${megabytes.toFixed(1)} MB without Electron`);
}
