import type { Random } from '../../random.ts';
import { ANYWHERE, isFree, MIDDLE } from '../line/ends.ts';
import { type Measures, type Post, stationTime } from '../line/layout.ts';
import type { Line } from '../line/line.ts';
import { Candidates } from './candidates.ts';
import { Crews } from './crews.ts';
import type { Guide } from './guide.ts';
import type { Level, Way } from './level.ts';
import { Loads } from './loads.ts';
import { Opening, ROUNDING } from './opening.ts';
import { Outlook } from './outlook.ts';
import { Staff } from './staff.ts';
import { State } from './state.ts';

/** What one pass of the beam asks for, and where it keeps what the branching finds. */
export interface Pass {
  readonly limits: Measures;
  /** The most steps to spend on one crew's loads, and the most shared crews of each size. */
  readonly loadSteps: number;
  readonly crewAllowance: number;
  /** What one unit of upheaval adds to a score. */
  readonly upheavalPrice: number;
  /** The states that have seated this many workers. */
  level(seated: number): Level;
  /** Hears of a last station that completes the state being expanded. */
  complete(last: Post, way: Readonly<Way>): void;
  /** Hears that some children were not generated. */
  cutShort(): void;
  /** Counts steps, and says whether to go on. */
  spend(steps: number): boolean;
}

/** What a load that is not full adds to its score, as a share of the cycle. */
const SPARE_PENALTY = 0.5;

/**
 * The children of a state: each crew, at each number that it could have, with each load. A child's
 * score is the price of the tasks left, less the work that the workers left can do.
 */
export class Branching {
  readonly state: State;
  readonly #line: Line;
  readonly #guide: Guide;
  readonly #outlook: Outlook;
  readonly #staff: Staff;
  readonly #crews: Crews;
  readonly #opening: Opening;
  readonly #candidates: Candidates;
  readonly #loads: Loads;
  /** The tasks that a rule may call to a certain station. */
  readonly #ruledTasks: readonly number[];
  /** Whether a station may be needed just to stand between others, or behind them. */
  readonly #needsSpacers: boolean;
  readonly #way: Way = { parent: 0, crewSize: 0, upheaval: 0, peak: 0 };
  readonly #due: number[] = [];
  #pass!: Pass;
  /** The state being expanded. */
  #seated = 0;
  #upheaval = 0;
  #peak = 0;
  /** The children being generated: their level, and their score before any gain. */
  #level!: Level;
  #score = 0;

