import { changeCentre, type Change } from '../../../platform/centres/change.ts';
import { permits, type Permission } from '../../../platform/centres/permissions.ts';
import { followCrews } from '../../../platform/days/rebalance.ts';
import { CentreType } from '../../centres/types.ts';
import { builder } from '../../graphql/builder.ts';
import { ApiError, Refusal } from '../../graphql/errors.ts';
import { mutation } from '../../graphql/mutation.ts';
import { inTurn } from '../../graphql/turns.ts';
import { LineType } from '../../lines/types.ts';
import { importFields, readSource } from './inputs.ts';
import { faultsOf } from './obstacles.ts';
import { PreviewType } from './preview-types.ts';
import { fingerprintOf, previewImport, type Preview } from './preview.ts';
import { store } from './store.ts';

const PreviewInput = builder.inputType('ImportPreviewInput', {
  description: 'The input of `importPreview`, which `lineImport` takes too.',
  fields: importFields,
});

builder.objectField(CentreType, 'importPreview', (t) =>
  t.field({
    description: 'Reads a file and says what `lineImport` would do with it. It stores nothing.',
    access: 'line:write',
    type: PreviewType,
    args: { input: t.arg({ description: 'What to import.', type: PreviewInput, required: true }) },
    async resolve(centre, { input }, context) {
      const { roles } = context.require(centre.id, 'line:write');
      const can = (permission: Permission) => permits(roles, permission);
      try {
        const reading = await readSource(input);
        return await context.read(centre.id, (db) =>
          previewImport({ db, centre, can }, reading, input),
        );
      } catch (error) {
        throw error instanceof Refusal ? new ApiError('BAD_USER_INPUT', error.message) : error;
      }
    },
  }),
);

// Not a centreMutation: the file is read first, so that the centre's other changes need not wait.
mutation('lineImport', {
  description: 'Creates or updates a line from a file, as `importPreview` shows it.',
  access: 'line:write',
  input: (t) => ({
    centreId: t.id({ description: 'The centre to change.', required: true }),
    ...importFields(t),
    fingerprint: t.string({ description: "The preview's. It is needed to update a line." }),
  }),
  returns: { line: LineType },
  async resolve(context, { centreId, fingerprint = null, ...input }) {
    const actor = context.require(centreId, 'line:write');
    const reading = await readSource(input);
    const options = { centreId, action: 'lineImport', actor };
    return inTurn(centreId, () =>
      changeCentre(context.platform, options, async (change) => ({
        line: await carryOut(change, await previewImport(change, reading, input), fingerprint),
      })),
    );
  },
});

async function carryOut(change: Change, preview: Preview, fingerprint: string | null) {
  const { reading, proposal, obstacles, records } = preview;
  if (!proposal) throw new Refusal(...faultsOf(reading));
  if (obstacles.length > 0) throw new Refusal(...obstacles);
  if (fingerprint !== fingerprintOf(records)) throw unseenState(preview.name, fingerprint);

  const { line, workerIds } = await store(change.db, change.centre.id, preview, proposal);
  const { tasks, times, rules } = proposal;
  const details = {
    name: line.name,
    format: reading.format,
    addedTasks: tasks.added.length,
    changedTasks: tasks.changed.length,
    removedTasks: tasks.removed.length,
    changedTimes: times.length,
    changedRules: rules.length,
  };
  change.audit({ lineId: line.id, workerIds, details });
  change.announce('LINES', 'WORKERS', 'TIMES', 'RULES');
  await followCrews(change);
  return line;
}

function unseenState(name: string, fingerprint: string | null): Refusal {
  const [code, message] =
    fingerprint === null
      ? ['PREVIEW_NEEDED', `The line "${name}" exists. To update it, give a preview's fingerprint.`]
      : ['CHANGED_MEANWHILE', `Somebody has changed "${name}" since the preview. Look again.`];
  return new Refusal({ code, message, field: ['fingerprint'], values: { name } });
}
