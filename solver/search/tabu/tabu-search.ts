import type { Budget } from '../../budget.ts';
import { type Random, seededRandom } from '../../random.ts';
import type { Incumbent } from '../incumbent.ts';
import { handoverCost, handoversOf, type Layout, measure } from '../line/layout.ts';
import type { Line } from '../line/line.ts';
import type { Desk, Searcher } from '../searcher.ts';
import { Arrangement } from './arrangement.ts';

const MOVES_PER_TURN = 50;
/** After this many moves without a better plan, it goes back to the best one. */
const PATIENCE = 2000;
/** The most moves for which a task may not return to the worker whom it left. */
const TENURE = 10;
/** How fast the penalty for a worker's overload grows while it lasts, and fades afterwards. */
const GROWTH = 1.1;
const FADING = 0.99;

/** A task goes to a station, and `other` (or -1) comes back; or a station gets another worker. */
interface Move {
  cost: number;
  isExchange: boolean;
  subject: number;
  station: number;
  other: number;
}

/**
 * Improves a serial plan by small moves: shift a task, swap two tasks, or swap two workers. It lets
 * stations run over the cycle time that it aims for, at a penalty that grows while they do.
 */
export class TabuSearch implements Searcher {
  readonly #incumbent: Incumbent;
  readonly #line: Line;
  readonly #random: Random;
  /** By worker and task: the move until which the task may not go to the worker. */
  readonly #tabu: Int32Array[];
  /** By worker: the handovers that each task would make, the limit on time, and the penalty. */
  readonly #handovers: readonly Int32Array[];
  readonly #limits: Float64Array;
  readonly #penalties: Float64Array;
  readonly #best: Move = { cost: Infinity, isExchange: false, subject: 0, station: 0, other: 0 };
  #origin: Layout | null = null;
  #plan!: Arrangement;
  /** The least penalty: an overload of one average task costs as much as one handover. */
  #basePenalty = 1;
  #now = 0;
  #restartAt = 0;
  #steps = 0;

