import { InputError } from '../../src-core/messages/input-error';
import type { Remote, Reply } from './calls';

/** A host's calls as typed functions, over whatever carries them. */
export function remote<Calls>(send: (name: keyof Calls, args: unknown[]) => Promise<Reply>): Remote<Calls> {
  const call = async (name: keyof Calls, args: unknown[]): Promise<unknown> => {
    const reply = await send(name, args);
    if ('problems' in reply) throw new InputError(reply.problems);
    return reply.value;
  };
  return new Proxy({} as Remote<Calls>, {
    get:
      (_target, name) =>
      (...args: unknown[]) =>
        call(name as keyof Calls, args),
  });
}
