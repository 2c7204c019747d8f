import { hoursOf } from '../../platform/calendar/absences.ts';
import { covers } from '../../platform/calendar/stretch.ts';
import type { Day } from '../../platform/days/day.ts';
import { withoutPlace, type NoPlace, type NoPlaceReason } from '../../platform/days/no-place.ts';
import {
  rulesAgainstLoan,
  type Stay,
  type StayKind,
  type WorkerDay,
} from '../../platform/days/whereabouts.ts';
import { hasTimesOn } from '../../platform/problems/freeze.ts';
import { AbsenceType } from '../absences/types.ts';
import { builder } from '../graphql/builder.ts';
import { describedEnum } from '../graphql/enums.ts';
import { stretchFields } from '../plans/stretch-fields.ts';
import { RuleType } from '../rules/types.ts';
import { WorkerType } from '../workers/types.ts';

const StayKindType = describedEnum<StayKind>('StayKind', 'Where a worker is.', {
  AWAY: 'Absent.',
  HOME: 'On their home line.',
  LENT: 'On another line.',
  LEFT_OFF: 'Present, but left off the lines.',
  NO_LINE: 'Present, with no home line.',
});

const StayType = builder.objectRef<Stay>('Stay').implement({
  description: 'Where a worker is for a stretch of the shift.',
  fields: (t) => ({
    ...stretchFields(t),
    kind: t.expose('kind', { description: 'Where.', type: StayKindType }),
    lineId: t.exposeID('lineId', { description: 'The line, if on one.', nullable: true }),
  }),
});

const NoPlaceReasonType = describedEnum<NoPlaceReason>('NoPlaceReason', 'Why without a station.', {
  NO_LINE: 'They have no home line.',
  LEFT_OFF: 'They were left off the lines.',
  LINE_STOPPED: 'Their line has no plan.',
  NO_TIMES: 'They have no time for any task of their line.',
  NOT_IN_PLAN: 'Not everyone must work on their line, and its plan does without them.',
});

const NoPlaceType = builder.objectRef<NoPlace>('NoPlace').implement({
  description: 'A stretch in which a worker is present, but has no station.',
  fields: (t) => ({
    ...stretchFields(t),
    reason: t.expose('reason', { description: 'Why.', type: NoPlaceReasonType }),
  }),
});

interface WorkerInDay extends WorkerDay {
  readonly day: Day;
}

function absencesOf({ day, worker }: WorkerInDay) {
  return day.records.absences.filter(({ workerId }) => workerId === worker.id);
}

export const WorkerDayType = builder.objectRef<WorkerInDay>('WorkerDay').implement({
  description: "One worker's shift.",
  fields: (t) => ({
    worker: t.expose('worker', { description: 'The worker.', type: WorkerType }),
    isAway: t.boolean({
      description: 'Whether an absence covers the whole shift.',
      resolve: (person) =>
        absencesOf(person).some((absence) => covers(hoursOf(absence), person.day.records.shift)),
    }),
    absences: t.field({
      description: 'Those that occur on the day.',
      type: [AbsenceType],
      resolve: absencesOf,
    }),
    stays: t.expose('stays', { description: 'The whole shift, in order.', type: [StayType] }),
    withoutPlace: t.field({
      description: 'When they have no station in the plans on show.',
      type: [NoPlaceType],
      resolve: (person) => withoutPlace(person.day, person),
    }),
    ableLineIds: t.idList({
      description: 'The lines on which they have a time for some task.',
      resolve: ({ day, worker }) =>
        day.records.lines.filter((line) => hasTimesOn(line, worker.id)).map(({ id }) => id),
    }),
    rulesAgainstLoan: t.field({
      description:
        'Required rules that a loan for the shift would drop, which takes a psychologist.',
      type: [RuleType],
      resolve: ({ day: { records, people }, worker }) =>
        rulesAgainstLoan(records.rules, people, worker, records.shift),
    }),
  }),
});
