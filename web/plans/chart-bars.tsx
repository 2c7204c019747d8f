import clsx from 'clsx';
import { Hourglass } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useFormats } from '../i18n/use-formats.ts';
import { Avatar } from '../kit/index.ts';
import type { ChartStation, ChartTask } from './chart-stations.ts';

interface BarsProps {
  stations: readonly ChartStation[];
  cycleTime: number;
  /** The seconds that the full length of a bar stands for. */
  scale: number;
  targetCycleTime?: number | null;
}

const PLOT_HEIGHT = 264;
const TEXT_LINE_HEIGHT = 15;

export const CYCLE_LINE = 'border-ink';
export const TARGET_LINE = 'border-dashed border-info';

export function ChangedMark() {
  return <span className="mr-1 inline-block size-1.5 shrink-0 rotate-45 bg-current align-middle" />;
}

function fillOf(task: ChartTask, isBottleneck: boolean): string {
  if (task.isChanged) return 'bg-brand text-white';
  return isBottleneck ? 'bg-accent-tint' : 'bg-brand-tint';
}

function shareOf(task: ChartTask, station: ChartStation): number {
  const total = station.tasks.reduce((sum, { seconds }) => sum + seconds, 0);
  return total > 0 ? task.seconds / total : 0;
}

function StationTime({ time, isBottleneck }: { time: number; isBottleneck: boolean }) {
  const format = useFormats();
  return (
    <span
      className={clsx(
        'inline-flex shrink-0 items-center gap-1 rounded-full px-2 text-sm',
        isBottleneck ? 'bg-accent-tint font-bold' : 'text-muted',
      )}
    >
      {isBottleneck && <Hourglass className="size-3.5" />}
      {format.seconds(time)}
    </span>
  );
}

function Faces({ station, size }: { station: ChartStation; size: 'small' | 'medium' }) {
  return (
    <span className="flex shrink-0 -space-x-1.5">
      {station.workers.map(({ id, name, pictureUrl }) => (
        <Avatar
          key={id}
          name={name}
          pictureUrl={pictureUrl}
          size={size}
          className="ring-2 ring-surface"
        />
      ))}
    </span>
  );
}

function Column({
  station,
  scale,
  isBottleneck,
}: {
  station: ChartStation;
  scale: number;
  isBottleneck: boolean;
}) {
  const format = useFormats();
  const height = (PLOT_HEIGHT * station.time) / scale;
  return (
    <div
      className="flex w-full flex-col-reverse overflow-hidden rounded-t-lg transition-[height] duration-300"
      style={{ height }}
    >
      {station.tasks.map((task) => {
        const share = shareOf(task, station);
        const lines = Math.floor((share * height - 2) / TEXT_LINE_HEIGHT);
        return (
          <div
            key={task.id}
            title={`${task.name} · ${format.seconds(task.seconds)}`}
            className={clsx(
              'flex min-h-0 items-center justify-center border-surface px-1.5 text-center text-xs not-last:border-t-2',
              fillOf(task, isBottleneck),
            )}
            style={{ height: `${100 * share}%`, lineHeight: `${TEXT_LINE_HEIGHT}px` }}
          >
            {lines > 0 && (
              <span className="line-clamp-1" style={{ WebkitLineClamp: lines }}>
                {task.isChanged && <ChangedMark />}
                {task.name}
              </span>
            )}
          </div>
        );
      })}
    </div>
  );
}

