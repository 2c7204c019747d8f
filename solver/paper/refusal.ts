import type { Problem } from '../model/problem.ts';
import type { Rule } from '../model/rule.ts';
import { rulesInForce } from '../model/rules-in-force.ts';
import { ProblemError } from '../model/validate.ts';

/** What a problem has that the paper's model lacks. `rules` are indices into its rules. */
export type PaperRefusal = Readonly<
  | { code: 'PAPER_UNSUPPORTED_RULES'; rules: readonly number[]; kinds: readonly Rule['kind'][] }
  | { code: 'PAPER_PARALLEL_STATIONS'; workersPerStation: number }
>;

export class PaperRefusalError extends ProblemError {
  readonly refusal: PaperRefusal;

  constructor(refusal: PaperRefusal) {
    super(messageOf(refusal));
    this.refusal = refusal;
  }
}

/** Why the paper's procedures cannot take this problem, or null if they can. */
export function paperRefusal(problem: Problem): PaperRefusal | null {
  const { workersPerStation } = problem;
  if (workersPerStation > 1) return { code: 'PAPER_PARALLEL_STATIONS', workersPerStation };
  const foreign = rulesInForce(problem).filter(({ rule }) => !isPaperRule(rule));
  if (foreign.length === 0) return null;
  return {
    code: 'PAPER_UNSUPPORTED_RULES',
    rules: foreign.map(({ index }) => index),
    kinds: [...new Set(foreign.map(({ rule }) => rule.kind))],
  };
}

/** The paper's sets A, I and Z. */
export type PaperRule = Rule &
  ({ kind: 'MUST_DO' | 'MUST_NOT_DO' } | { kind: 'AT_STATION'; station: number });

/** The rules in force. It throws unless the paper's model can express the whole problem. */
export function paperRules(problem: Problem): PaperRule[] {
  const refusal = paperRefusal(problem);
  if (refusal) throw new PaperRefusalError(refusal);
  return rulesInForce(problem)
    .map(({ rule }) => rule)
    .filter(isPaperRule);
}

function isPaperRule(rule: Rule): rule is PaperRule {
  if (rule.kind === 'AT_STATION') return typeof rule.station === 'number';
  return rule.kind === 'MUST_DO' || rule.kind === 'MUST_NOT_DO';
}

function messageOf(refusal: PaperRefusal): string {
  if (refusal.code === 'PAPER_PARALLEL_STATIONS') {
    return (
      `The paper's model has one worker per station, and this line allows ` +
      `${refusal.workersPerStation}. Only Taktful's own searches take parallel stations.`
    );
  }
  const names = refusal.kinds.map((kind) =>
    kind === 'AT_STATION' ? 'AT_STATION without a number' : kind,
  );
  return (
    `The paper's model has no rules of the kind ${names.join(', ')}. It knows MUST_DO, ` +
    "MUST_NOT_DO and AT_STATION with a number. Only Taktful's own searches take the others."
  );
}
