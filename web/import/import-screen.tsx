'use client';

import { Lock } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { ImportTargetDocument } from '../generated/graphql.ts';
import { useLiveQuery } from '../graphql/index.ts';
import { EmptyState, PageHeader } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import type { Upload } from './draft.ts';
import { Review } from './review.tsx';
import { TableGuide } from './table-guide.tsx';
import { UploadPicker } from './upload-picker.tsx';

export function ImportScreen() {
  const t = useTranslations('import');
  const centre = useCentre();
  const lineId = useSearchParams().get('line');
  const variables = lineId ? { centreId: centre.id, lineId } : null;
  const line = useLiveQuery(ImportTargetDocument, variables, ['LINES']).data?.centre.line;
  const [upload, setUpload] = useState<Upload | null>(null);
  const [cells, setCells] = useState('');

  return (
    <div className="max-w-5xl">
      <PageHeader
        title={line ? t('updateTitle', line) : t('title')}
        description={t('description')}
        back={{
          href: centre.path(line ? `lines/${lineId}` : 'lines'),
          label: line?.name ?? t('back'),
        }}
      />
      {!centre.can('LINE_WRITE') ? (
        <EmptyState icon={Lock} title={t('notAllowed.title')}>
          {t('notAllowed.text')}
        </EmptyState>
      ) : upload ? (
        <Review
          upload={upload}
          lineId={line === null ? null : lineId}
          onDiscard={() => setUpload(null)}
        />
      ) : (
        <div className="space-y-6">
          <UploadPicker cells={cells} onCellsChange={setCells} onUpload={setUpload} />
          <TableGuide />
        </div>
      )}
    </div>
  );
}
