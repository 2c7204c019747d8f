import clsx from 'clsx';
import { Clock, Repeat, UserX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from 'react-aria-components';
import type { AbsenceFactsFragment } from '../generated/graphql.ts';
import { useFormats } from '../i18n/use-formats.ts';
import type { AbsenceTarget } from './absence-dialog.tsx';
import { hoursKindOf } from './draft.ts';

interface AbsenceChipProps {
  absence: AbsenceFactsFragment;
  date: string;
  /** The worker's. */
  name: string;
  onOpen: (target: AbsenceTarget) => void;
}

/** One occurrence in the calendar, which opens it. */
export function AbsenceChip({ absence, date, name, onOpen }: AbsenceChipProps) {
  const t = useTranslations('absences');
  const formats = useFormats();
  const kind = hoursKindOf(absence);
  const Icon = kind === 'wholeDay' ? UserX : Clock;
  return (
    <Button
      onPress={() => onOpen({ date, absenceId: absence.id })}
      className={clsx(
        'relative flex min-h-11 cursor-pointer items-center gap-1.5 rounded-control px-2 py-1 text-left text-sm leading-tight font-semibold hover:brightness-95',
        kind === 'wholeDay' ? 'bg-accent-tint' : 'bg-info-soft text-info',
      )}
    >
      <Icon aria-hidden className="size-4 shrink-0 md:max-lg:hidden" />
      <span className="sr-only">{`${name}, ${formats.date(date, 'long')}: `}</span>
      <span className="flex-1">
        {t(`hours.${kind}`, { from: absence.from ?? '', until: absence.until ?? '' })}
      </span>
      {absence.weekdays.length > 0 && (
        <Repeat role="img" aria-label={t('repeats')} className="size-4 shrink-0" />
      )}
    </Button>
  );
}
