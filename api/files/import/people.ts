import { fold, suggest, type LineWorker } from '../../../formats/index.ts';
import { found } from '../../graphql/checks.ts';
import type { Records } from '../records.ts';
import { matchByName, tidied } from './matching.ts';

type StoredWorker = Records['workers'][number];

export type PersonAction = 'MATCH' | 'CREATE' | 'LEAVE_OUT';

export interface PersonChoice {
  readonly name: string;
  readonly action: PersonAction;
  readonly workerId?: string | null;
}

/** Somebody in a file, and who they are in the centre. */
export interface Person {
  readonly inFile: LineWorker;
  /** Null until the user says whether this is the `lookalike`. */
  readonly action: PersonAction | null;
  readonly worker?: StoredWorker;
  readonly lookalike?: StoredWorker;
}

export const storedName = ({ worker, inFile }: Person): string =>
  worker?.name ?? tidied(inFile.name);

/** Takes the user's choices first, and then the same name. A name that is only similar is asked about. */
export function matchPeople(
  inFile: readonly LineWorker[],
  workers: readonly StoredWorker[],
  choices: readonly PersonChoice[],
): Person[] {
  const chosen = new Map(
    choices.map(({ name, action, workerId }, index) => {
      const named = workers.find(({ id }) => id === workerId);
      const path = ['people', String(index), 'workerId'];
      return [name, { action, worker: action === 'MATCH' ? found(named, ...path) : undefined }];
    }),
  );
  const without = (some: readonly (StoredWorker | undefined)[]) =>
    workers.filter((worker) => !some.includes(worker));
  const taken = inFile.map(({ name }) => chosen.get(name)?.worker);
  const open = inFile.map(({ name }) => name).filter((name) => !chosen.has(name));
  const matches = matchByName(open, without(taken));
  const unmatched = without([...taken, ...matches.values()]);

  return inFile.map((each): Person => {
    const worker = matches.get(each.name);
    if (worker) return { inFile: each, action: 'MATCH', worker };
    const lookalike = lookalikeOf(each.name, unmatched);
    return {
      inFile: each,
      lookalike,
      action: lookalike ? null : 'CREATE',
      ...chosen.get(each.name),
    };
  });
}

/** "Anna" for "Ana", and "Ana" or "García, Ana" for "Ana García". */
function lookalikeOf(name: string, workers: readonly StoredWorker[]): StoredWorker | undefined {
  const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [text];
  const isPartOf = (part: string[], whole: string[]) => part.every((word) => whole.includes(word));
  const words = wordsOf(name);
  const slip = suggest(
    name,
    workers.map((worker) => worker.name),
  );
  return (
    workers.find((worker) => {
      const others = wordsOf(worker.name);
      return isPartOf(words, others) || isPartOf(others, words);
    }) ?? workers.find((worker) => worker.name === slip)
  );
}
