import type { Random } from '../random.ts';
import type { Expectation } from './question.ts';

/** Up to this many workers, every set of absences is solved. */
const MAX_ENUMERATED_WORKERS = 8;
/** Beyond it, this many days with three or more away are drawn. */
const SAMPLES = 200;

/** A kind of day: who is away, as indices into the crew, and how much it counts. */
export interface Day {
  readonly away: readonly number[];
  /** Its chance; or, for a sampled day, its part of the chance of all that the samples stand for. */
  readonly weight: number;
  /** How often it was drawn. It is zero for a day that was enumerated. */
  readonly draws: number;
}

/**
 * The days to study, with weights that add up to 1: nobody away, each worker, each pair, and then
 * the rest. Sampling only the rest (stratification) leaves little error at usual absence rates.
 */
export function daysOf(workers: number, rate: number, random: Random): Day[] {
  const chanceOf = (away: number) => rate ** away * (1 - rate) ** (workers - away);
  const deepest = workers <= MAX_ENUMERATED_WORKERS ? workers : 2;
  const days: Day[] = [];
  let sets: number[][] = [[]];
  for (let size = 0; size <= deepest; size++) {
    for (const away of sets) days.push({ away, weight: chanceOf(size), draws: 0 });
    if (size < deepest) sets = sets.flatMap((away) => extensions(away, workers));
  }

  // chances[k] = C(workers, k) × chanceOf(k), for the sizes that were not enumerated.
  let ways = 1;
  const chances = Array.from({ length: workers + 1 }, (_, size) => {
    if (size > 0) ways *= (workers - size + 1) / size;
    return size > deepest ? ways * chanceOf(size) : 0;
  });
  return [...days, ...sampledDays(chances, random)];
}

/** The weighted mean of the days' outputs, where null is a stopped line. */
export function expectationOf(
  days: readonly Day[],
  outputs: readonly (number | null)[],
): Expectation {
  const total = (term: (day: Day, output: number | null) => number) =>
    days.reduce((sum, day, index) => sum + term(day, outputs[index] ?? null), 0);
  const sampledChance = total(({ weight, draws }) => (draws > 0 ? weight : 0));
  const sampleMean = total(({ draws }, output) => draws * (output ?? 0)) / SAMPLES;
  const squares = total(({ draws }, output) => draws * ((output ?? 0) - sampleMean) ** 2);
  return {
    unitsPerHour: total(({ weight }, output) => weight * (output ?? 0)),
    standardError: sampledChance * Math.sqrt(squares / (SAMPLES - 1) / SAMPLES),
    stopChance: total(({ weight }, output) => (output === null ? weight : 0)),
  };
}

function extensions(away: readonly number[], workers: number): number[][] {
  const first = (away.at(-1) ?? -1) + 1;
  return Array.from({ length: workers - first }, (_, step) => [...away, first + step]);
}

function sampledDays(chanceOfSize: readonly number[], random: Random): Day[] {
  const chance = chanceOfSize.reduce((sum, part) => sum + part, 0);
  const days = new Map<string, Day>();
  for (let sample = 0; chance > 0 && sample < SAMPLES; sample++) {
    let rest = random() * chance;
    const size = chanceOfSize.findIndex((part) => part > 0 && (rest -= part) <= 0);
    const away = subset(chanceOfSize.length - 1, size, random);
    const draws = (days.get(away.join())?.draws ?? 0) + 1;
    days.set(away.join(), { away, weight: (chance * draws) / SAMPLES, draws });
  }
  return [...days.values()];
}

function subset(workers: number, size: number, random: Random): number[] {
  const chosen: number[] = [];
  for (let worker = 0; worker < workers; worker++) {
    if (random() * (workers - worker) < size - chosen.length) chosen.push(worker);
  }
  return chosen;
}
