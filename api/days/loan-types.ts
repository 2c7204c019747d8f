import type { Stretch } from '../../platform/calendar/stretch.ts';
import type { LendingAnswer, LineAfterLoans, Loan } from '../../solver/index.ts';
import { builder } from '../graphql/builder.ts';
import { stretchFields } from '../plans/stretch-fields.ts';

const LoanType = builder.objectRef<Loan>('Loan').implement({
  description: 'One worker moving to another line.',
  fields: (t) => ({
    workerId: t.exposeID('worker', { description: 'Who moves.' }),
    fromLineId: t.exposeID('from', { description: 'Null if they are on no line.', nullable: true }),
    toLineId: t.exposeID('to', { description: 'The line that borrows them.' }),
  }),
});

const LoanEffectType = builder.objectRef<LineAfterLoans>('LoanEffect').implement({
  description: "What loans do to a line's cycle time. Null means that it has no plan.",
  fields: (t) => ({
    lineId: t.exposeID('id', { description: 'The line.' }),
    cycleTimeBefore: t.exposeFloat('before', { description: 'Without them.', nullable: true }),
    cycleTimeAfter: t.exposeFloat('after', { description: 'With all of them.', nullable: true }),
  }),
});

export const LoanProposalType = builder
  .objectRef<LendingAnswer & Stretch>('LoanProposal')
  .implement({
    description:
      'The fewest loans that let the most lines run, and then raise the lowest share of target.',
    fields: (t) => ({
      ...stretchFields(t),
      loans: t.expose('loans', { description: 'To be made together.', type: [LoanType] }),
      effects: t.field({
        description: 'On the lines that lend or borrow.',
        type: [LoanEffectType],
        resolve: ({ lines, loans }) =>
          lines.filter(({ id }) => loans.some(({ from, to }) => from === id || to === id)),
      }),
    }),
  });
