import { Archive, Copy, FileUp, Settings2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { LineArchiveDocument, LineCopyDocument } from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { ExportLineMenu } from '../import/index.ts';
import {
  Button,
  ConfirmDialog,
  FormDialog,
  Menu,
  MenuItem,
  Notice,
  TextField,
  toast,
} from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { crewOf, type Line } from './line.ts';
import { LineSettingsDialog } from './settings-dialogs.tsx';

const DIALOGS = { settings: LineSettingsDialog, copy: CopyDialog, archive: ArchiveDialog };

export function LineActions({ line }: { line: Line }) {
  const t = useTranslations('lines');
  const centre = useCentre();
  const [open, setOpen] = useState<keyof typeof DIALOGS | null>(null);
  const OpenDialog = open && DIALOGS[open];
  return (
    <>
      <ExportLineMenu lineId={line.id} />
      {centre.can('LINE_WRITE') && (
        <>
          <Button icon={Settings2} onPress={() => setOpen('settings')}>
            {t('settings.open')}
          </Button>
          <Menu label={t('more')}>
            <MenuItem icon={FileUp} href={centre.path(`lines/import?line=${line.id}`)}>
              {t('updateFromFile')}
            </MenuItem>
            <MenuItem icon={Copy} onAction={() => setOpen('copy')}>
              {t('copy.title')}
            </MenuItem>
            {!line.archivedAt && (
              <MenuItem icon={Archive} onAction={() => setOpen('archive')}>
                {t('archive.open')}
              </MenuItem>
            )}
          </Menu>
        </>
      )}
      {OpenDialog && <OpenDialog line={line} onClose={() => setOpen(null)} />}
    </>
  );
}

interface LineDialogProps {
  line: Line;
  onClose: () => void;
}

function CopyDialog({ line, onClose }: LineDialogProps) {
  const t = useTranslations('lines.copy');
  const centre = useCentre();
  const router = useRouter();
  const copy = useAction(LineCopyDocument, { feature: 'lines', inline: true });
  const [name, setName] = useState(t('suggestedName', { name: line.name }));

  async function submit() {
    const copied = await copy.run({ input: { centreId: centre.id, lineId: line.id, name } });
    if (!copied?.line) return;
    const count = copied.rulesLeftOut ?? 0;
    toast(t('done', { count }), { tone: count > 0 ? 'danger' : 'success' });
    router.push(centre.path(`lines/${copied.line.id}`));
  }

  return (
    <FormDialog
      title={t('title')}
      submitLabel={t('confirm')}
      action={copy}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{t('explanation')}</p>
      {!centre.can('PERSON_RULE_WRITE') && <Notice>{t('personRules')}</Notice>}
      <TextField
        label={t('name')}
        name="name"
        isRequired
        autoFocus
        value={name}
        onChange={setName}
      />
    </FormDialog>
  );
}

function ArchiveDialog({ line, onClose }: LineDialogProps) {
  const t = useTranslations('lines.archive');
  const centre = useCentre();
  const archive = useAction(LineArchiveDocument);
  const count = crewOf(line, centre.today).length;
  return (
    <ConfirmDialog
      title={t('title', { name: line.name })}
      confirmLabel={t('confirm')}
      variant="primary"
      onConfirm={() => archive.run({ input: { centreId: centre.id, lineId: line.id } })}
      onClose={onClose}
    >
      <p>{t('explanation')}</p>
      {count > 0 && <Notice tone="warning">{t('people', { count })}</Notice>}
    </ConfirmDialog>
  );
}
