import { FileUp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { Button } from './button.tsx';

interface FileDropProps {
  label: string;
  description?: ReactNode;
  /** Media types or extensions that the file chooser offers. */
  accept?: readonly string[];
  isPending?: boolean;
  onFile: (file: File) => unknown;
}

export function FileDrop({ label, description, accept, isPending, onFile }: FileDropProps) {
  const t = useTranslations('common');
  return (
    <Aria.DropZone
      aria-label={label}
      onDrop={({ items }) => void items.find(Aria.isFileDropItem)?.getFile().then(onFile)}
      className="flex flex-col items-center gap-1 rounded-card border-2 border-dashed border-line-strong/60 bg-surface px-6 py-10 text-center data-drop-target:border-brand data-drop-target:bg-brand-soft data-focus-visible:focus-ring"
    >
      <FileUp aria-hidden className="mb-2 size-9 text-brand" />
      <p className="text-lg font-bold">{label}</p>
      <div className="mb-3 max-w-md text-sm text-muted">{description}</div>
      <Aria.FileTrigger
        acceptedFileTypes={accept}
        onSelect={(files) => files?.[0] && onFile(files[0])}
      >
        <Button variant="primary" isPending={isPending}>
          {t('chooseFile')}
        </Button>
      </Aria.FileTrigger>
    </Aria.DropZone>
  );
}
