import { useTranslations } from 'next-intl';
import { useFormats } from '../i18n/use-formats.ts';
import { Avatar } from '../kit/index.ts';
import type { PersonalChange } from './changes.ts';
import type { Names } from './names.ts';

/** What to tell each person. */
export function ChangeList({
  changes,
  names,
}: {
  changes: readonly PersonalChange[];
  names: Names;
}) {
  const t = useTranslations('plans');
  const format = useFormats();
  const listed = (tasks: readonly string[]) => ({
    tasks: format.list(tasks.map((id) => t('quoted', { name: names.task(id).name }))),
  });

  function clausesOf({ from, to, gained, lost }: PersonalChange) {
    if (to === null) return [t('change.leaves')];
    return [
      from === null && t('change.joins', { to }),
      from !== null && from !== to && t('change.moves', { from, to }),
      gained.length > 0 && t('change.gains', listed(gained)),
      lost.length > 0 && t('change.loses', listed(lost)),
    ].filter(Boolean);
  }

  return (
    <ul className="space-y-2.5 text-sm">
      {changes.map((change) => {
        const { name, pictureUrl } = names.worker(change.worker);
        return (
          <li key={change.worker} className="flex items-start gap-2.5">
            <Avatar name={name} pictureUrl={pictureUrl} size="small" />
            <p className="min-w-0 pt-1">
              <span className="font-bold">{name}</span> {clausesOf(change).join('; ')}.
            </p>
          </li>
        );
      })}
    </ul>
  );
}
