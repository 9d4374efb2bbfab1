import { describe, expect, test } from 'vitest';
import { keepDesign, withFilter, withoutOption } from '../../src-core/tuning/option-edits';
import { withRecommendations } from '../../src-core/tuning/recommendations';
import { optionTitle } from '../../src-core/evaluation/option-name';
import { dialsOf, retuned } from '../../src-core/tuning/retune';
import { likeliestBus, startingFilter } from '../../src-core/tuning/starting-filter';
import { FILTER_KIND_NAMES } from '../../src-core/devices/filter';
import { checkProject } from '../../src-core/project/check';
import { EXISTING } from '../../src-core/project/project';
import { resolveProject } from '../../src-core/project/resolve';
import { generatedSite } from '../support/generated-site';
import { referenceJson, referenceProject } from '../support/reference-cases';

const fifth = { id: 'f5', kind: 'tuned', bus: 'board', kvar: 300, order: 4.7, q: 40 };
const passive = { family: 'passive', filters: [fifth], remove: ['old-bank'] };
const factory = () => referenceJson('factory.sintonia');
const ids = (file) => file.options.map(({ id }) => id);

describe('keeping designs', () => {
  test('recommendations take the names of their families, and replace those of an earlier search', () => {
    const active = { filters: [{ id: 'af', kind: 'active', bus: 'board', ratingA: 200 }], remove: [] };
    const first = withRecommendations(factory(), { recommended: { passive: active, hybrid: null, active } });
    const second = withRecommendations(first, { recommended: { passive, hybrid: null, active } });
    expect(ids(second)).toEqual(['detuned', 'passive', 'active']);
    expect(second.options[1]).toEqual({
      id: 'passive',
      filters: [fifth],
      remove: ['old-bank'],
      found: expect.any(String),
    });
    expect(checkProject(second)).toMatchObject({ problems: [], warnings: [] });
  });

  const other = { filters: [{ ...fifth, kvar: 400 }], remove: [] };
  const recommend = (file, design, cancelled = false) => {
    const warnings: string[] = [];
    const result = { recommended: { passive: design, hybrid: null, active: null }, cancelled };
    return { file: withRecommendations(file, result, ({ code }) => warnings.push(code)), warnings };
  };

  test.each([
    ['hand-made', (option) => delete option.found],
    ['retuned', (option) => (option.filters[0].order = 4.8)],
    ['named', (option) => (option.name = 'Offer B')],
  ])('a %s option gives up its id, and stays the chosen one', (_, edit) => {
    const before = structuredClone({ ...recommend(factory(), passive).file, chosenOption: 'passive' });
    edit(before.options[1]);
    const { file, warnings } = recommend(before, other);
    expect(file.options.slice(1)).toMatchObject([
      { id: 'passive', filters: other.filters },
      { ...before.options[1], id: 'passive-2' },
    ]);
    expect([file.chosenOption, warnings]).toEqual(['passive-2', ['optionKeptAs']]);
    expect(recommend(file, other)).toEqual({ file, warnings: [] });
  });

  test('a cancelled search replaces nothing', () => {
    const finished = recommend(factory(), passive).file;
    const { file, warnings } = recommend(finished, other, true);
    expect(file.options).toMatchObject([...finished.options, { id: 'passive-2', filters: other.filters }]);
    expect(warnings).toEqual(['unfinishedKeptAs']);
  });

  test('a design is kept once, and never in the place of one that was tuned since', () => {
    const { file } = keepDesign(factory(), passive);
    expect(keepDesign(file, structuredClone(passive))).toEqual({ file, optionId: 'passive' });
    const tuned = structuredClone(file);
    tuned.options[1].filters[0].order = 4.8;
    const again = keepDesign(tuned, passive);
    expect(again.optionId).toBe('passive-2');
    expect(again.file.options.slice(1).map(({ filters }) => filters[0].order)).toEqual([4.8, 4.7]);
  });

  test('deleting the chosen option clears the choice, and deleting another does not', () => {
    const file = { ...keepDesign(factory(), passive).file, chosenOption: 'passive' };
    expect(withoutOption(file, 'passive')).not.toHaveProperty('chosenOption');
    expect(withoutOption(file, 'detuned').chosenOption).toBe('passive');
  });

  test('a kept design goes by its family until it is named', () => {
    expect(optionTitle({ id: 'hybrid-2' })).toEqual({
      en: 'Hybrid 2',
      'pt-BR': 'Híbrido 2',
      'pt-PT': 'Híbrido 2',
    });
    expect(optionTitle({ id: 'active', name: 'Offer B' })['pt-BR']).toBe('Offer B');
    expect(optionTitle({ id: 'passively' }).en).toBe('passively');
  });
});

