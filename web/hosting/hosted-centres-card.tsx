import { Plus, RefreshCw, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import {
  HostedCentreDeleteDocument,
  type HostedCentreFragment,
  HostedCentresDocument,
  InvitationAcceptDocument,
  type IssuedInvitationFragment,
} from '../generated/graphql.ts';
import { Loaded, useAction, useLiveQuery } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Badge, Button, Card, ConfirmDialog, Menu, MenuItem, Pager } from '../kit/index.ts';
import { useViewer } from '../shell/index.ts';
import { IssuedDialog } from '../staff/issued-dialog.tsx';
import { InviteAgainDialog, NewCentreDialog } from './hosting-dialogs.tsx';

type OpenDialog =
  | { kind: 'new' }
  | { kind: 'issued'; issued: IssuedInvitationFragment }
  | { kind: 'invite' | 'delete'; centre: HostedCentreFragment };

/** The operator's view: every centre by name, and nothing that is in one. */
export function HostedCentresCard() {
  const t = useTranslations('hosting');
  const format = useFormats();
  const router = useRouter();
  const viewer = useViewer();
  const [cursors, setCursors] = useState<string[]>([]);
  const query = useLiveQuery(HostedCentresDocument, { after: cursors.at(-1) ?? null });
  const accept = useAction(InvitationAcceptDocument, { feature: 'staff' });
  const remove = useAction(HostedCentreDeleteDocument, { feature: 'hosting' });
  const [dialog, setDialog] = useState<OpenDialog | null>(null);
  const close = () => setDialog(null);

  /** In a small centre the operator is the administrator too, and needs no link. */
  async function passOn(issued: IssuedInvitationFragment) {
    const isOwn = issued.invitation.email === viewer.email;
    const token = issued.link.slice(issued.link.lastIndexOf('/') + 1);
    const joined = isOwn ? await accept.run({ input: { token } }) : null;
    if (joined?.centreId) router.push(`/centres/${joined.centreId}/today`);
    else setDialog({ kind: 'issued', issued });
  }
  const inviting = {
    onIssued: (issued: IssuedInvitationFragment) => void passOn(issued),
    onClose: close,
  };

  const rowOf = (centre: HostedCentreFragment) => (
    <li key={centre.id} className="flex items-center gap-3 py-2">
      <div className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-4 gap-y-1">
        <div className="min-w-0">
          <p className="font-semibold wrap-anywhere">{centre.name}</p>
          <p className="text-sm text-muted">
            {t('created', { time: format.dateTime(centre.createdAt) })}
          </p>
        </div>
        {!centre.hasStaff && <Badge tone="warning">{t('waiting')}</Badge>}
      </div>
      {!centre.hasStaff && (
        <Menu label={t('actions', { name: centre.name })}>
          <MenuItem icon={RefreshCw} onAction={() => setDialog({ kind: 'invite', centre })}>
            {t('inviteAgain')}
          </MenuItem>
          <MenuItem icon={Trash2} isDanger onAction={() => setDialog({ kind: 'delete', centre })}>
            {t('delete')}
          </MenuItem>
        </Menu>
      )}
    </li>
  );

  return (
    <Card title={t('title')} description={t('description')}>
      <Button icon={Plus} onPress={() => setDialog({ kind: 'new' })}>
        {t('new')}
      </Button>
      <Loaded query={query}>
        {({ hostedCentres: { nodes, nextCursor } }) => (
          <>
            <ul className="mt-4 -mb-2 divide-y border-t empty:hidden">{nodes.map(rowOf)}</ul>
            <Pager cursors={cursors} nextCursor={nextCursor} onChange={setCursors} />
          </>
        )}
      </Loaded>
      {dialog?.kind === 'new' && <NewCentreDialog {...inviting} />}
      {dialog?.kind === 'invite' && <InviteAgainDialog centre={dialog.centre} {...inviting} />}
      {dialog?.kind === 'issued' && <IssuedDialog issued={dialog.issued} onClose={close} />}
      {dialog?.kind === 'delete' && (
        <ConfirmDialog
          title={t('deleteTitle', { name: dialog.centre.name })}
          confirmLabel={t('delete')}
          onConfirm={() => remove.run({ input: { hostedCentreId: dialog.centre.id } })}
          onClose={close}
        >
          <p>{t('deleteText')}</p>
        </ConfirmDialog>
      )}
    </Card>
  );
}
