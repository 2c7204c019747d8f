import { ImagePlus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, useTransition } from 'react';
import { FileTrigger } from 'react-aria-components';
import { Button, IconButton } from '../kit/index.ts';
import { useCentre } from './centre.tsx';

interface Picture {
  id: string;
  url: string;
}

interface PictureFieldProps {
  label: string;
  url: string | null | undefined;
  /** Called once a picture is uploaded, or with null when it is removed. */
  onChange: (picture: Picture | null) => void;
}

export function PictureField({ label, url, onChange }: PictureFieldProps) {
  const t = useTranslations('common');
  const centre = useCentre();
  const [isPending, startTransition] = useTransition();
  const [error, setError] = useState<string | null>(null);

  async function upload(file: File) {
    const response = await fetch(`/files/centres/${centre.id}/pictures`, {
      method: 'POST',
      body: file,
    }).catch(() => null);
    if (response?.ok) onChange((await response.json()) as Picture);
    setError(response?.ok ? null : t(response ? 'picture.refused' : 'errors.OFFLINE'));
  }

  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 text-sm font-semibold">{label}</legend>
      <div className="flex items-center gap-3">
        <span className="grid size-16 shrink-0 place-items-center overflow-hidden rounded-xl bg-sunken text-muted">
          {url ? (
            <img src={url} alt="" className="size-16 object-cover" />
          ) : (
            <ImagePlus aria-hidden />
          )}
        </span>
        <FileTrigger
          acceptedFileTypes={['image/jpeg', 'image/png', 'image/webp']}
          onSelect={(files) => {
            const file = files?.[0];
            if (file) startTransition(() => upload(file));
          }}
        >
          <Button isPending={isPending}>{t(url ? 'picture.change' : 'picture.choose')}</Button>
        </FileTrigger>
        {url && (
          <IconButton icon={Trash2} label={t('picture.remove')} onPress={() => onChange(null)} />
        )}
      </div>
      {error && (
        <p role="alert" className="mt-1.5 text-sm font-semibold text-danger">
          {error}
        </p>
      )}
    </fieldset>
  );
}
