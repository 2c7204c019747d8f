import type { Budget } from '../budget.ts';
import { crewOf, type Plan } from '../model/plan.ts';
import type { PlanQuestion } from '../model/question.ts';
import type { Remedy } from '../model/result.ts';
import { workersOf } from '../model/rule.ts';
import type { Cause } from './counting.ts';
import { searchWithPreferences } from './preferences.ts';
import { shrinkRemedy } from './shrink.ts';
import {
  brokenRules,
  changed,
  type Finding,
  isPlan,
  type Search,
  type Trial,
  trialsOf,
  withoutPreferred,
  withoutRules,
} from './trials.ts';

type Untimed<R> = R extends unknown ? Omit<R, 'cycleTime'> : never;
type Change = Untimed<Remedy>;

/** A change for which a plan was found. */
interface Checked {
  readonly change: Change;
  readonly plan: Plan;
}

/** More people than this to choose from, for leaving off or bringing in, is no help. */
const MOST_PEOPLE_OFFERED = 8;

/** Changes that give a plan: kind by kind, and the fastest of each kind first. */
export function findRemedies(
  search: Search,
  question: PlanQuestion,
  cause: Cause,
  budget: Budget,
): Remedy[] {
  const kinds = new Candidates(question, trialsOf(search, budget.part(0.6))).check(cause);
  let left = kinds.flat().length;
  const timed = ({ change, plan }: Checked): Remedy => {
    const remedied = { ...applyChange(question, change), start: plan.stations };
    const best = budget
      .part(1 / left--)
      .run((limits) => searchWithPreferences(search, remedied, limits));
    return { ...change, cycleTime: (best.plan ?? plan).cycleTime };
  };
  return kinds.flatMap((kind) => kind.map(timed).sort((a, b) => a.cycleTime - b.cycleTime));
}

/** The question as it stands once a remedy is taken. */
export function applyChange(
  { problem, cycleTime, reserves = [] }: PlanQuestion,
  change: Change,
): PlanQuestion {
  const question: PlanQuestion = { kind: 'PLAN', problem, cycleTime };
  switch (change.kind) {
    case 'DROP_RULES':
      return withoutRules(question, change.rules);
    case 'LEAVE_OFF':
      return changed(question, {
        workers: problem.workers.filter(({ id }) => !change.workers.includes(id)),
      });
    case 'BRING_IN':
      return changed(question, {
        workers: [...problem.workers, ...reserves.filter(({ id }) => change.workers.includes(id))],
      });
    case 'ALLOW_IDLE':
      return changed(question, { everyoneWorks: false });
    case 'MORE_STATIONS':
      return changed(question, { maxStations: null });
    case 'LONGER_CYCLE':
      return changed({ kind: 'PLAN', problem }, { everyoneWorks: false });
  }
}

/** Proposes changes, and keeps those that pass a trial. */
class Candidates {
  readonly #question: PlanQuestion;
  readonly #trial: Trial;

  constructor(question: PlanQuestion, trial: Trial) {
    this.#question = question;
    // Preferred rules give way by themselves, so they never stand in a remedy's way.
    this.#trial = (changedQuestion) => trial(withoutPreferred(changedQuestion));
  }

  check(cause: Cause): Checked[][] {
    const { problem, cycleTime } = this.#question;
    const bringIn = this.#bringIn();
    // No other change gives a task to somebody who can do it.
    if (cause.reason === 'NOBODY_CAN_DO') return [bringIn];
    const dropRules = cause.reason === 'RULES' ? this.#dropRules(cause) : [];
    const mustWork = problem.everyoneWorks && cycleTime === undefined;
    const allowIdle = mustWork ? this.#checked({ kind: 'ALLOW_IDLE' }) : [];
    const limits = [
      problem.maxStations === null ? [] : this.#checked({ kind: 'MORE_STATIONS' }),
      cycleTime === undefined ? [] : this.#checked({ kind: 'LONGER_CYCLE' }),
    ];
    const leaveOff = this.#leaveOff(cause, dropRules, allowIdle);
    return [dropRules, bringIn, leaveOff, allowIdle, ...limits];
  }

  /** One rule of the conflict, or several rules where the line has several conflicts. */
  #dropRules(cause: Cause): Checked[] {
    const { problem } = this.#question;
    const drop = (rules: readonly number[]): Change => ({ kind: 'DROP_RULES', rules });
    const singles = cause.rules.flatMap((rule) => this.#checked(drop([rule])));
    if (singles.length > 0) return singles;
    const free = this.#try(drop([...problem.rules.keys()]));
    const broken = isPlan(free) ? brokenRules(problem, free) : [];
    return this.#group(
      broken.filter((rule) => !problem.rules[rule]!.preferred),
      drop,
    );
  }

  #bringIn(): Checked[] {
    const reserves = (this.#question.reserves ?? []).map(({ id }) => id);
    const bring = (workers: readonly string[]): Change => ({ kind: 'BRING_IN', workers });
    const singles = this.#singles(reserves, bring);
    if (singles.length > 0 || reserves.length < 2) return singles;
    const all = applyChange(this.#question, bring(reserves));
    const free = this.#trial(changed(all, { everyoneWorks: false }));
    const needed = isPlan(free) ? reserves.filter((id) => crewOf(free).includes(id)) : reserves;
    return this.#group(needed, bring);
  }

  /** Leaving somebody off makes room on the line, and makes the rules about them lapse. */
  #leaveOff(cause: Cause, dropRules: readonly Checked[], [allowIdle]: Checked[]): Checked[] {
    const { workers, rules } = this.#question.problem;
    const leave = (ids: readonly string[]): Change => ({ kind: 'LEAVE_OFF', workers: ids });
    if (cause.workers.length > 0) {
      const unable = this.#checked(leave(cause.workers));
      if (unable.length > 0) return unable;
    }
    const namedBy = (indices: readonly number[]) => indices.flatMap((i) => workersOf(rules[i]!));
    const everyone = workers.map(({ id }) => id);
    const idle = allowIdle ? everyone.filter((id) => !crewOf(allowIdle.plan).includes(id)) : [];
    const isCrowded = allowIdle && cause.reason !== 'RULES';
    const suspects = [...namedBy(cause.rules), ...idle, ...(isCrowded ? everyone : [])];
    const singles = this.#singles([...new Set(suspects)], leave);
    if (singles.length > 0) return singles;
    const dropped = dropRules.flatMap(({ change }) => ('rules' in change ? change.rules : []));
    return this.#group(idle.length > 0 ? idle : [...new Set(namedBy(dropped))], leave);
  }

  #singles(ids: readonly string[], changeOf: (ids: readonly string[]) => Change): Checked[] {
    const found: Checked[] = [];
    for (const id of ids) {
      if (found.length < MOST_PEOPLE_OFFERED) found.push(...this.#checked(changeOf([id])));
    }
    return found;
  }

  /** As few of the items as still give a plan, if all of them together do. */
  #group<T>(items: readonly T[], changeOf: (items: readonly T[]) => Change): Checked[] {
    let found = items.length > 0 ? this.#checked(changeOf(items)) : [];
    if (found.length === 0) return found;
    shrinkRemedy(items, (fewer) => {
      const change = changeOf(fewer);
      const plan = this.#try(change);
      if (isPlan(plan)) found = [{ change, plan }];
      return plan;
    });
    return found;
  }

  #checked(change: Change): Checked[] {
    const plan = this.#try(change);
    return isPlan(plan) ? [{ change, plan }] : [];
  }

  #try(change: Change): Finding {
    return this.#trial(applyChange(this.#question, change));
  }
}
