import { useTranslations } from 'next-intl';
import { useFormats } from '../../i18n/use-formats.ts';
import { ticksAround } from '../../kit/index.ts';
import { useSecondsSearched } from '../run.ts';
import type { Study } from '../workshop.ts';

/** A search's first plans can be many times slower than its last, and would flatten the rest. */
const HEADROOM = 1.2;
const STROKES = { best: 'stroke-brand', bound: 'stroke-warning [stroke-dasharray:6_4]' };
const SERIES = ['best', 'bound'] as const;

/** The best plan and the best conceivable, over the time of the search. Where they meet is a proof. */
export function ClosingIn({ study: { run, plan, cycleTimeLimit } }: { study: Study }) {
  const t = useTranslations('design.closingIn');
  const format = useFormats();
  const searched = useSecondsSearched(run);
  const last = run.milestones.at(-1);
  if (last?.best == null) return null;

  const end = Math.max(plan?.seconds ?? searched, last.seconds, 0.01);
  const final = { seconds: end, best: last.best, bound: plan?.lowerBound ?? last.bound };
  const milestones = [...run.milestones, final];
  const values = milestones.flatMap(({ best, bound }) => [best ?? [], bound ?? []].flat());
  const ticks = ticksAround(
    Math.max(Math.min(...values), Math.min(last.best / HEADROOM, final.bound ?? Infinity)),
    Math.min(Math.max(...values), last.best * HEADROOM),
  );
  const [low, high] = [Math.min(...ticks), Math.max(...ticks)];
  const yOf = (value: number) =>
    100 - (100 * (Math.min(Math.max(value, low), high) - low)) / (high - low);
  const word = (value: number) =>
    cycleTimeLimit === null ? format.seconds(value) : format.number(value);

  function stepsOf(series: (typeof SERIES)[number]): string {
    return milestones
      .flatMap(({ seconds, [series]: value }) =>
        value === null ? [] : { x: (100 * seconds) / end, y: yOf(value) },
      )
      .map(({ x, y }, index) => (index === 0 ? `M${x},${y}` : `H${x}V${y}`))
      .join('');
  }

  return (
    <figure className="rounded-xl border p-4">
      <figcaption>
        <p className="font-semibold">{t(cycleTimeLimit === null ? 'cycleTime' : 'people')}</p>
        <p className="flex flex-wrap gap-x-5 text-sm text-muted">
          {SERIES.map((series) => (
            <span key={series} className="flex items-center gap-2">
              <svg aria-hidden className="h-2 w-6">
                <line x2="100%" y1={4} y2={4} className={`stroke-2 ${STROKES[series]}`} />
              </svg>
              {t(series, { value: final[series] === null ? '—' : word(final[series]) })}
            </span>
          ))}
        </p>
      </figcaption>
      <div aria-hidden className="mt-4 pr-2 pl-14 text-sm text-muted">
        <svg className="h-36 w-full overflow-visible">
          {ticks.map((tick) => (
            <svg key={tick} y={`${yOf(tick)}%`} className="overflow-visible">
              <line x2="100%" className="stroke-line" />
              <text x={-10} dy="0.35em" textAnchor="end" fill="currentColor">
                {word(tick)}
              </text>
            </svg>
          ))}
          <svg viewBox="0 0 100 100" preserveAspectRatio="none" className="overflow-visible">
            {SERIES.map((series) => (
              <path
                key={series}
                d={stepsOf(series)}
                vectorEffect="non-scaling-stroke"
                className={`fill-none stroke-2 ${STROKES[series]}`}
              />
            ))}
          </svg>
        </svg>
        <p className="mt-2 flex justify-between">
          <span>{t('start')}</span>
          <span>{t('after', { time: format.seconds(end, end < 10 ? 2 : 0) })}</span>
        </p>
      </div>
    </figure>
  );
}
