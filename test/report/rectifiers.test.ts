import { expect, it } from 'vitest';
import { resolveProject } from '../../src-core/project/resolve';
import { rectifierChanges } from '../../src-core/results/rectifier-changes';
import { rectifierSentences } from '../../src-core/results/tables/rectifier-tables';
import { createSite } from '../../src-core/solver/site';
import { referenceJson } from '../support/reference-cases';
import { printProposal } from './read-pdf';

const file = referenceJson('rectifiers/bare-drives.sintonia');
const expected = referenceJson('rectifiers/bare-drives.expected.json');
const project = resolveProject(file);

it('says how much more a drive draws with each option, as the time-domain reference does', () => {
  const site = createSite(project);
  const [load] = project.loads.filter(({ kind }) => kind === 'rectifier');
  for (const option of project.options) {
    const change = rectifierChanges(site, option).find(({ name }) => name === (load.name ?? load.id));
    const [before, after] = ['existing', option.id].map(
      (id) => expected[id][change.scenario].loads[load.id].harmonicRms[0],
    );
    const [{ code, params }] = rectifierSentences(change);
    expect(code).toBe(after > before ? 'more' : 'less');
    expect(Math.abs(Number(params.percent) - 100 * Math.abs(after / before - 1))).toBeLessThan(3);
    const { amps, rmsA } = change.after;
    expect(Math.hypot(...amps) / Math.sqrt(amps.length) / rmsA).toBeCloseTo(1, 1);
  }
});

it('sets it out in the proposal', async () => {
  const [option] = file.options;
  const proposal = { sections: ['design', 'method'] };
  const { text } = await printProposal({ ...file, options: [option], chosenOption: option.id, proposal });
  expect(text).toMatch(
    /draws [\d.]+ % (more|less) harmonic current.*DC link voltage.*Current of “.*solved as circuits/,
  );
});
