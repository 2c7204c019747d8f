import { useTranslations } from 'next-intl';
import type { PersonDetailsFragment } from '../generated/graphql.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Badge } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';

type Employment = Pick<PersonDetailsFragment, 'joinedOn' | 'leftOn'>;

export function hasLeft({ leftOn }: Employment, today: string): boolean {
  return leftOn !== null && leftOn < today;
}

/** Says so if somebody has yet to join, is about to leave, or has left. */
export function EmploymentBadge({ person }: { person: Employment }) {
  const t = useTranslations('people.employment');
  const format = useFormats();
  const { today } = useCentre();
  const { joinedOn, leftOn } = person;
  if (joinedOn !== null && joinedOn > today) {
    return <Badge tone="info">{t('joins', { date: format.date(joinedOn) })}</Badge>;
  }
  if (leftOn === null) return null;
  return (
    <Badge>{t(hasLeft(person, today) ? 'left' : 'leaves', { date: format.date(leftOn) })}</Badge>
  );
}
