import { describe, expect, it } from 'vitest';
import { withRecommendations } from '../../src-core/tuning/recommendations';
import { optimise } from '../../src-core/search/optimise';
import { resolveProject } from '../../src-core/project/resolve';
import { layoutFaults } from './layout-faults';
import { printProposal } from './read-pdf';
import { DETAILS, factoryFile } from './test-projects';

/** Active filters alone, which keeps the search short. */
const file = factoryFile({
  search: { kinds: ['active'], buses: ['board'], mayRemove: ['old-bank'] },
  proposal: { ...DETAILS, sections: ['summary', 'options'] },
});
const search = await optimise(resolveProject(file));
const whole = (value) => Math.round(value).toLocaleString('en');

describe('the search behind the Pareto front', () => {
  it('is run afresh when none is given, and its design is recommended once it is an option', async () => {
    const pdf = await printProposal(withRecommendations(file, search), { search: undefined });
    expect(pdf.text).toContain(
      `We recommend the active solution, for R$${whole(search.recommended.active.capitalCost)}`,
    );
    expect(pdf.text).toContain(`A search tried ${whole(search.evaluations)} designs`);
    expect(pdf.warnings).toEqual([]);
    expect(layoutFaults(pdf)).toEqual([]);
  });

  it('is only compared, with a warning, where the project’s own options fail', async () => {
    const { text, warnings } = await printProposal(file, { search });
    expect(text).toContain('A wider search did find a design that complies');
    expect(text).toContain('From the search Compliant');
    expect(text).not.toContain('We recommend');
    expect(warnings.map(({ code }) => code)).toEqual(['searchComplies']);
  });

  it('warns where it beats the recommended option', async () => {
    const { filters, remove } = search.recommended.active;
    const oversized = {
      id: 'big',
      remove,
      filters: filters.map((filter) => ({ ...filter, ratingA: 2 * filter.ratingA })),
    };
    const { warnings } = await printProposal({ ...file, options: [oversized] }, { search });
    expect(warnings.map(({ code }) => code)).toEqual(['searchIsCheaper']);
  });

  it('is not spoken of when skipped', async () => {
    expect((await printProposal(file)).text).not.toMatch(/search|Pareto/);
  });
});
