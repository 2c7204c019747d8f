import { Ban, Eraser, LockOpen, Timer } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button, LinkButton } from '../../kit/index.ts';
import { useLine } from '../../lines/index.ts';
import { useCentre } from '../../shell/index.ts';
import { EstimateButton } from '../estimate.tsx';
import { TimeFlags, TimeOrigin, TimeValue } from '../time-value.tsx';
import { CANNOT_DO, type Value } from './cells.ts';
import type { GridModel } from './model.ts';

/** Explains the active cell, and offers by button what the keys do. */
export function CellPanel({ model }: { model: GridModel }) {
  const { tasks, people, times, selection, isReadOnly } = model;
  const t = useTranslations('times.panel');
  const centre = useCentre();
  const line = useLine();
  const { active, activePair: pair } = selection;
  const [task, person] = [tasks[active.row], people[active.column]];
  if (!task || !person) return null;

  const time = times.timeAt(pair);
  const value = times.valueAt(pair);
  const count = selection.rows.length * selection.columns.length;
  const fill = (change: (from: Value) => Value) => times.fill(selection.block().flat(), change);
  const otherKind = value?.kind === 'ESTIMATED' ? 'MEASURED' : 'ESTIMATED';
  const relabel = (from: Value): Value =>
    from?.seconds == null ? from : { ...from, kind: otherKind };
  const timed = count === 1 && time?.source !== 'TIMINGS' ? time?.timedSeconds : null;

  function followTimings() {
    const to = { kind: 'MEASURED', seconds: timed ?? null } as const;
    times.save([{ ...pair, from: value, to, followTimings: true }]);
  }

  return (
    <section
      aria-label={t('label')}
      className="flex min-h-20 flex-wrap items-center justify-between gap-x-6 gap-y-2 rounded-xl border border-brand-tint bg-brand-soft px-4 py-2.5 lg:sticky lg:bottom-0"
    >
      {count > 1 ? (
        <p className="font-bold">{t('selected', { count })}</p>
      ) : (
        <div className="min-w-0 flex-1 basis-80">
          <p className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <span className="min-w-0">
              {person.name} · {task.name}:{' '}
              <strong>
                <TimeValue time={value} />
              </strong>
            </span>
            <TimeFlags time={time} />
          </p>
          <p className="text-sm text-muted">{(time ?? !value) && <TimeOrigin time={time} />}</p>
        </div>
      )}
      <div className="flex flex-wrap gap-2">
        {!isReadOnly && (
          <>
            {timed != null && (
              <Button size="small" icon={LockOpen} onPress={followTimings}>
                {t('follow')}
              </Button>
            )}
            {count === 1 && !value && (
              <EstimateButton worker={person} lineId={line.id} size="small" />
            )}
            {value?.seconds != null && (
              <Button size="small" onPress={() => fill(relabel)}>
                {t(otherKind)}
              </Button>
            )}
            <Button size="small" icon={Ban} onPress={() => fill(() => CANNOT_DO)}>
              {t('cannotDo')}
            </Button>
            <Button size="small" icon={Eraser} onPress={() => fill(() => null)}>
              {t('clear')}
            </Button>
          </>
        )}
        {count === 1 && (
          <LinkButton
            size="small"
            icon={Timer}
            href={centre.path(`lines/${line.id}/stopwatch?worker=${person.id}&task=${task.id}`)}
          >
            {t('time')}
          </LinkButton>
        )}
      </div>
    </section>
  );
}
