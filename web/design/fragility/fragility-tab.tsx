import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { FragilityStudyStartDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { NumberField } from '../../kit/index.ts';
import { StudyForm } from '../study-form.tsx';
import { StudyPanel } from '../study-panel.tsx';
import { FragilityResult } from './fragility-result.tsx';

export function FragilityTab() {
  const t = useTranslations('design.fragility');
  const start = useAction(FragilityStudyStartDocument, { feature: 'design', inline: true });
  const [absenceRate, setAbsenceRate] = useState<number | null>(10);
  const [learntTime, setLearntTime] = useState<number | null>(120);
  return (
    <StudyPanel kind="FRAGILITY" Result={FragilityResult}>
      <StudyForm
        tab="fragility"
        timeLimit={60}
        action={start}
        onStart={(input) =>
          absenceRate !== null &&
          learntTime !== null &&
          start.run({ input: { ...input, absenceRate, learntTime } })
        }
      >
        <NumberField
          label={t('absenceRate')}
          name="absenceRate"
          unit={t('ofDays')}
          isRequired
          minValue={0}
          maxValue={90}
          value={absenceRate}
          onChange={setAbsenceRate}
        />
        <NumberField
          label={t('learntTime')}
          description={t('learntTimeHint')}
          name="learntTime"
          unit="%"
          isRequired
          minValue={10}
          maxValue={1000}
          value={learntTime}
          onChange={setLearntTime}
        />
      </StudyForm>
    </StudyPanel>
  );
}
