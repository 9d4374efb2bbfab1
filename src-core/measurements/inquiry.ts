import { asPhrase, say, type Message, type Phrase } from '../messages/phrase';

/** By question id: the `value` of the choice made. */
export type Answers = Readonly<Record<string, string>>;

export interface Choice<Value extends string = string> {
  value: Value;
  label: Phrase;
}

/** By default each value is its own label, as a unit or a sheet's name is. */
export const choicesOf = <Value extends string>(
  values: readonly Value[],
  labelOf: (value: Value) => string | Phrase = String,
): Choice<Value>[] => values.map((value) => ({ value, label: asPhrase(labelOf(value)) }));

export const labelled = <Value extends string>(labels: Record<Value, string | Phrase>): Choice<Value>[] =>
  choicesOf(Object.keys(labels) as Value[], (value) => labels[value]);

/** What a file leaves open. The wizard asks it; the command line takes `--answer id=value`. */
export interface Question<Value extends string = string> {
  id: string;
  message: Message;
  choices: Choice<Value>[];
  /** The choice in force, which the user can still change. None where it must be answered first. */
  answer?: Value;
  /** Of this file alone: the answer says nothing of the next with the same headers. */
  once?: boolean;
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

  /** Alike for files with the same headers. */
  layout?: string;
  private recalled: Answers = {};

  constructor(
    readonly answers: Answers = {},
    private readonly remembered: Readonly<Record<string, Answers>> = {},
  ) {}

  /** From here on, the answers that were given for a file with these headers hold. */
  recall(headers: string[]): void {
    const text = headers.join('\n');
    let hash = 0;
    for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) >>> 0;
    // With no headers, files have no layout in common.
    this.layout = headers.some(Boolean) ? `${text.length}-${hash}` : undefined;
    this.recalled = (this.layout && this.remembered[this.layout]) || {};
  }

  /** The user's answer, now or before, else `question.answer` (what the evidence says); with none, throws `OpenQuestion`. */
  ask<Value extends string>(question: Question<Value>): Value {
    const given = this.given(question.id);
    const before = question.choices.find(
      ({ value }) => !question.once && value === this.recalled[question.id],
    );
    if (before && given === undefined) this.note(say('import.remembered'));
    const wanted = given ?? before?.value ?? question.answer;
    const answer = question.choices.find((choice) => choice.value === wanted)?.value;
    if (answer === undefined) throw new OpenQuestion({ ...question, answer: undefined });
    if (!this.questions.some(({ id }) => id === question.id)) this.questions.push({ ...question, answer });
    return answer;
  }

  /** What the user has typed for this id, whether or not it is one of a question's choices. */
  given(id: string): string | undefined {
    return Object.hasOwn(this.answers, id) ? this.answers[id] : undefined;
  }

  note(message: Message): void {
    if (!this.notes.some(({ text }) => text.en === message.text.en)) this.notes.push(message);
  }
}
