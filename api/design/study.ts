import type { FrozenProblem } from '../../platform/problems/freeze.ts';
import type { Run, Study } from '../../prisma/generated/client.ts';
import type { AddedTask } from './scenario.ts';

export function problemStudiedBy({ question }: Run): FrozenProblem {
  return (question as unknown as { problem: FrozenProblem }).problem;
}

export function addedTasksOf({ addedTasks }: Study): AddedTask[] {
  return addedTasks as unknown as AddedTask[];
}
