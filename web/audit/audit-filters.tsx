import { useTranslations } from 'next-intl';
import { AuditChoicesDocument, type AuditFilter } from '../generated/graphql.ts';
import { useLiveQuery } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { DateField, Select } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { useAuditWording } from './use-audit-wording.ts';

const ANY = '*';

interface AuditFiltersProps {
  filter: AuditFilter;
  onChange: (filter: AuditFilter) => void;
}

export function AuditFilters({ filter, onChange }: AuditFiltersProps) {
  const t = useTranslations('audit.filter');
  const format = useFormats();
  const word = useAuditWording();
  const centre = useLiveQuery(AuditChoicesDocument, { centreId: useCentre().id }).data?.centre;
  const actions = centre?.auditActions
    .map((id) => ({ id, name: word.action(id) }))
    .sort((a, b) => format.compare(a.name, b.name));
  const choices = [
    ['action', actions],
    ['actorId', centre?.auditActors],
    ['workerId', centre?.workers],
    ['lineId', centre?.lines],
  ] as const;

  return (
    <div className="mb-5 grid grid-cols-2 gap-3 md:grid-cols-3 2xl:grid-cols-6">
      {choices.map(([key, rows = []]) => (
        <Select
          key={key}
          label={t(key)}
          options={[
            { value: ANY, label: t('any') },
            ...rows.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          value={filter[key] ?? ANY}
          onChange={(value) => onChange({ ...filter, [key]: value === ANY ? null : value })}
        />
      ))}
      {(['from', 'until'] as const).map((key) => (
        <DateField
          key={key}
          label={t(key)}
          className="max-sm:col-span-2"
          value={filter[key] ?? null}
          onChange={(date) => onChange({ ...filter, [key]: date })}
        />
      ))}
    </div>
  );
}
