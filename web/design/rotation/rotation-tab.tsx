import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { RotationStudyStartDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { NumberField } from '../../kit/index.ts';
import { BaselineCard } from '../baseline.tsx';
import { StudyForm } from '../study-form.tsx';
import { StudyPanel } from '../study-panel.tsx';
import { RotationResult } from './rotation-result.tsx';

export function RotationTab() {
  const t = useTranslations('design.rotation');
  const start = useAction(RotationStudyStartDocument, { feature: 'design', inline: true });
  const [periods, setPeriods] = useState<number | null>(5);
  const [outputLoss, setOutputLoss] = useState<number | null>(10);
  return (
    <StudyPanel kind="ROTATION" Result={RotationResult}>
      <StudyForm
        tab="rotation"
        timeLimit={10}
        action={start}
        onStart={(input) =>
          periods !== null &&
          outputLoss !== null &&
          start.run({ input: { ...input, periods, outputLoss } })
        }
      >
        <NumberField
          label={t('periods')}
          name="periods"
          isRequired
          minValue={2}
          maxValue={60}
          step={1}
          value={periods}
          onChange={setPeriods}
        />
        <NumberField
          label={t('outputLoss')}
          name="outputLoss"
          unit="%"
          isRequired
          minValue={0}
          maxValue={90}
          value={outputLoss}
          onChange={setOutputLoss}
        />
      </StudyForm>
      <BaselineCard kind="ROTATION" />
    </StudyPanel>
  );
}
