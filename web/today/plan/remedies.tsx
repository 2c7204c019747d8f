import { useTranslations } from 'next-intl';
import {
  LoansCreateDocument,
  RulesSetAsideDocument,
  WorkersLeaveOffDocument,
} from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Button, LinkButton } from '../../kit/index.ts';
import { useOutputWording, usePlanWording } from '../../plans/index.ts';
import { useCentre } from '../../shell/index.ts';
import { useDay } from '../day-context.tsx';
import { type Period, type PeriodProps, problemOf } from '../day.ts';
import { useCanSetAside } from '../use-can-set-aside.ts';
import { useHours } from '../use-hours.ts';

type Remedy = NonNullable<NonNullable<Period['impasse']>['conflict']>['remedies'][number];

/** Changes with which the search has found a plan. */
export function Remedies({ remedies, ...props }: PeriodProps & { remedies: readonly Remedy[] }) {
  const t = useTranslations('today.remedies');
  if (remedies.length === 0) return <p className="text-muted">{t('none')}</p>;
  return (
    <div>
      <h3 className="font-bold">{t('title')}</h3>
      <p className="mb-2 text-sm text-muted">{t('checked')}</p>
      <ul className="divide-y rounded-xl border">
        {remedies.map((remedy, index) => (
          <li key={index} className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
            <Description {...props} remedy={remedy} />
            <Action {...props} remedy={remedy} />
          </li>
        ))}
      </ul>
    </div>
  );
}

function Description({ period, remedy }: PeriodProps & { remedy: Remedy }) {
  const t = useTranslations('today');
  const format = useFormats();
  const outputOf = useOutputWording();
  const withHours = useHours();
  const day = useDay();
  const word = usePlanWording(problemOf(period.impasse ?? period).rules, day.names);
  const { kind, cycleTime } = remedy;
  const workers = remedy.workers.map(({ id }) => id);
  const text = word.remedy(remedy);
  const lenders = day.workers
    .filter(({ worker }) => kind === 'BRING_IN' && workers.includes(worker.id))
    .flatMap(({ stays }) =>
      stays.filter(({ from, until }) => from < period.until && period.from < until),
    )
    .flatMap(({ lineId }) => (lineId ? day.lineName(lineId) : []));
  return (
    <p className="min-w-0 flex-1 basis-56">
      <span className="block font-semibold">
        {workers.length > 0 ? withHours(text, period) : text}
      </span>
      <span className="text-sm text-muted">
        {cycleTime > 0 && t('perHour', { units: outputOf(cycleTime) })}
        {lenders.length > 0 &&
          ` · ${t('remedies.lender', { lines: format.list([...new Set(lenders)]) })}`}
      </span>
    </p>
  );
}

function Action({ lineDay, period, remedy }: PeriodProps & { remedy: Remedy }) {
  const t = useTranslations('today.remedies');
  const centre = useCentre();
  const canSetAside = useCanSetAside();
  const { input, canPlan } = useDay();
  const lend = useAction(LoansCreateDocument, { feature: 'today' });
  const leaveOff = useAction(WorkersLeaveOffDocument, { feature: 'today' });
  const setAside = useAction(RulesSetAsideDocument, { feature: 'today' });

  const { kind, rules } = remedy;
  const lineId = lineDay.line.id;
  const workerIds = remedy.workers.map(({ id }) => id);
  const during = { ...input, from: period.from, until: period.until };
  const decidedBy = (role: 'psychologist' | 'engineer' | 'supervisor') => (
    <span className="text-sm font-semibold text-muted">{t('decidedBy', { role })}</span>
  );
  const button = (label: string, { isPending }: { isPending: boolean }, apply: () => unknown) => (
    <Button isPending={isPending} onPress={apply}>
      {label}
    </Button>
  );

  switch (kind) {
    case 'DROP_RULES': {
      const barred = rules.find((rule) => !canSetAside(rule));
      if (barred) return decidedBy(barred.workers.length > 0 ? 'psychologist' : 'supervisor');
      const ruleIds = rules.map(({ id }) => id);
      return button(t(kind), setAside, () => setAside.run({ input: { ...input, ruleIds } }));
    }
    case 'BRING_IN': {
      if (!canPlan) return decidedBy('supervisor');
      const loans = workerIds.map((workerId) => ({ workerId, lineId }));
      return button(t(kind), lend, () => lend.run({ input: { ...during, loans } }));
    }
    case 'LEAVE_OFF':
      if (!canPlan) return decidedBy('supervisor');
      return button(t(kind), leaveOff, () => leaveOff.run({ input: { ...during, workerIds } }));
    case 'ALLOW_IDLE':
    case 'MORE_STATIONS':
    case 'LONGER_CYCLE':
      if (!centre.can('LINE_WRITE')) return decidedBy('engineer');
      return <LinkButton href={centre.path(`lines/${lineId}`)}>{t('settings')}</LinkButton>;
  }
}
