import { fold } from '../names.ts';

export interface Labelled {
  readonly id: string;
  readonly name: string;
}

const NONE =
  /^([-‐–—−/.]+|0|none|no|null|nil|nan|\\n|n\/?a|start|ningun[ao]?|cap|nenhuma?|aucune?|nessun[ao]|keine?r?|geen)$/;
const LIST_SEPARATOR = /([,;|\n、，；])/;
/** Weaker separators, which also occur inside names. */
const CONJUNCTION = /\s+(?:and|y|e|i|et|und)\s+|[&+/]/i;
/** How a script prints a list: ['Glue', 'Cut']. */
const PRINTED_LIST = /^\[(.*)\]$/s;
const MOST_PARTS_IN_A_NAME = 12;

/** Spreadsheets turn the id 01 into 1, and scripts turn 1 into 1.0. */
const loosely = (label: string) => fold(label).replace(/^0*(\d+)(\.0+)?$/, '$1');

/** Finds the tasks that a cell such as "T3 T4" or "Solder, Fit housing" refers to. */
export class TaskIndex<Task extends Labelled> {
  readonly #exact = new Map<string, Task>();
  /** Null where several tasks differ only in case or accents. */
  readonly #loose = new Map<string, Task | null>();
  readonly #mostParts: number;

  constructor(tasks: readonly Task[]) {
    // Ids go last, so that they win over names.
    for (const field of ['name', 'id'] as const) {
      const loose = new Map<string, Task | null>();
      for (const task of tasks.filter((each) => each[field] !== '')) {
        const key = loosely(task[field]);
        this.#exact.set(task[field], task);
        const rival = loose.get(key);
        loose.set(key, rival === undefined || rival?.[field] === task[field] ? task : null);
      }
      for (const [key, task] of loose) this.#loose.set(key, task);
    }
    const parts = tasks.map(({ name }) => name.split(LIST_SEPARATOR).length);
    this.#mostParts = Math.min(Math.max(1, ...parts), 2 * MOST_PARTS_IN_A_NAME);
  }

  /** The tasks that the text refers to, and the parts of it that refer to none. */
  resolve(text: string): { tasks: Task[]; unknown: string[] } {
    const tasks = new Set<Task>();
    const unknown: string[] = [];
    const printed = this.#find(text) ? undefined : PRINTED_LIST.exec(text)?.[1];
    const list = printed?.replace(/(^|, ?)['"]|['"](?=,|$)/g, '$1') ?? text;
    // Items and separators alternate. A name may hold separators, so the longest run is tried first.
    const parts = list.split(LIST_SEPARATOR);
    for (let start = 0; start < parts.length; start += 2) {
      let end = Math.min(start + this.#mostParts, parts.length);
      while (end > start + 1 && !this.#find(parts.slice(start, end).join(''))) end -= 2;
      for (const item of this.#items(parts.slice(start, end).join('').trim())) {
        const task = this.#find(item);
        if (task) tasks.add(task);
        else if (item !== '' && !NONE.test(fold(item))) unknown.push(item);
      }
      start = end - 1;
    }
    return { tasks: [...tasks], unknown };
  }

  #find(label: string): Task | undefined {
    return this.#exact.get(label) ?? this.#loose.get(loosely(label)) ?? undefined;
  }

  /** The ids in 3-6, in a project planner's 3FS, and in the number that a spreadsheet made of 3,6. */
  #numbersIn(text: string): string[] {
    const [, first = '', mark, second = ''] =
      /^(\d{1,4})(FS| ?[-–] ?|\.)(\d{0,4})$/.exec(text) ?? [];
    if (mark === 'FS') return second ? [] : [first];
    if (!second) return [];
    // 3.1 may as well have been 3,10.
    if (mark === '.') return this.#find(`${second}0`) ? [] : [first, second];
    const length = Number(second) - Number(first) + 1;
    return Array.from({ length }, (_, index) => String(Number(first) + index));
  }

  /** The text as one reference, unless splitting it makes sense of it. */
  #items(text: string): string[] {
    if (this.#find(text)) return [text];
    const numbers = this.#numbersIn(text);
    if (numbers.length > 0 && numbers.every((item) => this.#find(item))) return numbers;
    const joined = text.split(CONJUNCTION).map((item) => item.trim());
    if (joined.every((item) => this.#find(item))) return joined;
    // Only ids and codes are listed with spaces: "Glue Press" may as well be a misspelt name.
    const spaced = text.split(/\s+/);
    const isCode = (word: string) =>
      word.length <= 2 || /\d/.test(word) || this.#find(word)?.id === word;
    const isList =
      spaced.every((word) => this.#find(word)) ||
      (spaced.every(isCode) && spaced.some((word) => this.#find(word)));
    return isList ? spaced : [text];
  }
}
