import { isWorkingDay, localTime } from '../../platform/calendar/dates.ts';
import { loadDay, type Day, type LineDay } from '../../platform/days/day.ts';
import { needsPreparing } from '../../platform/days/rebalance.ts';
import { loanProposal } from '../../platform/days/lending.ts';
import type { DayRecords } from '../../platform/days/records.ts';
import { expectedOutput, isPublishable } from '../../platform/days/standing.ts';
import { topics } from '../../platform/events/event.ts';
import { isUnderWay } from '../../platform/runs/runs.ts';
import type { Centre } from '../../prisma/generated/client.ts';
import { CentreType, readCentre } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import type { Context } from '../graphql/context.ts';
import { changeOf, watchCentre } from '../graphql/watch.ts';
import { LineType } from '../lines/types.ts';
import { RuleType } from '../rules/types.ts';
import { RunType } from '../runs/types.ts';
import { LoanProposalType } from './loan-types.ts';
import { PeriodType } from './period-type.ts';
import { WorkerDayType } from './worker-day-type.ts';

const LineDayType = builder.objectRef<LineDay & { records: DayRecords }>('LineDay').implement({
  description: "One line's shift.",
  fields: (t) => ({
    line: t.expose('line', { description: 'The line, with its `dailyTarget`.', type: LineType }),
    periods: t.field({
      description: 'In order. None for a line without tasks; of a past day, the published ones.',
      type: [PeriodType],
      resolve: ({ periods, records }) => periods.map((period) => ({ ...period, records })),
    }),
    expectedOutput: t.float({
      description: 'Whole units from the plans on show.',
      resolve: ({ periods }) => periods.reduce((sum, period) => sum + expectedOutput(period), 0),
    }),
    publishablePlanIds: t.idList({
      description: 'The plans on show that `planPublish` can take.',
      resolve: ({ periods }) =>
        periods.flatMap((period) =>
          period.shown && isPublishable(period.shown, period) ? period.shown.id : [],
        ),
    }),
    isSearching: t.boolean({
      description: 'Whether new proposals are on their way.',
      resolve: ({ run }) => run !== null && isUnderWay(run),
    }),
    run: t.expose('run', { description: 'Its latest search.', type: RunType, nullable: true }),
  }),
});

const DayType = builder.objectRef<Day>('Day').implement({
  description: "Who is where on one day, and each line's plans.",
  fields: (t) => ({
    date: t.field({ description: 'The day.', type: 'Date', resolve: (day) => day.records.date }),
    isWorkingDay: t.boolean({
      description: 'Whether the centre is open. A closed day can be planned all the same.',
      resolve: ({ records }) => isWorkingDay(records.centre, records.date),
    }),
    isOver: t.boolean({
      description: 'Whether it is before today. Its plans can then no longer be changed.',
      resolve: ({ records }) => records.isOver,
    }),
    needsPreparing: t.boolean({
      description: 'Whether `dayPrepare` would start or end a search.',
      resolve: needsPreparing,
    }),
    workers: t.field({
      description: 'All who belong to the centre on that day, by name.',
      type: [WorkerDayType],
      resolve: (day) => day.people.map((person) => ({ ...person, day })),
    }),
    lines: t.field({
      description: 'The lines that are not archived, by name.',
      type: [LineDayType],
      resolve: ({ lines, records }) => lines.map((line) => ({ ...line, records })),
    }),
    rulesSetAside: t.field({
      description: 'Rules that do not apply on this day.',
      type: [RuleType],
      resolve: ({ records }) => records.rulesSetAside,
    }),
    loanProposal: t.field({
      description: 'Loans that would help a line that is stopped or short of its target.',
      type: LoanProposalType,
      nullable: true,
      resolve: loanProposal,
    }),
    isSearchingLoans: t.boolean({
      description: 'Whether a proposal of loans may be on its way.',
      resolve: ({ records }) =>
        records.runs.some((run) => run.kind === 'LENDING' && isUnderWay(run)),
    }),
  }),
});

/** It keeps one operation to two weeks of days. */
const COST_OF_A_DAY = 20_000;

function readDay(context: Context, centre: Centre, date?: string | null): Promise<Day> {
  context.spend(COST_OF_A_DAY);
  return context.read(centre.id, (db) => loadDay(db, centre, date ?? localTime(centre).date));
}

const dateArg = { description: 'Today at the centre, unless given.', type: 'Date' } as const;

builder.objectField(CentreType, 'day', (t) =>
  t.field({
    description: 'One of its days.',
    type: DayType,
    args: { date: t.arg(dateArg) },
    resolve: (centre, { date }, context) => readDay(context, centre, date),
  }),
);

builder.subscriptionField('dayUpdated', (t) =>
  t.field({
    description: 'A day as it is now, and again after each change in the centre.',
    access: 'centre:read',
    type: DayType,
    args: {
      centreId: t.arg.id({ description: 'The centre to follow.', required: true }),
      date: t.arg(dateArg),
    },
    subscribe: (_root, { centreId, date }, context) =>
      watchCentre(context, centreId, changeOf(centreId, topics), async () =>
        readDay(context, await readCentre(context, centreId), date),
      ),
    resolve: (day) => day,
  }),
);
