'use client';

import { Pencil, UserMinus, UserPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import {
  type IssuedInvitationFragment,
  type MemberFragment,
  MemberRemoveDocument,
  StaffDocument,
} from '../generated/graphql.ts';
import { Loaded, useAction, useLiveQuery } from '../graphql/index.ts';
import { Button, Card, ConfirmDialog, Menu, MenuItem } from '../kit/index.ts';
import { useCentre, useViewer } from '../shell/index.ts';
import { InvitationsCard } from './invitations-card.tsx';
import { IssuedDialog } from './issued-dialog.tsx';
import { InviteDialog, RolesDialog } from './staff-dialogs.tsx';
import { StaffRow } from './staff-row.tsx';

type OpenDialog =
  | { kind: 'invite' }
  | { kind: 'issued'; issued: IssuedInvitationFragment }
  | { kind: 'roles' | 'remove'; member: MemberFragment };

export function StaffScreen() {
  const t = useTranslations('staff');
  const viewer = useViewer();
  const centreId = useCentre().id;
  const query = useLiveQuery(StaffDocument, { centreId }, ['STAFF']);
  const remove = useAction(MemberRemoveDocument, { feature: 'staff' });
  const [dialog, setDialog] = useState<OpenDialog | null>(null);
  const close = () => setDialog(null);
  const showIssued = (issued: IssuedInvitationFragment) => setDialog({ kind: 'issued', issued });

  const rowOf = (member: MemberFragment) => (
    <StaffRow
      key={member.id}
      name={member.name}
      detail={member.id === viewer.id ? t('you', { email: member.email }) : member.email}
      roles={member.roles}
    >
      <Menu label={t('actions', { name: member.name })}>
        <MenuItem icon={Pencil} onAction={() => setDialog({ kind: 'roles', member })}>
          {t('changeRoles')}
        </MenuItem>
        <MenuItem icon={UserMinus} isDanger onAction={() => setDialog({ kind: 'remove', member })}>
          {t('remove')}
        </MenuItem>
      </Menu>
    </StaffRow>
  );
  const inviteButton = (
    <Button variant="primary" icon={UserPlus} onPress={() => setDialog({ kind: 'invite' })}>
      {t('invite')}
    </Button>
  );

  return (
    <div className="max-w-4xl space-y-5">
      <Loaded query={query}>
        {({ centre: { members, invitations } }) => (
          <>
            <Card title={t('title')} description={t('description')} actions={inviteButton}>
              <ul className="-my-2 divide-y">{members.map(rowOf)}</ul>
            </Card>
            {invitations.length > 0 && (
              <InvitationsCard invitations={invitations} onIssued={showIssued} />
            )}
          </>
        )}
      </Loaded>
      {dialog?.kind === 'invite' && <InviteDialog onIssued={showIssued} onClose={close} />}
      {dialog?.kind === 'issued' && <IssuedDialog issued={dialog.issued} onClose={close} />}
      {dialog?.kind === 'roles' && <RolesDialog member={dialog.member} onClose={close} />}
      {dialog?.kind === 'remove' && (
        <ConfirmDialog
          title={t('removeTitle', { name: dialog.member.name })}
          confirmLabel={t('remove')}
          onConfirm={() => remove.run({ input: { centreId, memberId: dialog.member.id } })}
          onClose={close}
        >
          <p>{t('removeText')}</p>
        </ConfirmDialog>
      )}
    </div>
  );
}
