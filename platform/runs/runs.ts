import type { Prisma, Run, RunQueue } from '../../prisma/generated/client.ts';
import type { AnswerTo, Progress, Question } from '../../solver/index.ts';
import type { Change } from '../centres/change.ts';
import { toJson } from '../database.ts';

export const underWay = { status: { in: ['QUEUED', 'RUNNING'] } } satisfies Prisma.RunWhereInput;

export function isUnderWay({ status }: Pick<Run, 'status'>): boolean {
  return status === 'QUEUED' || status === 'RUNNING';
}

/** What a run stores while it searches. */
export interface RunProgress {
  readonly latest: Progress;
  readonly history: readonly Pick<Progress, 'seconds' | 'best' | 'bound'>[];
}

export interface RunRequest {
  readonly queue: RunQueue;
  readonly question: Question;
  readonly seconds: number;
  readonly lineId?: string;
  readonly date?: string;
}

const runsPerCentre: Record<RunQueue, number> = { MORNING: 500, DESIGN: 20 };

export class TooManyRuns extends Error {
  readonly maximum: number;

  constructor(maximum: number) {
    super(`The centre has ${maximum} searches under way. Wait for one to end, or cancel one.`);
    this.maximum = maximum;
  }
}

/** Freezes a question into a run, which is queued once the change commits. */
export async function startRun(change: Change, { question, ...request }: RunRequest): Promise<Run> {
  const { queue } = request;
  const ahead = await change.db.run.count({ where: { queue, ...underWay } });
  if (ahead >= runsPerCentre[queue]) throw new TooManyRuns(runsPerCentre[queue]);
  const run = await change.db.run.create({
    data: {
      ...request,
      centreId: change.centre.id,
      kind: question.kind,
      question: toJson(question),
    },
  });
  change.enqueue({ ...run, ahead });
  change.announce('RUNS');
  return run;
}

/** Stops a run. One that has started ends a moment later, with its best so far. */
export async function cancelRun(change: Change, id: string): Promise<void> {
  await change.db.run.updateMany({
    where: { id, status: 'QUEUED' },
    data: { status: 'CANCELLED', endedAt: new Date() },
  });
  await change.db.run.updateMany({
    where: { id, status: 'RUNNING' },
    data: { cancelRequested: true },
  });
  change.interrupt(id);
  change.announce('RUNS');
}

/** Ends runs whose answers are no longer wanted. */
export async function replaceRuns(change: Change, runs: readonly Pick<Run, 'id' | 'status'>[]) {
  if (runs.length === 0) return;
  const id = { in: runs.map((run) => run.id) };
  await change.db.run.updateMany({ where: { id }, data: { replaced: true } });
  await change.db.run.updateMany({
    where: { id, ...underWay },
    data: { status: 'CANCELLED', endedAt: new Date() },
  });
  for (const run of runs.filter(isUnderWay)) change.interrupt(run.id);
  change.announce('RUNS');
}

export function questionOf(run: Pick<Run, 'question'>): Question {
  return run.question as unknown as Question;
}

export function progressOf(run: Pick<Run, 'progress'>): RunProgress | null {
  return run.progress as unknown as RunProgress | null;
}

type QuestionOfKind<K> = Extract<Question, { kind: K }>;

/** A run's question and answer, if it is of the given kind. */
export function contentsOf<K extends Question['kind']>(
  run: Pick<Run, 'kind' | 'question' | 'answer'>,
  kind: K,
) {
  if (run.kind !== kind) return null;
  return {
    question: run.question as unknown as QuestionOfKind<K>,
    answer: run.answer as unknown as AnswerTo<QuestionOfKind<K>> | null,
  };
}
