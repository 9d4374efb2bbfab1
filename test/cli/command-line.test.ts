import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BIN, runCli, scratchFolder, startHost } from '../support/built';
import { referenceJson } from '../support/reference-cases';

const FACTORY = 'test/reference/factory.sintonia';

function changedFactory(change: (file: any) => unknown) {
  const file = referenceJson('factory.sintonia');
  const path = join(scratchFolder(), 'site.sintonia');
  change(file);
  writeFileSync(path, JSON.stringify(file));
  return path;
}

function differences(actual: any, expected: any, path = ''): string[] {
  if (typeof expected === 'object')
    return Object.keys(expected).flatMap((key) =>
      differences(actual?.[key], expected[key], `${path}.${key}`),
    );
  const agrees =
    typeof actual === 'number' && Math.abs(actual - expected) <= 1e-5 * Math.abs(expected) + 1e-4;
  return agrees || actual === expected ? [] : [`${path}: ${actual} for ${expected}`];
}

function expectRefusal(args: string[], ...parts: (string | RegExp)[]) {
  const { status, stdout, stderr } = runCli(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).not.toMatch(/^\s+at /m);
  for (const part of parts) expect(stderr).toMatch(part);
}

test('analyze --json gives the expected file of the Silva plant, and nothing else on stdout', () => {
  const { status, stdout } = runCli('analyze', 'test/reference/silva-plant.sintonia', '--json');
  expect(status).toBe(0);
  const { options } = referenceJson('silva-plant.expected.json');
  expect(differences(JSON.parse(stdout).options, options).slice(0, 10)).toEqual([]);
  expect(stdout).not.toContain('pt-BR');
});

test('a site that fails its limits exits 0, and an unknown key is a warning on stderr', () => {
  const path = changedFactory((file) => Object.assign(file, { options: [], maxorder: 25 }));
  const { status, stdout, stderr } = runCli('analyze', path, '--json');
  expect([status, JSON.parse(stdout).options.existing.compliant]).toEqual([0, false]);
  expect(stderr).toMatch(/^warning: .*site\.sintonia: maxorder: .*"maxOrder"/m);
});

test('optimize --out keeps unknown keys, and analyze reads back the same designs, whatever the threads', () => {
  const path = join(scratchFolder(), 'site.sintonia');
  const file = { ...referenceJson('silva-search-exact.sintonia'), crm: { ticket: 7 } };
  writeFileSync(path, `\uFEFF${JSON.stringify(file)}`, 'utf16le');
  const search = (...args: string[]) => JSON.parse(runCli('optimize', path, '--json', ...args).stdout);
  const { recommended } = search('--threads', '1');
  expect(search('--threads', '2', '--out', path).recommended).toEqual(recommended);
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({
    ...file,
    version: 2,
    options: expect.any(Array),
  });
  const { passive } = JSON.parse(runCli('analyze', path, '--json', '--option', 'passive').stdout).options;
  const { worstCase, capitalCost } = recommended.passive;
  expect(differences(passive, { worstCase, capitalCost })).toEqual([]);
});

/** Runs `optimize`, and inside it `script`, when its search thread first answers. */
function optimizeInterrupted(script: string, ...args: string[]) {
  const hook = `import fs from 'node:fs';
    process.once('worker', (worker) => worker.once('message', () => { ${script} }));`;
  const preload = ['--import', `data:text/javascript,${encodeURIComponent(hook)}`];
  return spawnSync(process.execPath, [...preload, BIN, 'optimize', ...args, '--threads', '1'], {
    encoding: 'utf8',
  });
}

// Windows cannot send a signal that is caught.
test.skipIf(process.platform === 'win32')(
  'Ctrl+C ends the search with its result, even if npm repeats it',
  () => {
    const press = "process.kill(process.pid, 'SIGINT')";
    const twice = `process.once('SIGINT', () => setImmediate(() => ${press})); ${press};`;
    const { status, stdout, stderr } = optimizeInterrupted(twice, FACTORY, '--json');
    expect([status, JSON.parse(stdout).cancelled]).toEqual([0, true]);
    expect(stderr).toContain('the best designs found so far');
  },
);

