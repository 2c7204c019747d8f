import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import {
  type BaselineKind,
  BaselineRemoveDocument,
  StudyAdoptDocument,
} from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Button, Card, ConfirmDialog, toast } from '../kit/index.ts';
import { useOutputWording } from '../plans/index.ts';
import { useCentre } from '../shell/index.ts';
import { useWorkshop } from './workshop.ts';

export function AdoptButton({ kind, studyId }: { kind: BaselineKind; studyId: string }) {
  const t = useTranslations(`design.baseline.${kind}`);
  const centre = useCentre();
  const adopt = useAction(StudyAdoptDocument, { feature: 'design' });
  const [isAsking, setIsAsking] = useState(false);
  if (!centre.can('PLAN_WRITE')) return null;

  async function confirm() {
    if (await adopt.run({ input: { centreId: centre.id, studyId } })) toast(t('adopted'));
  }

  return (
    <>
      <Button icon={Check} className="self-start" onPress={() => setIsAsking(true)}>
        {t('adopt')}
      </Button>
      {isAsking && (
        <ConfirmDialog
          variant="primary"
          title={t('adoptTitle')}
          confirmLabel={t('confirm')}
          onConfirm={confirm}
          onClose={() => setIsAsking(false)}
        >
          {t('meaning')}
        </ConfirmDialog>
      )}
    </>
  );
}

/** What the line has adopted, if anything. */
export function BaselineCard({ kind }: { kind: BaselineKind }) {
  const t = useTranslations(`design.baseline.${kind}`);
  const format = useFormats();
  const outputOf = useOutputWording();
  const centre = useCentre();
  const { line, input } = useWorkshop();
  const remove = useAction(BaselineRemoveDocument);
  const [isAsking, setIsAsking] = useState(false);
  const baseline = line.baselines.find((one) => one.kind === kind);
  if (!baseline) return null;

  const count = baseline.layouts.length;
  const units = outputOf(
    baseline.layouts.reduce((sum, { cycleTime }) => sum + cycleTime, 0) / count,
  );
  return (
    <Card
      title={t('title')}
      description={t('inUse', { date: format.date(baseline.startsOn), count, units })}
    >
      {centre.can('PLAN_WRITE') && (
        <Button size="small" onPress={() => setIsAsking(true)}>
          {t('remove')}
        </Button>
      )}
      {isAsking && (
        <ConfirmDialog
          title={t('removeTitle')}
          confirmLabel={t('remove')}
          onConfirm={() => remove.run({ input: { ...input, kind } })}
          onClose={() => setIsAsking(false)}
        >
          {t('removeAdvice')}
        </ConfirmDialog>
      )}
    </Card>
  );
}
