import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { addDays } from '../../platform/calendar/dates.ts';
import type { PrismaClient } from '../../prisma/generated/client.ts';
import { THREADS_PER_RUN } from '../../worker/job-runner.ts';
import { decimal, duration, table, type Cell } from '../report/markdown.ts';
import { median, percentile, sum } from '../report/statistics.ts';
import type { Case, Suite } from '../suite.ts';
import { searchesEnd, seedCentres } from './centres.ts';
import { withInstallation, type Installation, type Topology } from './installation.ts';
import { Supervisor } from './supervisor.ts';

const MINUTE_MS = 60_000;
const TAPS = 10;
const TAP_INTERVAL_MS = 1000;
const FLOODING_REQUESTS = 30;

const secondsSince = (start: number) => (performance.now() - start) / 1000;

/** Does the work for each item at even intervals, whether or not the one before has ended. */
function paced<T, R>(items: readonly T[], interval: number, work: (item: T) => Promise<R>) {
  return Promise.all(items.map((item, index) => sleep(index * interval).then(() => work(item))));
}

/** The seconds from a change until its page shows the ends of the lines' new searches. */
async function timeToPlans(page: Supervisor, lines: number, name: string, input = {}) {
  const earlier = new Set(page.lines.map(({ run }) => run?.id));
  const started = performance.now();
  const seen = page.sees(
    (now) =>
      now.filter(({ run, isSearching }) => !isSearching && !earlier.has(run?.id)).length >= lines,
  );
  const [seconds] = await Promise.all([
    seen.then(() => secondsSince(started)),
    page.change(name, { date: page.seat.date, ...input }),
  ]);
  return seconds;
}

/** The whole machine's, without this process's, which plays the browsers. */
function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  const busy = sum(cpus().map(({ times }) => times.user + times.nice + times.sys + times.irq));
  return busy / 1000 - (user + system) / 1e6;
}

/** On every line the first by name is away, so that yesterday's plan will not do. */
function markOneAwayPerLine(db: PrismaClient, date: string) {
  return db.$executeRaw`
    INSERT INTO "Absence" (id, "centreId", "workerId", "startsOn", "endsOn")
    SELECT DISTINCT ON ("homeLineId") gen_random_uuid(), "centreId", id, ${date}, ${date}
    FROM "Worker" ORDER BY "homeLineId", name`;
}

/** Lines that lack exactly one finished search with one result on show, and results held twice. */
async function countMishaps(db: PrismaClient, date: string) {
  const [counts] = await db.$queryRaw<[{ lost: number; doubled: number }]>`
    SELECT count(*) FILTER (WHERE runs = 0 OR results = 0)::int AS lost,
      count(*) FILTER (WHERE runs > 1 OR results > 1 OR fastest > 1)::int AS doubled
    FROM "Line" line,
      LATERAL (SELECT count(*) AS runs FROM "Run" WHERE ("centreId", "lineId", date, status)
        = (line."centreId", line.id, ${date}, 'FINISHED')) run,
      LATERAL (SELECT count(*) AS impasses FROM "Impasse" WHERE ("centreId", "lineId", date)
        = (line."centreId", line.id, ${date})) impasse,
      LATERAL (SELECT count(*) FILTER (WHERE chosen) + impasses AS results,
          count(*) FILTER (WHERE kind = 'FASTEST') AS fastest
        FROM "Plan" WHERE ("centreId", "lineId", date) = (line."centreId", line.id, ${date})) plan`;
  return counts;
}

/** Every centre prepares its day, one after another within a minute. */
async function rush(installation: Installation, pages: readonly Supervisor[], date: string) {
  const { db } = installation;
  const spent = async () => ({
    machine: processorSeconds(),
    own: await installation.counter('process_cpu_seconds_total'),
  });
  for (const page of pages) page.readings.length = 0;
  const [started, before] = [performance.now(), await spent()];
  const toPlans = await paced(pages, MINUTE_MS / pages.length, (page) =>
    timeToPlans(page, page.lines.length, 'DayPrepare'),
  );
  await searchesEnd(db);
  const [seconds, after] = [secondsSince(started), await spent()];
  return {
    seconds,
    toPlans,
    readings: pages.flatMap(({ readings }) => readings),
    machineSeconds: (after.machine - before.machine) / pages.length,
    ownSeconds: (after.own - before.own) / pages.length,
    runs: await db.run.count({ where: { date } }),
    ...(await countMishaps(db, date)),
  };
}