  constructor(guide: Guide, random: Random) {
    const { line } = guide;
    const state = (this.state = new State(line));
    this.#line = line;
    this.#guide = guide;
    this.#outlook = new Outlook(guide);
    this.#staff = new Staff(guide, state);
    this.#crews = new Crews(line, random);
    this.#opening = new Opening(line, state);
    this.#candidates = new Candidates(line, state, this.#opening);
    this.#loads = new Loads(
      line,
      state,
      this.#opening,
      this.#candidates,
      this.#addChild.bind(this),
    );
    this.#ruledTasks = line.order.filter(
      (task) => !isFree(line.tasks[task]!) || line.tasks[task]!.owners.length > 0,
    );
    this.#needsSpacers =
      line.workers.some(({ notNextTo }) => notNextTo.length > 0) ||
      [...line.tasks, ...line.workers].some(({ ends }) => ends & MIDDLE && ends !== ANYWHERE);
  }

  expand(pass: Pass, seated: number, index: number): void {
    const { state } = this;
    const level = pass.level(seated);
    this.#pass = pass;
    this.#seated = seated;
    this.#upheaval = level.upheavals[index]!;
    this.#peak = level.peaks[index]!;
    this.#way.parent = index;
    state.unpack(level.keys, index);
    pass.spend(1 + (state.tasksLeft.length >> 1));
    if (!this.#outlook.survey(state, pass.limits.cycle)) return;
    this.#staff.survey(pass.limits);

    const crews = this.#crews.list(state, pass.limits.workers - seated, pass.crewAllowance);
    if (this.#crews.isSample) pass.cutShort();
    const next = state.number + 1;
    const pin = this.#line.pins.find((number) => number >= next) ?? 0;
    for (const crew of crews) {
      if (!pass.spend(crew.length > 1 || this.#line.hasRoutine ? state.tasksLeft.length >> 2 : 1)) {
        return;
      }
      this.#seat(crew, next, pin);
      // Places stay empty only to reach a number that a rule or the routine names.
      if (pin > next) this.#seat(crew, pin, pin);
      for (const worker of crew) {
        const seat = this.#line.workers[worker]!.formerSeat;
        if (seat > next && (pin === 0 || seat < pin)) this.#seat(crew, seat, pin);
      }
    }
  }

  /** Tries the crew at this number: as the last station, and as one that others follow. */
  #seat(crew: readonly number[], number: number, pin: number): void {
    const { places, pins } = this.#line;
    const staff = this.#staff;
    if (number > places) return;
    const mayBeLast = staff.requiredAfter(crew) === 0 && (pin === 0 || number === pins.at(-1));
    if (mayBeLast && this.#outlook.work.total(NOBODY) <= staff.capacityOf(crew) * (1 + ROUNDING)) {
      this.#close(crew, number);
    }
    const seats = staff.seatsAfter(crew, number);
    if (seats > 0 && this.#opening.open(crew, number, false, this.#pass.limits.cycle)) {
      this.#fill(seats);
    }
  }

  #close(crew: readonly number[], number: number): void {
    const opening = this.#opening;
    const { tasksLeft } = this.state;
    const { limits } = this.#pass;
    const time = stationTime(this.#line, crew, tasksLeft);
    if (time > limits.cycle || !opening.open(crew, number, true, limits.cycle)) return;
    let toll = 0;
    for (const task of tasksLeft) {
      if (!opening.admits(task) || !opening.hasRoomFor(task)) break;
      opening.take(task);
      toll += opening.tolls[task]!;
    }
    const way = this.#wayWith(time, toll);
    if (opening.tasks.length === tasksLeft.length && way.upheaval <= limits.upheaval) {
      this.#pass.complete(opening, way);
    }
    while (opening.tasks.length > 0) opening.giveBack();
  }

  /** Generates the opening's loads, given the seats at later stations. */
  #fill(seats: number): void {
    const pass = this.#pass;
    const candidates = this.#candidates;
    const { price, work } = this.#outlook;
    const { crew, kinds, tolls, upheaval, capacity } = this.#opening;
    const { needs, works } = this.#loads;
    needs.toll = pass.limits.upheaval - this.#upheaval - upheaval;
    if (!candidates.gather(this.#dueTasks())) return;
    pass.spend(candidates.count);

    const laterCapacity = this.#staff.capacityAfter(crew, seats);
    this.#level = pass.level(this.#seated + crew.length);
    this.#score =
      price.total(kinds) - laterCapacity + pass.upheavalPrice * (this.#upheaval + upheaval);
    needs.gain = this.#score - this.#level.threshold;
    for (let at = 0; at < candidates.count; at++) {
      const task = candidates.tasks[at]!;
      candidates.gains[at] = price.of(task, kinds) - pass.upheavalPrice * tolls[task]!;
    }
    candidates.tabulate();
    if (candidates.bestGain(0, capacity) <= needs.gain) return;

    for (let at = 0; at < candidates.count; at++) works[at] = work.of(candidates.tasks[at]!, kinds);
    needs.work = work.total(kinds) - laterCapacity - ROUNDING * this.#staff.capacity;
    // A task that fits may as well be done here, unless a later station would be empty without it.
    const fragile = this.#needsSpacers ? seats : this.#staff.requiredAfter(crew);
    needs.spares = this.#line.hasRoutine ? Infinity : fragile;
    const pace = crew.reduce((sum, worker) => sum + this.#guide.paces[worker]!, 0);
    const steps = pass.loadSteps + candidates.count;
    const stepsLeft = this.#loads.enumerate(pace, steps);
    if (stepsLeft < 0) pass.cutShort();
    pass.spend(steps - stepsLeft);
  }

  #dueTasks(): number[] {
    const { soleTasks, soleKinds } = this.#outlook;
    const opening = this.#opening;
    const due = this.#due;
    due.length = 0;
    for (let at = 0; at < soleTasks.length; at++) {
      if (opening.kinds.includes(soleKinds[at]!)) due.push(soleTasks[at]!);
    }
    for (const task of this.#ruledTasks) if (opening.demands(task)) due.push(task);
    return due;
  }

  #addChild(time: number, gain: number, toll: number, spares: number): void {
    const opening = this.#opening;
    if (!this.#staff.isLeftWorkBy(opening)) return;
    const isShort = spares > 0 && !this.#line.hasRoutine;
    const score = this.#score - gain + (isShort ? SPARE_PENALTY * this.#pass.limits.cycle : 0);
    this.#level.add(this.state.keyAfter(opening), score, this.#wayWith(time, toll));
    this.#loads.needs.gain = this.#score - this.#level.threshold;
  }

  #wayWith(time: number, toll: number): Way {
    const way = this.#way;
    way.crewSize = this.#opening.crew.length;
    way.upheaval = this.#upheaval + this.#opening.upheaval + toll;
    way.peak = Math.max(this.#peak, time);
    return way;
  }
}

const NOBODY: readonly number[] = [];