describe('a device added by hand', () => {
  function addAll(start, bus, kinds) {
    let file = { ...start, options: [{ id: 'mine' }] };
    for (const kind of kinds) {
      const project = resolveProject(file);
      file = withFilter(file, file.options[0], startingFilter(project, project.options[0], kind, bus));
    }
    return file;
  }

  test('branches go a little below the 5th, 7th and 11th of six-pulse drives, and never lead together', () => {
    const { filters } = addAll(referenceJson('silva-plant.sintonia'), 'lv1', ['tuned', 'tuned', 'tuned'])
      .options[0];
    expect(filters.map(({ id, order }) => [id, order])).toEqual([
      ['f5', 4.7],
      ['f7', 6.6],
      ['f11', 10.3],
    ]);
    // At light load the bus draws 0.6 × 2 × 715.5 kvar.
    expect(filters.reduce((sum, { kvar }) => sum + kvar, 0)).toBeLessThan(858.6);
  });

  test('an office floor gets a four-wire branch for the 3rd and a four-wire active unit', () => {
    const project = referenceProject('office-tower');
    expect(likeliestBus(project)).toBe('floors');
    expect(startingFilter(project, EXISTING, 'tuned', 'floors')).toMatchObject({ order: 2.8, wires: 4 });
    expect(startingFilter(project, EXISTING, 'active', 'floors').wires).toBe(4);
    expect(startingFilter(project, EXISTING, 'active', 'mv').wires).toBeUndefined();
    expect(startingFilter(project, EXISTING, 'blocker', 'floors').branch).toBe('riser');
  });

  test('a measured load’s lag sizes the bank', () => {
    // 127 V × (507.8 sin 24.4° + 574.6 sin 33.6° + 504.4 sin 39.9°) A = 108 kvar, of which a first bank takes half.
    expect(startingFilter(referenceProject('moraes-building'), EXISTING, 'capacitor', 'lv').kvar).toBe(54);
  });

  test.each([1, 2, 3, 4, 5, 6])(
    'every kind makes a valid project on every bus of generated site %i',
    (seed) => {
      const site = generatedSite(seed, 4);
      for (const bus of site.buses)
        expect(
          checkProject(addAll(site, bus.id, [...FILTER_KIND_NAMES, 'tuned', 'active'])).problems,
        ).toEqual([]);
    },
  );
});

describe('turning a dial', () => {
  const project = referenceProject('office-tower');
  const rules = project.designRules;

  test('the steps of a bank keep their proportions', () => {
    const bank = { id: 'c', kind: 'capacitor', bus: 'main', kvar: 150, stepsKvar: [50, 100] };
    expect(retuned(bank, 'kvar', 90, rules)).toMatchObject({ kvar: 90, stepsKvar: [30, 60] });
  });

  test('a zig-zag’s impedance follows its rating, unless it was typed', () => {
    const byRule = startingFilter(project, EXISTING, 'zigzag', 'floors');
    // 2.5 % × 16^−0.25.
    expect(retuned(byRule, 'kva', 16, rules).resistancePercent).toBe(1.25);
    const typed = { ...byRule, resistancePercent: 0.8 };
    expect(retuned(typed, 'kva', 16, rules)).toEqual({ ...typed, kva: 16 });
  });

  test('a filter given by its nameplate has no dials', () => {
    expect(dialsOf(fifth)).toEqual(['order', 'kvar', 'q']);
    expect(dialsOf({ ...fifth, nameplate: { capacitanceUf: 100 } })).toEqual([]);
  });
});
