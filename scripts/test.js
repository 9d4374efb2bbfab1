import { binOf, runNode } from './project.js';
import { ensureBuilt, ensureInstalled } from './set-up.js';

if (process.argv.includes('--project=core')) ensureInstalled();
else ensureBuilt();
process.exit(runNode([binOf('vitest'), 'run', ...process.argv.slice(2)]));
