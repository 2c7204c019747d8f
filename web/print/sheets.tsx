import clsx from 'clsx';
import { Clock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { Floor, FloorLine } from '../display/floor.ts';
import { StationNumber, StationTasks, StationWorkers } from '../display/station-parts.tsx';
import { useFormats } from '../i18n/use-formats.ts';
import { cardsOf } from './cards.ts';

const PAPER =
  'mx-auto mb-6 max-w-[210mm] rounded-lg border bg-white p-4 leading-tight shadow-card sm:p-[12mm] print:max-w-none print:shadow-none';

interface SheetProps {
  floor: Floor;
  line: FloorLine;
}

function Day({ floor }: Pick<SheetProps, 'floor'>) {
  const date = useFormats().date(floor.date, { dateStyle: 'full' });
  return <p className="text-muted first-letter:uppercase">{date}</p>;
}

/** Nothing for the whole shift. */
function Hours({ floor, from, until }: { floor: Floor; from: string; until: string }) {
  const format = useFormats();
  if (from <= floor.shiftStart && until >= floor.shiftEnd) return null;
  return (
    <p className="flex items-center gap-[0.3em] font-bold text-info">
      <Clock aria-hidden className="size-[1em]" />
      {format.hours(from, until)}
    </p>
  );
}

/** A page for each period, with the whole line on it. */
export function LineSheets({ floor, line }: SheetProps) {
  const t = useTranslations('display.sheet');
  return line.periods.map(({ from, until, stations }) => (
    <article
      key={from}
      className={`${PAPER} not-last:break-after-page sm:text-[15pt] print:m-0 print:border-0 print:p-0 print:text-[15pt]`}
    >
      <table className="w-full table-fixed">
        <colgroup>
          <col className="w-[2.8em]" />
          <col className="w-2/5" />
        </colgroup>
        {/* In the table's head, so that it repeats when a long line takes a second page. */}
        <thead className="text-left">
          <tr>
            <td colSpan={3} className="border-b-2 border-ink pb-[0.5em]">
              <div className="flex flex-wrap items-baseline justify-between gap-x-[1em] text-[1.3em]">
                <h2 className="min-w-0 text-[1.35em] font-bold">{line.name}</h2>
                <Hours {...{ floor, from, until }} />
              </div>
              <Day floor={floor} />
            </td>
          </tr>
          <tr className="text-[0.8em] text-muted *:py-[0.5em]">
            <th scope="col">{t('number')}</th>
            <th scope="col">{t('who')}</th>
            <th scope="col">{t('tasks')}</th>
          </tr>
        </thead>
        <tbody>
          {stations.map((station) => (
            <tr key={station.number} className="break-inside-avoid border-t align-top *:py-[0.5em]">
              <th scope="row" className="pr-[1em]">
                <StationNumber number={station.number} />
              </th>
              <td className="pr-[0.5em]">
                <StationWorkers workers={station.workers} />
              </td>
              <td>
                <StationTasks station={station} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </article>
  ));
}

/** Two to a page where they fit, to be cut apart. */
export function StationCards({ floor, line }: SheetProps) {
  const t = useTranslations('display');
  return cardsOf(line).map(({ number, turns }) => (
    <article
      key={number}
      className={clsx(
        PAPER,
        'break-inside-avoid print:mb-[4mm] print:min-h-[122mm] print:border-dashed print:border-line-strong print:p-[7mm]',
        turns.length > 1 ? 'sm:text-[15pt] print:text-[15pt]' : 'sm:text-[21pt] print:text-[21pt]',
      )}
    >
      <header className="flex flex-wrap items-end justify-between gap-x-[1em] border-b-2 border-ink pb-[0.4em]">
        <h2 className="text-[1.6em] font-bold">{t('station', { number })}</h2>
        <div className="min-w-0 text-[13pt] sm:text-right print:text-right">
          <p className="font-bold">{line.name}</p>
          <Day floor={floor} />
        </div>
      </header>
      {turns.map(({ from, until, station }) => (
        <div
          key={from}
          className="grid break-inside-avoid items-start gap-[0.7em] pt-[0.7em] not-last:border-b not-last:pb-[0.7em] sm:grid-cols-[2fr_3fr] print:grid-cols-[2fr_3fr]"
        >
          <div className="grid min-w-0 gap-[0.4em]">
            <Hours {...{ floor, from, until }} />
            <StationWorkers workers={station.workers} />
          </div>
          <StationTasks station={station} isDetailed />
        </div>
      ))}
    </article>
  ));
}
