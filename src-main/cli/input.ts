import { InputError } from '../../src-core/messages/input-error';
import { inEveryLanguage, type Message } from '../../src-core/messages/phrase';
import { readProject, type ReadProject } from '../../src-core/project/read';
import { MAX_PROJECT_MB } from '../../src-core/project/write';
import { readBytes } from '../files/disk';
import { warn } from './output';

const inFile = (path: string, message: Message): Message => ({
  ...message,
  text: inEveryLanguage((language) => `${path}: ${message.text[language]}`),
});

/** Runs a job whose `InputError`s are about one file, and names the file in them. */
export async function aboutFile<T>(path: string, job: () => T | Promise<T>): Promise<T> {
  try {
    return await job();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((problem) =>
        'path' in problem.message.params ? problem : { ...problem, message: inFile(path, problem.message) },
      ),
    );
  }
}

/** Reads and checks a project, prints its warnings, and runs a job on it. */
export async function withProject<T>(path: string, job: (read: ReadProject) => T | Promise<T>): Promise<T> {
  const bytes = await readBytes(path, MAX_PROJECT_MB);
  return aboutFile(path, () => {
    const read = readProject(bytes);
    for (const { message } of read.warnings) warn(inFile(path, message));
    return job(read);
  });
}
