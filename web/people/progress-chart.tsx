import type { AbilityFragment } from '../generated/graphql.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { ticksAround } from '../kit/index.ts';

export type TimedDay = AbilityFragment['progress'][number];

/** Seconds over at least two days. It is only a picture: give screen readers a table beside it. */
export function ProgressChart({ days }: { days: readonly TimedDay[] }) {
  const format = useFormats();
  // From zero, so that a small change does not look like a large one.
  const ticks = ticksAround(0, Math.max(...days.map(({ seconds }) => seconds)));
  const instants = days.map(({ date }) => Date.parse(date));
  const [start, end] = [Math.min(...instants), Math.max(...instants)];
  // In percent of the box, so that it fills any width without stretching text or dots.
  const yOf = (seconds: number) => 100 - (100 * seconds) / Math.max(...ticks);
  const points = days.map((day) => ({
    ...day,
    x: (100 * (Date.parse(day.date) - start)) / (end - start),
    y: yOf(day.seconds),
  }));
  const path = points.map(({ x, y }) => `${x},${y}`).join(' ');

  return (
    <div aria-hidden className="pt-2 pr-2 pl-12 text-sm text-muted">
      <svg className="h-44 w-full overflow-visible">
        {ticks.map((tick) => (
          <g key={tick}>
            <line x2="100%" y1={`${yOf(tick)}%`} y2={`${yOf(tick)}%`} className="stroke-line" />
            <text x={-10} y={`${yOf(tick)}%`} dy="0.35em" textAnchor="end" fill="currentColor">
              {format.seconds(tick)}
            </text>
          </g>
        ))}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" className="overflow-visible">
          <polygon points={`0,100 ${path} 100,100`} className="fill-brand/10" />
          <polyline
            points={path}
            vectorEffect="non-scaling-stroke"
            className="fill-none stroke-brand stroke-2"
          />
        </svg>
        {points.map(({ date, seconds, x, y }) => (
          <circle
            key={date}
            cx={`${x}%`}
            cy={`${y}%`}
            r={4.5}
            className="fill-brand stroke-surface"
          >
            <title>{`${format.date(date)}: ${format.seconds(seconds)}`}</title>
          </circle>
        ))}
      </svg>
      <div className="mt-2 flex justify-between">
        {[days[0], days.at(-1)].map(
          (day) => day && <span key={day.date}>{format.date(day.date)}</span>,
        )}
      </div>
    </div>
  );
}
