// Prints the totals of a vitest JSON report. A test file that could not be loaded counts as one failure.
import { relative } from 'node:path';
import { readJson, ROOT } from './project.js';

const { numPassedTests, numFailedTests, testResults } = readJson(process.argv[2]);
const brokenFiles = testResults.filter(
  (file) => file.status === 'failed' && !file.assertionResults.some((test) => test.status === 'failed'),
);
const skipped = testResults.flatMap(({ name, assertionResults }) =>
  assertionResults
    .filter(({ status }) => status !== 'passed' && status !== 'failed')
    .map(({ fullName }) => `Skipped: ${relative(ROOT, name)}: ${fullName}`),
);
console.log([...skipped, `${skipped.length} skipped`].join('\n'));
console.log(`${numPassedTests} passed, ${numFailedTests + brokenFiles.length} failed`);
