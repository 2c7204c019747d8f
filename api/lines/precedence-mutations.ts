import { builder } from '../graphql/builder.ts';
import { expectVersion } from '../graphql/checks.ts';
import { centreMutation, type InputFields } from '../graphql/mutation.ts';
import { editPrecedences, type Precedence } from './precedences.ts';
import { expectWithinLimit, findLine, findTask, reviseLine } from './records.ts';
import { LineType } from './types.ts';

const precedenceFields = (t: InputFields) => ({
  beforeId: t.id({ description: 'The task that is done first.', required: true }),
  afterId: t.id({ description: 'The task that waits for it, on the same line.', required: true }),
});

const lineFields = (t: InputFields) => ({
  lineId: t.id({ description: 'The line.', required: true }),
  version: t.int({ description: "The line's version that was read.", required: true }),
});

const PrecedenceInput = builder.inputType('PrecedenceInput', {
  description: 'One task that must be done before another.',
  fields: precedenceFields,
});

function precedenceMutation(
  name: string,
  description: string,
  edit: (current: readonly Precedence[], precedence: Precedence) => readonly Precedence[],
) {
  centreMutation(name, {
    description,
    access: 'line:write',
    input: precedenceFields,
    returns: { line: LineType },
    async resolve(change, precedence) {
      const before = await findTask(change.db, precedence.beforeId, 'beforeId');
      const after = await findTask(change.db, precedence.afterId, 'afterId');
      await editPrecedences(change, after.lineId, 'beforeId', (all) => edit(all, precedence));
      const details = { before: before.name, after: after.name };
      return { line: await reviseLine(change, after.lineId, details) };
    },
  });
}

precedenceMutation(
  'precedenceAdd',
  'Makes one task wait for another. A loop is refused as PRECEDENCE_LOOP, and named.',
  (current, added) => [...current, added],
);

precedenceMutation('precedenceRemove', 'Ends a precedence, if it exists.', (current, removed) =>
  current.filter(
    ({ beforeId, afterId }) => beforeId !== removed.beforeId || afterId !== removed.afterId,
  ),
);

centreMutation('precedencesReplace', {
  description: "Replaces all of a line's precedences.",
  access: 'line:write',
  input: (t) => ({
    ...lineFields(t),
    precedences: t.field({ description: 'The new ones.', type: [PrecedenceInput], required: true }),
  }),
  returns: { line: LineType },
  async resolve(change, { lineId, version, precedences }) {
    expectWithinLimit('precedences', precedences.length);
    expectVersion(await findLine(change.db, lineId), version);
    await editPrecedences(change, lineId, 'precedences', () => precedences);
    return { line: await reviseLine(change, lineId, { count: precedences.length }) };
  },
});

centreMutation('lineChain', {
  description: "Replaces a line's precedences by one chain of its tasks in their listed order.",
  access: 'line:write',
  input: lineFields,
  returns: { line: LineType },
  async resolve(change, { lineId, version }) {
    expectVersion(await findLine(change.db, lineId), version);
    await editPrecedences(change, lineId, 'lineId', (_current, tasks) =>
      tasks.flatMap(({ id: beforeId }, index) => {
        const next = tasks[index + 1];
        return next ? [{ beforeId, afterId: next.id }] : [];
      }),
    );
    return { line: await reviseLine(change, lineId, {}) };
  },
});
