import clsx from 'clsx';
import {
  ArrowDownToLine,
  ArrowLeftRight,
  Hourglass,
  Pin,
  PinOff,
  TriangleAlert,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useId } from 'react';
import type { Violation } from '../../../solver/checker/index.ts';
import type { Station } from '../../../solver/model/plan.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { IconButton } from '../../kit/index.ts';
import { timesOf } from '../../plans/index.ts';
import { useBoard, useDropTarget } from './board.ts';
import { type Offer, offerAt } from './offers.ts';
import { PieceButton } from './piece-button.tsx';

export function StationCard({ place }: { place: Station & { time?: number } }) {
  const t = useTranslations();
  const format = useFormats();
  const headingId = useId();
  const { problem, check, held, putDown, pinned, togglePins } = useBoard();
  const { number, workers, tasks, time = 0 } = place;
  const offer = held && offerAt(problem, check.plan.stations, held, place);
  const dropTarget = useDropTarget(offer && (() => putDown(offer.stations)));

  const members = [...workers, ...tasks];
  const isPinned = members.every((id) => pinned.includes(id));
  const timeOf = timesOf(problem);
  const timesAt = (task: string) =>
    workers
      .map((worker) => timeOf(worker, task))
      .map((seconds) => (seconds === null ? '—' : format.seconds(seconds)))
      .join(' / ');

  return (
    <div
      role="group"
      aria-labelledby={headingId}
      {...dropTarget}
      className={clsx(
        'flex min-w-0 flex-col gap-1 rounded-xl border p-2 data-over:focus-ring',
        members.length > 0 ? 'bg-surface' : 'border-dashed border-line-strong/60',
      )}
    >
      <div className="flex min-h-9 items-center justify-between pl-2">
        <h3 id={headingId} className="text-sm font-semibold text-muted">
          {t('plans.station', { number })}
        </h3>
        {workers.length > 0 && (
          <IconButton
            size="small"
            icon={isPinned ? PinOff : Pin}
            label={t(isPinned ? 'today.editor.unpinStation' : 'today.editor.pinStation', {
              number,
            })}
            onPress={() => togglePins(members)}
          />
        )}
      </div>
      {workers.map((id) => (
        <PieceButton key={id} piece={{ kind: 'worker', id }} />
      ))}
      {workers.length === 0 && (
        <p className="flex min-h-11 items-center px-2 text-sm text-muted">
          {t(tasks.length > 0 ? 'today.editor.nobody' : 'today.editor.free')}
        </p>
      )}
      {tasks.map((id) => (
        <PieceButton key={id} piece={{ kind: 'task', id }} detail={timesAt(id)} />
      ))}
      {/* Both take the same room: a page that shifts under the pointer ends a drag. */}
      <div className="mt-auto grid h-14 pt-1">
        {offer ? (
          <OfferButton offer={offer} station={number} />
        ) : (
          members.length > 0 && <Load time={time} />
        )}
      </div>
    </div>
  );
}

function Load({ time }: { time: number }) {
  const t = useTranslations('plans.chart');
  const format = useFormats();
  const { cycleTime } = useBoard().check.plan;
  const isBottleneck = time > 0 && time === cycleTime;
  return (
    <div className="self-center px-2">
      <p className="flex items-center justify-between gap-2">
        <span className="font-bold tabular-nums">{format.seconds(time)}</span>
        {isBottleneck && (
          <span className="flex items-center gap-1 text-sm font-semibold text-warning">
            <Hourglass aria-hidden className="size-3.5" />
            {t('bottleneck')}
          </span>
        )}
      </p>
      <div className="mt-1 h-2 rounded-full bg-sunken">
        <div
          className={clsx(
            'h-full rounded-full transition-[width]',
            isBottleneck ? 'bg-accent' : 'bg-brand',
          )}
          style={{ width: `${(100 * time) / (cycleTime || 1)}%` }}
        />
      </div>
    </div>
  );
}

function warningOf({ code }: Violation) {
  return code === 'CANNOT_DO' || code === 'PRECEDENCE_BROKEN' || code === 'RULE_BROKEN'
    ? code
    : 'OTHER';
}

function OfferButton({ offer, station }: { offer: Offer; station: number }) {
  const t = useTranslations('today.editor');
  const format = useFormats();
  const { putDown } = useBoard();
  const { fault, partner } = offer;
  const Icon = fault ? TriangleAlert : partner ? ArrowLeftRight : ArrowDownToLine;
  return (
    <button
      type="button"
      onClick={() => putDown(offer.stations)}
      className={clsx(
        'flex min-w-0 cursor-pointer scroll-my-36 items-center gap-2 rounded-lg border-2 border-dashed px-2 text-left text-sm leading-tight',
        fault
          ? 'border-warning/50 text-warning hover:bg-warning-soft'
          : 'border-brand text-brand hover:bg-brand-soft',
      )}
    >
      <Icon aria-hidden className="size-5 shrink-0" />
      <span className="min-w-0">
        <span className="block font-bold">{t(partner ? 'swapTo' : 'moveTo', { station })}</span>
        <span className="block truncate">
          {fault
            ? t(`warning.${warningOf(fault)}`)
            : t('newTime', { time: format.seconds(offer.time) })}
        </span>
      </span>
    </button>
  );
}
