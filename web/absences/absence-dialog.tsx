import { useTranslations } from 'next-intl';
import { useState } from 'react';
import {
  AbsenceChoicesDocument,
  AbsenceCreateDocument,
  AbsenceOccurrenceMoveDocument,
  AbsenceUpdateDocument,
  type AbsenceChoicesQuery,
} from '../generated/graphql.ts';
import { Loaded, useAction, useLiveQuery } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Actions, Button, Dialog, Form, Notice, Segmented, Select, toast } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { daysKindOf, draftOf, onOneDay, scheduleOf, type Draft, type Schedule } from './draft.ts';
import { RemoveAbsence } from './remove-absence.tsx';
import { DaysFields, HoursFields } from './schedule-fields.tsx';

export interface AbsenceTarget {
  /** The day that a new absence starts on, or the occurrence that was opened. */
  date: string;
  /** Who a new absence is for. Without it, the dialog asks. */
  workerId?: string;
  /** Edits this absence instead of adding one. */
  absenceId?: string;
}

interface AbsenceDialogProps extends AbsenceTarget {
  onClose: () => void;
  /** Gets the first day of a new absence. */
  onAdded?: (startsOn: string) => void;
}

/** Adds or edits an absence. Render it only while it is open. */
export function AbsenceDialog(props: AbsenceDialogProps) {
  const t = useTranslations('absences');
  const { absenceId = '' } = props;
  const variables = { centreId: useCentre().id, absenceId, isEdit: absenceId !== '' };
  const query = useLiveQuery(AbsenceChoicesDocument, variables, ['WORKERS']);
  const name = query.data?.centre.absence?.worker?.name;
  const title = name ? t('absenceOf', { name }) : t(absenceId ? 'absence' : 'add');
  return (
    <Dialog title={title} onClose={props.onClose}>
      <Loaded query={query}>{({ centre }) => <AbsenceForm {...props} choices={centre} />}</Loaded>
    </Dialog>
  );
}

const inline = { feature: 'absences', inline: true } as const;

function AbsenceForm(props: AbsenceDialogProps & { choices: AbsenceChoicesQuery['centre'] }) {
  const { date, choices, onClose } = props;
  const t = useTranslations('absences');
  const common = useTranslations('common');
  const formats = useFormats();
  const centreId = useCentre().id;
  const create = useAction(AbsenceCreateDocument, inline);
  const update = useAction(AbsenceUpdateDocument, inline);
  const move = useAction(AbsenceOccurrenceMoveDocument, inline);

  // As it was when the dialog opened, so that saving cannot overwrite a colleague's change unseen.
  const [absence] = useState(choices.absence);
  const isSeries = absence != null && daysKindOf(absence) !== 'once';
  const [workerId, setWorkerId] = useState(props.workerId ?? null);
  const [scope, setScope] = useState<'day' | 'all'>(absence?.weekdays.length ? 'day' : 'all');
  const [drafts, setDrafts] = useState({
    day: draftOf(onOneDay(date, absence ?? undefined)),
    all: draftOf(absence ?? onOneDay(date)),
  });
  const draft = drafts[scope];
  const action = !absence ? create : scope === 'day' ? move : update;

  function change(changes: Partial<Draft>) {
    // The fault may be mended in another field than the one that is marked.
    action.clearErrors();
    setDrafts({ ...drafts, [scope]: { ...draft, ...changes } });
  }

  function save(schedule: Schedule) {
    if (!absence) return workerId && create.run({ input: { centreId, workerId, ...schedule } });
    const asRead = { centreId, absenceId: absence.id, version: absence.version };
    if (scope === 'all') return update.run({ input: { ...asRead, ...schedule } });
    const { startsOn: toDate, from, until } = schedule;
    // Moving it to where it is would only cut it off from the rest.
    if (toDate === date && from === absence.from && until === absence.until) return true;
    return move.run({ input: { ...asRead, date, toDate, from, until } });
  }

  async function submit() {
    if (!draft.startsOn || !(await save(scheduleOf(draft, draft.startsOn)))) return;
    toast(t('saved'));
    if (!absence) props.onAdded?.(draft.startsOn);
    onClose();
  }

  if (props.absenceId && !absence) {
    return <Notice tone="warning">{common('errors.NOT_FOUND')}</Notice>;
  }
  return (
    <Form onSubmit={submit} errors={action.errors}>
      {!absence && (
        <Select
          label={t('form.who')}
          placeholder={t('form.choose')}
          name="workerId"
          isRequired
          options={choices.workers.map(({ id, name }) => ({ value: id, label: name }))}
          value={workerId}
          onChange={setWorkerId}
        />
      )}
      {isSeries && (
        <Segmented
          label={t('form.scope')}
          options={[
            { value: 'day', label: t('form.onlyDay', { day: formats.date(date, 'short') }) },
            { value: 'all', label: t('form.allDays') },
          ]}
          value={scope}
          onChange={setScope}
        />
      )}
      <HoursFields draft={draft} onChange={change} />
      <DaysFields
        draft={draft}
        onChange={change}
        isOneDay={scope === 'day'}
        workingDays={choices.workingDays}
      />
      <Actions>
        {absence && <RemoveAbsence absence={absence} date={date} onRemoved={onClose} />}
        <Button onPress={onClose}>{common('cancel')}</Button>
        <Button type="submit" variant="primary" isPending={action.isPending}>
          {common('save')}
        </Button>
      </Actions>
    </Form>
  );
}
