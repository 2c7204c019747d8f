import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useState } from 'react';
import { LineImportDocument } from '../generated/graphql.ts';
import { useAction, useErrorWording } from '../graphql/index.ts';
import { Actions, Button, Card, Checkbox, Form, Notice, TextField, toast } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { ChangeList } from './change-list.tsx';
import type { Draft } from './draft.ts';

const TYPING_PAUSE_MS = 300;

interface SaveCardProps extends Draft {
  /** Whether the preview is yet to catch up with the latest choice. */
  isStale: boolean;
  onRefused: () => unknown;
}

export function SaveCard({ isStale, onRefused, ...draft }: SaveCardProps) {
  const t = useTranslations('import.changes');
  const word = useErrorWording('import');
  const centre = useCentre();
  const router = useRouter();
  const save = useAction(LineImportDocument, { feature: 'import', inline: true, refetch: false });
  const { input, preview, choose } = draft;
  const { changes, line, obstacles, fingerprint } = preview;
  const [isSaved, setIsSaved] = useState(false);

  // The name decides between a new line and an update, so the preview follows it.
  const [name, setName] = useState<string>();
  const chooseName = useEffectEvent(() => choose({ name }));
  useEffect(() => {
    if (name === undefined) return;
    const timer = setTimeout(() => chooseName(), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [name]);
  if (!changes) return null;

  const isBusy = isStale || name !== input.name || save.isPending || isSaved;
  async function submit() {
    if (isBusy) return;
    const saved = (await save.run({ input: { ...input, centreId: centre.id, fingerprint } }))?.line;
    if (!saved) return onRefused();
    setIsSaved(true);
    toast(t('done', saved));
    router.push(centre.path(`lines/${saved.id}`));
  }

  const toggle = (option: 'keepMissingTasks' | 'keepPersonRules') => (
    <Checkbox isSelected={input[option] ?? false} onChange={(is) => choose({ [option]: is })}>
      {t(option)}
    </Checkbox>
  );
  const filesPersonRules =
    preview.format === 'LINE_FILE' && changes.rules.some(({ isAboutPerson }) => isAboutPerson);
  return (
    <Card title={t('title')}>
      <Form onSubmit={submit}>
        {!input.lineId && (
          <TextField
            label={t('name')}
            description={line ? t('updates', { name: preview.name ?? '' }) : t('creates')}
            className="max-w-md"
            maxLength={200}
            value={name ?? preview.name ?? ''}
            onChange={setName}
          />
        )}
        <ChangeList {...draft} changes={changes} />
        {changes.missingTasks.length > 0 && toggle('keepMissingTasks')}
        {(filesPersonRules || input.keepPersonRules) && toggle('keepPersonRules')}
        {[...obstacles.map(word), ...save.errors.map(({ text }) => text)].map((text, index) => (
          <Notice key={index} tone="danger">
            {text}
          </Notice>
        ))}
        <Actions>
          <Button type="submit" variant="primary" isPending={isBusy} isDisabled={!preview.isReady}>
            {t(line ? 'update' : 'create')}
          </Button>
        </Actions>
      </Form>
    </Card>
  );
}
