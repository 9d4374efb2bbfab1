interface Question<Choice extends string> {
  title: string;
  text: string;
  points?: string[];
  choices: { id: Choice; label: string; variant?: 'primary' | 'danger' }[];
}

export const asking = $state<{ question?: Question<string> & { answer: (choice?: string) => void } }>({});

/** Asks in a dialog, which adds Cancel. Gives nothing if the user cancels. */
export function ask<Choice extends string>(question: Question<Choice>): Promise<Choice | undefined> {
  asking.question?.answer();
  return new Promise((resolve) => {
    asking.question = {
      ...question,
      answer(choice) {
        asking.question = undefined;
        resolve(choice as Choice | undefined);
      },
    };
  });
}

/** Asks before something is lost. `action` labels the button that goes ahead. */
export const confirm = async (
  question: Omit<Question<string>, 'choices'>,
  action: string,
): Promise<boolean> =>
  !!(await ask({ ...question, choices: [{ id: 'yes', label: action, variant: 'danger' }] }));
