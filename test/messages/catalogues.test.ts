import { describe, expect, test } from 'vitest';
import { CATALOGUES } from '../../locales/index';
import { catalogueFaults, indexModule, unusedKeys } from '../../scripts/catalogues.js';
import { LANGUAGES, say, translate } from '../../src-core/messages/phrase';

describe('a message', () => {
  test('is plain data with its code, and a user’s words in it stay as typed', () => {
    const path = "{path} '{' <b>#";
    const message = structuredClone(say('fileErrors:fileOverLimit', { path, megabytes: 1234.5 }));
    expect(message).toMatchObject({ code: 'fileOverLimit', params: { path, megabytes: 1234.5 } });
    expect(message.text.en).toContain(`${path} is larger than 1,234.5 MB`);
    expect(message.text['pt-PT']).toContain(`${path} tem mais de 1234,5 MB`);
  });

  test('is put into words only when it is read', () => {
    const path = {
      get en(): string {
        throw new Error('read');
      },
    };
    const message = say('fileErrors:fileNotFound', { path });
    expect(() => message.text.en).toThrow('read');
  });

  test('takes the plural of its language', () => {
    const steps = (language, count) => translate('make.stepsIn', language, { steps: count, kvar: '50 kvar' });
    expect([steps('en', 1), steps('en', 2)]).toEqual(['1 step in (50 kvar)', '2 steps in (50 kvar)']);
    expect([steps('pt-BR', 0), steps('pt-PT', 0)]).toEqual([
      '0 estágio ligado (50 kvar)',
      '0 escalões ligados (50 kvar)',
    ]);
  });

  test.each(LANGUAGES)('leaves nothing unfilled in %s', (language) => {
    for (const [key, text] of Object.entries(CATALOGUES[language])) {
      const params = Object.fromEntries([...text.matchAll(/\{(\w+)/g)].map(([, name]) => [name, 2]));
      expect(translate(key, language, params), key).not.toMatch(/\{\w+[,}]|NaN/);
    }
  });
});

describe('the check of the catalogues', () => {
  const en = { rows: '{count, plural, one {# row} other {# rows}} in {file}' };

  test.each([
    [{}, /fr\.json, rows: missing/],
    [{ ...en, extra: 'Autre' }, /en\.json, extra: missing/],
    [{ rows: '{count} lignes' }, /has count where English has count, file/],
    [{ rows: '{count lignes {file}' }, /fr\.json, rows: /],
    [{ rows: '{count} {count, plural, other {lignes}} {file}' }, /write \{count, number\}/],
  ])('refuses %j', (fr, fault) =>
    expect(catalogueFaults({ en, fr })).toEqual([expect.stringMatching(fault)]),
  );

  test('takes a new language from its catalogue alone, and types the parameters', () => {
    const catalogues = { en, 'fr-CA': { rows: '{file} : {count} lignes' } };
    expect(catalogueFaults(catalogues)).toEqual([]);
    expect(indexModule(catalogues)).toContain("LANGUAGES = ['en', 'fr-CA']");
    expect(indexModule(catalogues)).toContain("'rows': '#count' | 'file';");
  });

  test('finds the messages that no code uses', () => {
    const source = "t('site:title'); const LEVELS = ['light']; t(`level:${level}`);";
    expect(unusedKeys(['site:title', 'site:old', 'level:light', 'level:peak'], source)).toEqual([
      'site:old',
      'level:peak',
    ]);
  });
});
