import { z } from 'zod';
import { isRecord, type Path } from '../paths';

type Schema = z.core.$ZodType;
export type Visitor = (schema: Schema, value: unknown, path: Path) => void;

function unwrap(schema: Schema): Schema {
  if (schema instanceof z.ZodPipe) return unwrap(schema.in);
  if (schema instanceof z.ZodLazy) return unwrap(schema.unwrap());
  const { def } = schema._zod;
  return 'innerType' in def ? unwrap(def.innerType as Schema) : schema;
}

function chooseBranch(union: z.ZodUnion, value: unknown): Schema | undefined {
  if (!(union instanceof z.ZodDiscriminatedUnion))
    return union.options.find((option) => z.safeParse(option, value).success);
  const key = union.def.discriminator;
  const kind = isRecord(value) ? value[key] : undefined;
  return union.options.find((option) => option._zod.propValues?.[key]?.has(kind as string));
}

/** Visits each value of a document, valid or not, with the part of the schema that describes it. */
export function walk(wrapped: Schema, value: unknown, path: Path, visit: Visitor): void {
  if (value === undefined) return;
  const schema = unwrap(wrapped);
  const branch = schema instanceof z.ZodUnion && chooseBranch(schema, value);
  if (branch) return walk(branch, value, path, visit);
  visit(schema, value, path);
  const enter = (part: Schema | undefined, key: string | number, inner: unknown): void =>
    part && walk(part, inner, [...path, key], visit);

  if (Array.isArray(value)) {
    if (schema instanceof z.ZodTuple) value.forEach((item, at) => enter(schema.def.items[at], at, item));
    // A stored log holds long columns of numbers, in which there is nothing to find.
    else if (schema instanceof z.ZodArray && (value.length < 100 || typeof value[0] === 'object'))
      value.forEach((item, at) => enter(schema.element, at, item));
  } else if (isRecord(value)) {
    for (const [key, inner] of Object.entries(value)) {
      if (schema instanceof z.ZodRecord) enter(schema.valueType, key, inner);
      else if (schema instanceof z.ZodObject && Object.hasOwn(schema.shape, key))
        enter(schema.shape[key], key, inner);
    }
  }
}
