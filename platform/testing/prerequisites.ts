import { existsSync } from 'node:fs';
import path from 'node:path';
import { packageRoot } from '../package-root.ts';

/** Something that some tests need, and that `npm install` does not bring. */
export interface Prerequisite {
  name: string;
  /** Where it is, or undefined when it is missing. */
  path: string | undefined;
  remedy: string;
  /** No package brings it, so even CI may be without it. */
  optional?: boolean;
}

const firstThatExists = (places: (string | undefined)[]) =>
  places.find((place) => place && existsSync(place));

const onPath = (...programs: string[]) =>
  programs.flatMap((program) =>
    (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.join(folder, program)),
  );

export const chromium: Prerequisite = {
  name: 'Chromium',
  path: firstThatExists([
    process.env.CHROMIUM_PATH,
    // Without windows to draw, the headless shell needs a fraction of the processor time.
    ...onPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'),
  ]),
  remedy: 'Install it, or set CHROMIUM_PATH.',
};

export const redisServer: Prerequisite = {
  name: 'Redis',
  path: firstThatExists(onPath('redis-server')),
  remedy: 'Install redis-server.',
};

export const benchmarkData: Prerequisite = {
  name: 'the benchmark data',
  path: firstThatExists([
    process.env.BENCHMARK_DIR ?? path.join(packageRoot, '../shared/benchmarks'),
  ]),
  remedy: 'Set BENCHMARK_DIR to its folder.',
  optional: true,
};

/** Says that tests are skipped, or throws in CI, where a skipped test would pass unnoticed. */
export function excuseMissing({ name, remedy, optional }: Prerequisite, tests: string): string {
  if (process.env.CI && !optional)
    throw new Error(`CI must run "${tests}", but ${name} is missing. ${remedy}`);
  const excuse = `Skipped "${tests}" because ${name} is missing. ${remedy}`;
  process.stderr.write(`${excuse}\n`);
  return excuse;
}
