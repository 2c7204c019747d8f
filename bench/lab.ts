import {
  type AnswerTo,
  checkPlan,
  type Plan,
  type PlanQuestion,
  type Problem,
  type Progress,
  type Question,
  type Station,
  type Status,
} from '../solver/index.ts';
import { SearchPool } from '../worker/threads/search-pool.ts';
import type { BenchmarkData } from './data.ts';
import { PeerProcess } from './peers/peer-process.ts';
import type { PeerName } from './peers/peer.ts';

/** What one search for a plan achieved. Values are seconds, or workers if those are minimised. */
export interface Measurement {
  readonly status: Status;
  /** As the checker computes it. */
  readonly value: number | null;
  readonly bound: number | null;
  /** Wall time from question to answer, as the caller waits for it. */
  readonly seconds: number;
  readonly nodes: number;
  /** Each better value, with the time at which the caller heard of it. */
  readonly trace: readonly (readonly [seconds: number, value: number])[];
  /** The whole process's highest resident size meanwhile. */
  readonly megabytes: number;
}

const MEMORY_POLL_MS = 100;

/** Runs searches on the job runner's own pool of threads, and lets no plan pass unchecked. */
export class Lab {
  readonly data: BenchmarkData;
  readonly #threads: number;
  readonly #pool: SearchPool;
  readonly #peers = new Map<PeerName, PeerProcess>();

  constructor(data: BenchmarkData, threads: number) {
    this.data = data;
    this.#threads = threads;
    this.#pool = new SearchPool({ threads });
  }

  ask<Q extends Question>(
    question: Q,
    seconds: number,
    options: { seed?: number; onProgress?: (progress: Progress) => void } = {},
  ): Promise<AnswerTo<Q>> {
    return this.#pool.run(question, { seconds, threads: this.#threads, ...options });
  }

  async solve(
    question: Omit<PlanQuestion, 'kind'>,
    limit: number,
    seed?: number,
  ): Promise<{ measurement: Measurement; plan: Plan | null }> {
    const trace: [number, number][] = [];
    let bytes = process.memoryUsage.rss();
    const poll = setInterval(
      () => (bytes = Math.max(bytes, process.memoryUsage.rss())),
      MEMORY_POLL_MS,
    );
    const started = performance.now();
    const elapsed = () => (performance.now() - started) / 1000;
    const onProgress = ({ best }: Progress) => {
      if (best !== null && best < (trace.at(-1)?.[1] ?? Infinity)) trace.push([elapsed(), best]);
    };
    const { status, plan, lowerBound, nodes } = await this.ask(
      { kind: 'PLAN', ...question },
      limit,
      { seed, onProgress },
    ).finally(() => clearInterval(poll));
    const seconds = elapsed();
    const value = plan && valueOf(question, plan.stations);
    const megabytes = Math.round(bytes / 2 ** 20);
    return {
      measurement: { status, value, bound: lowerBound, seconds, nodes, trace, megabytes },
      plan,
    };
  }

  async measure(...search: Parameters<Lab['solve']>): Promise<Measurement> {
    return (await this.solve(...search)).measurement;
  }

  async measurePeer(name: PeerName, problem: Problem, limit: number): Promise<Measurement> {
    const peer = this.#peers.get(name) ?? new PeerProcess(name);
    this.#peers.set(name, peer);
    const { isProved, stations, seconds } = await peer.solve(problem, limit, this.#threads);
    return {
      status: stations ? (isProved ? 'OPTIMAL' : 'FEASIBLE') : 'UNKNOWN',
      value: stations && valueOf({ problem }, stations),
      bound: null,
      seconds,
      nodes: 0,
      trace: [],
      megabytes: 0,
    };
  }

  async close(): Promise<void> {
    for (const peer of this.#peers.values()) peer.close();
    await this.#pool.close();
  }
}

/** The stations with their true times. It throws if they are not a valid plan. */
export function verified(problem: Problem, stations: readonly Station[]): Plan {
  const { violations, plan } = checkPlan(problem, stations);
  if (violations.length > 0) throw new Error(`An invalid plan: ${JSON.stringify(violations)}`);
  return plan;
}

function valueOf(
  { problem, cycleTime }: Pick<PlanQuestion, 'problem' | 'cycleTime'>,
  stations: readonly Station[],
): number {
  const plan = verified(problem, stations);
  if (cycleTime === undefined) return plan.cycleTime;
  if (plan.cycleTime > cycleTime) throw new Error(`A plan takes longer than ${cycleTime} s.`);
  return stations.flatMap(({ workers }) => workers).length;
}