/** The classic upright chart. */
export function Columns({ stations, cycleTime, scale, targetCycleTime }: BarsProps) {
  const t = useTranslations('plans');
  const format = useFormats();
  const at = (seconds: number) => ({ top: PLOT_HEIGHT * (1 - seconds / scale) - 2 });
  const row = 'flex justify-center gap-2.5 px-1';
  const cell = 'flex max-w-44 min-w-0 flex-1';
  return (
    <div className="relative mt-3">
      {targetCycleTime != null && (
        <div
          className={clsx('absolute inset-x-0 border-t-2', TARGET_LINE)}
          style={at(targetCycleTime)}
        />
      )}
      <div
        className={clsx('absolute inset-x-0 border-t-2 transition-[top] duration-300', CYCLE_LINE)}
        style={at(cycleTime)}
      />
      <div className={clsx(row, 'relative')} style={{ height: PLOT_HEIGHT }}>
        {stations.map((station) => (
          <div key={station.number} className={clsx(cell, 'items-end')}>
            <Column station={station} scale={scale} isBottleneck={station.time === cycleTime} />
          </div>
        ))}
      </div>
      <div
        className={clsx(row, 'rounded-full bg-brand-strong py-0.5 text-xs font-bold text-white')}
      >
        {stations.map(({ number }) => (
          <span key={number} className={clsx(cell, 'justify-center')}>
            {t('station', { number })}
          </span>
        ))}
      </div>
      <div className={clsx(row, 'mt-2.5')}>
        {stations.map((station) => (
          <div
            key={station.number}
            className={clsx(cell, 'flex-col items-center gap-1 text-center')}
          >
            <Faces station={station} size="medium" />
            <span className="max-w-full flex-1 text-sm leading-tight font-semibold">
              {format.list(station.workers.map(({ name }) => name))}
            </span>
            <StationTime time={station.time} isBottleneck={station.time === cycleTime} />
          </div>
        ))}
      </div>
    </div>
  );
}

/** The same chart on its side, for a narrow screen or a long line. */
export function Rows({ stations, cycleTime, scale, targetCycleTime }: BarsProps) {
  const format = useFormats();
  const length = (seconds: number) => `${(100 * seconds) / scale}%`;
  const marker = 'absolute -inset-y-1 border-l-2';
  return (
    <div className="@container mt-3">
      {stations.map((station) => (
        <div
          key={station.number}
          className="grid break-inside-avoid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-3 gap-y-1.5 py-1.5 @xl:grid-cols-[12rem_minmax(0,1fr)_5.5rem]"
        >
          <div className="flex min-w-0 items-center gap-2">
            <span className="min-w-7 shrink-0 rounded-md bg-brand-strong px-1 py-0.5 text-center text-sm font-bold text-white">
              {station.number}
            </span>
            <Faces station={station} size="small" />
            <span className="min-w-0 leading-tight font-semibold @xl:text-sm">
              {format.list(station.workers.map(({ name }) => name))}
            </span>
          </div>
          <div className="flex justify-end @xl:order-last">
            <StationTime time={station.time} isBottleneck={station.time === cycleTime} />
          </div>
          <div className="@max-xl:col-span-2">
            <div className="relative mr-0.5 h-4 rounded-l-md bg-canvas">
              <div
                className="flex h-full overflow-hidden rounded-l-md transition-[width] duration-300"
                style={{ width: length(station.time) }}
              >
                {station.tasks.map((task) => (
                  <div
                    key={task.id}
                    title={`${task.name} · ${format.seconds(task.seconds)}`}
                    className={clsx(
                      'border-surface not-last:border-r-2',
                      fillOf(task, station.time === cycleTime),
                    )}
                    style={{ width: `${100 * shareOf(task, station)}%` }}
                  />
                ))}
              </div>
              {targetCycleTime != null && (
                <div
                  className={clsx(marker, TARGET_LINE)}
                  style={{ left: length(targetCycleTime) }}
                />
              )}
              <div className={clsx(marker, CYCLE_LINE)} style={{ left: length(cycleTime) }} />
            </div>
            <TaskNames tasks={station.tasks} />
          </div>
        </div>
      ))}
    </div>
  );
}

/** Below the bar, because on a long line few names would fit inside it. */
function TaskNames({ tasks }: { tasks: readonly ChartTask[] }) {
  return (
    <p className="mt-1 text-sm leading-snug text-muted @xl:text-xs">
      {tasks.map((task, index) => (
        <span key={task.id}>
          {index > 0 && ' · '}
          <span
            className={clsx(
              'inline-block max-w-full',
              task.isChanged && 'font-semibold text-brand',
            )}
          >
            {task.isChanged && <ChangedMark />}
            {task.name}
          </span>
        </span>
      ))}
    </p>
  );
}
