import { useTranslations } from 'next-intl';
import { useState } from 'react';
import {
  InvitationCreateDocument,
  type IssuedInvitationFragment,
  type MemberFragment,
  MemberUpdateDocument,
  type Role,
} from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { Actions, Button, Dialog, Form, TextField, toast } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { RolesField } from './roles.tsx';

interface InviteDialogProps {
  onIssued: (issued: IssuedInvitationFragment) => void;
  onClose: () => void;
}

export function InviteDialog({ onIssued, onClose }: InviteDialogProps) {
  const t = useTranslations();
  const centreId = useCentre().id;
  const create = useAction(InvitationCreateDocument, { feature: 'staff', inline: true });
  const [email, setEmail] = useState('');
  const [roles, setRoles] = useState<Role[]>([]);

  async function submit() {
    const created = await create.run({ input: { centreId, email, roles } });
    if (created?.issued) onIssued(created.issued);
  }

  return (
    <Dialog title={t('staff.invite')} onClose={onClose}>
      <Form onSubmit={submit} errors={create.errors}>
        <TextField
          label={t('account.email')}
          name="email"
          type="email"
          autoComplete="off"
          autoFocus
          isRequired
          value={email}
          onChange={setEmail}
        />
        <RolesField value={roles} onChange={setRoles} />
        <Actions>
          <Button onPress={onClose}>{t('common.cancel')}</Button>
          <Button type="submit" variant="primary" isPending={create.isPending}>
            {t('staff.createInvitation')}
          </Button>
        </Actions>
      </Form>
    </Dialog>
  );
}

export function RolesDialog({ member, onClose }: { member: MemberFragment; onClose: () => void }) {
  const t = useTranslations();
  const centreId = useCentre().id;
  const update = useAction(MemberUpdateDocument, { feature: 'staff', inline: true });
  const [roles, setRoles] = useState(member.roles);

  async function submit() {
    const input = { centreId, memberId: member.id, version: member.version, roles };
    if (!(await update.run({ input }))) return;
    toast(t('common.saved'));
    onClose();
  }

  return (
    <Dialog title={member.name} onClose={onClose}>
      <Form onSubmit={submit} errors={update.errors}>
        <RolesField value={roles} onChange={setRoles} />
        <Actions>
          <Button onPress={onClose}>{t('common.cancel')}</Button>
          <Button type="submit" variant="primary" isPending={update.isPending}>
            {t('common.save')}
          </Button>
        </Actions>
      </Form>
    </Dialog>
  );
}
