import { distance } from 'fastest-levenshtein';
import type { Problem } from '../../messages/input-error';
import { inEveryLanguage, phrase, translate, type Message, type Phrase } from '../../messages/phrase';
import { isRecord, valueAt, type Path } from '../paths';

const MAX_FINDINGS = 100;

const ELEMENT_NAMES = new Map<string | number, Phrase>([
  ['buses', phrase('findings:bus')],
  ['transformers', phrase('findings:transformer')],
  ['cables', phrase('findings:cable')],
  ['loads', phrase('findings:load')],
  ['equipment', phrase('findings:equipment')],
  ['scenarios', phrase('findings:scenario')],
  ['options', phrase('findings:option')],
  ['filters', phrase('findings:filter')],
]);

const shorten = (text: string): string => (text.length > 60 ? `${text.slice(0, 59)}…` : text);

/** A user's value inside a sentence: short, and with control characters escaped. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return '[…]';
  if (isRecord(value)) return '{…}';
  return typeof value === 'string' ? JSON.stringify(shorten(value)) : String(value);
}

export function quoteAll(values: readonly unknown[], most = 12): string {
  return values.slice(0, most).map(quote).join(', ') + (values.length > most ? ', …' : '');
}

/** The known names, the likeliest to have been meant first. */
export function byLikeness(name: string, known: Iterable<string>): string[] {
  const wanted = shorten(name).toLowerCase();
  const scored = [...known].map((candidate) => {
    const lower = candidate.toLowerCase();
    // A key typed without its unit, such as "length", is nearer than its edit distance says.
    const isStem = wanted.length > 2 && lower.startsWith(wanted);
    return { candidate, score: distance(wanted, lower) * (isStem ? 0.25 : 1) };
  });
  return scored.sort((a, b) => a.score - b.score).map(({ candidate }) => candidate);
}

/** Such as `option "s1", filter "f5", order`: elements by their ids, fields by their keys. */
function describePlace(file: unknown, path: Path): Phrase {
  return inEveryLanguage((language) => {
    const parts: string[] = [];
    let field = '';
    path.forEach((key, at) => {
      const element = typeof key === 'number' ? ELEMENT_NAMES.get(field) : undefined;
      const id = element && valueAt(file, [...path.slice(0, at + 1), 'id']);
      if (element && typeof id === 'string' && id !== '') {
        parts.push(`${element[language]} ${quote(id)}`);
        field = '';
      } else if (typeof key === 'number') field += `[${key}]`;
      else field += (field && '.') + (/^\w{1,60}$/.test(key) ? key : quote(key));
    });
    return [...parts, field].filter(Boolean).join(', ') || translate('findings:project', language);
  });
}

/** Collects what the checks find in one document. */
export class Findings {
  readonly problems: Problem[] = [];
  readonly warnings: Problem[] = [];

  constructor(private readonly file: unknown) {}

  /** True once further problems would be dropped, so that a check can spare itself the wording. */
  get full(): boolean {
    return this.problems.length >= MAX_FINDINGS;
  }

  refuse(path: Path, detail: Message): void {
    this.add(this.problems, path, detail);
  }

  warn(path: Path, detail: Message): void {
    this.add(this.warnings, path, detail);
  }

  private add(list: Problem[], path: Path, detail: Message): void {
    if (list.length >= MAX_FINDINGS) return;
    const place = describePlace(this.file, path);
    const text = inEveryLanguage((language) => `${place[language]}: ${detail.text[language]}`);
    list.push({ path, message: { code: detail.code, params: { ...detail.params, place, detail }, text } });
  }
}

/** Calls `repeated` for each item whose key an earlier one has. */
export function forEachRepeat<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string | number,
  repeated: (item: Item, index: number) => void,
): void {
  const seen = new Set<string | number>();
  items.forEach((item, index) => {
    if (seen.has(keyOf(item))) repeated(item, index);
    seen.add(keyOf(item));
  });
}
