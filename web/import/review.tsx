import { CombinedGraphQLErrors } from '@apollo/client';
import { FileSpreadsheet } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { ImportPreviewDocument, type ImportPreviewInput } from '../generated/graphql.ts';
import { useErrorWording, useLiveQuery, userErrorOf } from '../graphql/index.ts';
import { Badge, Button, ErrorState, Loading } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { ColumnsCard } from './columns-card.tsx';
import type { Draft, Upload } from './draft.ts';
import { Findings } from './findings.tsx';
import { PeopleCard } from './people-card.tsx';
import { QuestionsCard } from './questions-card.tsx';
import { SampleCard } from './sample-card.tsx';
import { SaveCard } from './save-card.tsx';

interface ReviewProps {
  upload: Upload;
  lineId: string | null;
  onDiscard: () => void;
}

/** Shows what would be imported, and asks the server again after each correction. */
export function Review({ upload: { fileName, base64 }, lineId, onDiscard }: ReviewProps) {
  const t = useTranslations('import');
  const centre = useCentre();
  const [input, setInput] = useState<ImportPreviewInput>({
    source: { base64 },
    lineId,
    fallbackName: fileName?.replace(/\.\w+$/, '').slice(0, 200),
  });
  // Not live: a colleague's change must stop the import, rather than slip into the preview unseen.
  const query = useLiveQuery(ImportPreviewDocument, { centreId: centre.id, input }, []);
  const [shown, setShown] = useState(query.data);
  if (query.data && query.data !== shown) setShown(query.data);

  const draft: Draft | undefined = shown && {
    input,
    preview: shown.centre.importPreview,
    choose: (choices) => setInput((old) => ({ ...old, ...choices })),
    correct: (options) => setInput((old) => ({ ...old, source: { ...old.source, ...options } })),
  };
  const format = draft?.preview.format;
  return (
    <div className="space-y-5">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <FileSpreadsheet aria-hidden className="size-6 shrink-0 text-brand" />
        <p className="min-w-0 font-bold wrap-anywhere">{fileName ?? t('source.pasteTab')}</p>
        {format && <Badge>{t(`format.${format}`)}</Badge>}
        <Button size="small" className="ml-auto" onPress={onDiscard}>
          {t('source.change')}
        </Button>
      </div>
      {query.error && <Failure error={query.error} onRetry={query.refetch} />}
      {!draft && !query.error && <Loading label={t('source.reading')} />}
      {draft && (
        <>
          <Findings {...draft} severity="ERROR" />
          <QuestionsCard {...draft} />
          <Findings {...draft} severity="WARNING" />
          <ColumnsCard {...draft} />
          <PeopleCard {...draft} workers={shown?.centre.workers ?? []} />
          <SampleCard {...draft} />
          <SaveCard {...draft} isStale={!query.data} onRefused={query.refetch} />
        </>
      )}
    </div>
  );
}

function Failure({ error, onRetry }: { error: Error; onRetry: () => unknown }) {
  const t = useTranslations('import');
  const word = useErrorWording('import');
  const isTooHeavy =
    CombinedGraphQLErrors.is(error) && error.errors[0]?.extensions?.code === 'LIMIT_EXCEEDED';
  return (
    <ErrorState onRetry={onRetry}>
      {isTooHeavy ? t('source.tooHeavy') : word(userErrorOf(error))}
    </ErrorState>
  );
}
