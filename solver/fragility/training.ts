import type { Budget } from '../budget.ts';
import { type CrewResult, isProved, solveCrew } from '../crew.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { uncoveredTasks } from '../reasons/counting.ts';
import { isUsed, taught, usefulLessons } from './lessons.ts';
import type { Lesson, Suggestion } from './question.ts';
import { awayIds, expectedOf, onDay, outputOf, stopsOf, type Study } from './study.ts';

/** Gains, in units per hour, that differ by less are equal. */
const MARGIN = 1e-9;
/** About how many days a lesson is tried on before it falls behind. It only paces the search. */
const DAYS_PER_LESSON = 12;
/** Where most searches end early with a proof, the few slow ones may take this many equal shares. */
const OVERBOOKING = 8;

/** Lessons that are judged together, and the study of the line once they are learnt. */
interface Trial {
  readonly course: readonly Lesson[];
  readonly study: Study;
  readonly gainPerLesson: number;
  readonly removedStops: number;
}

/**
 * Picks lessons greedily by their gain in expected output, and then by the stops that they remove.
 * Where a stop needs several lessons at once, they compete as one course, by their mean gain.
 */
export class Trainer {
  /** Whether every day with every lesson tried was solved to a proof. */
  proved = true;
  complete = true;
  readonly #budget: Budget;
  #study: Study;
  #lessons: readonly Lesson[];
  #sharePerDay = 1;
  readonly #overbooking: number;
  /** For each day, an output that no lessons can beat. */
  readonly #ceilings = new Map<number, number>();

  constructor(study: Study, learnable: readonly Lesson[], budget: Budget) {
    this.#study = study;
    this.#lessons = usefulLessons(study.problem, learnable);
    this.#budget = budget;
    this.#overbooking = study.results.every(isProved) ? OVERBOOKING : 1;
  }

  suggest(count: number, onShare: (share: number) => void): Suggestion[] {
    const suggestions: Suggestion[] = [];
    while (suggestions.length < count && this.#lessons.length > 0) {
      const done = suggestions.length;
      const best = this.#bestCourse(count - done, (share) => onShare((done + share) / count));
      if (!best) break;
      best.course.forEach((lesson, index) => {
        const isLast = index === best.course.length - 1;
        const study = isLast ? best.study : this.#studyWith([lesson]);
        suggestions.push(this.#learn(lesson, study ?? this.#study));
      });
    }
    return suggestions;
  }

  #bestCourse(room: number, onShare: (share: number) => void): Trial | null {
    const { days } = this.#study;
    const searches = days.length + room * this.#lessons.length * DAYS_PER_LESSON;
    this.#sharePerDay = Math.min(1, this.#overbooking / searches);
    const courses = [...this.#coursesForStops(room), ...this.#lessons.map((lesson) => [lesson])];
    let best: Trial | null = null;
    for (const [index, course] of courses.entries()) {
      const study = this.#studyWith(course, (best?.gainPerLesson ?? 0) * course.length);
      if (!this.complete) return null;
      onShare((index + 1) / courses.length);
      if (!study) continue;
      const gainPerLesson = this.#gainOf(study) / course.length;
      const removedStops = this.#removedStops(study).length;
      const lead = gainPerLesson - (best?.gainPerLesson ?? 0);
      if (lead > MARGIN || (lead > -MARGIN && removedStops > (best?.removedStops ?? 0))) {
        best = { course, study, gainPerLesson, removedStops };
      }
    }
    return best;
  }

  /** For each stop that leaves several tasks uncovered, the lessons that its best plan would use. */
  #coursesForStops(room: number): Lesson[][] {
    const { problem, days } = this.#study;
    return stopsOf(this.#study).flatMap((index) => {
      const crew = onDay(problem, days[index]!);
      const uncovered = uncoveredTasks(crew);
      if (uncovered.length < 2 || uncovered.length > room) return [];
      const lessons = this.#lessons.filter(({ task }) => uncovered.includes(task));
      const { plan } = this.#solve(taught(crew, lessons), null);
      const course = lessons.filter((lesson) => isUsed(lesson, plan));
      return course.length > 0 && course.length <= room ? [course] : [];
    });
  }

  /** The study after a course. It is null as soon as the gain cannot reach `toBeat`. */
  #studyWith(course: readonly Lesson[], toBeat = -Infinity): Study | null {
    const { days } = this.#study;
    const problem = taught(this.#study.problem, course);
    const results = [...this.#study.results];
    const hasLearner = (index: number) => {
      const away = awayIds(this.#study, index);
      return course.some(({ worker }) => !away.includes(worker));
    };
    const weighted = (index: number, output: number) =>
      days[index]!.weight * (output - (outputOf(this.#study.results[index]!) ?? 0));
    const affected = [...days.keys()]
      .filter(hasLearner)
      .map((index) => ({ index, atMost: weighted(index, this.#ceiling(index)) }))
      .sort((a, b) => b.atMost - a.atMost);

    let reachable = affected.reduce((sum, { atMost }) => sum + atMost, 0);
    for (const { index, atMost } of affected) {
      if (reachable < toBeat - MARGIN) return null;
      if (this.#budget.isSpent()) {
        this.complete = false;
        return null;
      }
      const result = this.#solve(onDay(problem, days[index]!), results[index]!.plan);
      // A better plan that needs none of the lessons is only the luck of a second search.
      if (course.some((lesson) => isUsed(lesson, result.plan))) results[index] = result;
      reachable += weighted(index, outputOf(results[index]!) ?? 0) - atMost;
    }
    return { problem, days, results };
  }

  /** Preferred rules are left out: a lesson may let one be kept, at a cost in output. */
  #ceiling(index: number): number {
    let ceiling = this.#ceilings.get(index);
    if (ceiling === undefined) {
      const { problem, days, results } = this.#study;
      const rules = problem.rules.filter(({ preferred }) => !preferred);
      const crew = onDay(taught({ ...problem, rules }, this.#lessons), days[index]!);
      const known = results[index]!;
      const result = this.#budget.isSpent() ? known : this.#solve(crew, known.plan);
      ceiling = outputOf(result) ?? 0;
      this.#ceilings.set(index, ceiling);
    }
    return ceiling;
  }

  #solve(problem: Problem, start: Plan | null): CrewResult {
    const result = solveCrew(problem, this.#budget.part(this.#sharePerDay), start);
    this.proved &&= isProved(result);
    return result;
  }

  #learn(lesson: Lesson, study: Study): Suggestion {
    const { worker, task, seconds } = lesson;
    const gain = this.#gainOf(study);
    const removedStops = this.#removedStops(study).map((index) => awayIds(study, index));
    this.#study = study;
    this.#lessons = usefulLessons(study.problem, this.#lessons);
    return { worker, task, seconds, gain, expected: expectedOf(study), removedStops };
  }

  #gainOf(study: Study): number {
    return expectedOf(study).unitsPerHour - expectedOf(this.#study).unitsPerHour;
  }

  #removedStops({ results }: Study): number[] {
    return stopsOf(this.#study).filter((index) => results[index]!.plan);
  }
}
