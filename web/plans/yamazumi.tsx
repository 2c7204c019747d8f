import clsx from 'clsx';
import { Hourglass, Table2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useCallback, useState } from 'react';
import { useFormats } from '../i18n/use-formats.ts';
import { Button, Table } from '../kit/index.ts';
import { ChangedMark, Columns, CYCLE_LINE, Rows, TARGET_LINE } from './chart-bars.tsx';
import type { ChartStation } from './chart-stations.ts';

/** Narrower than this, a column cannot hold a name. */
const MIN_COLUMN_WIDTH = 82;
/** A target further than this from the cycle time would squash the bars, and is not drawn. */
const MAX_TARGET_RATIO = 1.5;

interface YamazumiProps {
  /** Names the chart and its table, such as "Plan of Desk lamp". */
  label: string;
  stations: readonly ChartStation[];
  /** The cycle time that would just meet the target. */
  targetCycleTime?: number | null;
  /** Seconds at full height, to draw several charts to one scale. */
  scale?: number;
}

/** A plan as a picture: one stacked bar per station, and a line at the cycle time. */
export function Yamazumi({ label, stations, ...props }: YamazumiProps) {
  const t = useTranslations('plans.chart');
  const format = useFormats();
  const [width, measure] = useWidth();
  const [showsTable, setShowsTable] = useState(false);

  const cycleTime = Math.max(0, ...stations.map(({ time }) => time));
  const target =
    props.targetCycleTime && props.targetCycleTime <= MAX_TARGET_RATIO * cycleTime
      ? props.targetCycleTime
      : null;
  const scale = Math.max(cycleTime, target ?? 0, props.scale ?? 0) || 1;
  const Bars = width / stations.length >= MIN_COLUMN_WIDTH ? Columns : Rows;
  const key = 'flex items-center gap-1.5';

  return (
    <div ref={measure} className="relative min-w-0">
      <div role="img" aria-label={t('summary', { label, cycleTime: format.seconds(cycleTime) })}>
        <div className="flex flex-wrap gap-x-4 gap-y-1 text-sm text-muted">
          <span className={key}>
            <span className={clsx('w-4 border-t-2', CYCLE_LINE)} />
            {t('cycleTime', { time: format.seconds(cycleTime) })}
          </span>
          {target && (
            <span className={key}>
              <span className={clsx('w-4 border-t-2', TARGET_LINE)} />
              {t('target', { time: format.seconds(target, 1) })}
            </span>
          )}
          <span className={key}>
            <Hourglass className="size-4.5 rounded bg-accent-tint p-0.5 text-ink" />
            {t('bottleneck')}
          </span>
          {stations.some(({ tasks }) => tasks.some((task) => task.isChanged)) && (
            <span className={key}>
              <span className="grid size-4.5 place-items-center rounded bg-brand pl-1 text-white">
                <ChangedMark />
              </span>
              {t('changed')}
            </span>
          )}
        </div>
        <Bars stations={stations} cycleTime={cycleTime} scale={scale} targetCycleTime={target} />
      </div>
      <Button
        variant="quiet"
        size="small"
        icon={Table2}
        className="mt-2 -ml-3"
        onPress={() => setShowsTable(!showsTable)}
      >
        {t(showsTable ? 'hideTable' : 'showTable')}
      </Button>
      <Table
        label={label}
        isHidden={!showsTable}
        rows={stations}
        rowKey={({ number }) => number}
        columns={[
          { header: t('station'), cell: ({ number }) => number },
          {
            header: t('workers'),
            cell: ({ workers }) => format.list(workers.map(({ name }) => name)),
          },
          {
            header: t('tasks'),
            cell: ({ tasks }) =>
              tasks.map(({ id, name, seconds, isChanged }) => (
                <div key={id}>
                  {name}{' '}
                  <span className="text-sm text-muted">
                    {format.seconds(seconds)}
                    {isChanged && ` · ${t('changed')}`}
                  </span>
                </div>
              )),
          },
          {
            header: t('time'),
            isNumeric: true,
            cell: ({ time }) => (
              <>
                {format.seconds(time)}
                {time === cycleTime && (
                  <div className="text-sm font-semibold text-warning">{t('bottleneck')}</div>
                )}
              </>
            ),
          },
        ]}
      />
    </div>
  );
}

function useWidth() {
  const [width, setWidth] = useState(0);
  const measure = useCallback((element: HTMLDivElement) => {
    setWidth(element.clientWidth);
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [width, measure] as const;
}
