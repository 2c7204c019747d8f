import { useApolloClient } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useEffect, useMemo, useRef, useState } from 'react';
import { TaskTimesSetDocument, TimeSheetDocument } from '../../generated/graphql.ts';
import { useLiveQuery, useQueue, type UserError, userErrorOf } from '../../graphql/index.ts';
import { toast } from '../../kit/index.ts';
import { type Task, useLine } from '../../lines/index.ts';
import { useCentre } from '../../shell/index.ts';
import { useLeaveWarning } from '../use-leave-warning.ts';
import { type Edit, isSame, keyOf, type Pair, type Value } from './cells.ts';

/** Edits that were made together and refused together. */
export interface Refused {
  readonly edits: readonly Edit[];
  readonly errors: readonly UserError[];
}

export type Times = ReturnType<typeof useTimes>;

/**
 * The times of some of the line's tasks. An edit shows at once and is saved in the background.
 * One that the server refuses is kept in `refused` until its author decides what becomes of it.
 */
export function useTimes(tasks: readonly Task[]) {
  const t = useTranslations('times.refusal');
  const client = useApolloClient();
  const isMounted = useIsMounted();
  const ids = { centreId: useCentre().id, lineId: useLine().id };
  const taskIds = tasks.map(({ id }) => id);
  const query = useLiveQuery(TimeSheetDocument, { ...ids, taskIds }, ['TIMES']);
  const enqueue = useQueue();
  const turns = useRef(0);
  const [pending, setPending] = useState<readonly (Edit & { turn: number })[]>([]);
  const [refused, setRefused] = useState<readonly Refused[]>([]);
  const [undoable, setUndoable] = useState<readonly (readonly Edit[])[]>([]);
  useLeaveWarning(pending.length + refused.length > 0);

  const rows = query.data?.centre.line?.taskTimes;
  const stored = useMemo(() => new Map(rows?.map((time) => [keyOf(time), time])), [rows]);
  const unsaved = new Map(pending.map((edit) => [keyOf(edit), edit.to]));

  /** Undefined while an edit of it is on its way. */
  const timeAt = (pair: Pair) => (unsaved.has(keyOf(pair)) ? undefined : stored.get(keyOf(pair)));

  function valueAt(pair: Pair): Value {
    const time = timeAt(pair);
    return time ? { kind: time.kind, seconds: time.seconds } : (unsaved.get(keyOf(pair)) ?? null);
  }

  async function send(edits: readonly Edit[]): Promise<readonly UserError[]> {
    const times = edits.map((edit) => (edit.followTimings ? { ...edit, to: null } : edit));
    const variables = { input: { ...ids, times } };
    return client
      .mutate({ mutation: TaskTimesSetDocument, variables, fetchPolicy: 'no-cache' })
      .then(
        ({ data }) => data?.taskTimesSet.userErrors ?? [],
        (failure: unknown) => [userErrorOf(failure)],
      );
  }

  async function store(edits: readonly Edit[], reverse?: readonly Edit[]) {
    const turn = ++turns.current;
    setPending((earlier) => [...earlier, ...edits.map((edit) => ({ ...edit, turn }))]);
    if (reverse) setUndoable((steps) => [...steps, reverse]);
    const errors = await enqueue(() => send(edits));
    if (errors.length > 0) {
      if (!isMounted()) toast(t('failed', { count: edits.length }), { tone: 'danger' });
      setRefused((earlier) => [...earlier, { edits, errors }]);
      setUndoable((steps) => steps.filter((step) => step !== reverse));
      setPending((all) => all.filter((edit) => edit.turn !== turn));
    }
    // During quick typing, only the last edit reads the times again.
    if (turn !== turns.current) return;
    await query.refetch();
    setPending((all) => all.filter((edit) => edit.turn > turn));
  }

  function reversed(edit: Edit): Edit {
    const followTimings = timeAt(edit)?.source === 'TIMINGS';
    return { ...edit, from: edit.to, to: edit.from, followTimings };
  }

  function save(edits: readonly Edit[]): void {
    const changes = edits.filter(
      ({ from, to, followTimings }) => followTimings === true || !isSame(from, to),
    );
    if (changes.length > 0) void store(changes, changes.map(reversed));
  }

  function fill(pairs: readonly Pair[], change: (from: Value) => Value): void {
    save(pairs.map((pair) => ({ ...pair, from: valueAt(pair), to: change(valueAt(pair)) })));
  }

  function undo(): void {
    const step = undoable.at(-1);
    setUndoable(undoable.slice(0, -1));
    if (step) void store(step);
  }

  /** Ends a refusal by saving `edits` in its place, which may be none. */
  function settle(refusal: Refused, edits: readonly Edit[]): void {
    setRefused(refused.filter((other) => other !== refusal));
    save(edits);
  }

  const status = { isSaving: pending.length > 0, canUndo: undoable.length > 0 };
  return { query, timeAt, valueAt, save, fill, undo, refused, settle, ...status };
}

function useIsMounted(): () => boolean {
  const isMounted = useRef(false);
  useEffect(() => {
    isMounted.current = true;
    return () => void (isMounted.current = false);
  }, []);
  return () => isMounted.current;
}
