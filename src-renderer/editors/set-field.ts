import type { ProjectFile } from '../../src-core/project/project';
import { setValueAt, valueAt, type Path } from '../state/paths';
import { keyPath, type Entry, type FieldSpec } from './specs/spec';

const OPTIONAL_GROUPS = ['unbalance', 'emissionShare', 'utility', 'rippleControl'];

/** Sets one field of the entry at `at`, in place. */
export function setField(file: ProjectFile, at: Path, spec: FieldSpec, value: unknown): void {
  if (spec.change) return setValueAt(file, at, spec.change((valueAt(file, at) ?? {}) as Entry, value, file));
  const path = [...at, ...keyPath(spec)];
  setValueAt(file, path, value);
  // An optional group that is left empty would be taken for one with its fields missing.
  const group = path.slice(0, -1);
  if (OPTIONAL_GROUPS.includes(String(group.at(-1))) && Object.keys(valueAt(file, group) ?? {}).length === 0)
    setValueAt(file, group, undefined);
}
