import { RefreshCw, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import {
  InvitationCreateDocument,
  type InvitationFragment,
  InvitationRevokeDocument,
  type IssuedInvitationFragment,
} from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Card, ConfirmDialog, Menu, MenuItem } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { StaffRow } from './staff-row.tsx';

interface InvitationsCardProps {
  invitations: readonly InvitationFragment[];
  onIssued: (issued: IssuedInvitationFragment) => void;
}

export function InvitationsCard({ invitations, onIssued }: InvitationsCardProps) {
  const t = useTranslations('staff.invitations');
  const format = useFormats();
  const centreId = useCentre().id;
  const create = useAction(InvitationCreateDocument, { feature: 'staff' });
  const revoke = useAction(InvitationRevokeDocument, { feature: 'staff' });
  const [withdrawn, setWithdrawn] = useState<InvitationFragment | null>(null);

  async function renew({ email, roles }: InvitationFragment) {
    const created = await create.run({ input: { centreId, email, roles } });
    if (created?.issued) onIssued(created.issued);
  }

  return (
    <Card title={t('title')}>
      <ul className="-my-2 divide-y">
        {invitations.map((invitation) => (
          <StaffRow
            key={invitation.id}
            name={invitation.email}
            detail={
              invitation.hasExpired
                ? t('expired')
                : t('validUntil', { time: format.dateTime(invitation.expiresAt) })
            }
            roles={invitation.roles}
          >
            <Menu label={t('actions', { email: invitation.email })}>
              <MenuItem icon={RefreshCw} onAction={() => void renew(invitation)}>
                {t('renew')}
              </MenuItem>
              <MenuItem icon={X} isDanger onAction={() => setWithdrawn(invitation)}>
                {t('withdraw')}
              </MenuItem>
            </Menu>
          </StaffRow>
        ))}
      </ul>
      {withdrawn && (
        <ConfirmDialog
          title={t('withdrawTitle')}
          confirmLabel={t('withdraw')}
          onConfirm={() => revoke.run({ input: { centreId, invitationId: withdrawn.id } })}
          onClose={() => setWithdrawn(null)}
        >
          <p>{t('withdrawText', { email: withdrawn.email })}</p>
        </ConfirmDialog>
      )}
    </Card>
  );
}
