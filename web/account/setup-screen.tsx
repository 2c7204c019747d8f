'use client';

import { useTranslations } from 'next-intl';
import { useRouter, useSearchParams } from 'next/navigation';
import { useState, useTransition } from 'react';
import { SetupCompleteDocument } from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { Button, Form, TextField } from '../kit/index.ts';
import { Entrance } from '../shell/index.ts';
import { signIn } from './auth.ts';
import { NewPasswordField } from './new-password-field.tsx';

/** Behind the one-time link that the first start prints. */
export function SetupScreen() {
  const t = useTranslations('account');
  const router = useRouter();
  const token = useSearchParams().get('token') ?? '';
  const setup = useAction(SetupCompleteDocument, { feature: 'account', inline: true });
  const [isPending, startTransition] = useTransition();
  const [name, setName] = useState('');
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');

  async function submit() {
    if (!(await setup.run({ input: { token, name, email, password } }))) return;
    const failure = await signIn(email, password);
    if (failure) router.replace('/sign-in');
  }

  return (
    <Entrance title={t('setup.title')} description={t('setup.description')}>
      <Form onSubmit={() => startTransition(submit)} errors={setup.errors}>
        <TextField
          label={t('name')}
          name="name"
          autoComplete="name"
          isRequired
          value={name}
          onChange={setName}
        />
        <TextField
          label={t('email')}
          name="email"
          type="email"
          autoComplete="username"
          isRequired
          value={email}
          onChange={setEmail}
        />
        <NewPasswordField label={t('password')} value={password} onChange={setPassword} />
        <Button type="submit" variant="primary" isPending={isPending} className="mt-2">
          {t('setup.submit')}
        </Button>
      </Form>
    </Entrance>
  );
}
