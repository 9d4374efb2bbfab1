import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { prepareExport, prepareProject } from '../../src-main/cli/output-file';
import { readBytes, writeAtomically } from '../../src-main/files/disk';
import { scratchFolder } from '../support/built';
import { referenceJson } from '../support/reference-cases';

const isWindows = process.platform === 'win32';
const read = (path: string) => fs.readFileSync(path, 'utf8');

function oldFile(name = 'site.sintonia') {
  const folder = scratchFolder();
  const path = join(folder, name);
  fs.writeFileSync(path, 'old');
  return { folder, path };
}

/** Node's arguments for a process that runs `code`, with `write` and `path` at hand. */
const writerArguments = (path: string, code: string) => [
  ...['--import', 'tsx', '--input-type=module', '--eval'],
  `import { writeAtomically as write } from './src-main/files/disk.ts'; const path = process.argv[1]; ${code}`,
  path,
];

test.skipIf(isWindows)('a write that runs out of room leaves the old file whole, and says so', () => {
  const { folder, path } = oldFile();
  const code = `process.on('SIGXFSZ', () => {});
    await write(path, 'x'.repeat(9e6)).catch((error) => console.log(error.problems[0].message.code));`;
  const command = ['-c', 'ulimit -f 4000; exec "$@"', 'sh', process.execPath, ...writerArguments(path, code)];
  expect(spawnSync('sh', command, { encoding: 'utf8' }).stdout).toBe('diskFull\n');
  expect(read(path)).toBe('old');
  expect(fs.readdirSync(folder)).toEqual(['site.sintonia']);
});

test('a process killed while it writes leaves a whole file', async () => {
  const { folder, path } = oldFile();
  const size = 30e6;
  const code = `const bytes = Buffer.alloc(${size}); for (;;) await write(path, bytes);`;
  const writer = spawn(process.execPath, writerArguments(path, code));
  const watcher = fs.watch(folder);
  await once(watcher, 'change');
  writer.kill('SIGKILL');
  watcher.close();
  await once(writer, 'close');
  expect(['old'.length, size]).toContain(fs.statSync(path).size);
});

test.skipIf(isWindows)('a write goes through a link, and keeps the permissions', async () => {
  const { folder, path } = oldFile();
  const link = join(folder, 'link.sintonia');
  fs.chmodSync(path, 0o660);
  fs.symlinkSync(path, link);
  await writeAtomically(link, 'new');
  expect([read(path), fs.statSync(path).mode & 0o777]).toEqual(['new', 0o660]);
});

test.skipIf(process.getuid?.() === 0)('a read-only file is not replaced', async () => {
  const { path } = oldFile();
  fs.chmodSync(path, 0o444);
  await expect(writeAtomically(path, 'new')).rejects.toThrow(/read-only/);
});

test('a file that cannot be read is named, with the reason', async () => {
  const { folder, path } = oldFile();
  await expect(readBytes(join(folder, 'absent'), 1)).rejects.toThrow(/absent: there is no such file/);
  await expect(readBytes(folder, 1)).rejects.toThrow(/is a folder/);
  fs.truncateSync(path, 1_000_001);
  await expect(readBytes(path, 1)).rejects.toThrow(/larger than 1 MB/);
});

test('--out is refused before the job where it could not or must not be written', async () => {
  const { folder, path } = oldFile();
  const toProject = (out: string) => prepareProject(path, referenceJson('factory.sintonia'), { out });
  await expect(prepareExport(path, { out: join(folder, 'no', 'x.pdf') })).rejects.toThrow(
    /folder does not exist/,
  );
  await expect(toProject(folder)).rejects.toThrow(/is a folder/);
  await expect(prepareExport(path, { out: path })).rejects.toThrow(/is a project/);
  await expect(toProject(oldFile('week.csv').path)).rejects.toThrow(/is not a project/);
});

test('--out keeps both versions of a file that changed during the job', async () => {
  const { folder, path } = oldFile();
  const file = referenceJson('factory.sintonia');
  const { write } = await prepareProject(path, file, { out: path });
  fs.writeFileSync(path, 'theirs');
  await expect(write({ ...file, name: 'ours' })).rejects.toThrow(/changed by someone else/);
  expect(read(path)).toBe('theirs');
  expect(fs.readdirSync(folder).map((name) => read(join(folder, name)))).toContainEqual(
    expect.stringContaining('"name": "ours"'),
  );
});
