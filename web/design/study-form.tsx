import { Play } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Button, Card, Form, type FormError, Select } from '../kit/index.ts';
import { CrewField } from './crew-field.tsx';
import { useWorkshop } from './workshop.ts';

const LIVE = 'live';
const TIME_LIMITS = [10, 30, 60, 300, 900, 3600];

/** What every kind of study is started with. */
interface StudyInput {
  centreId: string;
  lineId: string;
  scenarioId: string | undefined;
  workerIds: string[] | null;
  timeLimit: number;
}

interface StudyFormProps {
  tab: 'plan' | 'crewSizes' | 'rotation' | 'fragility';
  timeLimit: number;
  action: { errors: readonly FormError[]; isPending: boolean };
  onStart: (input: StudyInput) => unknown;
  /** The fields of this kind of study. */
  children?: ReactNode;
  advanced?: ReactNode;
}

export function StudyForm({
  tab,
  action,
  onStart,
  children,
  advanced,
  ...initial
}: StudyFormProps) {
  const t = useTranslations('design');
  const { line, input, crewIds } = useWorkshop();
  const [scenarioId, setScenarioId] = useState(LIVE);
  const [workerIds, setWorkerIds] = useState<string[] | null>(null);
  const [timeLimit, setTimeLimit] = useState(initial.timeLimit);
  const scenario = line.scenarios.find(({ id }) => id === scenarioId);

  return (
    <Card title={t(`${tab}.title`)} description={t(`${tab}.description`)}>
      <Form
        errors={action.errors}
        onSubmit={() => onStart({ ...input, scenarioId: scenario?.id, workerIds, timeLimit })}
      >
        {line.scenarios.length > 0 && (
          <Select
            label={t('form.subject')}
            value={scenario?.id ?? LIVE}
            onChange={(id) => {
              setScenarioId(id);
              setWorkerIds(null);
            }}
            options={[
              { value: LIVE, label: t('liveLine') },
              ...line.scenarios.map(({ id, name }) => ({ value: id, label: name })),
            ]}
          />
        )}
        {children}
        <Select
          label={t('form.timeLimit')}
          value={String(timeLimit)}
          onChange={(seconds) => setTimeLimit(Number(seconds))}
          options={TIME_LIMITS.map((seconds) => ({
            value: String(seconds),
            label:
              seconds < 60
                ? t('form.seconds', { seconds })
                : t('form.minutes', { minutes: seconds / 60 }),
          }))}
        />
        <div>
          <CrewField value={workerIds ?? scenario?.workerIds ?? crewIds} onChange={setWorkerIds} />
          {advanced}
        </div>
        <Button type="submit" variant="primary" icon={Play} isPending={action.isPending}>
          {t(`${tab}.start`)}
        </Button>
      </Form>
    </Card>
  );
}
