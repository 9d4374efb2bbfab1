import { z } from 'zod';
import { phrase, say, type Message, type Param, type Phrase } from '../../messages/phrase';
import { isRecord, valueAt, type Path } from '../paths';
import type { ParsedProject } from '../project';
import { projectSchema } from '../schema';
import { byLikeness, quote, quoteAll, type Findings } from './findings';
import { walk } from './walk';

/** Within these, no product or quotient in the solver can overflow or vanish. */
const LARGEST = 1e10;
const SMALLEST_POSITIVE = 1e-9;
/** These hold times, seeds and texts, not electrical quantities. */
const UNBOUNDED = new Set<string | number>(['measurements', 'proposal', 'seed']);

/** For a name, and any other text with no limit of its own. */
const LONGEST_TEXT = 500;
const PACKED = new Set<unknown>(['logo', 'data', 'times']);

/** By zod's name for the type. */
const TYPE_NAMES: Partial<Record<string, Phrase>> = {
  number: phrase('field:number'),
  int: phrase('field:int'),
  string: phrase('field:string'),
  boolean: phrase('field:boolean'),
  array: phrase('field:list'),
  tuple: phrase('field:list'),
  object: phrase('field:group'),
  record: phrase('field:group'),
};

const FORMAT_EXAMPLES = new Map<unknown, string>([
  ['currency', 'EUR'],
  ['date', '2025-03-31'],
  ['start', '2025-03-31T08:00:00'],
]);

const oneOf = (values: readonly unknown[]): Message => say('field:oneOf', { values: quoteAll(values, 20) });

function sayExpected(found: unknown, expected: Param): Message {
  return found === undefined
    ? say('field:missingField', { expected })
    : say('field:wrongType', { value: quote(found), expected });
}

function sayBound(issue: z.core.$ZodIssueTooSmall | z.core.$ZodIssueTooBig, found: unknown): Message {
  const isLow = issue.code === 'too_small';
  const bound = Number(isLow ? issue.minimum : issue.maximum);
  if (typeof found === 'string') return isLow ? say('field:emptyText') : say('field:textTooLong', { bound });
  if (typeof found !== 'number')
    return say(isLow ? 'field:tooFewEntries' : 'field:tooManyEntries', { bound });
  if (!isLow)
    return say(issue.inclusive ? 'field:mustNotPass' : 'field:mustStayUnder', { value: found, bound });
  if (issue.inclusive) return say('field:mustReach', { value: found, bound });
  const isTuning = issue.path.at(-1) === 'order' || issue.path.at(-1) === 'secondOrder';
  return isTuning && bound === 1
    ? say('field:tunedTooLow', { value: found })
    : say('field:mustExceed', { value: found, bound });
}

function sayIssue(issue: z.core.$ZodIssue, found: unknown): Message {
  if (issue.code === 'too_small' || issue.code === 'too_big') return sayBound(issue, found);
  if (issue.code === 'invalid_value') return sayExpected(found, oneOf(issue.values));
  if (issue.code === 'invalid_union' && 'options' in issue && Array.isArray(issue.options))
    return sayExpected(found, oneOf(issue.options));
  const example = issue.code === 'invalid_format' && FORMAT_EXAMPLES.get(issue.path.at(-1));
  if (example) return say('field:wrongFormat', { value: quote(found), example });
  if (issue.code !== 'invalid_type') return say('field:invalidValue', { value: quote(found) });
  if (issue.expected === 'number' && typeof found === 'string' && /\d/.test(found))
    return say('field:numberAsText', { value: quote(found) });
  return sayExpected(found, TYPE_NAMES[issue.expected] ?? issue.expected);
}

function refuseIssues(issues: z.core.$ZodIssue[], base: Path, file: unknown, findings: Findings): void {
  for (const issue of issues) {
    if (findings.full) return;
    const path = [...base, ...(issue.path as Path)];
    findings.refuse(path, sayIssue(issue, valueAt(file, path)));
  }
}

function warnOfUnknownKeys(schema: z.ZodObject, value: object, path: Path, findings: Findings): void {
  const known = Object.keys(schema.shape);
  if (schema.def.catchall || known.length === 0) return;
  const unknown = Object.keys(value).filter((key) => !Object.hasOwn(schema.shape, key));
  for (const key of unknown.slice(0, 20))
    findings.warn([...path, key], say('field:unknownKey', { nearest: quote(byLikeness(key, known)[0]) }));
}

function isBeyondPhysics(schema: z.ZodNumber, value: number): boolean {
  if (Math.abs(value) > LARGEST) return Number.isFinite(value);
  return value > 0 && value < SMALLEST_POSITIVE && !schema.safeParse(0).success;
}

/** Each field by itself: its presence, type and range. Gives the parsed project if all are sound. */
export function checkFields(file: unknown, findings: Findings): ParsedProject | undefined {
  const { data, error } = projectSchema.safeParse(file);
  refuseIssues(error?.issues ?? [], [], file, findings);

  walk(projectSchema, file, [], (schema, value, path) => {
    if (schema instanceof z.ZodObject && isRecord(value)) warnOfUnknownKeys(schema, value, path, findings);
    if (!data) return;
    if (schema instanceof z.ZodNumber && typeof value === 'number' && isBeyondPhysics(schema, value)) {
      if (!path.some((key) => UNBOUNDED.has(key)))
        findings.refuse(path, say('field:beyondPhysics', { value: quote(value) }));
    } else if (schema instanceof z.ZodString && String(value).length > LONGEST_TEXT) {
      if (schema.maxLength === null && !PACKED.has(path.at(-1)))
        findings.refuse(path, say('field:textTooLong', { bound: LONGEST_TEXT }));
    } else if (schema instanceof z.ZodRecord && isRecord(value) && Object.hasOwn(value, '__proto__')) {
      // zod drops this one key from a record, but here it is an id like any other.
      const entry = z.safeParse(schema.valueType, value['__proto__']);
      refuseIssues(entry.error?.issues ?? [], [...path, '__proto__'], file, findings);
      const record = valueAt(data, path);
      if (record) Object.defineProperty(record, '__proto__', { value: entry.data, enumerable: true });
    }
  });
  return findings.problems.length === 0 ? data : undefined;
}

const CONTAINERS = new Set(['object', 'record', 'array', 'tuple']);

/** Only what the editor cannot show as a marked field: a list that is none, no id, an unknown kind. */
export function checkStructure(file: unknown, findings: Findings): void {
  const isStructural = (issue: z.core.$ZodIssue): boolean => {
    const found = valueAt(file, issue.path as Path);
    if (issue.code === 'invalid_union') return issue.path.at(-1) === 'kind';
    if (issue.code !== 'invalid_type') return false;
    if (CONTAINERS.has(issue.expected)) return found !== undefined || issue.path.length === 1;
    return issue.path.at(-1) === 'id' || (typeof found === 'object' && found !== null);
  };
  const issues = projectSchema.safeParse(file).error?.issues ?? [];
  refuseIssues(issues.filter(isStructural), [], file, findings);
}
