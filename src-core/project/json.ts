import { visit } from 'jsonc-parser';
import { InputError } from '../messages/input-error';
import { say } from '../messages/phrase';
import { quote } from './checks/findings';

const MAX_NESTING = 64;
/** The time to check a project goes with the number of its values, not with its bytes. */
const MAX_VALUES = 1_000_000;
const MAX_OBJECTS = 250_000;

const lineName = (fromZero: number): string => String(fromZero + 1);

/** Strict JSON. A fault is named by its line, and a key given twice is one: `JSON.parse` would drop a value. */
export function parseJson(text: string): unknown {
  const end = text.trimEnd().length;
  const open: (Set<string> | undefined)[] = [];
  let [values, objects] = [0, 0];
  const count = (): void => {
    if (++values > MAX_VALUES || objects > MAX_OBJECTS)
      throw new InputError(say('file:tooManyValues', { values: MAX_VALUES, objects: MAX_OBJECTS }));
  };
  const enter = (keys: Set<string> | undefined, line: number): void => {
    if (keys) objects++;
    count();
    if (open.push(keys) > MAX_NESTING)
      throw new InputError(say('file:nestedTooDeep', { line: lineName(line), levels: MAX_NESTING }));
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => enter(new Set(), line),
      onArrayBegin: (_offset, _length, line) => enter(undefined, line),
      onObjectEnd: (_offset, length) => void (length > 0 && open.pop()),
      onArrayEnd: (_offset, length) => void (length > 0 && open.pop()),
      onLiteralValue: count,
      onObjectProperty(key, _offset, _length, line) {
        const keys = open.at(-1);
        if (keys?.has(key))
          throw new InputError(say('file:repeatedKey', { line: lineName(line), key: quote(key) }));
        keys?.add(key);
      },
      onError(_error, offset, length, line, column) {
        const found = text.slice(offset, offset + length);
        const isCutOff = open.length > 0 && offset + length >= end && found !== '}';
        throw new InputError(
          isCutOff
            ? say('file:cutOffFile', { line: lineName(line) })
            : say('file:invalidJson', {
                line: lineName(line),
                column: lineName(column),
                found: quote(found),
              }),
        );
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}
