// Checks the packages named (built, git), or both. The install from git needs nothing installed here.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkGitInstall, checkNpmPackage } from './check-npm-package.js';
import { fail } from './project.js';
import { ensureBuilt } from './set-up.js';

const CHECKS = {
  async built(scratch) {
    ensureBuilt();
    // Only now are its packages sure to be there.
    const { checkDesktopPackage } = await import('./check-desktop-package.js');
    checkDesktopPackage(scratch);
    await checkNpmPackage(scratch);
  },
  git: checkGitInstall,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
if (!names.every((name) => Object.hasOwn(CHECKS, name))) fail('Name "built", "git" or neither.');
const scratch = mkdtempSync(join(tmpdir(), 'sintonia-'));
try {
  for (const name of names) await CHECKS[name](scratch);
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