test('optimize --out leaves alone a file that was changed during the search, and writes beside it', () => {
  const folder = scratchFolder();
  const path = join(folder, 'site.sintonia');
  writeFileSync(path, JSON.stringify(referenceJson('factory.sintonia')));
  const change = `fs.writeFileSync(${JSON.stringify(path)}, 'theirs'); process.emit('SIGINT');`;
  const { status, stderr } = optimizeInterrupted(change, path, '--out', path);
  expect([status, readFileSync(path, 'utf8')]).toEqual([2, 'theirs']);
  const [copy] = readdirSync(folder).filter((name) => name !== 'site.sintonia');
  expect(stderr).toContain(copy);
  expect(JSON.parse(readFileSync(join(folder, copy), 'utf8')).format).toBe('sintonia-project');
});

test('a cancelled search writes beside an earlier result', () => {
  const folder = scratchFolder();
  const out = join(folder, 'designed.sintonia');
  const earlier = JSON.stringify(referenceJson('factory.sintonia'));
  writeFileSync(out, earlier);
  const { status, stderr } = optimizeInterrupted("process.emit('SIGINT');", FACTORY, '--out', out);
  expect([status, readFileSync(out, 'utf8')]).toEqual([0, earlier]);
  expect(stderr).toContain(readdirSync(folder).find((name) => name !== 'designed.sintonia'));
});

test('a name cannot drive the terminal', () => {
  const id = 'a\u001b[2Jb\u202e\u009b\nerror: faked';
  const path = changedFactory((file) =>
    Object.assign(file, { options: [{ ...file.options[0], id, name: id }] }),
  );
  const [tables, json] = [runCli('analyze', path), runCli('analyze', path, '--json')];
  expect(tables.stdout).toContain('[2Jb');
  expect(JSON.parse(json.stdout).optionIds).toContain(id);
  for (const { stdout, stderr } of [tables, json])
    for (const danger of ['\u001b', '\u202e', '\u009b', '\nerror: faked'])
      expect(stdout + stderr).not.toContain(danger);
});

test('--help lists the commands, and --version is the package version', () => {
  const help = runCli('--help');
  expect(help.status).toBe(0);
  for (const name of ['analyze', 'scan', 'optimize', 'import', 'report'])
    expect(help.stdout).toContain(`  ${name} `);
  expect(runCli('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

describe('exit 2', () => {
  test.each([
    [['analyse', FACTORY, '--json'], /mean "analyze"/],
    [['analyze'], /missing required argument/],
    [['analyze', FACTORY, '--jsn'], /--json/],
    [['analyze', FACTORY, FACTORY], /too many arguments/],
    [['analyze', 'absent.sintonia'], /absent\.sintonia: there is no such file/],
    [['analyze', 'test'], /test is a folder/],
    [['analyze', 'package.json'], /package\.json: This is not a Sintonia project/],
    [['absent.sintonia'], /absent\.sintonia: there is no such file/],
    [['--port', 'eighty'], /up to 65535/],
    [['optimize', FACTORY, '--out', 'absent/x.sintonia'], /folder does not exist/],
  ])('%j', (args, message) => expectRefusal(args, message));

  test.each([['analyze'], ['optimize'], ['scan', '--bus', 'board']])(
    '%s names the file, the element, the field and the cure of every problem',
    (command, ...rest) => {
      const path = changedFactory((file) => {
        file.loads[0].bus = 'bord';
        file.transformers[0].vectorGroup = 'Dyn6';
      });
      expectRefusal(
        [command, path, '--json', ...rest],
        `${path}: load "motors", bus: There is no bus "bord". Add it, or use one of "board"`,
        `${path}: transformer "tx", vectorGroup:`,
      );
    },
  );

  test.each(['analyze', 'optimize'])('%s names the scenario whose load flow collapses', (command) => {
    const path = changedFactory((file) => (file.scenarios[1].loadScale = 60));
    expectRefusal([command, path], /error: .*site\.sintonia: .*night/);
  });

  test('a port that is in use', async () => {
    const host = await startHost(scratchFolder());
    onTestFinished(host.stop);
    expectRefusal(['--no-open', '--port', new URL(host.url).port], /in use/);
  });
});
