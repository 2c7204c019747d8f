import { parse } from 'csv-parse/sync';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../cli/usage-error.ts';
import { type Line, problemOf, readLine, withIdenticalWorkers } from '../formats/index.ts';
import { packageRoot } from '../platform/package-root.ts';
import type { Problem } from '../solver/index.ts';

export const DEFAULT_FOLDER =
  process.env.BENCHMARK_DIR ?? path.join(packageRoot, '../shared/benchmarks');

/** An instance of Chaves, Miralles and Lorena, with its row in the table of Borba and Ritt. */
export interface Instance {
  /** Such as tonge/17. */
  readonly instance: string;
  readonly family: string;
  readonly number: number;
  readonly lowerBound: number;
  readonly bestKnown: number;
  /** The mean result and time of their heuristic. */
  readonly ipbsMean: number;
  readonly ipbsSeconds: number;
  /** Their branch and bound's time. It is Infinity where an hour was not enough. */
  readonly proofSeconds: number;
}

/** A row of Scholl's tables: `given` is the cycle time, or the number of stations. */
export interface SalbpRow {
  readonly objective: 'fewest-stations' | 'shortest-cycle';
  readonly graph: string;
  readonly given: number;
  readonly lowerBound: number;
  readonly bestKnown: number;
}

/** A rotation that Gurobi found. */
export interface RotationRow {
  readonly instance: string;
  readonly periods: number;
  readonly meanCycleTime: number;
  readonly variety: number;
  readonly proved: boolean;
}

export const isLarge = ({ instance }: { instance: string }) => /^(tonge|wee-mag)\//.test(instance);

/** The public benchmark data, which is not part of the project. docs/benchmarks.md has its layout. */
export class BenchmarkData {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  instances(): Instance[] {
    return this.#table('alwabp/best-known.csv').map(({ instance = '', ...row }) => ({
      instance,
      family: path.posix.dirname(instance),
      number: Number(path.posix.basename(instance)),
      lowerBound: Number(row.lower_bound),
      bestKnown: Number(row.best_known),
      ipbsMean: Number(row.ipbs_mean),
      ipbsSeconds: Number(row.ipbs_seconds),
      proofSeconds: row.bb_seconds ? Number(row.bb_seconds) : Infinity,
    }));
  }

  rotations(): RotationRow[] {
    return this.#table('alwabp/rotation.csv').map(({ instance = '', ...row }) => ({
      instance,
      periods: Number(row.periods),
      meanCycleTime: Number(row.mean_cycle_time),
      variety: Number(row.variety),
      proved: row.proved === 'yes',
    }));
  }

  salbpRows(): SalbpRow[] {
    return (['fewest-stations', 'shortest-cycle'] as const).flatMap((objective) =>
      this.#table(`salbp/${objective}.csv`).map(({ graph = '', ...row }) => ({
        objective,
        graph: path.parse(graph).name,
        given: Number(row.cycle_time ?? row.stations),
        lowerBound: Number(row.lower_bound),
        bestKnown: Number(row.best_known),
      })),
    );
  }

  async problem(instance: string): Promise<Problem> {
    return problemOf(await this.#line(`alwabp/${instance}`));
  }

  /** One of Scholl's graphs, with identical workers. */
  async graph(name: string, workers = 1): Promise<Problem> {
    return problemOf(withIdenticalWorkers(await this.#line(`salbp/${name}.IN2`), workers));
  }

  async #line(file: string): Promise<Line> {
    const { line } = await readLine(this.#read(file));
    if (!line) throw new UsageError(`${path.join(this.#folder, file)} is not a research instance.`);
    return line;
  }

  #table(file: string): Record<string, string | undefined>[] {
    return parse(this.#read(file), { columns: true, bom: true, skip_empty_lines: true });
  }

  #read(file: string): Buffer {
    const place = path.join(this.#folder, file);
    if (existsSync(place)) return readFileSync(place);
    throw new UsageError(
      `There is no ${place}. Give the folder of the benchmark data with --data or BENCHMARK_DIR; ` +
        'docs/benchmarks.md says where to get it.',
    );
  }
}

/** The first item, and every nth after it. */
export function everyNth<T>(items: readonly T[], n: number): T[] {
  return items.filter((_, index) => index % n === 0);
}
