import { z } from 'zod';
import { paperRefusal, PaperRefusalError, type Method, type Problem } from '../../solver/index.ts';
import { builder } from '../graphql/builder.ts';
import { validate } from '../graphql/checks.ts';
import { describedEnum } from '../graphql/enums.ts';
import { Refusal } from '../graphql/errors.ts';

const names = {
  EXACT: 'exact',
  HEURISTIC: 'beam',
  PAPER_EXACT: 'paper-exact',
  PAPER_HEURISTIC: 'paper-heuristic',
} as const satisfies Record<string, Method['name']>;

type MethodName = keyof typeof names;

export const MethodNameType = describedEnum<MethodName>('MethodName', 'A way to search.', {
  EXACT: 'Searches for a proof.',
  HEURISTIC: "The morning's search.",
  PAPER_EXACT: 'The branch and bound of Miralles et al. (2008).',
  PAPER_HEURISTIC: 'Their multipass heuristic.',
});

export function nameOf(method: Method | undefined): MethodName {
  const all = Object.keys(names) as MethodName[];
  return all.find((name) => names[name] === method?.name) ?? 'HEURISTIC';
}

const StrategyType = describedEnum('PaperStrategy', "The order of the paper's search.", {
  DFSC: 'Depth first, with complete node development.',
  BFS: 'Best first.',
  MLB: 'Minimal lower bound.',
});

const DirectionType = describedEnum('PaperDirection', 'From which end a line is built.', {
  FORWARD: 'From the first station.',
  BACKWARD: 'From the last.',
});

const PriorityType = describedEnum('PaperPriority', 'Which of two equal nodes goes first.', {
  SHORTEST_TASK: 'That with the shorter task.',
  MOST_SUCCESSORS: 'That whose task has more successors.',
  FASTEST_WORKER: 'That with the faster worker.',
});

export const MethodInput = builder.inputType('MethodInput', {
  description: "A way to search. All but `name` is for the paper's procedures.",
  fields: (t) => ({
    name: t.field({ description: 'Which.', type: MethodNameType, required: true }),
    strategy: t.field({ description: 'For PAPER_EXACT. DFSC by default.', type: StrategyType }),
    direction: t.field({ description: 'BACKWARD by default.', type: DirectionType }),
    selection: t.field({ description: 'The selection rule.', type: PriorityType }),
    tie: t.field({ description: 'The rule for ties. Not the selection rule.', type: PriorityType }),
    share: t.float({ description: 'For PAPER_HEURISTIC: P, in percent. 40 by default.' }),
  }),
});

export function methodFor(problem: Problem, input?: typeof MethodInput.$inferInput | null): Method {
  const name = names[input?.name ?? 'EXACT'];
  if (!input || name === 'exact' || name === 'beam') return { name };
  const refusal = paperRefusal(problem);
  if (refusal) {
    const { message } = new PaperRefusalError(refusal);
    throw new Refusal({ code: refusal.code, field: ['method'], message, values: refusal });
  }
  const { strategy, direction, selection, tie, share } = input;
  validate(z.object({ share: z.number().min(0).max(100).nullish() }), { share });
  if (tie === (selection ?? 'SHORTEST_TASK')) {
    const message = 'The rule for ties must differ from the selection rule.';
    throw new Refusal({ code: 'INVALID', field: ['method', 'tie'], message });
  }
  const ordering = {
    direction: direction ?? undefined,
    selection: selection ?? undefined,
    tie: tie ?? undefined,
  };
  return name === 'paper-exact'
    ? { name, ...ordering, strategy: strategy ?? undefined }
    : { name, ...ordering, share: share ?? undefined };
}
