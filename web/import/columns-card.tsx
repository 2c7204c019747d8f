import { useMessages, useTranslations } from 'next-intl';
import type { ColumnRole } from '../generated/graphql.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Button, Card, NumberField, Select } from '../kit/index.ts';
import type { Draft } from './draft.ts';
import { FieldGrid } from './field-grid.tsx';
import { columnName } from './use-place-wording.ts';

const MOST_ROWS = 5000;

const optionsOf = <Value extends string>(labels: Record<Value, string>) =>
  Object.entries<string>(labels).map(([value, label]) => ({ value: value as Value, label }));

/** How the table was found in the file, and what each of its columns was taken for. */
export function ColumnsCard(draft: Draft) {
  const t = useTranslations('import.columns');
  const roles = optionsOf<ColumnRole>(useMessages().import.columns.role);
  const { preview, input, correct } = draft;
  const { table, findings } = preview;
  const { encoding, sheet, headerRow, skipRows } = input.source;
  const chosen = input.source.columns ?? [];
  const doubtsEncoding = !!encoding || findings.some(({ code }) => code.startsWith('ENCODING'));
  // A correction that led nowhere can still be taken back.
  if (!table && !doubtsEncoding && !sheet && !headerRow && !skipRows) return null;

  return (
    <Card title={t('title')} description={t('description')}>
      <div className="space-y-4">
        <Whereabouts {...draft} doubtsEncoding={doubtsEncoding} />
        <FieldGrid items={table?.columns ?? []} needsAttention={({ role }) => role === null}>
          {({ column, heading, role, examples }) => (
            <Select
              key={column}
              label={columnName(column, heading)}
              description={
                <span className="line-clamp-1">{examples.join(' · ') || t('empty')}</span>
              }
              error={role === null ? t('unclear') : undefined}
              options={roles}
              value={chosen.find((each) => each.column === column)?.role ?? role}
              onChange={(role) =>
                correct({
                  columns: [...chosen.filter((each) => each.column !== column), { column, role }],
                })
              }
            />
          )}
        </FieldGrid>
      </div>
    </Card>
  );
}

function Whereabouts({ doubtsEncoding, ...draft }: Draft & { doubtsEncoding: boolean }) {
  const t = useTranslations('import.columns');
  const format = useFormats();
  const encodings = optionsOf<string>(useMessages().import.columns.encodings);
  const { preview, input, correct } = draft;
  const { table } = preview;
  const { encoding, sheet, headerRow, skipRows } = input.source;
  const sheets = table?.sheets ?? [];
  return (
    <div className="flex flex-wrap items-end gap-4 border-b pb-4">
      {sheets.length > 1 && (
        <Select
          label={t('sheet')}
          className="w-56"
          options={sheets.map((name) => ({ value: name, label: name }))}
          value={sheet ?? table?.sheet ?? null}
          onChange={(sheet) => correct({ sheet, headerRow: null, columns: null, skipRows: null })}
        />
      )}
      <NumberField
        label={t('headerRow')}
        className="w-40"
        minValue={1}
        maxValue={MOST_ROWS}
        step={1}
        value={headerRow ?? table?.headerRow ?? null}
        onChange={(headerRow) => correct({ headerRow, columns: null })}
      />
      {doubtsEncoding && (
        <Select
          label={t('encoding')}
          className="w-64"
          options={encodings}
          value={encoding ?? 'detected'}
          onChange={(name) => correct({ encoding: name === 'detected' ? null : name })}
        />
      )}
      {skipRows && (
        <p>
          {t('skipped', { rows: format.list(skipRows.map(String)) })}
          <Button variant="quiet" onPress={() => correct({ skipRows: null })}>
            {t('restore')}
          </Button>
        </p>
      )}
    </div>
  );
}