  constructor({ incumbent, seed }: Desk) {
    const { line } = incumbent;
    this.#incumbent = incumbent;
    this.#line = line;
    this.#random = seededRandom(seed);
    this.#tabu = line.workers.map(() => new Int32Array(line.tasks.length));
    this.#handovers = line.workers.map((_, worker) =>
      Int32Array.from(line.tasks, (_, task) => handoversOf(line, task, [worker])),
    );
    this.#limits = new Float64Array(line.workers.length);
    this.#penalties = new Float64Array(line.workers.length);
  }

  advance(budget: Budget): void {
    const incumbent = this.#incumbent;
    for (let turn = 0; turn < MOVES_PER_TURN && incumbent.layout; turn++) {
      if (incumbent.layout !== this.#origin || this.#now >= this.#restartAt) this.#restart();
      this.#steps = this.#line.workers.length;
      this.#makeBestMove();
      if (this.#adjustPenalties()) {
        const { layout } = this.#plan;
        if (measure(this.#line, layout)[incumbent.objective] <= incumbent.toBeat)
          incumbent.offer(layout);
        this.#steps += 4 * this.#line.tasks.length;
      }
      if (!budget.spend(this.#steps >> 2)) return;
    }
  }

  #restart(): void {
    const { layout, toBeat } = this.#incumbent;
    const { cycle } = this.#incumbent.within(toBeat);
    this.#origin = layout;
    this.#plan = new Arrangement(this.#line, layout!);
    this.#restartAt = this.#now + PATIENCE;
    this.#line.workers.forEach(({ maxLoad }, worker) => {
      this.#limits[worker] = Math.min(cycle, maxLoad);
    });
    this.#basePenalty = this.#line.tasks.length / (layout!.length * (cycle + 1));
    this.#penalties.fill(this.#basePenalty);
  }

  /** Says whether no station is overloaded. */
  #adjustPenalties(): boolean {
    const { workers, loads } = this.#plan;
    let isWithin = true;
    for (let station = 0; station < workers.length; station++) {
      const worker = workers[station]!;
      const isOver = loads[station]! > this.#limits[worker]!;
      const penalty = this.#penalties[worker]! * (isOver ? GROWTH : FADING);
      this.#penalties[worker] = Math.max(this.#basePenalty, penalty);
      isWithin &&= !isOver;
    }
    return isWithin;
  }

  #makeBestMove(): void {
    const plan = this.#plan;
    const best = this.#best;
    best.cost = Infinity;
    this.#now++;
    plan.workers.forEach((worker, station) => {
      const isOver = plan.loads[station]! > this.#limits[worker]!;
      if (isOver) this.#weighExchanges(station);
      else if (!this.#line.hasRoutine) return;
      for (const task of plan.tasks[station]!) {
        if (isOver || this.#handovers[worker]![task]! > 0) this.#weighMoves(task, station, isOver);
      }
    });
    if (best.cost === Infinity) return;

    const { isExchange, subject, station, other } = best;
    if (isExchange) {
      for (const left of [station, plan.stationOfWorker[subject]!]) {
        for (const task of plan.tasks[left] ?? []) this.#forbidReturn(task);
      }
      plan.exchange(station, subject);
      return;
    }
    const from = plan.stationOfTask[subject]!;
    this.#forbidReturn(subject);
    plan.move(subject, station);
    if (other < 0) return;
    this.#forbidReturn(other);
    plan.move(other, from);
  }

  #forbidReturn(task: number): void {
    const worker = this.#plan.workers[this.#plan.stationOfTask[task]!]!;
    this.#tabu[worker]![task] = this.#now + 2 + Math.floor(this.#random() * TENURE);
  }

  /** From a station that is not overloaded, a task only moves to get back to its former worker. */
  #weighMoves(task: number, from: number, isOver: boolean): void {
    const plan = this.#plan;
    const { workers, loads, tasks } = plan;
    const giver = workers[from]!;
    const lightened = loads[from]! - plan.timeAt(task, from);
    for (let to = plan.earliest(task), last = plan.latest(task); to <= last; to++) {
      const taker = workers[to]!;
      const burdened = loads[to]! + plan.timeAt(task, to);
      const handovers = this.#handovers[taker]![task]! - this.#handovers[giver]![task]!;
      this.#steps++;
      if (to === from || burdened === Infinity || (!isOver && handovers >= 0)) continue;
      if (this.#tabu[taker]![task]! > this.#now) continue;
      const base =
        handovers - this.#penalty(giver, loads[from]!) - this.#penalty(taker, loads[to]!);
      const shift = base + this.#penalty(giver, lightened) + this.#penalty(taker, burdened);
      if (this.#isBest(shift) && tasks[from]!.length > 1 && plan.mayMove(task, to, -1)) {
        this.#choose(shift, false, task, to, -1);
      }
      this.#steps += tasks[to]!.length;
      for (const other of tasks[to]!) {
        const swap =
          base +
          this.#penalty(giver, lightened + plan.timeAt(other, from)) +
          this.#penalty(taker, burdened - plan.timeAt(other, to)) +
          (this.#handovers[giver]![other]! - this.#handovers[taker]![other]!);
        if (!this.#isBest(swap) || this.#tabu[giver]![other]! > this.#now) continue;
        if (plan.mayMove(task, to, other) && plan.mayMove(other, from, task)) {
          this.#choose(swap, false, task, to, other);
        }
      }
    }
  }

  #weighExchanges(station: number): void {
    const plan = this.#plan;
    const worker = plan.workers[station]!;
    const before = this.#costOf(worker, station);
    for (let other = 0; other < this.#line.workers.length; other++) {
      if (other === worker || this.#tabu[other]![plan.tasks[station]![0]!]! > this.#now) continue;
      const elsewhere = plan.stationOfWorker[other]!;
      const gone = before + this.#costOf(other, elsewhere);
      const cost = this.#costOf(other, station) + this.#costOf(worker, elsewhere) - gone;
      if (this.#isBest(cost) && plan.mayExchange(station, other)) {
        this.#choose(cost, true, other, station, -1);
      }
    }
  }

  /** The penalty and the upheaval of having a worker at a station, or idle (-1). */
  #costOf(worker: number, station: number): number {
    if (station < 0) return 0;
    const plan = this.#plan;
    const keepsSeat = this.#line.workers[worker]!.formerSeat === plan.numbers[station];
    let cost = keepsSeat ? -1 / handoverCost(this.#line) : 0;
    for (const task of plan.tasks[station]!) cost += this.#handovers[worker]![task]!;
    this.#steps += plan.tasks[station]!.length >> 1;
    return cost + this.#penalty(worker, plan.loadFor(worker, station));
  }

  #penalty(worker: number, load: number): number {
    const overload = load - this.#limits[worker]!;
    return overload > 0 ? overload * this.#penalties[worker]! : 0;
  }

  /** A tie is settled by chance. */
  #isBest(cost: number): boolean {
    const best = this.#best.cost;
    return cost < best || (cost === best && cost < Infinity && this.#random() < 0.5);
  }

  #choose(
    cost: number,
    isExchange: boolean,
    subject: number,
    station: number,
    other: number,
  ): void {
    Object.assign(this.#best, { cost, isExchange, subject, station, other });
  }
}
