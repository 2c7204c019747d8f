import { useTranslations } from 'next-intl';
import { useErrorWording } from '../../graphql/index.ts';
import { Actions, Button, Dialog, Table } from '../../kit/index.ts';
import { TimeValue } from '../time-value.tsx';
import { type Edit, keyOf, type Pair, type Value } from './cells.ts';
import type { Refused } from './use-times.ts';

/** The values of a CHANGED_MEANWHILE error. */
interface Conflict extends Pair {
  task: string;
  worker: string;
  now: Value;
}

interface RefusalProps {
  refusal: Refused;
  /** Called with the edits to save after all. */
  onSettle: (edits: readonly Edit[]) => void;
}

/** Asks what becomes of edits that were not saved. It interrupts, so that no loss goes unseen. */
export function RefusalDialog({ refusal: { edits, errors }, onSettle }: RefusalProps) {
  const t = useTranslations('times.refusal');
  const word = useErrorWording('times');
  const conflicts = new Map(
    errors
      .filter(({ code }) => code === 'CHANGED_MEANWHILE')
      .map(({ values }) => [keyOf(values as Conflict), values as Conflict]),
  );
  const rows = edits.flatMap((edit) => {
    const conflict = conflicts.get(keyOf(edit));
    return conflict ? [{ ...conflict, mine: edit.to }] : [];
  });
  const isConflict = rows.length > 0;

  const giveUp = () =>
    onSettle(isConflict ? edits.filter((edit) => !conflicts.has(keyOf(edit))) : []);
  const insist = () =>
    onSettle(
      edits.map((edit) => {
        const conflict = conflicts.get(keyOf(edit));
        return conflict ? { ...edit, from: conflict.now } : edit;
      }),
    );

  return (
    <Dialog
      role="alertdialog"
      title={
        isConflict ? t('conflict', { count: rows.length }) : t('failed', { count: edits.length })
      }
      onClose={giveUp}
    >
      {isConflict ? (
        <Table
          label={t('conflict', { count: rows.length })}
          rows={rows}
          rowKey={keyOf}
          columns={[
            { header: t('cell'), cell: ({ worker, task }) => `${worker} · ${task}` },
            { header: t('theirs'), cell: ({ now }) => <TimeValue time={now} /> },
            { header: t('mine'), cell: ({ mine }) => <TimeValue time={mine} /> },
          ]}
        />
      ) : (
        errors[0] && <p>{word(errors[0])}</p>
      )}
      <Actions>
        <Button onPress={giveUp}>{t(isConflict ? 'keepTheirs' : 'discard')}</Button>
        <Button variant="primary" onPress={insist}>
          {t(isConflict ? 'useMine' : 'retry')}
        </Button>
      </Actions>
    </Dialog>
  );
}
