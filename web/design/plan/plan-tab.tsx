import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { type MethodInput, PlanStudyStartDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { NumberField, RadioGroup } from '../../kit/index.ts';
import { BaselineCard } from '../baseline.tsx';
import { StudyForm } from '../study-form.tsx';
import { StudyPanel } from '../study-panel.tsx';
import { MethodFields } from './method-fields.tsx';
import { PlanResult } from './plan-result.tsx';

const OBJECTIVES = ['output', 'people'] as const;

export function PlanTab() {
  const t = useTranslations('design.plan');
  const start = useAction(PlanStudyStartDocument, { feature: 'design', inline: true });
  const [objective, setObjective] = useState<(typeof OBJECTIVES)[number]>('output');
  const [units, setUnits] = useState<number | null>(null);
  const [method, setMethod] = useState<MethodInput>({ name: 'EXACT' });
  // Rounded down, so that the output is reached.
  const cycleTime = objective === 'people' && units ? Math.floor(360_000 / units) / 100 : null;

  return (
    <StudyPanel kind="PLAN" Result={PlanResult}>
      <StudyForm
        tab="plan"
        timeLimit={60}
        action={start}
        onStart={(input) => start.run({ input: { ...input, cycleTime, method } })}
        advanced={<MethodFields method={method} onChange={setMethod} />}
      >
        <RadioGroup
          label={t('objective')}
          value={objective}
          onChange={setObjective}
          options={OBJECTIVES.map((value) => ({ value, label: t(`objectives.${value}`) }))}
        />
        {objective === 'people' && (
          <NumberField
            label={t('wanted')}
            name="cycleTime"
            isRequired
            minValue={0.1}
            maxValue={360_000}
            value={units}
            onChange={setUnits}
          />
        )}
      </StudyForm>
      <BaselineCard kind="STANDARD" />
    </StudyPanel>
  );
}
