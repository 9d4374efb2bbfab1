import type { z } from 'zod';
import { InputError } from '../../src-core/messages/input-error';
import type { Reply } from '../../src-renderer/host/calls';

/** For each call, what its arguments must be and what it does. */
export type Handlers<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (...args: infer Args) => infer Result
    ? { args: z.ZodType<Args>; run(...args: Args): Result | Promise<Result> }
    : never;
};

/** A request that no window of ours would make. */
export class BadCall extends Error {}

/** The one door from a window into a host. */
export async function dispatch<Calls>(
  handlers: Handlers<Calls>,
  name: string,
  args: unknown,
): Promise<Reply> {
  if (!Object.hasOwn(handlers, name)) throw new BadCall('No such call');
  const handler = handlers[name as keyof Calls];
  const parsed = handler.args.safeParse(args);
  if (!parsed.success) throw new BadCall(`Wrong arguments for ${name}`);
  try {
    return { value: await handler.run(...parsed.data) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problems: error.problems };
  }
}
