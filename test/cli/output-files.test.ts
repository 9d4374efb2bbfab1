import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, linkSync, openSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, runCli, scratchFolder } from '../support/built';
import { referenceJson } from '../support/reference-cases';

const SITE = { ...referenceJson('factory.sintonia'), options: [] };
const HAND_MADE = { id: 'passive', filters: [{ id: 'c', kind: 'capacitor', bus: 'board', kvar: 50 }] };
const read = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

function setUp() {
  const folder = scratchFolder();
  const put = (name: string, contents: unknown) => {
    writeFileSync(join(folder, name), typeof contents === 'string' ? contents : JSON.stringify(contents));
    return join(folder, name);
  };
  const site = put('site.sintonia', SITE);
  const spectrum = put('drive.csv', 'order,percent\n1,100\n5,30\n7,12\n');
  const out = join(folder, 'out.sintonia');
  const importArgs = ['import', spectrum, '--project', site, '--bus', 'board', '--kw', '50', '--out'];
  return { folder, put, site, out, importArgs };
}

describe('a stream that fails', () => {
  test('closed pipes lose no file', async () => {
    const { out, importArgs } = setUp();
    const child = spawn(process.execPath, [BIN, ...importArgs, out]);
    child.stdout.destroy();
    child.stderr.destroy();
    expect(await once(child, 'exit')).toEqual([0, null]);
    expect(read(out).loads).toHaveLength(SITE.loads.length + 1);
  });

  test.skipIf(!existsSync('/dev/full'))('a full disk on stdout is said plainly, and loses no file', () => {
    const { out, importArgs } = setUp();
    const { status, stderr } = spawnSync(process.execPath, [BIN, ...importArgs, out], {
      stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'],
      encoding: 'utf8',
    });
    expect([status, existsSync(out)]).toEqual([2, true]);
    expect(stderr).toMatch(/^error: .*the disk is full/m);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test('export prints the netlist that it would write, and names the options that there are', () => {
  const { folder, site } = setUp();
  const out = join(folder, 'site.cir');
  expect(runCli('export', site, '--scenario', 'night', '--out', out).status).toBe(0);
  expect(readFileSync(out, 'utf8')).toMatch(/^\* Sintonia.*scenario "night".*\n\.end\n$/s);
  expect(runCli('export', site, '--scenario', 'night').stdout).toBe(readFileSync(out, 'utf8'));
  expect(runCli('export', site, '--option', 'best')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('one of: existing'),
  });
});

describe('--out', () => {
  test.each([
    ['settings.json', { theme: 'dark' }],
    ['other.sintonia', referenceJson('office-tower.sintonia')],
  ])('replaces %s only with --force', (name, contents) => {
    const { put, importArgs } = setUp();
    const out = put(name, contents);
    const { status, stderr } = runCli(...importArgs, out);
    expect([status, stderr, read(out)]).toEqual([2, expect.stringContaining('--force'), contents]);
    expect([runCli(...importArgs, out, '--force').status, read(out).name]).toEqual([0, SITE.name]);
  });

  test('replaces its own result after the input has changed, but not once that result was edited', () => {
    const { put, out, importArgs } = setUp();
    runCli(...importArgs, out);
    put('site.sintonia', { ...SITE, maxOrder: 25 });
    expect([runCli(...importArgs, out).status, read(out).maxOrder]).toEqual([0, 25]);
    put('out.sintonia', { ...read(out), maxOrder: 30 });
    expect([runCli(...importArgs, out).status, read(out).maxOrder]).toEqual([2, 30]);
  });

  test('keeps a hand-made option that only the earlier result has, run after run', () => {
    const { put, site } = setUp();
    const quick = { ...SITE, search: { kinds: ['active'] } };
    put('site.sintonia', quick);
    const out = put('out.sintonia', { ...quick, options: [{ ...HAND_MADE, id: 'active' }] });
    for (const warning of [/^warning: .*"active-2"/m, /^(?!.*active-3)/s]) {
      const { status, stderr } = runCli('optimize', site, '--threads', '1', '--out', out);
      expect([status, stderr]).toEqual([0, expect.stringMatching(warning)]);
      expect(read(out).options.toSorted((a, b) => a.id.localeCompare(b.id))).toMatchObject([
        { id: 'active', found: expect.any(String), filters: [{ kind: 'active' }] },
        { ...HAND_MADE, id: 'active-2' },
      ]);
    }
  });

  test.skipIf(process.platform === 'win32')('an export does not follow a link to other work', () => {
    const { folder, put, site } = setUp();
    const notes = put('notes.txt', 'mine');
    symlinkSync(site, join(folder, 'soft.pdf'));
    linkSync(site, join(folder, 'hard.pdf'));
    symlinkSync(notes, join(folder, 'notes.xlsx'));
    for (const name of ['soft.pdf', 'hard.pdf', 'notes.xlsx'])
      expect(runCli('report', site, '--out', join(folder, name)).status).toBe(2);
    expect([read(site), readFileSync(notes, 'utf8')]).toEqual([SITE, 'mine']);
  });
});
