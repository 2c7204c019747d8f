import { generateProblem, type Problem, seededRandom } from '../solver/index.ts';

const SECONDS = 3;
const SECONDS_PER_LINE = 0.3;

/**
 * JavaScript and WebAssembly are compiled as they run, and a job runner's threads have long been
 * running. So before anything is timed, every solver works through the same generated lines.
 */
export async function warmUp(
  solve: (problem: Problem, limit: number) => Promise<unknown>,
): Promise<void> {
  const random = seededRandom(1);
  const tasks = Array.from({ length: 24 }, (_, task) => ({
    id: `${task}`,
    after: task < 5 ? [] : [`${task - 5}`, ...(task % 3 === 0 ? [`${task - 4}`] : [])],
  }));
  const times = tasks.map((_, task) => 10 + ((task * 37) % 90));
  const end = performance.now() + 1000 * SECONDS;
  for (let line = 0; performance.now() < end; line++) {
    const factors = { workers: 3 + (line % 6), variability: 'LOW', incompatibility: 10 } as const;
    await solve(generateProblem(tasks, times, factors, random), SECONDS_PER_LINE);
  }
}
