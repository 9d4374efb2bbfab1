import { InputError } from '../messages/input-error';
import { say } from '../messages/phrase';
import { withFormerDefaults } from './former-defaults';
import { isRecord } from './paths';
import { FORMAT_VERSION } from './schema';

type Document = Record<string, unknown>;

/**
 * Entry n − 1 turns a document of version n into one of version n + 1, and keeps the keys that it does not
 * know. Raising `FORMAT_VERSION` means adding one here, and a saved project in test/project/versions.
 */
const MIGRATIONS: ((document: Document) => Document)[] = [withFormerDefaults];

export const isOlder = (file: unknown): file is Document =>
  isRecord(file) && MIGRATIONS.some((_, at) => file.version === at + 1);

export function migrate(document: Document): Document {
  const { version } = document;
  const known = FORMAT_VERSION;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw new InputError([{ message: say('file:unknownVersion', { known }), path: ['version'] }]);
  if (version > known)
    throw new InputError([{ message: say('file:newerVersion', { version, known }), path: ['version'] }]);
  return { ...MIGRATIONS.slice(version - 1).reduce((older, step) => step(older), document), version: known };
}
