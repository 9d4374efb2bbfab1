import type { Message } from './phrase';

/** Something the user can mend. `path` leads to the field in the project file, for marking it. */
export interface Problem {
  message: Message;
  path?: readonly (string | number)[];
}

/** A user's mistake, never a fault of the program: shown without a stack trace, exit code 2. */
export class InputError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[] | Message) {
    const list = Array.isArray(problems) ? problems : [{ message: problems }];
    super(list.map((problem) => problem.message.text.en).join('\n'));
    this.name = 'InputError';
    this.problems = list;
  }
}
