import { useTranslations } from 'next-intl';
import { useState } from 'react';
import {
  HostedCentreCreateDocument,
  type HostedCentreFragment,
  HostedCentreInviteDocument,
  type IssuedInvitationFragment,
  type Language,
} from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { useLanguage } from '../i18n/use-language.ts';
import { FormDialog, TextField } from '../kit/index.ts';
import { LanguageField, TimeZoneField } from '../settings/place-fields.tsx';
import { useViewer } from '../shell/index.ts';

interface InvitingDialogProps {
  onIssued: (issued: IssuedInvitationFragment) => void;
  onClose: () => void;
}

function AdministratorField(props: { value: string; onChange: (email: string) => void }) {
  const t = useTranslations('hosting');
  return (
    <TextField
      {...props}
      label={t('administrator')}
      description={t('administratorHint')}
      name="administratorEmail"
      type="email"
      autoComplete="off"
      isRequired
    />
  );
}

export function NewCentreDialog({ onIssued, onClose }: InvitingDialogProps) {
  const t = useTranslations();
  const create = useAction(HostedCentreCreateDocument, { feature: 'hosting', inline: true });
  const [name, setName] = useState('');
  const [timeZone, setTimeZone] = useState(() => Intl.DateTimeFormat().resolvedOptions().timeZone);
  const [language, setLanguage] = useState<Language>(useLanguage().apiLanguage);
  const [administratorEmail, setAdministratorEmail] = useState(useViewer().email);

  async function submit() {
    const created = await create.run({ input: { name, timeZone, language, administratorEmail } });
    if (created?.issued) onIssued(created.issued);
  }

  return (
    <FormDialog
      title={t('hosting.new')}
      submitLabel={t('hosting.create')}
      action={create}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label={t('common.name')}
        name="name"
        autoFocus
        isRequired
        value={name}
        onChange={setName}
      />
      <TimeZoneField value={timeZone} onChange={setTimeZone} />
      <LanguageField value={language} onChange={setLanguage} />
      <AdministratorField value={administratorEmail} onChange={setAdministratorEmail} />
    </FormDialog>
  );
}

export function InviteAgainDialog({
  centre,
  onIssued,
  onClose,
}: InvitingDialogProps & { centre: HostedCentreFragment }) {
  const t = useTranslations();
  const invite = useAction(HostedCentreInviteDocument, { feature: 'hosting', inline: true });
  const [administratorEmail, setAdministratorEmail] = useState('');

  async function submit() {
    const invited = await invite.run({ input: { hostedCentreId: centre.id, administratorEmail } });
    if (invited?.issued) onIssued(invited.issued);
  }

  return (
    <FormDialog
      title={centre.name}
      submitLabel={t('staff.createInvitation')}
      action={invite}
      onSubmit={submit}
      onClose={onClose}
    >
      <AdministratorField value={administratorEmail} onChange={setAdministratorEmail} />
    </FormDialog>
  );
}
