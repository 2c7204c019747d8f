import { addDays, localTime } from '../../platform/calendar/dates.ts';
import type { Db } from '../../platform/database.ts';
import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { describedEnum } from '../graphql/enums.ts';
import { ApiError } from '../graphql/errors.ts';
import { workerById, WorkerType } from '../workers/types.ts';
import { ruleById, RuleType } from './types.ts';

const MAX_DAYS = 366;

const kinds = {
  LEFT_OFF: 'A worker who was present was left off their line.',
  SET_ASIDE: 'Staff set a rule aside for the day.',
  GAVE_WAY: 'A published plan does not keep a preferred rule.',
  LAPSED: 'A plan was published although a rule lapsed, as somebody whom it names was missing.',
};

interface Exception {
  readonly centreId: string;
  readonly kind: keyof typeof kinds;
  readonly workerId: string | null;
  readonly ruleId: string | null;
  readonly dates: string[];
}

function exceptionsSince(db: Db, first: string) {
  return db.$queryRaw<Exception[]>`
    WITH occasion AS (
      SELECT "centreId", 'LEFT_OFF' AS kind, "workerId", NULL AS "ruleId", date
        FROM "Placement" WHERE "lineId" IS NULL
      UNION SELECT "centreId", 'SET_ASIDE', NULL, "ruleId", date FROM "Waiver"
      UNION SELECT "centreId", 'GAVE_WAY', NULL, unnest("setAsideRuleIds"), date
        FROM "Plan" WHERE status = 'PUBLISHED'
      UNION SELECT "centreId", 'LAPSED', NULL, unnest("acknowledgedRuleIds"), date
        FROM "Plan" WHERE status = 'PUBLISHED'
    )
    SELECT "centreId", kind, "workerId", "ruleId", array_agg(date ORDER BY date DESC) AS dates
    FROM occasion
    WHERE date >= ${first} AND ("ruleId" IS NULL OR "ruleId" IN (SELECT id FROM "Rule"))
    GROUP BY "centreId", kind, "workerId", "ruleId"
    ORDER BY max(date) DESC, kind, "workerId", "ruleId"`;
}

const KindType = describedEnum('ExceptionKind', 'How a day departed from the usual.', kinds);

const ExceptionType = builder.objectRef<Exception>('Exception').implement({
  description: 'The days on which one worker was left off, or one rule was not applied.',
  fields: (t) => ({
    kind: t.expose('kind', { description: 'What happened.', type: KindType }),
    dates: t.expose('dates', { description: 'The days, newest first.', type: ['Date'] }),
    worker: t.field({
      description: 'For LEFT_OFF.',
      type: WorkerType,
      nullable: true,
      resolve: ({ centreId, workerId }, _args, context) => workerById(context, centreId, workerId),
    }),
    rule: t.field({
      description: 'For the other kinds.',
      type: RuleType,
      nullable: true,
      resolve: ({ centreId, ruleId }, _args, context) => ruleById(context, centreId, ruleId),
    }),
  }),
});

builder.objectField(CentreType, 'exceptions', (t) =>
  t.field({
    description: 'What a psychologist should know of recent and coming days, newest first.',
    type: [ExceptionType],
    args: {
      days: t.arg.int({
        description: `How far to look back, at most ${MAX_DAYS}.`,
        required: true,
        defaultValue: 30,
      }),
    },
    resolve(centre, { days }, context) {
      if (days < 0 || days > MAX_DAYS) {
        throw new ApiError('LIMIT_EXCEEDED', `Look back from 0 to ${MAX_DAYS} days.`);
      }
      const first = addDays(localTime(centre).date, -days);
      return context.read(centre.id, (db) => exceptionsSince(db, first));
    },
  }),
);
