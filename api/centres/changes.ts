import { topics, type Topic } from '../../platform/events/event.ts';
import { builder } from '../graphql/builder.ts';
import { describedEnum } from '../graphql/enums.ts';
import { changeOf, watchCentre } from '../graphql/watch.ts';

const TopicType = describedEnum<Topic>('Topic', "A kind of a centre's data.", {
  CENTRE: 'Its settings.',
  STAFF: 'Members, roles and invitations.',
  WORKERS: 'The people on the lines.',
  LINES: 'Lines, tasks and precedences.',
  TIMES: 'Task times and timings.',
  RULES: 'Rules.',
  ABSENCES: 'Absences.',
  PLANS: "A day's plans, loans and rules set aside.",
  RUNS: 'Runs that are asked for or end.',
  DESIGN: 'Scenarios and adopted plans.',
});

const CentreChangeType = builder.objectRef<{ topics: readonly Topic[] }>('CentreChange').implement({
  description: 'Says what to read again.',
  fields: (t) => ({
    topics: t.expose('topics', { description: 'What may have changed.', type: [TopicType] }),
  }),
});

/** Every open page reads again after a message, and a day's searches start and end in a burst. */
const PAUSE_MS = 100;

builder.subscriptionField('centreChanged', (t) =>
  t.field({
    description: 'Reports each change in a centre. The first message names every topic.',
    access: 'centre:read',
    type: CentreChangeType,
    args: { centreId: t.arg.id({ description: 'The centre to follow.', required: true }) },
    subscribe: (_root, { centreId }, context) =>
      watchCentre(
        context,
        centreId,
        changeOf(centreId, topics),
        (events) => ({
          topics: topics.filter((topic) =>
            events.some((event) => event.kind !== 'change' || event.topics.includes(topic)),
          ),
        }),
        PAUSE_MS,
      ),
    resolve: (change) => change,
  }),
);
