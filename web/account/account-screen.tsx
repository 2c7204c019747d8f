'use client';

import { useTranslations } from 'next-intl';
import { useState, useTransition } from 'react';
import { ApiTokensCard } from '../credentials/api-tokens-card.tsx';
import { useErrorWording } from '../graphql/index.ts';
import {
  Avatar,
  Button,
  Card,
  Form,
  type FormError,
  PageHeader,
  TextField,
  toast,
} from '../kit/index.ts';
import { useViewer } from '../shell/index.ts';
import { changePassword } from './auth.ts';
import { NewPasswordField } from './new-password-field.tsx';

export function AccountScreen() {
  const t = useTranslations();
  const { name, email } = useViewer();
  return (
    <>
      <PageHeader
        back={{ href: '/', label: t('shell.navigation.today') }}
        leading={<Avatar name={name} size="large" />}
        title={name}
        description={email}
      />
      <Card title={t('account.change.title')} description={t('account.change.description')}>
        <PasswordForm />
      </Card>
      <ApiTokensCard />
    </>
  );
}

function PasswordForm() {
  const t = useTranslations('account.change');
  const word = useErrorWording('account');
  const [current, setCurrent] = useState('');
  const [chosen, setChosen] = useState('');
  const [errors, setErrors] = useState<FormError[]>([]);
  const [isPending, startTransition] = useTransition();

  async function submit() {
    const code = await changePassword(current, chosen);
    setErrors(code ? [{ field: null, text: word({ code, message: code }) }] : []);
    if (code) return;
    setCurrent('');
    setChosen('');
    toast(t('done'));
  }

  return (
    <Form onSubmit={() => startTransition(submit)} errors={errors} className="max-w-sm">
      <TextField
        label={t('current')}
        type="password"
        autoComplete="current-password"
        isRequired
        value={current}
        onChange={setCurrent}
      />
      <NewPasswordField label={t('new')} value={chosen} onChange={setChosen} />
      <Button type="submit" variant="primary" isPending={isPending} className="self-start">
        {t('submit')}
      </Button>
    </Form>
  );
}
