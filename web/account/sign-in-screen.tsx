'use client';

import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { useErrorWording } from '../graphql/index.ts';
import { Button, Form, type FormError, Link, TextField } from '../kit/index.ts';
import { Entrance } from '../shell/index.ts';
import { signIn } from './auth.ts';

export function SignInScreen() {
  const t = useTranslations('account');
  const word = useErrorWording('account');
  const next = useSearchParams().get('next') ?? '/';
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const [errors, setErrors] = useState<FormError[]>([]);
  const [isPending, setIsPending] = useState(false);

  async function submit() {
    setIsPending(true);
    const code = await signIn(email, password, next);
    if (!code) return;
    setErrors([{ field: null, text: word({ code, message: code }) }]);
    setIsPending(false);
  }

  return (
    <Entrance title={t('signIn.title')} description={t('signIn.description')}>
      <Form onSubmit={submit} errors={errors}>
        <TextField
          label={t('email')}
          type="email"
          autoComplete="username"
          isRequired
          value={email}
          onChange={setEmail}
        />
        <TextField
          label={t('password')}
          type="password"
          autoComplete="current-password"
          isRequired
          value={password}
          onChange={setPassword}
        />
        <Button type="submit" variant="primary" isPending={isPending} className="mt-2">
          {t('signIn.submit')}
        </Button>
        <Link href="/reset-password" className="link self-start py-1 text-sm">
          {t('signIn.forgotten')}
        </Link>
      </Form>
      <p className="mt-6 border-t pt-5 text-sm text-muted">{t('signIn.noAccount')}</p>
    </Entrance>
  );
}
