import { ExternalLink } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { DisplayLinkCreateDocument } from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import {
  Actions,
  Button,
  CopyField,
  Dialog,
  FormDialog,
  LinkButton,
  Notice,
  Select,
  TextField,
} from '../kit/index.ts';
import { isOnThisComputer, useCentre } from '../shell/index.ts';

const ALL_LINES = 'all';

interface NewLinkDialogProps {
  lines: readonly { id: string; name: string }[];
  onClose: () => void;
}

export function NewLinkDialog({ lines, onClose }: NewLinkDialogProps) {
  const t = useTranslations('display.links');
  const centreId = useCentre().id;
  const create = useAction(DisplayLinkCreateDocument, { feature: 'display', inline: true });
  const [name, setName] = useState('');
  const [shown, setShown] = useState(ALL_LINES);
  const [token, setToken] = useState<string | null>();

  async function submit() {
    const lineId = shown === ALL_LINES ? null : shown;
    setToken((await create.run({ input: { centreId, name, lineId } }))?.token);
  }

  if (token) {
    const address = `${location.origin}/display/${token}`;
    return (
      <Dialog title={t('ready')} onClose={onClose}>
        <p>{t('readyHint')}</p>
        <CopyField label={t('address')} value={address} />
        {isOnThisComputer(location) && <Notice>{t('onlyHere', { host: location.host })}</Notice>}
        <Actions>
          <LinkButton href={address} target="_blank" icon={ExternalLink}>
            {t('open')}
          </LinkButton>
          <Button variant="primary" onPress={onClose}>
            {t('done')}
          </Button>
        </Actions>
      </Dialog>
    );
  }
  return (
    <FormDialog
      title={t('add')}
      submitLabel={t('create')}
      action={create}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label={t('name')}
        description={t('nameHint')}
        name="name"
        isRequired
        value={name}
        onChange={setName}
      />
      <Select
        label={t('shows')}
        description={t('showsHint')}
        options={[
          { value: ALL_LINES, label: t('allLines') },
          ...lines.map((line) => ({ value: line.id, label: line.name })),
        ]}
        value={shown}
        onChange={setShown}
      />
    </FormDialog>
  );
}
