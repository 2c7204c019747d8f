import { CircleAlert, ChevronRight, UserPlus, UserRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { LineListQuery } from '../generated/graphql.ts';
import { Avatar, Badge, Link } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { LineFacts } from './line-facts.tsx';
import { crewOf } from './line.ts';

type ListedLine = LineListQuery['centre']['lines'][number];

const FACES_SHOWN = 8;

export function LineCards({ lines }: { lines: readonly ListedLine[] }) {
  return (
    <ul className="grid grid-cols-1 gap-4 md:grid-cols-2 2xl:grid-cols-3">
      {lines.map((line) => (
        <LineCard key={line.id} line={line} />
      ))}
    </ul>
  );
}

function LineCard({ line }: { line: ListedLine }) {
  const centre = useCentre();
  const crew = crewOf(line, centre.today);
  return (
    <li className="relative flex flex-col gap-4 rounded-card border bg-surface p-5 shadow-card hover:border-brand">
      <div>
        <h2 className="flex items-center justify-between gap-3 text-xl font-bold">
          <Link
            href={centre.path(`lines/${line.id}`)}
            className="min-w-0 rounded-md after:absolute after:inset-0"
          >
            {line.name}
          </Link>
          <ChevronRight aria-hidden className="size-5 shrink-0 text-muted" />
        </h2>
        <p className="mt-1 text-muted">
          <LineFacts line={line} />
        </p>
      </div>
      {crew.length > 0 && (
        <div aria-hidden className="flex flex-wrap items-center gap-1">
          {crew.slice(0, FACES_SHOWN).map(({ id, name, pictureUrl }) => (
            <Avatar key={id} name={name} pictureUrl={pictureUrl} size="small" />
          ))}
          {crew.length > FACES_SHOWN && (
            <span className="ml-1 text-sm text-muted">+{crew.length - FACES_SHOWN}</span>
          )}
        </div>
      )}
      {!line.archivedAt && <Weaknesses line={line} isStaffed={crew.length > 0} />}
    </li>
  );
}

function Weaknesses({ line, isStaffed }: { line: ListedLine; isStaffed: boolean }) {
  const t = useTranslations('lines.list');
  if (!isStaffed) return <Badge className="w-fit">{t('noPeople')}</Badge>;
  const tasksWith = (count: number) =>
    line.tasks.filter(({ ableWorkerCount }) => ableWorkerCount === count).length;
  const weaknesses = [
    { key: 'nobody', count: tasksWith(0), tone: 'danger', icon: CircleAlert },
    { key: 'newcomers', count: line.newcomers.length, tone: 'info', icon: UserPlus },
    { key: 'onlyOne', count: tasksWith(1), tone: 'warning', icon: UserRound },
  ] as const;
  return (
    <div className="flex flex-wrap gap-2 empty:hidden">
      {weaknesses
        .filter(({ count }) => count > 0)
        .map(({ key, count, tone, icon }) => (
          <Badge key={key} tone={tone} icon={icon}>
            {t(key, { count })}
          </Badge>
        ))}
    </div>
  );
}
