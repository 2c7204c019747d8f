import { expect, it } from 'vitest';
import { seededRandom } from '../random.ts';
import { generateProblem, workersFor } from './generator.ts';

const tasks = Array.from({ length: 50 }, (_, task) => ({ id: `${task}`, after: [] }));
const original = tasks.map(() => 4);
const generate = (factors, seed = 1) =>
  generateProblem(tasks, original, { workers: 10, ...factors }, seededRandom(seed));
const allTimes = ({ workers }) => workers.flatMap(({ times }) => times);

it('keeps the original times for the first worker', () => {
  const { workers } = generate({ variability: 'HIGH', incompatibility: 20 });
  expect(workers[0]).toEqual({ id: 'W1', times: original });
});

it.each([
  ['LOW', 4],
  ['HIGH', 12],
])('draws every whole time from 1 up to the limit of %s variability', (variability, most) => {
  const times = new Set(allTimes(generate({ variability, incompatibility: 0 })));
  expect(times).toEqual(new Set(Array.from({ length: most }, (_, index) => index + 1)));
});

it('makes exactly the stated share of pairs impossible', () => {
  const times = allTimes(generate({ variability: 'LOW', incompatibility: 20 }));
  expect(times.filter((time) => time === null)).toHaveLength(100);
});

it('depends on the seed alone', () => {
  const factors = { variability: 'LOW', incompatibility: 10 };
  expect(generate(factors, 3)).toEqual(generate(factors, 3));
  expect(generate(factors, 3)).not.toEqual(generate(factors, 4));
});

it('gives a worker for every six or three tasks', () => {
  const crews = [11, 21].flatMap((count) => [workersFor(count, 'LOW'), workersFor(count, 'HIGH')]);
  expect(crews).toEqual([2, 4, 4, 7]);
});
