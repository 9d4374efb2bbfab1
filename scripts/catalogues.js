// What can be told from the catalogues alone: their faults, and the module that gives them their types.
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';

const partsIn = (parts) =>
  parts.flatMap((part) => [
    part,
    ...Object.values(part.options ?? {}).flatMap(({ value }) => partsIn(value)),
  ]);

/** Whether each parameter, by its name, must be a number. Throws for a text that cannot be formatted. */
function parametersOf(text) {
  const parameters = new Map();
  for (const { type, value } of partsIn(parse(text, { ignoreTag: true }))) {
    if (type === TYPE.literal || type === TYPE.pound) continue;
    const isNumber = type === TYPE.number || type === TYPE.plural;
    if (!isNumber && type !== TYPE.argument) throw new Error(`{${value}} may be only a number or a plural`);
    if (parameters.get(value) === !isNumber) throw new Error(`write {${value}, number} beside its plural`);
    parameters.set(value, isNumber);
  }
  return parameters;
}

const listed = (parameters) => [...parameters.keys()].sort().join(', ') || 'none';

/** `catalogues` holds the messages of each language by their keys. English is the source of the others. */
export function catalogueFaults(catalogues) {
  const keys = new Set(Object.values(catalogues).flatMap(Object.keys));
  return [...keys].flatMap((key) => {
    let english;
    return Object.entries({ en: catalogues.en, ...catalogues }).flatMap(([language, messages]) => {
      try {
        if (!messages[key]) throw new Error('missing');
        const parameters = listed(parametersOf(messages[key]));
        if (language === 'en') english = parameters;
        if (english && parameters !== english)
          throw new Error(`has ${parameters} where English has ${english}`);
        return [];
      } catch ({ message }) {
        return [`${language}.json, ${key}: ${message}`];
      }
    });
  });
}

/** A key is used if `source` spells it out, or has a template such as `level:${level}` and the word to fill it. */
export function unusedKeys(keys, source) {
  const literals = new Set(source.match(/(?<=')[\w.:-]+(?=')/g));
  const words = new Set([...literals, ...(source.match(/\w+/g) ?? [])]);
  const templates = [...source.matchAll(/`(\w+[:.][\w.]*\$\{[^`]*)`/g)]
    .map(([, template]) => template.split(/\$\{[^}]*\}/))
    .filter((pieces) => /^[\w.:]*$/.test(pieces.join('')))
    .map((pieces) => new RegExp(`^${pieces.join('(.+)').replace(/\.(?!\+)/g, '\\.')}$`));
  const fills = (key) => (template) =>
    template
      .exec(key)
      ?.slice(1)
      .every((word) => words.has(word));
  return keys.filter((key) => !literals.has(key) && !templates.some(fills(key)));
}

export function indexModule(catalogues) {
  const languages = Object.keys(catalogues);
  const nameOf = (language) => language.replaceAll('-', '');
  const slots = Object.keys(catalogues.en).flatMap((key) => {
    const all = languages.flatMap((language) => [...parametersOf(catalogues[language][key])]);
    const mark = (name) => (all.some(([other, isNumber]) => other === name && isNumber) ? '#' : '');
    const names = new Set(all.map(([name]) => `'${mark(name)}${name}'`));
    return names.size > 0 ? [`  '${key}': ${[...names].join(' | ')};`] : [];
  });
  return [
    '// Written by `npm run messages`.',
    ...languages.map((language) => `import ${nameOf(language)} from './${language}.json';`),
    '',
    `export const LANGUAGES = [${languages.map((language) => `'${language}'`).join(', ')}] as const;`,
    `export const CATALOGUES = { ${languages.map((language) => `'${language}': ${nameOf(language)}`).join(', ')} };`,
    '',
    '/** The parameters of each message that has any. `#` marks a number. */',
    'export interface Slots {',
    ...slots,
    '}\n',
  ].join('\n');
}
