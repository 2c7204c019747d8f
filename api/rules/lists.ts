import { localTime } from '../../platform/calendar/dates.ts';
import type { Rule } from '../../prisma/generated/client.ts';
import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { rowsBy } from '../graphql/loaders.ts';
import { WorkerType } from '../workers/types.ts';
import { notEndedBy } from './records.ts';
import { ruleById, RuleType } from './types.ts';

const rulesByWorker = rowsBy(
  ({ about }: { about: string | null; rule: Rule }) => about,
  async (db, ids) => {
    const rules = await db.rule.findMany({
      where: { OR: [{ workerId: { in: ids } }, { otherWorkerId: { in: ids } }] },
      orderBy: { id: 'asc' },
    });
    return rules.flatMap((rule) =>
      [rule.workerId, rule.otherWorkerId].map((about) => ({ about, rule })),
    );
  },
);

builder.objectField(WorkerType, 'rules', (t) =>
  t.field({
    description: 'The rules that name them, ended ones too, oldest first.',
    type: [RuleType],
    resolve: async ({ centreId, id }, _args, context) =>
      (await rulesByWorker(context, centreId, id)).map(({ rule }) => rule),
  }),
);

builder.objectFields(CentreType, (t) => ({
  rules: t.field({
    description: 'Its rules, oldest first.',
    type: [RuleType],
    args: {
      includeEnded: t.arg.boolean({ description: 'Also ended ones.', defaultValue: false }),
    },
    resolve(centre, { includeEnded }, context) {
      const notEnded = notEndedBy(localTime(centre).date);
      return context.read(centre.id, (db) =>
        db.rule.findMany({ where: includeEnded ? {} : notEnded, orderBy: { id: 'asc' } }),
      );
    },
  }),
  rule: t.field({
    description: 'One of its rules.',
    type: RuleType,
    nullable: true,
    args: { id: t.arg.id({ description: "The rule's id.", required: true }) },
    resolve: (centre, { id }, context) => ruleById(context, centre.id, id),
  }),
}));
