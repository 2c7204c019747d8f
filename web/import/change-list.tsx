import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { Rule } from '../../solver/model/rule.ts';
import type { ImportChangesFragment } from '../generated/graphql.ts';
import { Badge, Disclosure, Notice } from '../kit/index.ts';
import type { Messages } from '../messages/index.ts';
import { useRuleWording } from '../plans/index.ts';
import type { Draft } from './draft.ts';
import { useTimeWording } from './use-time-wording.ts';

type Setting = keyof Messages['import']['changes']['setting'];

const MOST_DETAILS = 100;
const MOST_SHOWN_OPEN = 6;

/** An import's rules go by names already. */
const itself = (name: string) => ({ id: name, name });

/** What saving would add, and in detail whatever deserves a look. */
export function ChangeList({
  changes,
  preview,
  input,
}: Draft & { changes: ImportChangesFragment }) {
  const t = useTranslations('import.changes');
  const wordTime = useTimeWording();
  const wordRule = useRuleWording({ worker: itself, task: itself });

  const group = (
    key: 'changedTasks' | 'removedTasks' | 'replacedTimes' | 'rules' | 'settings',
    details: readonly string[],
    count = details.length,
  ) => (count === 0 ? [] : [{ title: t(key, { count }), details, count }]);

  const rules = changes.rules.map(({ action, rule }) =>
    t(`rule.${action}`, { rule: wordRule(rule as Rule) }),
  );
  const times = changes.replacedTimes.map(({ before, after, ...pair }) =>
    t('replacedTime', { ...pair, before: wordTime(before), after: wordTime(after) }),
  );
  const settings = Object.entries(changes.settings as object).map(([name, value]) =>
    t(`setting.${name as Setting}`, { value: String(value) }),
  );
  const added = (key: 'addedTasks' | 'addedPeople' | 'addedTimes', count: number) =>
    count === 0 ? [] : [t(key, { count })];
  const additions = [
    ...added('addedTasks', changes.addedTasks.length),
    ...added('addedPeople', preview.people.filter(({ action }) => action === 'CREATE').length),
    ...added('addedTimes', changes.addedTimeCount),
  ];
  const overwrites = [
    ...group('removedTasks', input.keepMissingTasks ? [] : changes.missingTasks),
    ...group('changedTasks', changes.changedTasks),
    ...group('replacedTimes', times, changes.replacedTimeCount),
    ...group('rules', rules),
    ...group('settings', settings),
  ];
  if (additions.length + overwrites.length === 0) return <p>{t('nothing')}</p>;

  return (
    <>
      {additions.length > 0 && (
        <ul className="flex flex-wrap gap-2">
          {additions.map((text) => (
            <li key={text}>
              <Badge tone="success" icon={Plus}>
                {text}
              </Badge>
            </li>
          ))}
        </ul>
      )}
      {overwrites.map((each) => (
        <Notice key={each.title} tone="warning" title={each.title}>
          {each.count <= MOST_SHOWN_OPEN ? (
            <Details {...each} />
          ) : (
            <Disclosure title={t('show')}>
              <Details {...each} />
            </Disclosure>
          )}
        </Notice>
      ))}
    </>
  );
}

function Details({ details, count }: { details: readonly string[]; count: number }) {
  const t = useTranslations('import.changes');
  return (
    <ul className="list-disc pl-5 wrap-anywhere">
      {details.slice(0, MOST_DETAILS).map((detail, index) => (
        <li key={index}>{detail}</li>
      ))}
      {count > MOST_DETAILS && <li>{t('andMore', { count: count - MOST_DETAILS })}</li>}
    </ul>
  );
}
