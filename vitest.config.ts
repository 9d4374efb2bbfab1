import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { THRIFTY_V8 } from './scripts/project.js';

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

const uses = (pattern: RegExp) => (path: string) => pattern.test(readFileSync(path, 'utf8'));
const needsBuild = uses(/\/(support\/built|harness|electron-stand-in)'/);
const runsLongJobs = uses(
  /\/(search\/optimise|design-for-week|read-pdf|support\/ngspice)'|'eecircuit-engine'/,
);
const isSlow = (path: string) => runsLongJobs(path) || /\/(fuzz|generated|nested-logs)\.test/.test(path);
const mocksModules = uses(/\/electron-stand-in'/);

/** The long files first, so that the cores finish together. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) =>
      [mocksModules, needsBuild, isSlow, () => true].findIndex((holds) => holds(moduleId));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig(({ mode }) => {
  const files = mode === 'core' ? FILES.filter((path) => !needsBuild(path) && !isSlow(path)) : FILES;
  return {
    plugins: [importsReadOnce],
    test: {
      // A whole job in the window takes minutes on a busy machine.
      testTimeout: 600_000,
      execArgv: THRIFTY_V8,
      sequence: { sequencer: LongestFirst },
      projects: [
        { extends: true, test: { name: 'alone', include: files.filter(mocksModules) } },
        // These share the modules, the code that has been compiled for them, and the browser.
        {
          extends: true,
          test: { name: 'together', include: files.filter((path) => !mocksModules(path)), isolate: false },
        },
      ],
    },
  };
});
