import { cycleTimeOf, stationsOf } from '../../platform/days/published.ts';
import { hasPins } from '../../platform/days/standing.ts';
import type { Plan, PlanKind, PlanStatus } from '../../prisma/generated/client.ts';
import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { describedEnum } from '../graphql/enums.ts';
import { fetchPage, pageArgs, pageType } from '../graphql/pages.ts';
import { ruleById, RuleType } from '../rules/types.ts';
import { StationType, unitsPerHour } from './stations.ts';
import { stretchFields } from './stretch-fields.ts';

const PlanStatusType = describedEnum<PlanStatus>('PlanStatus', 'Where a plan stands.', {
  DRAFT: 'Edited by hand, and possibly invalid.',
  PROPOSED: 'Found by a search, and checked.',
  PUBLISHED: 'On the floor.',
  SUPERSEDED: 'Was published, until another took its place or it was withdrawn.',
});

const PlanKindType = describedEnum<PlanKind>('PlanKind', 'What a plan was made for.', {
  FASTEST: 'The shortest cycle time found.',
  STEADIEST: "The fewest changes within the centre's tolerance. Offered only if it saves some.",
  MANUAL: "A supervisor's own choice.",
});

export const PlanType = builder.objectRef<Plan>('Plan').implement({
  description: 'Workers and tasks on the stations of one line, for a stretch of one day.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the plan.' }),
    lineId: t.exposeID('lineId', { description: 'Its line.' }),
    date: t.expose('date', { description: 'Its day.', type: 'Date' }),
    ...stretchFields(t),
    status: t.expose('status', { description: 'Where it stands.', type: PlanStatusType }),
    kind: t.expose('kind', { description: 'What it was made for.', type: PlanKindType }),
    stations: t.field({
      description: 'The stations in use, in line order.',
      type: [StationType],
      resolve: (plan) => stationsOf(plan).map((one) => ({ ...one, centreId: plan.centreId })),
    }),
    cycleTime: t.float({ description: 'The longest station time.', resolve: cycleTimeOf }),
    unitsPerHour: t.float({
      description: 'Null if the cycle time is zero.',
      nullable: true,
      resolve: (plan) => unitsPerHour(cycleTimeOf(plan)),
    }),
    lowerBound: t.exposeFloat('lowerBound', {
      description: 'No plan for its problem is faster. At the cycle time, it is the best possible.',
      nullable: true,
    }),
    hasPins: t.boolean({
      description: 'Whether it was searched with a part pinned, to which its bound then applies.',
      resolve: hasPins,
    }),
    problem: t.expose('problem', {
      description: 'The frozen input that it was made for: tasks, times and rules, by id.',
      type: 'JSON',
    }),
    setAsideRules: t.field({
      description: 'Preferred rules that it does not keep.',
      type: [RuleType],
      resolve: (plan, _args, context) =>
        ruleById.many(context, plan.centreId, plan.setAsideRuleIds),
    }),
    acknowledgedRuleIds: t.exposeIDList('acknowledgedRuleIds', {
      description: 'Lapsed rules that its publisher knew of.',
    }),
    publishedAt: t.expose('publishedAt', {
      description: 'When it was published.',
      type: 'DateTime',
      nullable: true,
    }),
    publishedBy: t.exposeString('publishedByName', {
      description: 'The name of who published it.',
      nullable: true,
    }),
  }),
});

const PlanPageType = pageType(PlanType);

builder.objectField(CentreType, 'publishedPlans', (t) =>
  t.field({
    description: 'Every plan that has been published, superseded ones too.',
    type: PlanPageType,
    args: {
      lineId: t.arg.id({ description: 'Only those of this line.' }),
      date: t.arg({ description: 'Only those of this day.', type: 'Date' }),
      ...pageArgs,
    },
    resolve(centre, { lineId, date, ...page }, context) {
      const filter = { lineId: lineId ?? undefined, date: date ?? undefined };
      return fetchPage(page, ({ where, ...window }) =>
        context.read(centre.id, (db) =>
          db.plan.findMany({
            ...window,
            where: { ...where, ...filter, publishedAt: { not: null } },
          }),
        ),
      );
    },
  }),
);
