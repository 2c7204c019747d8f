import type { FrozenProblem } from '../../platform/problems/freeze.ts';
import { contentsOf, isUnderWay } from '../../platform/runs/runs.ts';
import type { Run, RuleTrial } from '../../prisma/generated/client.ts';
import type { Result } from '../../solver/index.ts';
import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { describedEnum } from '../graphql/enums.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { lineById, LineType } from '../lines/types.ts';
import { ConflictType, ruleIdsAt } from '../plans/conflicts.ts';
import { unitsPerHour } from '../plans/stations.ts';
import { workerById, WorkerType } from '../workers/types.ts';
import { ruleToChange } from './edit.ts';
import { checkedTerms, RuleInputType } from './input.ts';
import { MAX_TRIALS, startTrials, TRIAL_SECONDS } from './trials.ts';
import { ruleById, RuleType } from './types.ts';

type Trial = RuleTrial & { readonly runWith: Run; readonly runWithout: Run };

interface Outcome {
  readonly centreId: string;
  readonly problem: FrozenProblem;
  /** Null if the search failed or was stopped before it began. */
  readonly result: Result | null;
}

function outcomeOf(run: Run): Outcome | null {
  const contents = contentsOf(run, 'PLAN');
  if (!contents || isUnderWay(run)) return null;
  const problem = contents.question.problem as FrozenProblem;
  return { centreId: run.centreId, problem, result: contents.answer };
}

/** A plan that keeps the rule is a plan without it too, so a lucky search never makes a rule a gain. */
function outcomeWithout({ runWith, runWithout }: Trial): Outcome | null {
  const without = outcomeOf(runWithout);
  const rival = outcomeOf(runWith)?.result;
  if (!without || !rival?.plan || rival.setAsideRules.length > 0) return without;
  const isBeaten = rival.plan.cycleTime < (without.result?.plan?.cycleTime ?? Infinity);
  return isBeaten ? { ...without, result: { ...rival, status: 'FEASIBLE' } } : without;
}

const OutcomeType = builder.objectRef<Outcome>('TrialOutcome').implement({
  description:
    'What one search of a trial found. With neither a plan nor a conflict, time ran out.',
  fields: (t) => ({
    cycleTime: t.float({
      description: "The best plan's, in seconds. Null without a plan.",
      nullable: true,
      resolve: ({ result }) => result?.plan?.cycleTime,
    }),
    unitsPerHour: t.float({
      description: "That plan's output.",
      nullable: true,
      resolve: ({ result }) => unitsPerHour(result?.plan?.cycleTime ?? null),
    }),
    isBestPossible: t.boolean({
      description: 'Whether no better plan can exist.',
      resolve: ({ result }) => result?.status === 'OPTIMAL',
    }),
    conflict: t.field({
      description: 'Why there is no plan. Its `rules` leave out the rule that is being tried.',
      type: ConflictType,
      nullable: true,
      resolve: ({ centreId, problem, result }) =>
        result?.conflict && { ...result.conflict, centreId, problem },
    }),
    setAsideRules: t.field({
      description: 'The saved preferred rules that had to give way.',
      type: [RuleType],
      resolve: ({ centreId, problem, result }, _args, context) =>
        ruleById.many(context, centreId, ruleIdsAt(problem, result?.setAsideRules ?? [])),
    }),
  }),
});

const verdicts = {
  SEARCHING: 'The searches have not ended yet.',
  HOLDS: 'There is a plan that keeps the rule.',
  GIVES_WAY: 'The rule is preferred, and there is a plan only with it set aside.',
  CONFLICTS: 'The rule leaves the line without a plan.',
  NO_PLAN_ANYWAY: 'The line has no plan without the rule either.',
  UNKNOWN: 'Time ran out with neither a plan nor a proof.',
};

function verdictOf({ runWith, runWithout }: Trial): keyof typeof verdicts {
  const [withRule, without] = [outcomeOf(runWith), outcomeOf(runWithout)];
  if (!withRule || !without) return 'SEARCHING';
  if (without.result?.status === 'INFEASIBLE') return 'NO_PLAN_ANYWAY';
  const { result, problem } = withRule;
  if (!result?.plan) return result?.status === 'INFEASIBLE' ? 'CONFLICTS' : 'UNKNOWN';
  return result.setAsideRules.includes(problem.rules.length - 1) ? 'GIVES_WAY' : 'HOLDS';
}

const VerdictType = describedEnum('TrialVerdict', 'What a rule does to a line.', verdicts);

const TrialType = builder.objectRef<Trial>('RuleTrial').implement({
  description: 'An unsaved rule, tried on one line and day with nobody absent.',
  fields: (t) => ({
    line: t.field({
      description: 'The line.',
      type: LineType,
      nullable: true,
      resolve: ({ centreId, runWith }, _args, context) =>
        lineById(context, centreId, runWith.lineId),
    }),
    date: t.expose('date', {
      description: 'The day whose crew and rules were used.',
      type: 'Date',
    }),
    guests: t.field({
      description: 'Those whom the rule names and who were counted as lent to the line.',
      type: [WorkerType],
      resolve: ({ centreId, guestIds }, _args, context) =>
        workerById.many(context, centreId, guestIds),
    }),
    verdict: t.field({
      description: 'The result in a word.',
      type: VerdictType,
      resolve: verdictOf,
    }),
    withRule: t.field({
      description: 'The search with the rule. Null until it has ended.',
      type: OutcomeType,
      nullable: true,
      resolve: ({ runWith }) => outcomeOf(runWith),
    }),
    withoutRule: t.field({
      description: 'The search without it. Null until it has ended.',
      type: OutcomeType,
      nullable: true,
      resolve: outcomeWithout,
    }),
  }),
});

centreMutation('rulePreview', {
  description:
    `Tries a rule without saving it, in up to ${MAX_TRIALS} trials whose searches take at most ${TRIAL_SECONDS} seconds. ` +
    "It replaces the viewer's earlier preview. Read `Centre.ruleTrials` whenever RUNS change.",
  access: 'rule:write',
  input: (t) => ({
    rule: t.field({ description: 'The rule to try.', type: RuleInputType, required: true }),
    ruleId: t.id({ description: 'The saved rule that it would replace, which is then left out.' }),
  }),
  returns: { previewId: 'ID' },
  async resolve(change, { rule, ruleId }, context) {
    const replaced = ruleId == null ? undefined : await ruleToChange(change, ruleId);
    const terms = await checkedTerms(change, rule);
    change.audit({ lineId: terms.lineId });
    return { previewId: await startTrials(change, context.signedIn().id, terms, replaced?.id) };
  },
});

builder.objectField(CentreType, 'ruleTrials', (t) =>
  t.field({
    description:
      "The trials of the viewer's latest preview. Empty if the rule concerns no line with tasks from today on.",
    type: [TrialType],
    args: { previewId: t.arg.id({ description: 'From `rulePreview`.', required: true }) },
    resolve: (centre, { previewId }, context) =>
      context.read(centre.id, (db) =>
        db.ruleTrial.findMany({
          where: { previewId, authorId: context.signedIn().id },
          include: { runWith: true, runWithout: true },
          orderBy: { id: 'asc' },
        }),
      ),
  }),
);
