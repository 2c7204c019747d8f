import { paperRules, type Problem, ProblemError } from '../../solver/index.ts';

/** The program has workers × stations × tasks variables. At this many the file nears 100 MB. */
const MAX_VARIABLES = 1_000_000;
/** Some readers refuse lines of more than 510 characters. */
const TERMS_PER_LINE = 8;

type Term = readonly [coefficient: number, variable: string];

/** The variable x(s, h, i): worker h does task i at station s. All three count from 1. */
interface Choice {
  readonly station: number;
  readonly worker: number;
  readonly task: number;
  readonly seconds: number;
  readonly name: string;
}

/**
 * The integer program (1)–(10) of Miralles, García, Andrés and Cardós, in the CPLEX LP format. Rows
 * are named after the paper's formulas. A pair without a time, or in the set I, has no variable.
 */
export function writeIntegerProgram(problem: Problem): string {
  const rules = paperRules(problem);
  const tasks = new Map(problem.tasks.map(({ id }, index) => [id, index + 1]));
  const workers = new Map(problem.workers.map(({ id }, index) => [id, index + 1]));
  const stations = stationNumbers(problem);
  const choices = choicesOf(problem, stations);
  const ofTask = grouped(choices, ({ task }) => task);
  const ofWorker = grouped(choices, ({ worker }) => worker);
  const ofSeat = grouped(choices, ({ station, worker }) => seat(station, worker));
  const seats = stations.flatMap((station) => [...workers.values()].map((h) => seat(station, h)));

  const rows: string[] = [];
  const add = (name: string, terms: readonly Term[], limit: string) =>
    rows.push(` ${name}: ${sum(terms)} ${limit}`);
  const count = (some: readonly Choice[]) => some.map(({ name }): Term => [1, name]);
  const stationOf = (task: number | undefined, sign: number) =>
    ofTask(task).map(({ station, name }): Term => [sign * station, name]);

  for (const task of tasks.values()) add(`c2_${task}`, count(ofTask(task)), '= 1');
  for (const worker of workers.values()) {
    const terms = stations.map((station): Term => [1, seat(station, worker)]);
    add(`c3_${worker}`, terms, '<= 1');
  }
  for (const station of stations) {
    const terms = [...workers.values()].map((worker): Term => [1, seat(station, worker)]);
    add(`c4_${station}`, terms, '<= 1');
  }
  problem.tasks.forEach(({ after }, index) => {
    for (const earlier of new Set(after.map((id) => tasks.get(id) ?? 0))) {
      add(
        `c5_${earlier}_${index + 1}`,
        [...stationOf(earlier, 1), ...stationOf(index + 1, -1)],
        '<= 0',
      );
    }
  });
  for (const y of seats) {
    const load = ofSeat(y).map(({ seconds, name }): Term => [seconds, name]);
    add(`c6_${y}`, [...load, [-1, 'C']], '<= 0');
    // The number of tasks is a large enough M, and a far tighter one than the paper's.
    add(`c7_${y}`, [...count(ofSeat(y)), [-tasks.size, y]], '<= 0');
  }
  rules.forEach((rule, index) => {
    const own = ofWorker(workers.get(rule.worker));
    if (rule.kind === 'AT_STATION') {
      // Through (7) this sets y(s, h) = 1, and it also keeps the worker from sitting there idle.
      add(`c9_${index + 1}`, count(own.filter(({ station }) => station === rule.station)), '>= 1');
    } else if (rule.kind === 'MUST_DO') {
      add(`c8_${index + 1}`, count(own.filter(({ task }) => task === tasks.get(rule.task))), '= 1');
    }
  });
  if (problem.everyoneWorks) {
    for (const worker of workers.values()) add(`c10_${worker}`, count(ofWorker(worker)), '>= 1');
  }

  return [
    '\\ x_s_h_i = 1 if worker h does task i at station s; y_s_h = 1 if worker h is at station s.',
    '\\ C is the cycle time in seconds.',
    ...[...workers].map(([id, worker]) => `\\ worker ${worker}: ${JSON.stringify(id)}`),
    ...[...tasks].map(([id, task]) => `\\ task ${task}: ${JSON.stringify(id)}`),
    'Minimize',
    ' cycle_time: C',
    'Subject To',
    ...rows,
    'Binary',
    ` ${wrapped([...seats, ...choices.map(({ name }) => name)])}`,
    'End',
    '',
  ].join('\n');
}

/** The places that a plan without needless gaps can use: runs from 1 and from each fixed station. */
function stationNumbers(problem: Problem): number[] {
  const fixed = paperRules(problem).flatMap((rule) => ('station' in rule ? [rule.station] : []));
  const numbers = [1, ...fixed].flatMap((first) => problem.workers.map((_, step) => first + step));
  return [...new Set(numbers)]
    .filter((number) => number <= (problem.maxStations ?? Infinity))
    .sort((a, b) => a - b);
}

function choicesOf(problem: Problem, stations: readonly number[]): Choice[] {
  const size = problem.workers.length * stations.length * problem.tasks.length;
  if (size > MAX_VARIABLES) {
    throw new ProblemError(
      `This line's integer program would have about ${size} variables. The limit is ${MAX_VARIABLES}.`,
    );
  }
  const forbidden = paperRules(problem).filter((rule) => rule.kind === 'MUST_NOT_DO');
  return problem.workers.flatMap(({ id, times }, h) =>
    problem.tasks.flatMap((named, i) => {
      const seconds = times[i] ?? null;
      const isForbidden = forbidden.some(
        (rule) => rule.worker === id && 'task' in rule && rule.task === named.id,
      );
      if (seconds === null || isForbidden) return [];
      const [worker, task] = [h + 1, i + 1];
      return stations.map((station) => {
        return { station, worker, task, seconds, name: `x_${station}_${worker}_${task}` };
      });
    }),
  );
}

function seat(station: number, worker: number): string {
  return `y_${station}_${worker}`;
}

function grouped<K>(
  choices: readonly Choice[],
  keyOf: (choice: Choice) => K,
): (key: K | undefined) => readonly Choice[] {
  const groups = new Map<K | undefined, Choice[]>();
  for (const choice of choices) {
    const group = groups.get(keyOf(choice)) ?? [];
    groups.set(keyOf(choice), group);
    group.push(choice);
  }
  return (key) => groups.get(key) ?? [];
}

/** The format has no empty sum, so nothing is written as 0 C. */
function sum(terms: readonly Term[]): string {
  const words = terms.map(([coefficient, variable]) => {
    const size = Math.abs(coefficient);
    return `${coefficient < 0 ? '-' : '+'} ${size === 1 ? '' : `${size} `}${variable}`;
  });
  return words.length === 0 ? '0 C' : wrapped(words);
}

function wrapped(words: readonly string[]): string {
  const gapBefore = (index: number) => (index % TERMS_PER_LINE === 0 ? '\n   ' : ' ');
  return words.map((word, index) => (index === 0 ? word : gapBefore(index) + word)).join('');
}
