import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import names from '../../resources/examples/names.json';
import { readProject } from '../../src-core/project/read';
import { referenceJson } from '../support/reference-cases';

const withoutNames = (file: object) =>
  JSON.parse(JSON.stringify(file, (key, value) => (key === 'name' ? undefined : value)));

test.each([
  ['process-plant', 'silva-plant'],
  ['office-tower', 'office-tower'],
  ['factory', 'factory'],
  ['laboratory-hybrid', 'ravagnani-hybrid'],
])('the example %s is the reference case %s, with names in every language', (example, reference) => {
  const text = readFileSync(`resources/examples/${example}.sintonia`, 'utf8');
  const { file, warnings } = readProject(text);
  expect(warnings).toEqual([]);

  const { options, ...site } = withoutNames(file);
  const { options: referenceOptions, ...referenceSite } = withoutNames(
    readProject(JSON.stringify(referenceJson(`${reference}.sintonia`))).file,
  );
  expect(site).toEqual(referenceSite);
  expect(referenceOptions).toEqual(expect.arrayContaining(options));

  const used = [...text.matchAll(/"name": "(.*)"/g)].map(([, name]) => name);
  expect(used.filter((name) => !names[name]?.['pt-BR'] || !names[name]['pt-PT'])).toEqual([]);
});
