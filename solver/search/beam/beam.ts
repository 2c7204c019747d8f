import type { Budget } from '../../budget.ts';
import type { Random } from '../../random.ts';
import { handoverCost, type Layout, type Measures, type Post } from '../line/layout.ts';
import { Branching, type Pass } from './branching.ts';
import type { Guide } from './guide.ts';
import { Level, type Way } from './level.ts';
import { PASS_BYTES, withMemory } from './memory.ts';

/** A plan within the limits; or NONE, which is a proof; or MISSED, which is not. */
export type Outcome = Layout | 'NONE' | 'MISSED';

/** Fills the line station by station, and keeps only the most promising states at each step. */
export class Beam {
  readonly #guide: Guide;
  readonly #branching: Branching;

  constructor(guide: Guide, random: Random) {
    this.#guide = guide;
    this.#branching = new Branching(guide, random);
  }

  /** Looks for a plan within the limits. A beam that never dropped a state has tried them all. */
  pass(limits: Measures, width: number, budget: Budget): Outcome {
    const bytes = (limits.workers + 1) * Level.bytes(1, this.#branching.state.words);
    const affordable = Math.min(width, Math.floor(PASS_BYTES / bytes));
    return withMemory((memory) =>
      new BeamPass(this.#guide, this.#branching, limits, affordable, memory, budget).run(),
    );
  }
}

class BeamPass implements Pass {
  readonly limits: Measures;
  readonly loadSteps: number;
  readonly crewAllowance: number;
  readonly upheavalPrice: number;
  readonly #branching: Branching;
  readonly #width: number;
  readonly #memory: ArrayBuffer;
  readonly #budget: Budget;
  readonly #levels: (Level | undefined)[] = [];
  #seated = 0;
  #isExhaustive = true;
  #best: { last: Post; seated: number; way: Way } | null = null;

  constructor(
    guide: Guide,
    branching: Branching,
    limits: Measures,
    width: number,
    memory: ArrayBuffer,
    budget: Budget,
  ) {
    const { line, taste } = guide;
    const meanWork = (limits.cycle * limits.workers) / line.tasks.length;
    this.limits = limits;
    this.loadSteps = 200 + 20 * width;
    this.crewAllowance = line.workers.length + (width >> 1);
    this.upheavalPrice = (taste.steadiness * meanWork) / handoverCost(line);
    this.#branching = branching;
    this.#width = width;
    this.#memory = memory;
    this.#budget = budget;
  }

  run(): Outcome {
    const start = new Int32Array(this.#branching.state.words);
    const root = (this.#levels[0] = new Level(1, start.length, this.#memory, 0));
    root.add(start, 0, { parent: 0, crewSize: 0, upheaval: 0, peak: 0 });
    for (; this.#seated < this.#levels.length; this.#seated++) {
      const level = this.#levels[this.#seated];
      if (!level) continue;
      if (level.isFull && level !== root) this.cutShort();
      for (const index of level.ranked()) {
        this.#branching.expand(this, this.#seated, index);
        if (!this.spend(1)) return this.#bestLayout() ?? 'MISSED';
      }
      // Later levels use more workers, which can still mean less upheaval.
      if (this.#best?.way.upheaval === 0) break;
    }
    return this.#bestLayout() ?? (this.#isExhaustive ? 'NONE' : 'MISSED');
  }

  level(seated: number): Level {
    const { words } = this.#branching.state;
    return (this.#levels[seated] ??= new Level(
      this.#width,
      words,
      this.#memory,
      seated * Level.bytes(this.#width, words),
    ));
  }

  complete({ number, crew, tasks }: Post, way: Readonly<Way>): void {
    const best = this.#best?.way;
    if (best && (way.upheaval - best.upheaval || way.peak - best.peak) >= 0) return;
    const last = { number, crew, tasks: [...tasks] };
    this.#best = { last, seated: this.#seated, way: { ...way } };
  }

  cutShort(): void {
    this.#isExhaustive = false;
  }

  spend(steps: number): boolean {
    return this.#budget.spend(steps);
  }

  /** Walks back from the best last station. Each station is what two states differ by. */
  #bestLayout(): Layout | null {
    if (!this.#best) return null;
    const { state } = this.#branching;
    const layout = [this.#best.last];
    let { seated } = this.#best;
    for (let index = this.#best.way.parent; seated > 0;) {
      const level = this.level(seated);
      state.unpack(level.keys, index);
      const { number } = state;
      const [isDone, isSeated] = [state.isDone.slice(), state.isSeated.slice()];
      seated -= level.crewSizes[index]!;
      index = level.parents[index]!;
      state.unpack(this.level(seated).keys, index);
      const crew = state.workersLeft.filter((worker) => isSeated[worker]);
      layout.push({ number, crew, tasks: state.tasksLeft.filter((task) => isDone[task]) });
    }
    return layout.reverse();
  }
}
