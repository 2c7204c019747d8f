import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useLanguage } from '../i18n/use-language.ts';
import { LinkButton } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';

/** Downloads the private notes: all, or those about one worker. */
export function NotesLink({ workerId }: { workerId?: string }) {
  const t = useTranslations('rules');
  const { language } = useLanguage();
  const query = new URLSearchParams({ language, ...(workerId && { workerId }) });
  const href = `/files/centres/${useCentre().id}/notes?${query.toString()}`;
  return (
    <LinkButton download href={href} icon={Download} variant="quiet" size="small">
      {t('exportNotes')}
    </LinkButton>
  );
}
