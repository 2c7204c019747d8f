import { useMessages, useTranslations } from 'next-intl';
import type { AuditEntryFragment } from '../generated/graphql.ts';
import { useFormats } from '../i18n/use-formats.ts';

type Texts = Partial<Record<string, string>>;

/** The details that mean something without their action's code beside them. */
const SHOWN_FACTS = ['name', 'task', 'email', 'date', 'startsOn', 'roles', 'settings'];

/** An action of a newer or older version, which has no text here, is shown by its name. */
export function useAuditWording() {
  const t = useTranslations('audit');
  const format = useFormats();
  const { audit, common } = useMessages();
  const actions: Texts = audit.actions;
  const terms: Texts = { ...audit.settings, ...common.role };

  function wordFact(value: unknown): string[] {
    if (Array.isArray(value)) return [format.list(value.flatMap(wordFact))];
    if (typeof value !== 'string') return [];
    return [/^\d{4}-\d\d-\d\d$/.test(value) ? format.date(value) : (terms[value] ?? value)];
  }

  return {
    action: (action: string) => actions[action] ?? action,
    actor: ({ actorName }: AuditEntryFragment) => actorName ?? t('platform'),
    /** The people, the line and the further facts that an entry is about. */
    subject({ workers, line, details }: AuditEntryFragment): string {
      const facts = Object.entries(details as object).filter(([name]) =>
        SHOWN_FACTS.includes(name),
      );
      return [
        format.list(workers.map(({ name }) => name)),
        line?.name,
        ...facts.flatMap(([, value]) => wordFact(value)),
      ]
        .filter(Boolean)
        .join(' · ');
    },
  };
}
