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
import { FormDialog, TextField, toast } from '../kit/index.ts';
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
    <FormDialog
      title={t('staff.invite')}
      submitLabel={t('staff.createInvitation')}
      action={create}
      onSubmit={submit}
      onClose={onClose}
    >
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
    </FormDialog>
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
    <FormDialog title={member.name} action={update} onSubmit={submit} onClose={onClose}>
      <RolesField value={roles} onChange={setRoles} />
    </FormDialog>
  );
}
