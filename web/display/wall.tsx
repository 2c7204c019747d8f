import { Clock as ClockIcon, Hourglass, WifiOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { clockAt } from '../i18n/dates.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { useIsOffline } from '../shell/index.ts';
import { onShow, picturesOf, type OnShow } from './floor.ts';
import { StationNumber, StationTasks, StationWorkers } from './station-parts.tsx';
import type { Display } from './use-display.ts';
import { useFit } from './use-fit.ts';

const STATION_EM = 13;

export function Wall({ display, now }: { display: Display; now: number }) {
  const t = useTranslations('display');
  const formats = useFormats();
  const isOffline = useIsOffline();
  const ref = useFit<HTMLDivElement>();
  const { floor } = display;
  const clock = clockAt(now, display.timeZone);
  const lines = floor.lines.map((line) => ({ ...line, ...onShow(floor, line, clock) }));
  const waiting = lines.filter(({ period }) => !period).map(({ name }) => name);

  return (
    <div ref={ref} className="flex min-h-dvh flex-col leading-[1.2]">
      <header className="flex flex-wrap items-center gap-x-[1em] gap-y-[0.2em] bg-brand-strong px-[0.8em] py-[0.4em] text-white">
        <h1 className="min-w-0 text-[1.15em] font-bold">{display.centreName}</h1>
        <div role="status" className="mr-auto">
          {isOffline && (
            <p className="flex items-center gap-[0.4em] rounded-[0.4em] bg-accent px-[0.5em] py-[0.1em] text-[0.85em] font-semibold text-ink">
              <WifiOff aria-hidden className="size-[1em] shrink-0" />
              {t('offline')}
            </p>
          )}
        </div>
        <p className="text-[1.15em] first-letter:uppercase">{formats.date(clock.date, 'long')}</p>
        <time className="text-[1.4em] font-bold tabular-nums">{clock.time}</time>
      </header>
      {waiting.length === lines.length ? (
        <main className="m-auto grid justify-items-center gap-[0.5em] p-[1em] text-center">
          <Hourglass aria-hidden className="size-[3em] text-brand" />
          <p className="text-[1.6em] font-bold">{t('noPlan')}</p>
          <p className="text-muted">{t('ask')}</p>
        </main>
      ) : (
        <main className="flex flex-1 flex-col gap-[0.6em] px-[0.8em] pt-[0.6em] pb-[0.8em]">
          <div className="flex flex-1 flex-wrap gap-x-[1.6em] gap-y-[0.7em]">
            {lines.map((line) => (
              <WallLine key={line.id} {...line} />
            ))}
          </div>
          {waiting.length > 0 && (
            <p className="flex items-center gap-[0.4em] text-muted">
              <Hourglass aria-hidden className="size-[1em] shrink-0" />
              {t('noPlanFor', { lines: formats.list(waiting) })} {t('ask')}
            </p>
          )}
        </main>
      )}
      {/* Fetched now, so that a later period has its pictures even if the connection is gone. */}
      {picturesOf(floor).map((url) => (
        <img key={url} src={url} alt="" hidden />
      ))}
    </div>
  );
}

function WallLine({ name, period, startsAt, changesAt }: OnShow & { name: string }) {
  const t = useTranslations('display');
  if (!period) return null;
  const { stations } = period;
  const when =
    (startsAt && t('startsAt', { time: startsAt })) ??
    (changesAt && t('changesAt', { time: changesAt }));
  return (
    // Short lines share a row, and long ones wrap.
    <section
      aria-label={name}
      className="flex min-w-0 flex-col gap-[0.3em]"
      style={{ flex: `${stations.length} 1 ${stations.length * (STATION_EM + 0.5)}em` }}
    >
      <div className="flex flex-wrap items-center gap-x-[0.8em]">
        <h2 className="min-w-0 text-[1.3em] font-bold text-brand-strong">{name}</h2>
        {when && (
          <p className="flex items-center gap-[0.3em] rounded-full bg-info-soft px-[0.6em] py-[0.1em] font-semibold text-info">
            <ClockIcon aria-hidden className="size-[1em] shrink-0" />
            {when}
          </p>
        )}
      </div>
      <ol
        className="grid flex-1 gap-[0.45em]"
        style={{ gridTemplateColumns: `repeat(auto-fit, minmax(min(${STATION_EM}em, 100%), 1fr))` }}
      >
        {stations.map((station) => (
          <li
            key={station.number}
            className="rounded-[0.6em] border bg-surface p-[0.4em] shadow-card"
          >
            <div className="mb-[0.3em] flex items-start gap-[0.3em] border-b pb-[0.35em]">
              <StationWorkers workers={station.workers} />
              <StationNumber number={station.number} />
            </div>
            <StationTasks station={station} />
          </li>
        ))}
      </ol>
    </section>
  );
}
