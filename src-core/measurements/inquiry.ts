import type { Message, Phrase } from '../messages/phrase';

/** By question id: the `value` of the choice made. */
export type Answers = Readonly<Record<string, string>>;

/** What a file leaves open. The wizard asks it; the command line takes `--answer id=value`. */
export interface Question<Value extends string = string> {
  id: string;
  message: Message;
  choices: { value: Value; label: Phrase }[];
  /** The choice in force, which the user can still change. None where it must be answered first. */
  answer?: Value;
}

/** Stops a reading that cannot go on without an answer. `readMeasurements` turns it into a result. */
export class OpenQuestion extends Error {
  constructor(readonly question: Question) {
    super(question.message.text.en);
    this.name = 'OpenQuestion';
  }
}

/** Collects what one reading asked, assumed and noticed. */
export class Inquiry {
  readonly questions: Question[] = [];
  readonly notes: Message[] = [];

  constructor(readonly answers: Answers = {}) {}

  /** The user's answer, else `question.answer` (what the evidence says); with neither, throws `OpenQuestion`. */
  ask<Value extends string>(question: Question<Value>): Value {
    const given = Object.hasOwn(this.answers, question.id) ? this.answers[question.id] : question.answer;
    const answer = question.choices.find((choice) => choice.value === given)?.value;
    if (answer === undefined) throw new OpenQuestion({ ...question, answer: undefined });
    if (!this.questions.some(({ id }) => id === question.id)) this.questions.push({ ...question, answer });
    return answer;
  }

  note(message: Message): void {
    if (!this.notes.some(({ text }) => text.en === message.text.en)) this.notes.push(message);
  }
}
