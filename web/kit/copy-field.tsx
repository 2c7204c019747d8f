import { Copy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef } from 'react';
import * as Aria from 'react-aria-components';
import { Button } from './button.tsx';
import { type FieldProps, Labelled, splitField } from './field.tsx';
import { toast } from './toast.tsx';

/** A link or a secret to pass on. */
export function CopyField({ value, ...props }: FieldProps & { value: string }) {
  const t = useTranslations('common');
  const { root, labels } = splitField(props);
  const input = useRef<HTMLInputElement>(null);

  function copy() {
    input.current?.select();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- The clipboard API needs HTTPS, which a centre's own network often lacks.
    if (document.execCommand('copy')) toast(t('copied'));
  }

  return (
    <Aria.TextField {...root} isReadOnly value={value}>
      <Labelled {...labels}>
        <div className="flex gap-2">
          <Aria.Input ref={input} className="control" onFocus={({ target }) => target.select()} />
          <Button icon={Copy} onPress={copy}>
            {t('copy')}
          </Button>
        </div>
      </Labelled>
    </Aria.TextField>
  );
}
