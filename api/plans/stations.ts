import type { Plan, TimedStation } from '../../solver/index.ts';
import { builder } from '../graphql/builder.ts';
import { taskById, TaskType } from '../lines/task-types.ts';
import { workerById, WorkerType } from '../workers/types.ts';

/** The solver knows no centre, but the ids in its answers are looked up in one. */
export type InCentre<T> = T & { readonly centreId: string };

export function stationsIn(centreId: string, { stations }: Plan): InCentre<TimedStation>[] {
  return stations.map((station) => ({ ...station, centreId }));
}

export function unitsPerHour(cycleTime: number | null): number | null {
  return cycleTime ? 3600 / cycleTime : null;
}

export const StationType = builder.objectRef<InCentre<TimedStation>>('Station').implement({
  description: 'Who does what at one place on a line.',
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'Its physical place. Places may stay empty.' }),
    time: t.exposeFloat('time', { description: 'Seconds per unit.' }),
    workerIds: t.exposeIDList('workers', {
      description: 'Several share the work on alternate units.',
    }),
    taskIds: t.exposeIDList('tasks', { description: 'In an order in which they can be done.' }),
    workers: t.field({
      description: 'The workers of `workerIds`, without any who have been erased.',
      type: [WorkerType],
      resolve: ({ centreId, workers }, _args, context) =>
        workerById.many(context, centreId, workers),
    }),
    tasks: t.field({
      description: 'The tasks of `taskIds`.',
      type: [TaskType],
      resolve: ({ centreId, tasks }, _args, context) => taskById.many(context, centreId, tasks),
    }),
  }),
});
