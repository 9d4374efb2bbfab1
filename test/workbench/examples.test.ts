import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import names from '../../resources/examples/names.json';
import { fixedRectifiers } from '../../src-core/project/edits/to-rectifiers';
import { readProject } from '../../src-core/project/read';
import { referenceJson } from '../support/reference-cases';

const withoutNames = (file: object) =>
  JSON.parse(JSON.stringify(file, (key, value) => (key === 'name' ? undefined : value)));

test.each([
  ['process-plant', 'silva-plant'],
  ['laboratory-hybrid', 'ravagnani-hybrid'],
])('the example %s is the reference case %s', (example, reference) => {
  const text = readFileSync(`resources/examples/${example}.sintonia`, 'utf8');
  const { file } = readProject(text);

  const { options, ...site } = withoutNames(file);
  const { options: referenceOptions, ...referenceSite } = withoutNames(
    readProject(JSON.stringify(referenceJson(`${reference}.sintonia`))).file,
  );
  expect(site).toEqual(referenceSite);
  expect(referenceOptions).toEqual(expect.arrayContaining(options));
});

test.each(['factory', 'office-tower'])('the example %s gives its drives by their nameplates', (example) => {
  const { project } = readProject(readFileSync(`resources/examples/${example}.sintonia`));
  expect(project.loads.map(({ kind }) => kind)).toContain('rectifier');
  expect(fixedRectifiers(project)).toEqual([]);
});

test.each(readdirSync('resources/examples').filter((name) => name.endsWith('.sintonia')))(
  '%s opens with no warning, and has names in every language',
  (example) => {
    const text = readFileSync(`resources/examples/${example}`, 'utf8');
    expect(readProject(text).warnings).toEqual([]);
    const used = [...text.matchAll(/"name": "(.*)"/g)].map(([, name]) => name);
    expect(used.filter((name) => !names[name]?.['pt-BR'] || !names[name]['pt-PT'])).toEqual([]);
  },
);
