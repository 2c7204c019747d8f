'use client';

import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import { useState, useTransition } from 'react';
import { signIn } from '../account/auth.ts';
import { NewPasswordField } from '../account/new-password-field.tsx';
import {
  InvitationAcceptDocument,
  InvitationOfferDocument,
  type InvitationOfferQuery,
} from '../generated/graphql.ts';
import { Loaded, useAction, useLiveQuery } from '../graphql/index.ts';
import { Button, Form, LinkButton, Notice, TextField } from '../kit/index.ts';
import { Entrance } from '../shell/index.ts';
import { RoleBadges } from './roles.tsx';

type Offer = NonNullable<InvitationOfferQuery['invitationOffer']>;

/** Behind an invitation's link. */
export function InvitationScreen() {
  const t = useTranslations('staff.join');
  const { token } = useParams<{ token: string }>();
  const query = useLiveQuery(InvitationOfferDocument, { token });
  return (
    <Loaded query={query}>
      {({ viewer, invitationOffer: offer }) =>
        offer ? (
          <Entrance
            title={t('title', { centre: offer.centreName })}
            description={t('description', { inviter: offer.inviterName })}
          >
            <div className="-mt-3 mb-6">
              <RoleBadges roles={offer.roles} />
            </div>
            {offer.hasAccount && viewer?.email !== offer.email ? (
              <div className="flex flex-col gap-4">
                <Notice>{t('signInFirst', { email: offer.email })}</Notice>
                <LinkButton variant="primary" href={`/sign-in?next=/invitations/${token}`}>
                  {t('signIn')}
                </LinkButton>
              </div>
            ) : (
              <JoinForm offer={offer} token={token} />
            )}
          </Entrance>
        ) : (
          <Entrance title={t('invalidTitle')} description={t('invalidText')}>
            <LinkButton href="/">{t('open')}</LinkButton>
          </Entrance>
        )
      }
    </Loaded>
  );
}

function JoinForm({ offer: { email, hasAccount }, token }: { offer: Offer; token: string }) {
  const t = useTranslations();
  const accept = useAction(InvitationAcceptDocument, {
    feature: 'staff',
    inline: true,
    refetch: false,
  });
  const [isPending, startTransition] = useTransition();
  const [name, setName] = useState('');
  const [password, setPassword] = useState('');

  async function submit() {
    const joined = await accept.run({ input: hasAccount ? { token } : { token, name, password } });
    if (!joined?.centreId) return;
    const today = `/centres/${joined.centreId}/today`;
    // Should signing in fail, that page asks for it again.
    if (hasAccount || (await signIn(email, password, today))) location.replace(today);
  }

  return (
    <Form onSubmit={() => startTransition(submit)} errors={accept.errors}>
      <TextField label={t('account.email')} autoComplete="username" isReadOnly value={email} />
      {!hasAccount && (
        <>
          <TextField
            label={t('account.name')}
            name="name"
            autoComplete="name"
            isRequired
            value={name}
            onChange={setName}
          />
          <NewPasswordField label={t('account.password')} value={password} onChange={setPassword} />
        </>
      )}
      <Button type="submit" variant="primary" isPending={isPending} className="mt-2">
        {t('staff.join.submit')}
      </Button>
    </Form>
  );
}
