import {
  ArrowLeftRight,
  CalendarClock,
  EllipsisVertical,
  LogIn,
  LogOut,
  Pencil,
  Undo2,
  UserRound,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button } from 'react-aria-components';
import { AbsenceDialog, type AbsenceTarget } from '../../absences/index.ts';
import { AttendanceSetDocument, WorkerRecallDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { Menu, MenuItem, MenuSeparator } from '../../kit/index.ts';
import { useCentre } from '../../shell/index.ts';
import { useDay } from '../day-context.tsx';
import type { Person } from '../day.ts';
import { useHours } from '../use-hours.ts';
import { MoveDialog } from './move-dialog.tsx';

/** All that can happen to a person's day besides being away for the whole of it. */
export function PersonMenu({ person }: { person: Person }) {
  const t = useTranslations('today.person');
  const withHours = useHours();
  const centre = useCentre();
  const day = useDay();
  const attendance = useAction(AttendanceSetDocument, { feature: 'today' });
  const recall = useAction(WorkerRecallDocument, { feature: 'today' });
  const [absence, setAbsence] = useState<AbsenceTarget | null>(null);
  const [isMoving, setIsMoving] = useState(false);

  const { date, shift, canPlan } = day;
  const { worker, isAway, absences, stays } = person;
  const input = { ...day.input, workerId: worker.id };
  const isMoved = stays.some(({ kind }) => kind === 'LENT' || kind === 'LEFT_OFF');

  async function arriveOrLeave() {
    const now = day.timeInShift();
    if (isAway && !(await attendance.run({ input: { ...input, away: false } }))) return;
    if (now)
      await attendance.run({ input: { ...input, away: true, [isAway ? 'until' : 'from']: now } });
  }

  return (
    <>
      <Menu
        trigger={
          <Button
            aria-label={t('more', { name: worker.name })}
            className="grid w-8 shrink-0 cursor-pointer place-items-center rounded-xl text-muted hover:bg-ink/5"
          >
            <EllipsisVertical aria-hidden className="size-4" />
          </Button>
        }
      >
        {day.timeInShift() && (
          <MenuItem icon={isAway ? LogIn : LogOut} onAction={() => void arriveOrLeave()}>
            {t(isAway ? 'arrivesNow' : 'leavesNow')}
          </MenuItem>
        )}
        {!isAway && (
          <MenuItem icon={CalendarClock} onAction={() => setAbsence({ date, workerId: worker.id })}>
            {t('addAbsence')}
          </MenuItem>
        )}
        {absences.map(({ id, from, until }) => (
          <MenuItem key={id} icon={Pencil} onAction={() => setAbsence({ date, absenceId: id })}>
            {withHours(t('editAbsence'), { from: from ?? shift.from, until: until ?? shift.until })}
          </MenuItem>
        ))}
        {canPlan && !isAway && (
          <MenuItem icon={ArrowLeftRight} onAction={() => setIsMoving(true)}>
            {t('move')}
          </MenuItem>
        )}
        {canPlan && isMoved && (
          <MenuItem icon={Undo2} onAction={() => void recall.run({ input })}>
            {t('recall')}
          </MenuItem>
        )}
        <MenuSeparator />
        <MenuItem icon={UserRound} href={centre.path(`people/${worker.id}`)}>
          {t('profile')}
        </MenuItem>
      </Menu>
      {absence && <AbsenceDialog {...absence} onClose={() => setAbsence(null)} />}
      {isMoving && <MoveDialog person={person} onClose={() => setIsMoving(false)} />}
    </>
  );
}
