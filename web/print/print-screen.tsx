'use client';

import { FileClock, Printer } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { CentreLanguage } from '../display/centre-language.tsx';
import type { Floor, FloorLine } from '../display/floor.ts';
import { PrintedFloorDocument } from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import {
  Button,
  EmptyState,
  LinkButton,
  Notice,
  PageHeader,
  Segmented,
  Select,
} from '../kit/index.ts';
import { useCentre, useDayAddress } from '../shell/index.ts';
import { LineSheets, StationCards } from './sheets.tsx';

const ALL_LINES = 'all';
const KINDS = ['sheets', 'cards'] as const;

const isPublished = ({ periods }: FloorLine) => periods.length > 0;

export function PrintScreen() {
  const t = useTranslations('print');
  const formats = useFormats();
  const centre = useCentre();
  const { date, lineId, setLineId } = useDayAddress();
  const [kind, setKind] = useState<(typeof KINDS)[number]>('sheets');
  const query = useLiveQuery(PrintedFloorDocument, { centreId: centre.id, date }, [
    'PLANS',
    'WORKERS',
    'LINES',
    'CENTRE',
  ]);
  const allLines = query.data?.centre.floor.lines ?? [];
  const chosen = allLines.find(({ id }) => id === lineId);
  const lines = chosen ? [chosen] : allLines;

  return (
    <>
      <div className="print:hidden">
        <PageHeader
          title={t('title', { day: formats.date(date, 'long') })}
          description={t('description')}
          back={{ href: centre.path(`?date=${date}`), label: t('back') }}
          actions={
            <Button
              variant="primary"
              icon={Printer}
              isDisabled={!lines.some(isPublished)}
              onPress={() => print()}
            >
              {t('print')}
            </Button>
          }
        />
        <div className="mb-6 grid items-end gap-4 sm:grid-cols-2 lg:grid-cols-[18rem_auto]">
          <Select
            label={t('line')}
            options={[
              { value: ALL_LINES, label: t('allLines') },
              ...allLines.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            value={chosen?.id ?? ALL_LINES}
            onChange={(id) => setLineId(id === ALL_LINES ? null : id)}
          />
          <Segmented
            label={t('kind')}
            options={KINDS.map((value) => ({ value, label: t(value) }))}
            value={kind}
            onChange={setKind}
          />
        </div>
      </div>
      <Loaded query={query}>
        {(data) => <Pages floor={{ ...data.centre.floor, lines }} kind={kind} />}
      </Loaded>
    </>
  );
}

function Pages({ floor, kind }: { floor: Floor; kind: (typeof KINDS)[number] }) {
  const t = useTranslations('print');
  const formats = useFormats();
  const centre = useCentre();
  if (!floor.lines.some(isPublished)) {
    const action = (
      <LinkButton href={centre.path(`?date=${floor.date}`)}>{t('empty.action')}</LinkButton>
    );
    return (
      <EmptyState
        icon={FileClock}
        title={t('empty.title', { day: formats.date(floor.date, 'long') })}
        action={action}
      >
        {t('empty.hint')}
      </EmptyState>
    );
  }
  const Printed = kind === 'sheets' ? LineSheets : StationCards;
  const missing = floor.lines.filter((line) => !isPublished(line)).map(({ name }) => name);
  return (
    <>
      {missing.length > 0 && (
        <Notice className="mb-6 print:hidden">
          {t('missing', { lines: formats.list(missing) })}
        </Notice>
      )}
      <CentreLanguage language={centre.language}>
        {floor.lines.map((line) => (
          <Printed key={line.id} floor={floor} line={line} />
        ))}
      </CentreLanguage>
    </>
  );
}
