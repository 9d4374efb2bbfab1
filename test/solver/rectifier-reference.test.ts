import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { allOptions } from '../../src-core/project/project';
import { createSite } from '../../src-core/solver/site';
import { solveScenario } from '../../src-core/solver/solve';
import { worstMiss } from '../support/rectifier-agreement';
import { referenceJson, referenceProject } from '../support/reference-cases';

const CASES = readdirSync('test/reference/rectifiers').flatMap(
  (file) => file.match(/^(.*)\.expected\.json$/)?.[1] ?? [],
);

describe('rectifiers against ngspice transients with real diodes', () => {
  it.each(CASES)('%s: every option, scenario, element and order', (name) => {
    const site = createSite(referenceProject(`rectifiers/${name}`));
    const expected = referenceJson(`rectifiers/${name}.expected.json`);
    for (const option of allOptions(site.project))
      for (const { id } of site.project.scenarios) {
        const { share, at } = worstMiss(solveScenario(site, option, id), expected[option.id][id]);
        expect(share, `${option.id}, ${id}: ${at}`).toBeLessThan(1);
      }
  });
});
