import { sameCrew } from '../../platform/days/differences.ts';
import { prepareDay } from '../../platform/days/rebalance.ts';
import type { FrozenProblem } from '../../platform/problems/freeze.ts';
import { permissionToChange, ruleOf } from '../../platform/problems/rules.ts';
import { workersOf } from '../../solver/index.ts';
import { expectPermission, found } from '../graphql/checks.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { dateInput, expectPlannable } from './inputs.ts';

centreMutation('rulesSetAside', {
  description:
    'Sets rules aside for one day, or brings them back, and rebalances. For a required rule about ' +
    'a person that takes a psychologist. Whoever plans days may do it for any other.',
  access: 'centre:read',
  input: (t) => ({
    date: dateInput(t),
    ruleIds: t.idList({ description: 'The rules.', required: true }),
    aside: t.boolean({
      description: 'False brings them back.',
      required: true,
      defaultValue: true,
    }),
  }),
  returns: {},
  async resolve(change, { date, ruleIds, aside }) {
    const { db, centre } = change;
    expectPlannable(change, date);
    const stored = await db.rule.findMany({ where: { id: { in: ruleIds } } });
    const rules = ruleIds.map((id) =>
      found(
        stored.find((rule) => rule.id === id),
        'ruleIds',
      ),
    );
    for (const rule of rules) {
      const isProtective = rule.workerId !== null && !rule.preferred;
      if (isProtective || !change.can('plan:write')) {
        expectPermission(change, permissionToChange(rule));
      }
    }

    await db.waiver.deleteMany({ where: { date, ruleId: { in: ruleIds } } });
    const data = stored.map(({ id }) => ({ centreId: centre.id, ruleId: id, date }));
    if (aside) await db.waiver.createMany({ data });
    change.audit({
      workerIds: stored.flatMap((rule) => workersOf(ruleOf(rule))),
      details: { date, aside, ruleIds: stored.map(({ id }) => id) },
    });
    change.announce('PLANS', 'RULES');
    const named = ({ rules: all }: FrozenProblem) =>
      all.filter(({ id }) => id !== null && ruleIds.includes(id)).length;
    await prepareDay(
      change,
      date,
      (then, now) => sameCrew(then, now) && named(then) === named(now),
    );
    return {};
  },
});
