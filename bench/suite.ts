import type { BenchmarkData } from './data.ts';
import type { Lab } from './lab.ts';

/** One search of a suite. */
export interface Case {
  /** `--every` keeps or drops an instance's cases together. */
  readonly instance: string;
  /** What tells an instance's cases apart, such as the method. */
  readonly variant?: string;
  /** The time limit in seconds. */
  readonly limit: number;
}

export interface Report {
  /** Markdown: tables and paragraphs. */
  readonly blocks: readonly string[];
  /** An SVG document. */
  readonly chart?: string;
  /** Results that contradict published ones. They make the run fail. */
  readonly contradictions?: readonly string[];
}

/** Cases of type C, each of which gives a measurement M as plain JSON. */
export interface Suite<C extends Case = Case, M extends object = object> {
  readonly name: string;
  readonly description: string;
  /** For each search, unless `--threads` says otherwise. */
  readonly threads: number;
  cases(data: BenchmarkData): C[];
  measure(each: C, lab: Lab): Promise<M>;
  report(rows: readonly (C & M)[]): Report;
}
