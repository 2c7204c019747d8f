import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { type PersonDetailsFragment, WorkerEraseDocument } from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { FormDialog, TextField, toast } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';

/** Asks for the name, since nothing brings an erased person back. */
export function EraseDialog({
  person,
  onClose,
}: {
  person: PersonDetailsFragment;
  onClose: () => void;
}) {
  const t = useTranslations('people.erase');
  const centre = useCentre();
  const router = useRouter();
  const erase = useAction(WorkerEraseDocument, { inline: true, refetch: false });
  const [typed, setTyped] = useState('');
  const { id: workerId, name } = person;
  const isConfirmed = typed.trim().localeCompare(name, 'en', { sensitivity: 'base' }) === 0;

  async function submit() {
    if (!isConfirmed || !(await erase.run({ input: { centreId: centre.id, workerId } }))) return;
    toast(t('done'));
    router.replace(centre.path('people'));
  }

  return (
    <FormDialog
      title={t('title', { name })}
      submitLabel={t('confirm')}
      isDanger
      isSubmitDisabled={!isConfirmed}
      action={erase}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{t('what')}</p>
      <p>{t('notes')}</p>
      <p>{t('plans')}</p>
      <p className="font-semibold">{t('final')}</p>
      <TextField label={t('type', { name })} autoComplete="off" value={typed} onChange={setTyped} />
    </FormDialog>
  );
}
