import { Timer } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { AbilityFragment, PersonDetailsFragment, PersonQuery } from '../generated/graphql.ts';
import { Card, Disclosure, LinkButton, Notice } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { EstimateButton, TimeFlags, TimeValue } from '../times/index.ts';
import { hasLeft } from './employment.tsx';

export type Line = PersonQuery['centre']['lines'][number];

interface AbilitiesProps {
  person: PersonDetailsFragment;
  abilities: readonly AbilityFragment[];
}

/** What a person can do and how fast: on their home line, and on any other where something is known. */
export function AbilitiesCard({ lines, ...props }: AbilitiesProps & { lines: readonly Line[] }) {
  const t = useTranslations('people.abilities');
  const home = lines.find(({ id }) => id === props.person.homeLine?.id);
  const others = lines.filter(
    (line) => line !== home && props.abilities.some(({ task }) => task.lineId === line.id),
  );
  return (
    <Card title={t('title')} description={t('description')}>
      <div className="space-y-2">
        {home ? (
          <>
            <h3 className="font-bold">{home.name}</h3>
            <LineAbilities {...props} line={home} />
          </>
        ) : (
          <Notice>{t('noHomeLine')}</Notice>
        )}
        {others.map((line) => (
          <Disclosure key={line.id} title={t('otherLine', { name: line.name })}>
            <LineAbilities {...props} line={line} />
          </Disclosure>
        ))}
      </div>
    </Card>
  );
}

function LineAbilities({ person, abilities, line }: AbilitiesProps & { line: Line }) {
  const t = useTranslations('people.abilities');
  const centre = useCentre();
  const byTask = new Map(abilities.map((ability) => [ability.task.id, ability]));
  const times = line.tasks.map(({ id }) => byTask.get(id));
  const able = times.filter((time) => time?.seconds != null).length;
  const isHere = !hasLeft(person, centre.today);
  if (line.tasks.length === 0) return <p className="text-muted">{t('noTasks')}</p>;
  return (
    <div className="space-y-3">
      {able === 0 && isHere ? (
        <Notice tone="warning" title={t('none.title')}>
          {t('none.text', { name: person.name })}
        </Notice>
      ) : (
        <p className="text-sm text-muted">{t('summary', { able, count: times.length })}</p>
      )}
      <dl className="divide-y border-y">
        {line.tasks.map(({ id, name }, index) => (
          <div key={id} className="flex items-center justify-between gap-4 py-2">
            <dt className="min-w-0">{name}</dt>
            <dd className="flex flex-wrap items-center justify-end gap-x-2 gap-y-1 text-right tabular-nums">
              <TimeFlags time={times[index]} />
              <span className={times[index]?.seconds == null ? 'text-muted' : 'font-semibold'}>
                <TimeValue time={times[index]} />
              </span>
            </dd>
          </div>
        ))}
      </dl>
      {isHere && (
        <div className="flex flex-wrap gap-2">
          {times.includes(undefined) && (
            <EstimateButton worker={person} lineId={line.id} size="small" />
          )}
          <LinkButton
            href={centre.path(`lines/${line.id}/stopwatch?worker=${person.id}`)}
            icon={Timer}
            size="small"
          >
            {t('stopwatch')}
          </LinkButton>
        </div>
      )}
    </div>
  );
}
