import { inputWarnings } from '../../src-core/diagnosis/input-warnings';
import type { Option, Project } from '../../src-core/project/project';
import { warn } from './output';

/** A value in the wrong unit is the likeliest reason for a load flow that fails, so those are named with it. */
export function solveOrHint<T>(project: Project, option: Option, solve: () => T): T {
  try {
    return solve();
  } catch (error) {
    inputWarnings(project, option).forEach(warn);
    throw error;
  }
}
