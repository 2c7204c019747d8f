import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Actions, Button, FileDrop, Form, Notice, Tabs, TextField } from '../kit/index.ts';
import type { Upload } from './draft.ts';

/** The server's limit. A larger file is refused here, before it is sent. */
const MOST_MEGABYTES = 10;

interface UploadPickerProps {
  cells: string;
  onCellsChange: (cells: string) => void;
  onUpload: (upload: Upload) => void;
}

export function UploadPicker({ cells, onCellsChange, onUpload }: UploadPickerProps) {
  const t = useTranslations('import');
  const [refusal, setRefusal] = useState<string | null>(null);

  async function take(content: Blob, fileName: string | null) {
    if (content.size > MOST_MEGABYTES * 2 ** 20) {
      setRefusal(t('findings.FILE_TOO_LARGE', { limit: MOST_MEGABYTES }));
      return;
    }
    const base64 = await base64Of(content);
    if (base64 === null) setRefusal(t('source.unreadable'));
    else onUpload({ fileName, base64 });
  }

  const file = (
    <FileDrop
      label={t('source.drop')}
      description={t('source.kinds')}
      onFile={(chosen) => take(chosen, chosen.name)}
    />
  );
  const paste = (
    <Form onSubmit={() => take(new Blob([cells]), null)}>
      <TextField
        label={t('source.cells')}
        description={t('source.cellsHint')}
        rows={8}
        isRequired
        value={cells}
        onChange={onCellsChange}
      />
      <Actions>
        <Button type="submit" variant="primary">
          {t('source.read')}
        </Button>
      </Actions>
    </Form>
  );
  return (
    <div className="space-y-4">
      <Tabs
        label={t('source.label')}
        defaultSelectedKey={cells ? 'paste' : 'file'}
        tabs={[
          { id: 'file', label: t('source.fileTab'), content: file },
          { id: 'paste', label: t('source.pasteTab'), content: paste },
        ]}
      />
      {refusal && <Notice tone="danger">{refusal}</Notice>}
    </div>
  );
}

function base64Of(content: Blob): Promise<string | null> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => {
      const { result: url } = reader;
      resolve(typeof url === 'string' ? (url.split(';base64,')[1] ?? '') : null);
    };
    reader.readAsDataURL(content);
  });
}
