import { quotation } from './findings.ts';
import type { Place } from './place.ts';

/** What a table can leave open, and the possible answers. */
export const questionChoices = {
  xMark: ['CAN', 'CANNOT'],
  decimalMark: ['POINT', 'COMMA'],
  clock: ['MINUTES_SECONDS', 'HOURS_MINUTES'],
  unit: ['SECONDS', 'MINUTES'],
} as const;

export type QuestionKind = keyof typeof questionChoices;
export type Answers = { readonly [Kind in QuestionKind]?: (typeof questionChoices)[Kind][number] };

/** Something that a reader will not guess, with the first cell that raises it. */
export interface Question {
  readonly kind: QuestionKind;
  readonly text: string;
  readonly place: Place;
  /** In English, without the place. */
  readonly message: string;
  readonly answer: Answers[QuestionKind];
}

const wording: Record<QuestionKind, (text: string) => string> = {
  xMark: (text) => `Does "${text}" mean that the worker can do the task, or cannot?`,
  decimalMark: (text) =>
    `"${text}" is ambiguous: it may have decimals or thousands. Is the decimal mark a point or a comma?`,
  clock: (text) => `"${text}" is stored as hours and minutes. Were minutes and seconds meant?`,
  unit: (text) => `The file says "${text}". Are its plain numbers seconds or minutes?`,
};

/** Hands the user's answers to the readers, and remembers which questions came up. */
export class Questions {
  readonly #answers: Answers;
  readonly #asked = new Map<QuestionKind, Question>();

  constructor(answers: Answers) {
    this.#answers = answers;
  }

  ask<Kind extends QuestionKind>(kind: Kind, cell: string, place: Place): Answers[Kind] {
    const answer = this.#answers[kind];
    if (!this.#asked.has(kind)) {
      const text = quotation(cell);
      this.#asked.set(kind, { kind, text, place, message: wording[kind](text), answer });
    }
    return answer;
  }

  list(): Question[] {
    return [...this.#asked.values()];
  }
}
