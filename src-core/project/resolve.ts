import { InputError } from '../messages/input-error';
import { checkProject } from './check';
import type { Project } from './project';

/** Checks a project document and fills in its defaults. Throws an `InputError` with every problem. */
export function resolveProject(file: unknown): Project {
  const { problems, project } = checkProject(file);
  if (!project) throw new InputError(problems);
  return project;
}
