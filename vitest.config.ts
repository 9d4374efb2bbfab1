import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vitest/config';

/**
 * Vitest reaches each imported name through a getter, which slows the solvers' inner loops. The core has no
 * cycles and exports no variables, so its imports can be read once.
 */
const importsReadOnce: Plugin = {
  name: 'imports-read-once',
  enforce: 'post',
  transform(code, path) {
    if (!/\/src-core\/.*\.ts$/.test(path)) return;
    const bound = code.replace(/^import (\{[^}]*\}) from ("\.[^"]*(?<!\.json)");/gm, (_, names, from, at) => {
      return `import * as module${at} from ${from}; const ${names.replaceAll(' as ', ': ')} = module${at};`;
    });
    return { code: bound, map: null };
  },
};

const FILES = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.test.ts'))
  .map((path) => `test/${path.replaceAll('\\', '/')}`);

/** A file's group follows from what it uses. */
function groupOf(path: string): string {
  const source = readFileSync(path, 'utf8');
  if (/\/(support\/built|harness)'/.test(source)) return 'built';
  return /\/(search\/optimise|read-pdf|support\/ngspice)'|'eecircuit-engine'/.test(source) ? 'slow' : 'core';
}

export default defineConfig({
  plugins: [importsReadOnce],
  test: {
    testTimeout: 120_000,
    maxWorkers: '100%',
    projects: ['built', 'slow', 'core'].map((name) => ({
      extends: true,
      // The core is pure, so its tests can share the modules, and the code that has been compiled for them.
      test: { name, include: FILES.filter((path) => groupOf(path) === name), isolate: name === 'built' },
    })),
  },
});
