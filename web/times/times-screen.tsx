'use client';

import { UserPlus, Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { type LineStaffingQuery, LineStaffingDocument } from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Button, EmptyState, LinkButton, Menu, MenuItem, Notice } from '../kit/index.ts';
import { crewOf, NoTasks, useLine } from '../lines/index.ts';
import { useCentre } from '../shell/index.ts';
import { EstimateButton } from './estimate.tsx';
import { Sheet } from './grid/sheet.tsx';

/** More buttons would crowd the notice. Each empty cell of the grid offers the same. */
const MOST_ESTIMATE_BUTTONS = 3;

export function TimesScreen() {
  const centre = useCentre();
  const line = useLine();
  const variables = { centreId: centre.id, lineId: line.id };
  const query = useLiveQuery(LineStaffingDocument, variables, ['WORKERS', 'TIMES']);
  if (line.tasks.length === 0) return <NoTasks />;
  return <Loaded query={query}>{(data) => <Times staffing={data.centre} />}</Loaded>;
}

function Times({ staffing }: { staffing: LineStaffingQuery['centre'] }) {
  const t = useTranslations('times');
  const format = useFormats();
  const centre = useCentre();
  const line = useLine();
  // A guest is only a column until they have a time.
  const [invitedIds, setInvitedIds] = useState<readonly string[]>([]);

  // Pasted columns come in the order W1, W2 … W10.
  const crew = crewOf(line, centre.today).sort((a, b) => format.compare(a.name, b.name));
  const guestIds = new Set([...invitedIds, ...(staffing.line?.guests ?? []).map(({ id }) => id)]);
  const others = staffing.workers.filter(({ id }) => !crew.some((member) => member.id === id));
  const people = [
    ...crew.map(({ id, name }) => ({ id, name, isGuest: false })),
    ...others.filter(({ id }) => guestIds.has(id)).map((guest) => ({ ...guest, isGuest: true })),
  ];
  const invitable = others.filter(({ id }) => !guestIds.has(id));
  const newcomers = staffing.line?.newcomers ?? [];

  const guestMenu = centre.can('LINE_WRITE') && invitable.length > 0 && (
    <Menu trigger={<Button icon={UserPlus}>{t('addGuest')}</Button>}>
      {invitable.map(({ id, name }) => (
        <MenuItem key={id} onAction={() => setInvitedIds([...invitedIds, id])}>
          {name}
        </MenuItem>
      ))}
    </Menu>
  );

  if (people.length === 0) {
    const action = (
      <>
        {guestMenu}
        <LinkButton variant="primary" href={centre.path('people')}>
          {t('goToPeople')}
        </LinkButton>
      </>
    );
    return (
      <EmptyState icon={Users} title={t('noPeople')} action={action}>
        {t('noPeopleHint')}
      </EmptyState>
    );
  }

  return (
    <div className="space-y-4">
      {newcomers.length > 0 && (
        <Notice
          icon={UserPlus}
          action={newcomers.slice(0, MOST_ESTIMATE_BUTTONS).map((worker) => (
            <EstimateButton key={worker.id} worker={worker} lineId={line.id} size="small" />
          ))}
        >
          {t('newcomers', {
            count: newcomers.length,
            names: format.list(newcomers.map(({ name }) => name)),
          })}
        </Notice>
      )}
      <Sheet people={people} actions={guestMenu} />
    </div>
  );
}
