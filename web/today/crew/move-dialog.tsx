import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { LoansCreateDocument, WorkersLeaveOffDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { FormDialog, Notice, RadioGroup, TimeField } from '../../kit/index.ts';
import { useStoredRuleWording } from '../../plans/index.ts';
import { useCentre } from '../../shell/index.ts';
import { useDay } from '../day-context.tsx';
import { isOnTheFloor, type Person } from '../day.ts';

const OFF = 'off';
const inline = { feature: 'today', inline: true } as const;

/** Lends a person to another line, or leaves them off, for some hours of the day. */
export function MoveDialog({ person, onClose }: { person: Person; onClose: () => void }) {
  const t = useTranslations('today.move');
  const word = useStoredRuleWording();
  const { can } = useCentre();
  const day = useDay();
  const lend = useAction(LoansCreateDocument, inline);
  const leaveOff = useAction(WorkersLeaveOffDocument, inline);
  const hasBegun = day.lines.some(({ periods }) => periods.some(isOnTheFloor));
  const [place, setPlace] = useState<string | null>(null);
  const [from, setFrom] = useState<string | null>(
    (hasBegun ? day.timeInShift() : null) ?? day.shift.from,
  );
  const [until, setUntil] = useState<string | null>(day.shift.until);

  const { worker, ableLineIds, rulesAgainstLoan } = person;
  const mayLend = rulesAgainstLoan.length === 0 || can('PERSON_RULE_WRITE');
  const lines = day.lines
    .map(({ line }) => line)
    .filter(({ id }) => id !== worker.homeLine?.id && ableLineIds.includes(id));
  const action = place === OFF ? leaveOff : lend;

  async function submit() {
    if (!place) return;
    const input = { ...day.input, from, until };
    const done = await (place === OFF
      ? leaveOff.run({ input: { ...input, workerIds: [worker.id] } })
      : lend.run({ input: { ...input, loans: [{ workerId: worker.id, lineId: place }] } }));
    if (done) onClose();
  }

  return (
    <FormDialog
      title={t('title', { name: worker.name })}
      submitLabel={t('submit')}
      action={{ ...action, errors: action.errors.map((error) => ({ ...error, field: null })) }}
      onSubmit={submit}
      onClose={onClose}
    >
      {rulesAgainstLoan.length > 0 && lines.length > 0 && (
        <Notice tone="warning" title={t(mayLend ? 'dropsRules' : 'needsPsychologist')}>
          {rulesAgainstLoan.map((rule) => (
            <p key={rule.id}>{word(rule)}.</p>
          ))}
        </Notice>
      )}
      <RadioGroup
        label={t('where')}
        description={t('onlyWithTimes', { name: worker.name })}
        isRequired
        options={[
          ...lines.map(({ id, name }) => ({
            value: id,
            label: t('lendTo', { line: name }),
            isDisabled: !mayLend,
          })),
          { value: OFF, label: t('leaveOff'), description: t('psychologistSees') },
        ]}
        value={place}
        onChange={setPlace}
      />
      <div className="grid grid-cols-2 gap-4">
        <TimeField label={t('from')} isRequired value={from} onChange={setFrom} />
        <TimeField label={t('until')} isRequired value={until} onChange={setUntil} />
      </div>
    </FormDialog>
  );
}
