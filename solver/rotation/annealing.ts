import type { Budget } from '../budget.ts';
import type { Random } from '../random.ts';
import { Inspector } from './inspector.ts';
import { MARGIN, type RotationRecord, seated } from './record.ts';
import type { Places, Seating, Tally } from './seating.ts';

/** How one run cools. Both quantities move geometrically from their first value to their second. */
export interface Schedule {
  readonly moves: number;
  /** In pairs of variety. */
  readonly temperature: readonly [number, number];
  /** The price, in pairs of variety, of a fault or of one typical task's time over a cap. */
  readonly pressure: readonly [number, number];
}

const STAGES = 50;

interface Period {
  readonly seating: Seating;
  /** Its part of the total time. The caps always add up to that total. */
  cap: number;
  /** The sum of its stations' times over the cap. */
  excess: number;
  faults: number;
}

/**
 * Simulated annealing over several periods at once. Precedences always hold. Rules, abilities and
 * the limit on time may be broken at a price, which rises until the rotation is valid again.
 */
export class Annealing {
  readonly #record: RotationRecord;
  readonly #random: Random;
  readonly #inspector: Inspector;
  readonly #periods: readonly Period[];
  readonly #tally: Tally;
  #temperature = 0;
  #pressure = 0;
  /** The variety after the last accepted move, and the most that was valid in this run. */
  #variety: number;
  #bestVariety = 0;

