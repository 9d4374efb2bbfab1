import { binOf, runNode, SHORT_LIVED_V8 } from './project.js';
import { ensureBuilt, ensureInstalled } from './set-up.js';

const args = process.argv.slice(2);
if (args.includes('--mode=core')) ensureInstalled();
else ensureBuilt();
if (!args.some((arg) => /^--max-?workers/i.test(arg))) args.push('--maxWorkers=100%');
process.exit(runNode([...SHORT_LIVED_V8, binOf('vitest'), 'run', ...args]));
