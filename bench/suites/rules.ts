import { type Plan, type Problem, type Rule, seededRandom, solve } from '../../solver/index.ts';
import { everyNth } from '../data.ts';
import type { Measurement } from '../lab.ts';
import { duration, table } from '../report/markdown.ts';
import { count, median } from '../report/statistics.ts';
import type { Case, Suite } from '../suite.ts';
import { byFamily, firstPlanSeconds, isProved, limitsKept } from './figures.ts';

/** Enough for the paper's heuristic to find a plan, and too little for a good one. */
const NODES_FOR_A_WITNESS = 300_000;

export const rules: Suite<Case & { readonly number: number }, Measurement> = {
  name: 'rules',
  description: 'every fifth heskia and tonge instance with one rule of each kind, 1 s each',
  threads: 2,
  cases: (data) =>
    everyNth(data.instances(), 5)
      .filter(({ family }) => family === 'heskia' || family === 'tonge')
      .map(({ instance, number }) => ({ instance, number, limit: 1 })),
  measure: async ({ instance, number, limit }, lab) =>
    lab.measure({ problem: withTenRules(await lab.data.problem(instance), number) }, limit),
  report(rows) {
    const summary = table(
      ['Instances', 'Count', 'With a plan', 'Proved', 'Median first plan', 'Slowest first plan'],
      byFamily(rows).map(([name, own]) => {
        const firsts = own.map(firstPlanSeconds).filter(Number.isFinite);
        const times = [median(firsts), Math.max(...firsts)].map(duration);
        return [name, own.length, firsts.length, count(own, isProved), ...times];
      }),
    );
    const contradictions = rows
      .filter(({ status }) => status === 'INFEASIBLE')
      .map(
        ({ instance }) => `**${instance} is called impossible, but its rules come from a plan.**`,
      );
    return { blocks: [summary, limitsKept(rows)], contradictions };
  },
};

/** The rules describe a plan of another method, so they can be kept but do not suit our search. */
function withTenRules(problem: Problem, seed: number): Problem {
  const { plan } = solve(
    { kind: 'PLAN', problem, method: { name: 'paper-heuristic' } },
    { seconds: Infinity, workLimit: NODES_FOR_A_WITNESS, seed },
  );
  if (!plan) throw new Error('There is no plan to take rules from.');
  return { ...problem, rules: rulesKeptBy(plan, seed) };
}

function rulesKeptBy({ stations }: Plan, seed: number): Rule[] {
  const random = seededRandom(seed);
  const anyOf = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)] as T;
  const seats = stations.map(({ workers, ...station }) => ({ ...station, worker: anyOf(workers) }));
  const twoSeats = (fits: (distance: number) => boolean) =>
    anyOf(
      seats.flatMap((a, i) => seats.flatMap((b, j) => (fits(Math.abs(i - j)) ? { a, b } : []))),
    );
  const [doer, seated, machine, counted, loaded] = [
    anyOf(seats),
    anyOf(seats),
    anyOf(seats),
    anyOf(seats),
    anyOf(seats),
  ];
  const [barred, parted] = [twoSeats((gap) => gap > 0), twoSeats((gap) => gap > 0)];
  const [near, far] = [twoSeats((gap) => gap === 1), twoSeats((gap) => gap > 1)];
  const [first = '', ...rest] = anyOf(seats.filter(({ tasks }) => tasks.length > 1)).tasks;
  return [
    { kind: 'MUST_DO', worker: doer.worker, task: anyOf(doer.tasks) },
    { kind: 'MUST_NOT_DO', worker: barred.a.worker, task: anyOf(barred.b.tasks) },
    { kind: 'AT_STATION', worker: seated.worker, station: seated.number },
    { kind: 'TASK_AT_STATION', task: anyOf(machine.tasks), station: machine.number },
    { kind: 'MAX_TASKS', worker: counted.worker, count: counted.tasks.length },
    { kind: 'MAX_LOAD', worker: loaded.worker, seconds: loaded.time },
    { kind: 'NEXT_TO', workers: [near.a.worker, near.b.worker] },
    { kind: 'NOT_NEXT_TO', workers: [far.a.worker, far.b.worker] },
    { kind: 'SAME_STATION', tasks: [first, anyOf(rest)] },
    { kind: 'DIFFERENT_STATIONS', tasks: [anyOf(parted.a.tasks), anyOf(parted.b.tasks)] },
  ];
}
