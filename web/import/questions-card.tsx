import { useTranslations } from 'next-intl';
import type { ImportAnswersInput } from '../generated/graphql.ts';
import { Card, RadioGroup } from '../kit/index.ts';
import type { Draft } from './draft.ts';
import { usePlaceWording } from './use-place-wording.ts';

const ANSWERS = {
  xMark: ['CAN', 'CANNOT'],
  decimalMark: ['POINT', 'COMMA'],
  clock: ['MINUTES_SECONDS', 'HOURS_MINUTES'],
  unit: ['SECONDS', 'MINUTES'],
} as const satisfies { [Name in keyof ImportAnswersInput]-?: ImportAnswersInput[Name][] };

export function QuestionsCard({ preview, input, correct }: Draft) {
  const t = useTranslations('import.questions');
  const wordPlace = usePlaceWording();
  if (preview.questions.length === 0) return null;

  const { answers } = input.source;
  return (
    <Card title={t('title')}>
      <div className="grid gap-5 md:grid-cols-2">
        {preview.questions.map(({ text, place, ...question }) => {
          const name = question.name as keyof typeof ANSWERS;
          return (
            <RadioGroup
              key={name}
              label={t(`ask.${name}`, { text })}
              description={wordPlace(place)}
              options={ANSWERS[name].map((value) => ({ value, label: t(`answer.${value}`) }))}
              value={answers?.[name] ?? null}
              onChange={(answer) => correct({ answers: { ...answers, [name]: answer } })}
            />
          );
        })}
      </div>
    </Card>
  );
}
