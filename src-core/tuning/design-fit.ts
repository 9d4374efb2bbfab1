import type { Problem } from '../messages/input-error';
import { checkProject } from '../project/check';
import type { ProjectFile } from '../project/project';
import { optionFromDesign, type DesignParts } from './option-edits';

/** Why a design found earlier cannot be built on the site as it is now, such as a bus that has gone. */
export const designProblems = (file: ProjectFile, design: DesignParts): Problem[] =>
  checkProject({ ...file, chosenOption: undefined, options: [optionFromDesign('design', design)] }).problems;
