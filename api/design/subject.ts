import { localTime } from '../../platform/calendar/dates.ts';
import type { Change } from '../../platform/centres/change.ts';
import { freezeProblem, isEmployed, loadLines } from '../../platform/problems/freeze.ts';
import { isInForce } from '../../platform/problems/rules.ts';
import { findLoop } from '../../solver/index.ts';
import { found } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { changesOf, withScenario, type ScenarioChanges, type TimeChange } from './scenario.ts';

/** A line with the rules in force today and nobody absent. The crew is its own, unless given. */
export async function liveProblem(change: Change, lineId: string, crew?: readonly string[] | null) {
  const { db, centre } = change;
  const today = localTime(centre).date;
  const line = found((await loadLines(db, { id: lineId }))[0], 'lineId');
  const workers = await db.worker.findMany({
    where: crew ? { id: { in: [...crew] } } : { homeLineId: lineId },
    orderBy: { name: 'asc' },
  });
  const crewIds = workers.filter((worker) => crew ?? isEmployed(worker, today)).map(({ id }) => id);
  const rules = await db.rule.findMany({ orderBy: { id: 'asc' } });
  return freezeProblem(
    line,
    crewIds,
    rules.filter((rule) => isInForce(rule, today)),
  );
}

export async function scenarioProblem(
  change: Change,
  lineId: string,
  changes: ScenarioChanges,
  times: readonly TimeChange[],
) {
  const problem = withScenario(
    await liveProblem(change, lineId, changes.workerIds),
    changes,
    times,
  );
  const loop = findLoop(problem.tasks);
  if (!loop) return problem;
  const stored = await change.db.task.findMany({ where: { lineId } });
  const named = [...stored, ...changes.addedTasks];
  const tasks = loop.map((id) => named.find((task) => task.id === id)?.name).join(', ');
  const message = `In this scenario, these tasks wait for each other in a loop: ${tasks}.`;
  throw new Refusal({ code: 'SCENARIO_LOOP', field: ['addedTasks'], message, values: { tasks } });
}

export interface SubjectInput {
  readonly lineId: string;
  readonly scenarioId?: string | null;
  readonly workerIds?: readonly string[] | null;
}

export type Subject = Awaited<ReturnType<typeof subjectOf>>;

/** What a study is about: a line or a scenario of it, with a crew. */
export async function subjectOf(change: Change, { lineId, scenarioId, workerIds }: SubjectInput) {
  await expectWorkers(change, workerIds ?? [], 'workerIds');
  const scenario =
    scenarioId == null
      ? null
      : found(
          await change.db.scenario.findFirst({
            where: { id: scenarioId, lineId },
            include: { times: true },
          }),
          'scenarioId',
        );
  const changes = scenario && changesOf(scenario);
  const problem = changes
    ? await scenarioProblem(
        change,
        lineId,
        { ...changes, workerIds: workerIds ?? changes.workerIds },
        scenario.times,
      )
    : await liveProblem(change, lineId, workerIds);
  if (problem.tasks.length === 0) {
    throw new Refusal({ code: 'NO_TASKS', field: ['lineId'], message: 'The line has no tasks.' });
  }
  if (problem.workers.length === 0) {
    throw new Refusal({
      code: 'NO_CREW',
      field: ['workerIds'],
      message: 'Choose at least one worker.',
    });
  }
  return { lineId, scenario, problem };
}

export async function expectWorkers({ db }: Change, ids: readonly string[], field: string) {
  const distinct = [...new Set(ids)];
  const count = await db.worker.count({ where: { id: { in: distinct } } });
  found(count === distinct.length ? count : null, field);
}
