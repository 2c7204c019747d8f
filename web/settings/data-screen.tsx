'use client';

import { Download, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { CentreDeleteDocument, CentreUpdateDocument } from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import {
  Button,
  Card,
  ConfirmDialog,
  FormDialog,
  LinkButton,
  Notice,
  Select,
  TextField,
  toast,
} from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { type Settings, WithSettings } from './with-settings.tsx';

const USUAL_MONTHS = [3, 6, 12, 24, 60];
const FOR_EVER = 'ever';

export function DataScreen() {
  const t = useTranslations('settings.data');
  const centre = useCentre();
  const [isDeleting, setIsDeleting] = useState(false);
  if (!centre.can('CENTRE_MANAGE')) return <Notice>{t('administratorsOnly')}</Notice>;
  return (
    <div className="max-w-3xl space-y-5">
      <Card title={t('history.title')} description={t('history.description')}>
        <WithSettings>{(settings) => <HistoryChoice settings={settings} />}</WithSettings>
      </Card>
      <Card title={t('export.title')} description={t('export.description')}>
        <LinkButton href={`/files/centres/${centre.id}/export`} download icon={Download}>
          {t('export.download')}
        </LinkButton>
      </Card>
      <Card title={t('delete.title')} description={t('delete.description')}>
        <Button icon={Trash2} className="text-danger!" onPress={() => setIsDeleting(true)}>
          {t('delete.open')}
        </Button>
      </Card>
      {isDeleting && <DeleteDialog onClose={() => setIsDeleting(false)} />}
    </div>
  );
}

function HistoryChoice({
  settings: { id: centreId, version, historyMonths },
}: {
  settings: Settings;
}) {
  const t = useTranslations('settings.data.history');
  const common = useTranslations('common');
  const update = useAction(CentreUpdateDocument, { feature: 'settings' });
  const [shorter, setShorter] = useState<number | null>(null);

  async function store(months: number | null) {
    const input = { centreId, version, historyMonths: months };
    if (await update.run({ input })) toast(common('saved'));
  }

  function choose(value: string) {
    const months = value === FOR_EVER ? null : Number(value);
    if (months !== null && months < (historyMonths ?? Infinity)) setShorter(months);
    else void store(months);
  }

  const offered = new Set([...USUAL_MONTHS, ...(historyMonths ? [historyMonths] : [])]);
  const options = [...offered]
    .sort((a, b) => a - b)
    .map((months) => ({ value: String(months), label: t('months', { months }) }));
  return (
    <>
      <Select
        label={t('label')}
        className="max-w-xs"
        options={[...options, { value: FOR_EVER, label: t('forEver') }]}
        value={String(historyMonths ?? FOR_EVER)}
        onChange={choose}
      />
      {shorter !== null && (
        <ConfirmDialog
          title={t('confirmTitle', { months: shorter })}
          confirmLabel={t('confirm')}
          onConfirm={() => store(shorter)}
          onClose={() => setShorter(null)}
        >
          <p>{t('confirmText')}</p>
        </ConfirmDialog>
      )}
    </>
  );
}

function DeleteDialog({ onClose }: { onClose: () => void }) {
  const t = useTranslations('settings.data.delete');
  const centre = useCentre();
  const remove = useAction(CentreDeleteDocument, {
    feature: 'settings',
    inline: true,
    refetch: false,
  });
  const [name, setName] = useState('');

  async function submit() {
    // The account may have gone with the centre, so the app starts afresh.
    if (await remove.run({ input: { centreId: centre.id, name } })) location.replace('/');
  }

  return (
    <FormDialog
      title={t('confirmTitle', { name: centre.name })}
      submitLabel={t('confirm')}
      isDanger
      action={remove}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{t('confirmText')}</p>
      <TextField
        label={t('typeName')}
        name="name"
        autoComplete="off"
        isRequired
        value={name}
        onChange={setName}
      />
    </FormDialog>
  );
}
