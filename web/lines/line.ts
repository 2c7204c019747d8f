import { createContext, use } from 'react';
import type { LineDetailQuery } from '../generated/graphql.ts';

export type Line = NonNullable<LineDetailQuery['centre']['line']>;
export type Task = Line['tasks'][number];

export const LineContext = createContext<Line | null>(null);

export function useLine(): Line {
  const line = use(LineContext);
  if (!line) throw new Error('useLine needs a route under lines/[lineId].');
  return line;
}

/** A line's own people, without those who have left. */
export function crewOf<Worker extends { leftOn: string | null }>(
  line: { workers: readonly Worker[] },
  today: string,
): Worker[] {
  return line.workers.filter(({ leftOn }) => !leftOn || leftOn >= today);
}

const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The tasks whose name holds the text, whatever its case and accents. */
export function tasksMatching(tasks: readonly Task[], text: string): Task[] {
  const wanted = plain(text.trim());
  return tasks.filter(({ name }) => plain(name).includes(wanted));
}
