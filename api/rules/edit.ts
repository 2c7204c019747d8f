import { z } from 'zod';
import type { Change } from '../../platform/centres/change.ts';
import { permissionToChange, ruleOf } from '../../platform/problems/rules.ts';
import type { Rule } from '../../prisma/generated/client.ts';
import { workersOf } from '../../solver/index.ts';
import { expectPermission, expectVersion, found, validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { centreMutation, type InputFields } from '../graphql/mutation.ts';
import { checkedTerms, RuleInputType } from './input.ts';
import { RuleType } from './types.ts';

const MAX_NOTE_LENGTH = 4000;
const whoMay = 'Rules about a person need `personRule:write`, and rules about tasks `line:write`.';

const storedFields = (t: InputFields) => ({
  ruleId: t.id({ description: 'The rule.', required: true }),
  version: t.int({ description: 'The version that was read.', required: true }),
});

const contentFields = (t: InputFields) => ({
  rule: t.field({ description: 'What the rule is to say.', type: RuleInputType, required: true }),
  note: t.string({
    description: `For psychologists only, on a rule about a person. At most ${MAX_NOTE_LENGTH} characters. Null removes it.`,
  }),
});

centreMutation('ruleCreate', {
  description: `Adds a rule. ${whoMay}`,
  access: 'rule:write',
  input: contentFields,
  returns: { rule: RuleType },
  async resolve(change, input) {
    const terms = await checkedTerms(change, input.rule);
    const rule = await change.db.rule.create({ data: { ...terms, centreId: change.centre.id } });
    await storeNote(change, rule, input.note);
    record(change, rule);
    return { rule };
  },
});

centreMutation('ruleUpdate', {
  description: `Replaces what a rule says. Its note stays unless \`note\` is given. ${whoMay}`,
  access: 'rule:write',
  input: (t) => ({ ...storedFields(t), ...contentFields(t) }),
  returns: { rule: RuleType },
  async resolve(change, input) {
    const stored = await ruleToChange(change, input.ruleId);
    expectVersion(stored, input.version);
    const terms = await checkedTerms(change, input.rule);
    if (permissionToChange(terms) !== permissionToChange(stored)) {
      const message =
        'A rule about a person cannot become one about tasks, nor the reverse. Add a new rule.';
      throw new Refusal({ code: 'SORT_CHANGED', field: ['rule', 'kind'], message });
    }
    const rule = await change.db.rule.update({
      where: { id: stored.id },
      data: { ...terms, version: { increment: 1 } },
    });
    await storeNote(change, rule, input.note);
    record(change, rule, stored);
    return { rule };
  },
});

centreMutation('ruleDelete', {
  description: `Removes a rule and its note. Past plans stay as they were. ${whoMay}`,
  access: 'rule:write',
  input: storedFields,
  returns: {},
  async resolve(change, { ruleId, version }) {
    const rule = await ruleToChange(change, ruleId);
    expectVersion(rule, version);
    await change.db.rule.delete({ where: { id: rule.id } });
    record(change, rule);
    return {};
  },
});

export async function ruleToChange(change: Change, id: string): Promise<Rule> {
  const rule = found(await change.db.rule.findUnique({ where: { id } }), 'ruleId');
  expectPermission(change, permissionToChange(rule));
  return rule;
}

async function storeNote({ db }: Change, rule: Rule, note?: string | null): Promise<void> {
  if (note === undefined) return;
  const schema = z.object({ note: z.string().trim().max(MAX_NOTE_LENGTH) });
  const text = validate(schema, { note: note ?? '' }).note;
  const key = { centreId: rule.centreId, ruleId: rule.id };
  await db.ruleNote.deleteMany({ where: key });
  if (text === '') return;
  if (rule.workerId === null) {
    const message = 'Only a rule about a person has a private note.';
    throw new Refusal({ code: 'NOTE_ON_TASK_RULE', field: ['note'], message });
  }
  await db.ruleNote.create({ data: { ...key, text } });
}

/** The entry does not even say whether there is a note. */
function record(change: Change, rule: Rule, before = rule): void {
  const { kind, preferred, startsOn, endsOn, lineId } = rule;
  change.audit({
    workerIds: [rule, before].flatMap((row) => workersOf(ruleOf(row))),
    lineId,
    details: { kind, preferred, startsOn, endsOn },
  });
  change.announce('RULES');
}
