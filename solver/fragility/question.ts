import type { Problem } from '../model/problem.ts';
import type { Status } from '../model/result.ts';

/** Asks what absences do to a line, and what training would help. Progress reports a `share`. */
export interface FragilityQuestion {
  readonly kind: 'FRAGILITY';
  /** The line with its whole crew. */
  readonly problem: Problem;
  /** The chance, in percent, that a worker is away on a day, independently of the others. */
  readonly absenceRate: number;
  /**
   * What could be taught. Leave out pairs marked "cannot do", which a problem cannot tell from
   * "not measured". Pairs that a rule forbids, or that gain no time, are never suggested.
   */
  readonly learnable: readonly Lesson[];
  /** The most lessons to suggest. It is 3 unless given. */
  readonly suggestions?: number;
}

/** A worker learns to do a task in this many seconds. */
export interface Lesson {
  readonly worker: string;
  readonly task: string;
  readonly seconds: number;
}

export interface FragilityAnswer {
  /** False when the time ran out, or the run was cancelled, before every case was looked at. */
  readonly complete: boolean;
  /** Whether every case was solved to a proof. If not, outputs may be understated. */
  readonly proved: boolean;
  /** With everybody present. */
  readonly cycleTime: number | null;
  /** One entry for each worker, in the problem's order. */
  readonly absences: readonly AbsenceEffect[];
  /** Pairs whose joint absence is proved to stop the line, though neither does so alone. */
  readonly stoppingPairs: readonly AbsenceEffect[];
  /** Null when the time ran out before it was known. */
  readonly expected: Expectation | null;
  /** The most useful first. Each assumes that those before it have been learnt. */
  readonly training: readonly Suggestion[];
  readonly seconds: number;
}

export interface AbsenceEffect {
  readonly away: readonly string[];
  /** INFEASIBLE means that the line stops. */
  readonly status: Status;
  readonly cycleTime: number | null;
  /** The tasks that nobody else can do. */
  readonly uncoveredTasks: readonly string[];
}

export interface Expectation {
  /** The mean over all days, a stopped day counting as zero. */
  readonly unitsPerHour: number;
  /** The standard error of `unitsPerHour`. It is zero when every crew was enumerated. */
  readonly standardError: number;
  /** The chance, from 0 to 1, that there is no plan on a day. */
  readonly stopChance: number;
}

export interface Suggestion extends Lesson {
  /** The rise in expected units per hour. */
  readonly gain: number;
  /** With this lesson and those before it. */
  readonly expected: Expectation;
  /** The absences, of one worker or a pair, that no longer stop the line. */
  readonly removedStops: readonly (readonly string[])[];
}
