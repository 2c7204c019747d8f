'use client';

import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import { useState, useTransition } from 'react';
import { signIn } from '../account/auth.ts';
import { NewPasswordField } from '../account/new-password-field.tsx';
import {
  PasswordResetCompleteDocument,
  PasswordResetRequestDocument,
} from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { useLanguage } from '../i18n/use-language.ts';
import { Button, Form, Link, Notice, TextField } from '../kit/index.ts';
import { Entrance } from '../shell/index.ts';

const INLINE = { feature: 'credentials', inline: true, refetch: false } as const;

/** Asks for a link or, behind that link, for the new password. */
export function ResetPasswordScreen() {
  const token = useSearchParams().get('token');
  return token === null ? <AskForLink /> : <ChoosePassword token={token} />;
}

function AskForLink() {
  const t = useTranslations('credentials.ask');
  const account = useTranslations('account');
  const language = useLanguage().apiLanguage;
  const request = useAction(PasswordResetRequestDocument, INLINE);
  const [email, setEmail] = useState('');
  const [isSent, setIsSent] = useState(false);
  const submit = async () =>
    setIsSent((await request.run({ input: { email, language } })) !== null);

  return (
    <Entrance title={t('title')} description={t('description')}>
      {isSent ? (
        <Notice tone="success">{t('sent', { email })}</Notice>
      ) : (
        <Form onSubmit={submit} errors={request.errors}>
          <TextField
            label={account('email')}
            name="email"
            type="email"
            autoComplete="username"
            isRequired
            value={email}
            onChange={setEmail}
          />
          <Button type="submit" variant="primary" isPending={request.isPending} className="mt-2">
            {t('submit')}
          </Button>
        </Form>
      )}
      <Link href="/sign-in" className="link mt-4 inline-block py-1 text-sm">
        {t('back')}
      </Link>
    </Entrance>
  );
}

function ChoosePassword({ token }: { token: string }) {
  const t = useTranslations('credentials.choose');
  const complete = useAction(PasswordResetCompleteDocument, INLINE);
  const [isPending, startTransition] = useTransition();
  const [password, setPassword] = useState('');

  async function submit() {
    const reset = await complete.run({ input: { token, password } });
    if (reset?.email && (await signIn(reset.email, password))) location.replace('/sign-in');
  }

  return (
    <Entrance title={t('title')} description={t('description')}>
      <Form onSubmit={() => startTransition(submit)} errors={complete.errors}>
        <NewPasswordField label={t('password')} value={password} onChange={setPassword} />
        <Button type="submit" variant="primary" isPending={isPending} className="mt-2">
          {t('submit')}
        </Button>
      </Form>
      <Link href="/reset-password" className="link mt-4 inline-block py-1 text-sm">
        {t('askAgain')}
      </Link>
    </Entrance>
  );
}
