import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import {
  ApiTokenCreateDocument,
  ApiTokenRevokeDocument,
  ApiTokensDocument,
} from '../generated/graphql.ts';
import { Loaded, useAction, useLiveQuery } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import {
  Actions,
  Button,
  Card,
  ConfirmDialog,
  CopyField,
  Dialog,
  Form,
  FormDialog,
  TextField,
} from '../kit/index.ts';

export function ApiTokensCard() {
  const t = useTranslations('credentials.tokens');
  const format = useFormats();
  const query = useLiveQuery(ApiTokensDocument, {});
  const revoke = useAction(ApiTokenRevokeDocument, { feature: 'credentials' });
  const [isCreating, setIsCreating] = useState(false);
  const [revoked, setRevoked] = useState<{ id: string; name: string } | null>(null);

  return (
    <Card title={t('title')} description={t('description')} className="mt-5">
      <Loaded query={query}>
        {({ viewer }) => (
          <ul className="mb-4 divide-y border-y empty:hidden">
            {viewer?.apiTokens.map(({ id, name, lastUsedAt }) => (
              <li key={id} className="flex items-center justify-between gap-3 py-2">
                <div className="min-w-0">
                  <p className="font-semibold wrap-anywhere">{name}</p>
                  <p className="text-sm text-muted">
                    {lastUsedAt
                      ? t('lastUsed', { time: format.dateTime(lastUsedAt) })
                      : t('neverUsed')}
                  </p>
                </div>
                <Button
                  size="small"
                  aria-label={t('revokeNamed', { name })}
                  onPress={() => setRevoked({ id, name })}
                >
                  {t('revoke')}
                </Button>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      <Button icon={Plus} onPress={() => setIsCreating(true)}>
        {t('new')}
      </Button>
      {isCreating && <NewTokenDialog onClose={() => setIsCreating(false)} />}
      {revoked && (
        <ConfirmDialog
          title={t('revokeNamed', { name: revoked.name })}
          confirmLabel={t('revoke')}
          onConfirm={() => revoke.run({ input: { apiTokenId: revoked.id } })}
          onClose={() => setRevoked(null)}
        >
          <p>{t('revokeText')}</p>
        </ConfirmDialog>
      )}
    </Card>
  );
}

function NewTokenDialog({ onClose }: { onClose: () => void }) {
  const t = useTranslations('credentials.tokens');
  const create = useAction(ApiTokenCreateDocument, { feature: 'credentials', inline: true });
  const [name, setName] = useState('');
  const [secret, setSecret] = useState<string | null>(null);
  const submit = async () => setSecret((await create.run({ input: { name } }))?.secret ?? null);

  if (secret) {
    return (
      <Dialog title={t('new')} onClose={onClose}>
        <Form onSubmit={onClose}>
          <CopyField label={t('secret')} description={t('secretHint')} value={secret} />
          <Actions>
            <Button type="submit" variant="primary">
              {t('done')}
            </Button>
          </Actions>
        </Form>
      </Dialog>
    );
  }
  return (
    <FormDialog
      title={t('new')}
      submitLabel={t('create')}
      action={create}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label={t('purpose')}
        name="name"
        autoFocus
        isRequired
        value={name}
        onChange={setName}
      />
    </FormDialog>
  );
}
