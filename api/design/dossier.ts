import type { Db } from '../../platform/database.ts';
import { ruleOf } from '../../platform/problems/rules.ts';
import { contentsOf } from '../../platform/runs/runs.ts';
import type { Run, Study } from '../../prisma/generated/client.ts';
import { workersOf, type Plan, type Rule } from '../../solver/index.ts';
import { namedTerms, type Names } from '../rules/named-rules.ts';
import { changesOf, type AddedTask } from './scenario.ts';
import { addedTasksOf, problemStudiedBy } from './study.ts';

/** What scenarios and studies hold on one worker, for the export of their records. */
export async function designDossierOf(db: Db, names: Names, workerId: string) {
  return {
    ...(await inScenarios(db, names, workerId)),
    studies: await inStudies(db, names, workerId),
  };
}

const withAdded = (names: Names, tasks: readonly AddedTask[]): Names =>
  new Map([...names, ...tasks.map(({ id, name }) => [id, name] as const)]);

const rulesAbout = (workerId: string, rules: readonly Rule[], names: Names) =>
  rules.filter((rule) => workersOf(rule).includes(workerId)).map((rule) => namedTerms(rule, names));

async function inScenarios(db: Db, centreNames: Names, workerId: string) {
  const saved = await db.rule.findMany();
  const scenarios = await db.scenario.findMany({
    include: { times: { where: { workerId } } },
    orderBy: { id: 'asc' },
  });
  const parts = scenarios.map((scenario) => {
    const { addedTasks, rules, droppedRuleIds } = changesOf(scenario);
    const names = withAdded(centreNames, addedTasks);
    const place = { scenario: scenario.name, line: names.get(scenario.lineId) };
    const changed = (change: 'ADDED' | 'DROPPED', some: readonly Rule[]) =>
      rulesAbout(workerId, some, names).map((terms) => ({ ...place, change, ...terms }));
    const dropped = saved.filter(({ id }) => droppedRuleIds.includes(id)).map(ruleOf);
    return {
      times: scenario.times.map(({ taskId, seconds }) => ({
        ...place,
        task: names.get(taskId) ?? null,
        seconds,
      })),
      rules: [...changed('ADDED', rules), ...changed('DROPPED', dropped)],
    };
  });
  return {
    scenarioTimes: parts.flatMap(({ times }) => times),
    scenarioRules: parts.flatMap(({ rules }) => rules),
  };
}

async function inStudies(db: Db, names: Names, workerId: string) {
  const ids = await db.$queryRaw<{ id: string }[]>`
    SELECT "Study".id FROM "Study" JOIN "Run" ON "Run".id = "runId"
    WHERE strpos(question::text, ${workerId}) > 0 ORDER BY "Study".id`;
  const parts = [];
  // One at a time, as a frozen problem can be megabytes.
  for (const where of ids) {
    const study = await db.study.findUniqueOrThrow({ where, include: { run: true } });
    parts.push(inStudy(study, withAdded(names, addedTasksOf(study)), workerId));
  }
  return parts;
}

function inStudy({ label, run }: Study & { run: Run }, names: Names, workerId: string) {
  const nameOf = (id: string | null) => names.get(id ?? '') ?? null;
  const { tasks, workers, rules } = problemStudiedBy(run);
  const times = workers.find(({ id }) => id === workerId)?.times;
  const fragility = contentsOf(run, 'FRAGILITY')?.answer;
  const absence = fragility?.absences.find(({ away }) => away.includes(workerId));
  return {
    createdAt: run.createdAt,
    kind: run.kind,
    line: nameOf(run.lineId),
    scenario: label,
    taskTimes: times
      ? tasks.map(({ id }, place) => ({ task: nameOf(id), seconds: times[place] ?? null }))
      : [],
    rules: rulesAbout(workerId, rules, names),
    stations: plansOf(run)
      .flatMap(({ stations }) => stations)
      .filter((station) => station.workers.includes(workerId))
      .map((own) => ({ station: own.number, tasks: own.tasks.map(nameOf), seconds: own.time })),
    lineWithoutThem: absence
      ? {
          stops: absence.status === 'INFEASIBLE',
          cycleTime: absence.cycleTime,
          uncoveredTasks: absence.uncoveredTasks.map(nameOf),
        }
      : null,
    training: (fragility?.training ?? [])
      .filter(({ worker }) => worker === workerId)
      .map(({ task, seconds }) => ({ task: nameOf(task), seconds })),
  };
}

function plansOf(run: Run): Plan[] {
  return [
    contentsOf(run, 'PLAN')?.answer?.plan,
    ...(contentsOf(run, 'ROTATION')?.answer?.periods ?? []),
    ...(contentsOf(run, 'CREW_SIZES')?.answer?.sizes.map(({ plan }) => plan) ?? []),
  ].flatMap((plan) => plan ?? []);
}
