import { say } from '../messages/phrase';
import { decodeUnicode } from '../text/decode-text';
import { InputError, type Problem } from '../messages/input-error';
import { checkProject } from './check';
import { checkStructure } from './checks/fields';
import { Findings } from './checks/findings';
import { checkSize } from './checks/size';
import { parseJson } from './json';
import { migrate } from './migrate';
import { isRecord } from './paths';
import type { Project, ProjectFile } from './project';
import { FORMAT } from './schema';
import { MAX_PROJECT_MB } from './write';

function parseDocument(source: Uint8Array | string): ProjectFile {
  if (source.length > MAX_PROJECT_MB * 1e6)
    throw new InputError(say('file:fileTooLarge', { megabytes: MAX_PROJECT_MB }));
  const text = typeof source === 'string' ? source : decodeUnicode(source)?.text;
  if (text === undefined) throw new InputError(say('file:notUnicode'));
  if (text.trim() === '') throw new InputError(say('file:emptyFile'));
  const document = /^\s*[{/]/.test(text) ? parseJson(text) : undefined;
  if (!isRecord(document) || document.format !== FORMAT) throw new InputError(say('file:notAProject'));
  return migrate(document) as ProjectFile;
}

/** For the editor: a half-built or mistaken site opens, and `checkProject` marks its fields. */
export function readDocument(source: Uint8Array | string): ProjectFile {
  const file = parseDocument(source);
  const findings = new Findings(file);
  checkSize(file, findings);
  if (findings.problems.length === 0) checkStructure(file, findings);
  if (findings.problems.length > 0) throw new InputError(findings.problems);
  return file;
}

export interface ReadProject {
  file: ProjectFile;
  project: Project;
  warnings: Problem[];
}

/** For computing: throws an `InputError` with every problem. */
export function readProject(source: Uint8Array | string): ReadProject {
  const file = parseDocument(source);
  const { problems, warnings, project } = checkProject(file);
  // A misspelt key is the usual cause of a missing field, so it is shown with it.
  if (!project) throw new InputError([...problems, ...warnings.filter(explains(problems))]);
  return { file, project, warnings };
}

const parentOf = ({ path = [] }: Problem): string => JSON.stringify(path.slice(0, -1));

const explains =
  (problems: Problem[]) =>
  (warning: Problem): boolean =>
    warning.message.code === 'unknownKey' &&
    problems.some((problem) => parentOf(problem) === parentOf(warning));
