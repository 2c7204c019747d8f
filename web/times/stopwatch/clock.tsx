import { Play, Repeat, Square, X } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useState } from 'react';
import { Button, useWakeLock } from '../../kit/index.ts';

const TICK_MS = 50;
/** A second press this soon is a trembling finger, not a timing. */
const BOUNCE_SECONDS = 0.3;

interface ClockProps {
  /** Null while it stands still. */
  startedAt: number | null;
  onStartedAt: (instant: number | null) => void;
  /** Without it, there is nobody to time yet. */
  onTimed?: (seconds: number) => void;
}

export function Clock({ startedAt, onStartedAt, onTimed }: ClockProps) {
  const t = useTranslations('times.stopwatch');
  const locale = useLocale();
  const [elapsed, setElapsed] = useState(0);
  const isRunning = startedAt !== null;
  // A tablet that falls asleep would hide the button.
  useWakeLock(isRunning);

  useEffect(() => {
    if (startedAt === null) return;
    const timer = setInterval(() => setElapsed((Date.now() - startedAt) / 1000), TICK_MS);
    return () => clearInterval(timer);
  }, [startedAt]);

  /** Ends the timing that runs, if any, and may start the next in the same instant. */
  function press({ goesOn }: { goesOn: boolean }) {
    const now = Date.now();
    const seconds = (now - (startedAt ?? now)) / 1000;
    if (isRunning && seconds < BOUNCE_SECONDS) return;
    if (isRunning) onTimed?.(seconds);
    setElapsed(goesOn ? 0 : seconds);
    onStartedAt(goesOn ? now : null);
  }

  function cancel() {
    setElapsed(0);
    onStartedAt(null);
  }

  const tenths = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
  return (
    <div className="space-y-3">
      <p role="timer" className="py-3 text-center text-7xl font-bold tabular-nums sm:text-8xl">
        {elapsed.toLocaleString(locale, tenths)}
        <span className="ml-2 text-3xl text-muted">s</span>
      </p>
      <Button
        variant="primary"
        size="large"
        icon={isRunning ? Square : Play}
        isDisabled={!onTimed}
        onPress={() => press({ goesOn: !isRunning })}
        className="h-24 w-full touch-manipulation text-2xl!"
      >
        {t(isRunning ? 'stop' : 'start')}
      </Button>
      <div className="grid grid-cols-1 gap-3 sm:grid-cols-2">
        <Button
          size="large"
          icon={Repeat}
          isDisabled={!isRunning}
          onPress={() => press({ goesOn: true })}
        >
          {t('lap')}
        </Button>
        <Button size="large" icon={X} isDisabled={!isRunning} onPress={cancel}>
          {t('cancel')}
        </Button>
      </div>
    </div>
  );
}
