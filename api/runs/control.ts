import { cancelRun } from '../../platform/runs/runs.ts';
import { builder } from '../graphql/builder.ts';
import { expectPermission, found } from '../graphql/checks.ts';
import { ApiError } from '../graphql/errors.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { changeOf, watchCentre, type Wakes } from '../graphql/watch.ts';
import { runById, RunType } from './types.ts';

centreMutation('runCancel', {
  description: 'Stops a run. One that has started ends a moment later, with its best so far.',
  access: 'design:write',
  input: (t) => ({ runId: t.id({ description: 'The run to stop.', required: true }) }),
  returns: { run: RunType },
  async resolve(change, { runId: id }) {
    const { date, lineId } = found(await change.db.run.findUnique({ where: { id } }), 'runId');
    if (date !== null) expectPermission(change, 'plan:write');
    await cancelRun(change, id);
    change.audit({ lineId });
    return { run: await change.db.run.findUnique({ where: { id } }) };
  },
});

builder.subscriptionField('runUpdated', (t) =>
  t.field({
    description: 'A run as it is now, and again as it finds better results and as it ends.',
    access: 'centre:read',
    type: RunType,
    args: {
      centreId: t.arg.id({ description: "The run's centre.", required: true }),
      runId: t.arg.id({ description: 'The run to follow.', required: true }),
    },
    subscribe(_root, { centreId, runId }, context) {
      const changesRuns = changeOf(centreId, ['RUNS']);
      const wakes: Wakes = (event) =>
        event.kind === 'progress' ? event.runId === runId : changesRuns(event);
      return watchCentre(context, centreId, wakes, async () => {
        const run = await runById(context, centreId, runId);
        if (!run) throw new ApiError('NOT_FOUND', 'There is no such run in this centre.');
        return run;
      });
    },
    resolve: (run) => run,
  }),
);
