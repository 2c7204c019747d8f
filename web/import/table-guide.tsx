import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Card, LinkButton, Table } from '../kit/index.ts';
import { useFileUrl } from './use-file-url.ts';

export function TableGuide() {
  const t = useTranslations('import');
  const urlOf = useFileUrl();
  const headings = [t('sample.task'), t('sample.after'), 'Ana', 'Bilal'];
  const rows = [
    [t('guide.first'), '', '14', 'no'],
    [t('guide.second'), t('guide.first'), '1:30', '75'],
  ];
  return (
    <Card
      title={t('guide.title')}
      actions={
        <LinkButton href={urlOf('template', 'xlsx')} download icon={Download}>
          {t('guide.template')}
        </LinkButton>
      }
    >
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <div className="space-y-2 text-muted">
          <p>{t('guide.rows')}</p>
          <p>{t('guide.marks')}</p>
        </div>
        <Table
          label={t('guide.example')}
          rows={rows}
          rowKey={(row) => row.join()}
          columns={headings.map((header, index) => ({
            header,
            cell: (row: string[]) => row[index],
            isNumeric: index > 1,
          }))}
        />
      </div>
    </Card>
  );
}
