import { Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import {
  AbsenceCreateDocument,
  AbsenceDeleteDocument,
  AbsenceOccurrenceDropDocument,
  AbsenceUpdateDocument,
  type AbsenceFactsFragment,
} from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { addDays } from '../i18n/dates.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Button, Menu, MenuItem, toast } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { daysKindOf, draftOf, scheduleOf } from './draft.ts';

interface RemoveAbsenceProps {
  absence: AbsenceFactsFragment;
  /** The occurrence that was opened. */
  date: string;
  onRemoved: () => void;
}

/** Removes one day of an absence, its remaining days or all of them. Each can be undone. */
export function RemoveAbsence({ absence, date, onRemoved }: RemoveAbsenceProps) {
  const t = useTranslations('absences.remove');
  const day = useFormats().date(date, 'long');
  const centreId = useCentre().id;
  const create = useAction(AbsenceCreateDocument, { feature: 'absences' });
  const update = useAction(AbsenceUpdateDocument, { feature: 'absences' });
  const erase = useAction(AbsenceDeleteDocument, { feature: 'absences' });
  const drop = useAction(AbsenceOccurrenceDropDocument, { feature: 'absences' });

  const { id: absenceId, version, workerId, startsOn } = absence;
  const asRead = { centreId, absenceId, version };
  const schedule = scheduleOf(draftOf(absence), startsOn);
  const changeBack = () => update.run({ input: { ...asRead, ...schedule, version: version + 1 } });
  const createAgain = () => create.run({ input: { centreId, workerId, ...schedule } });

  async function finish(removal: Promise<unknown>, text: string, onUndo: () => unknown) {
    if (!(await removal)) return;
    toast(text, { onUndo });
    onRemoved();
  }
  const removeAll = () => void finish(erase.run({ input: asRead }), t('allDone'), createAgain);
  const removeDay = () =>
    void finish(drop.run({ input: { ...asRead, date } }), t('dayDone', { day }), changeBack);
  const removeRest = () =>
    void finish(
      update.run({ input: { ...asRead, endsOn: addDays(date, -1) } }),
      t('restDone', { day }),
      changeBack,
    );

  const isOneDay = daysKindOf(absence) === 'once';
  const button = (
    <Button
      variant="quiet"
      icon={Trash2}
      className="mr-auto text-danger!"
      isPending={[update, erase, drop].some(({ isPending }) => isPending)}
      onPress={isOneDay ? removeAll : undefined}
    >
      {t('action')}
    </Button>
  );
  if (isOneDay) return button;
  return (
    <Menu trigger={button} placement="top start">
      <MenuItem onAction={removeDay}>{t('day', { day })}</MenuItem>
      {date > startsOn && <MenuItem onAction={removeRest}>{t('rest', { day })}</MenuItem>}
      <MenuItem isDanger onAction={removeAll}>
        {t('all')}
      </MenuItem>
    </Menu>
  );
}
