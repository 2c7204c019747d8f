import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button, Disclosure, Form } from '../../kit/index.ts';
import { SecondsField } from '../../lines/index.ts';

/** For a timing that was taken with another stopwatch. */
export function TypedTiming({ onTimed }: { onTimed: (seconds: number) => void }) {
  const t = useTranslations('times.stopwatch');
  const [seconds, setSeconds] = useState<number | null>(null);

  function submit() {
    if (seconds !== null) onTimed(seconds);
    setSeconds(null);
  }

  return (
    <Disclosure title={t('typeOne')}>
      <Form onSubmit={submit}>
        <div className="flex items-start gap-2">
          <SecondsField
            label={t('seconds')}
            value={seconds}
            onChange={setSeconds}
            className="flex-1"
          />
          <Button type="submit" className="mt-6.5">
            {t('record')}
          </Button>
        </div>
      </Form>
    </Disclosure>
  );
}