  constructor(record: RotationRecord, start: readonly Places[], random: Random) {
    const { line, totalTime } = record.terms;
    const { seatings, tally } = seated(line, start);
    const slack = seatings.reduce((left, seating) => left - seating.cycleTime(), totalTime);
    this.#record = record;
    this.#random = random;
    this.#inspector = new Inspector(line);
    this.#tally = tally;
    this.#variety = tally.variety;
    this.#periods = seatings.map((seating) => {
      const cap = seating.cycleTime() + slack / seatings.length;
      const faults = this.#inspector.faults(seating);
      return { seating, cap, excess: excessOf(seating, cap), faults };
    });
  }

  /** Changes the plans of the `open` periods. The others can only lend and borrow time. */
  run(open: readonly number[], schedule: Schedule, budget: Budget): void {
    const between = ([first, last]: readonly [number, number], stage: number) =>
      first * (last / first) ** (stage / STAGES);
    for (let stage = 0; stage <= STAGES && !this.#record.isProved; stage++) {
      this.#temperature = between(schedule.temperature, stage);
      this.#pressure = between(schedule.pressure, stage);
      for (let move = 0; move < schedule.moves / STAGES; move++) {
        if (!budget.spend()) return;
        this.#tryMove(this.#periods[this.#anyOf(open)]!);
      }
    }
  }

  #tryMove(period: Period): void {
    const draw = this.#random();
    if (draw < 0.85) this.#tryTasks(period);
    else if (draw < 0.95) this.#tryWorkers(period);
    else if (draw < 0.98) this.#tryPlaces(period);
    else this.#tryCaps(period, this.#anyOf(this.#periods));
  }

  /** A task goes to another place, and half of the time one from there comes back. */
  #tryTasks(period: Period): void {
    const { seating } = period;
    const task = this.#below(seating.line.taskCount);
    const from = seating.placeOfTask[task]!;
    const [first, last] = [seating.earliest(task), seating.latest(task)];
    if (first === last) return;
    let to = first + this.#below(last - first);
    if (to >= from) to++;
    const others = seating.tasksAt[to]!;
    let other = others.length > 0 && this.#random() < 0.5 ? this.#anyOf(others) : -1;
    const before = excessAt(period, from, to);
    seating.moveTask(task, to);
    if (other >= 0 && (seating.earliest(other) > from || seating.latest(other) < from)) other = -1;
    if (other >= 0) seating.moveTask(other, from);
    if (this.#accepts(period, excessAt(period, from, to) - before)) return;
    if (other >= 0) seating.moveTask(other, to);
    seating.moveTask(task, from);
  }

  /** Two workers trade places; or, where stations can be shared, one goes alone. */
  #tryWorkers(period: Period): void {
    const { seating } = period;
    const { workerCount, problem } = seating.line;
    const worker = this.#below(workerCount);
    const [from, to] = [seating.placeOfWorker[worker]!, this.#below(workerCount)];
    if (from === to) return;
    const others = seating.workersAt[to]!;
    const joins = others.length < problem.workersPerStation && this.#random() < 0.5;
    const other = joins || others.length === 0 ? -1 : this.#anyOf(others);
    const before = excessAt(period, from, to);
    seating.moveWorker(worker, to);
    if (other >= 0) seating.moveWorker(other, from);
    if (this.#accepts(period, excessAt(period, from, to) - before)) return;
    if (other >= 0) seating.moveWorker(other, to);
    seating.moveWorker(worker, from);
  }

  /** Neighbouring stations trade places, if no task of the second waits for the first. */
  #tryPlaces(period: Period): void {
    const { seating } = period;
    const place = this.#below(seating.line.workerCount);
    if (place === 0) return;
    const waits = (task: number) =>
      seating.line.predecessors[task]!.some((other) => seating.placeOfTask[other] === place - 1);
    if (seating.tasksAt[place]!.some(waits)) return;
    seating.swapPlaces(place - 1, place);
    if (!this.#accepts(period, 0)) seating.swapPlaces(place - 1, place);
  }

  /** One period's cap moves to the time of one of its stations, and another's makes up for it. */
  #tryCaps(a: Period, b: Period): void {
    if (a === b) return;
    if (this.#random() < 0.5) [a, b] = [b, a];
    const capA = a.seating.timeAt(this.#below(a.seating.line.workerCount));
    const capB = b.cap + a.cap - capA;
    const [excessA, excessB] = [excessOf(a.seating, capA), excessOf(b.seating, capB)];
    const growth = (excessA + excessB - a.excess - b.excess) / a.seating.line.typicalTime;
    if (!this.#isAffordable(this.#pressure * growth)) return;
    [a.cap, a.excess, b.cap, b.excess] = [capA, excessA, capB, excessB];
    this.#offer();
  }

  /** Judges the move just made, and books it if it may stay. */
  #accepts(period: Period, moreExcess: number): boolean {
    const { seating } = period;
    const faults = this.#inspector.faults(seating);
    const moreWrong = moreExcess / seating.line.typicalTime + faults - period.faults;
    const gain = this.#tally.variety - this.#variety;
    if (!this.#isAffordable(this.#pressure * moreWrong - gain)) return false;
    this.#variety += gain;
    period.excess += moreExcess;
    period.faults = faults;
    this.#offer();
    return true;
  }

  #isAffordable(cost: number): boolean {
    return cost <= 0 || this.#random() < Math.exp(-cost / this.#temperature);
  }

  #offer(): void {
    if (this.#variety <= this.#bestVariety || this.#variety < this.#record.variety) return;
    if (this.#periods.some(({ faults, excess }) => faults > 0 || excess > MARGIN)) return;
    const seatings = this.#periods.map(({ seating }) => seating);
    const total = seatings.reduce((sum, seating) => sum + seating.cycleTime(), 0);
    if (total > this.#record.terms.totalTime + MARGIN) return;
    this.#bestVariety = this.#variety;
    this.#record.offer(
      seatings.map((seating) => seating.places()),
      this.#variety,
    );
  }

  #below(count: number): number {
    return (this.#random() * count) | 0;
  }

  #anyOf<T>(items: readonly T[]): T {
    return items[this.#below(items.length)]!;
  }
}

function excessAt({ seating, cap }: Period, first: number, second: number): number {
  return Math.max(0, seating.timeAt(first) - cap) + Math.max(0, seating.timeAt(second) - cap);
}

function excessOf(seating: Seating, cap: number): number {
  let excess = 0;
  for (let place = 0; place < seating.line.workerCount; place++) {
    excess += Math.max(0, seating.timeAt(place) - cap);
  }
  return excess;
}
