import { createContext, use } from 'react';
import type { Problem } from '../../solver/model/problem.ts';
import type { DesignLineQuery, StudyQuery } from '../generated/graphql.ts';
import type { Names } from '../plans/index.ts';

type Centre = DesignLineQuery['centre'];

/** The line that is being designed, with the people who could work on it. */
interface Workshop {
  readonly line: NonNullable<Centre['line']>;
  readonly input: { readonly centreId: string; readonly lineId: string };
  readonly workers: Centre['workers'];
  /** Those whose home line it is. */
  readonly crewIds: readonly string[];
  readonly rules: Centre['rules'];
}

export const WorkshopContext = createContext<Workshop | null>(null);

export function useWorkshop(): Workshop {
  const workshop = use(WorkshopContext);
  if (!workshop) throw new Error('This component belongs on the Design screen.');
  return workshop;
}

export type Study = NonNullable<StudyQuery['centre']['study']>;

/** A study, ready to be worded and drawn. */
export interface StudyProps {
  readonly study: Study;
  readonly problem: Problem;
  readonly names: Names;
}