/** Centres in turn have their first line searched afresh. */
function rebalanceSome(pages: readonly Supervisor[]): Promise<number[]> {
  return paced(pages.slice(0, TAPS), TAP_INTERVAL_MS, (page) =>
    timeToPlans(page, 1, 'LineRebalance', { lineId: page.lines[0]?.line.id }),
  );
}

/** Does the work while one centre fills the design queue, and prepares day after day. */
async function duringFlood<T>(page: Supervisor, work: () => Promise<T>): Promise<T> {
  const study = { lineId: page.lines[0]?.line.id, periods: 20, outputLoss: 10, timeLimit: 60 };
  while ((await page.attempt('RotationStudyStart', study)).length === 0);
  const end = new AbortController();
  let days = 0;
  const requests = Array.from({ length: FLOODING_REQUESTS }, async () => {
    while (!end.signal.aborted) {
      await page.attempt('DayPrepare', { date: addDays(page.seat.date, 1 + (days++ % 365)) });
    }
  });
  const result = sleep(2000).then(work);
  await Promise.all([result.finally(() => end.abort()), ...requests]);
  return result;
}

async function measureLoad(installation: Installation, centres: number) {
  const { url, db } = installation;
  const seats = await seedCentres(installation, centres);
  const pages = seats.map((seat) => new Supervisor(url, seat));
  const [flooder, ...others] = pages as [Supervisor, ...Supervisor[]];
  const { date } = flooder.seat;
  await markOneAwayPerLine(db, date);
  const [stored] = await db.$queryRaw<[{ plans: number; bytes: number }]>`
    SELECT count(*)::int AS plans, pg_database_size(current_database())::float AS bytes FROM "Plan"`;
  console.error(`${centres} centres are seeded.`);
  const closePages = () => Promise.all(pages.map((page) => page.close()));
  try {
    for (const page of pages) await page.open();
    const morning = await rush(installation, pages, date);
    const quiet = await rebalanceSome(others);
    await searchesEnd(db);
    const flooded = await duringFlood(flooder, () => rebalanceSome(others));
    const errors = await installation.counter('taktful_errors_total');
    await closePages();
    const stopping = performance.now();
    await installation.stop();
    return { ...stored, ...morning, quiet, flooded, errors, stopSeconds: secondsSince(stopping) };
  } finally {
    await closePages();
  }
}

type Measurement = Awaited<ReturnType<typeof measureLoad>>;

const spread = (seconds: readonly number[], percentage = 95) =>
  `${duration(median(seconds))} / ${duration(percentile(seconds, percentage))}`;

const figures: Record<string, (row: Measurement) => Cell> = {
  'Stored plans / size of the database': ({ plans, bytes }) =>
    `${decimal(plans, 0)} / ${decimal(bytes / 1e6, 0, ' MB')}`,
  'Runs, with those for loans': ({ runs }) => decimal(runs, 0),
  'The last run has ended after': ({ seconds }) => duration(seconds),
  'Lines lost / stored twice / errors logged': (row) =>
    [row.lost, row.doubled, row.errors].join(' / '),
  'Readings of Today': ({ readings }) => decimal(readings.length, 0),
  "Today's query, median / 95%": ({ readings }) => spread(readings),
  "Until a centre's five lines show, median / 95%": ({ toPlans }) => spread(toPlans),
  'CPU per centre, Taktful / with its database': ({ ownSeconds, machineSeconds }) =>
    `${duration(ownSeconds)} / ${duration(machineSeconds)}`,
  'One rebalance when quiet, median / slowest': ({ quiet }) => spread(quiet, 100),
  'One rebalance beside a flood, median / slowest': ({ flooded }) => spread(flooded, 100),
  'From SIGTERM to the end, while it searches': ({ stopSeconds }) => duration(stopSeconds),
};

function loadSuite(
  name: string,
  centres: number,
): Suite<Case & { instance: Topology }, Measurement> {
  return {
    name,
    description: `the running product: ${centres} centres rebalance every line within a minute`,
    threads: THREADS_PER_RUN,
    cases: () => (['Default', 'Redis'] as const).map((instance) => ({ instance, limit: 120 })),
    measure: ({ instance }) =>
      withInstallation(instance, (installation) => measureLoad(installation, centres)),
    report: (rows) => ({
      blocks: [
        table(
          [`${centres} centres`, ...rows.map(({ instance }) => instance)],
          Object.entries(figures).map(([title, figure]) => [title, ...rows.map(figure)]),
        ),
      ],
      contradictions: rows
        .filter(({ lost, doubled }) => lost + doubled > 0)
        .map(({ instance }) => `**${instance}: runs were lost or stored twice.**`),
    }),
  };
}

export const load = loadSuite('load', 200);
export const tenthOfLoad = loadSuite('load-tenth', 20);
