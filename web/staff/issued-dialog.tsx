import { useTranslations } from 'next-intl';
import type { IssuedInvitationFragment } from '../generated/graphql.ts';
import { Actions, Button, CopyField, Dialog, Notice } from '../kit/index.ts';
import { isOnThisComputer } from '../shell/index.ts';

interface IssuedDialogProps {
  issued: IssuedInvitationFragment;
  onClose: () => void;
}

/** Shows a new invitation's link, which cannot be read again later. */
export function IssuedDialog({
  issued: { link, wasMailed, invitation },
  onClose,
}: IssuedDialogProps) {
  const t = useTranslations('staff.issued');
  const { email } = invitation;
  // Without PUBLIC_URL, only the browser knows the name by which the server is reached.
  const given = new URL(link);
  const url = isOnThisComputer(given) ? new URL(given.pathname, location.origin) : given;
  return (
    <Dialog title={t('title')} onClose={onClose}>
      <Notice tone={wasMailed ? 'success' : 'info'}>
        {t(wasMailed ? 'mailed' : 'notMailed', { email })}
      </Notice>
      <CopyField label={t('link')} description={t('linkHint')} value={url.href} />
      {isOnThisComputer(url) && <Notice tone="warning">{t('localOnly')}</Notice>}
      <Actions>
        <Button variant="primary" onPress={onClose}>
          {t('done')}
        </Button>
      </Actions>
    </Dialog>
  );
}
