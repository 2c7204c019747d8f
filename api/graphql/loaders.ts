import DataLoader from 'dataloader';
import type { Db } from '../../platform/database.ts';
import type { Context } from './context.ts';

/** Looks one key up in a centre. Look-ups made together share one query. */
export type Loader<Value> = (context: Context, centreId: string, key: string) => Promise<Value>;

type Fetch<Row> = (db: Db, keys: string[]) => Promise<readonly Row[]>;

/** Loads the rows that belong to a key, in the order in which they are fetched. */
export function rowsBy<Row>(keyOf: (row: Row) => string | null, fetch: Fetch<Row>): Loader<Row[]> {
  const loaders = new WeakMap<Context, Map<string, DataLoader<string, Row[]>>>();

  async function batch(context: Context, centreId: string, keys: readonly string[]) {
    const groups = new Map<string | null, Row[]>(keys.map((key) => [key, []]));
    const rows = await context.read(centreId, (db) => fetch(db, [...new Set(keys)]));
    for (const row of rows) groups.get(keyOf(row))?.push(row);
    return keys.map((key) => groups.get(key) ?? []);
  }

  return (context, centreId, key) => {
    const byCentre = loaders.get(context) ?? new Map<string, DataLoader<string, Row[]>>();
    // No cache: a subscription or a mutation would read stale rows from it.
    const loader =
      byCentre.get(centreId) ??
      new DataLoader((keys: readonly string[]) => batch(context, centreId, keys), { cache: false });
    loaders.set(context, byCentre.set(centreId, loader));
    return loader.load(key);
  };
}

export interface IdLoader<Row> {
  (context: Context, centreId: string, id: string | null | undefined): Promise<Row | null>;
  /** Leaves out ids that name nothing, such as an erased worker's. */
  many(context: Context, centreId: string, ids: readonly string[]): Promise<Row[]>;
}

export function rowById<Row extends { id: string }>(fetch: Fetch<Row>): IdLoader<Row> {
  const load = rowsBy(({ id }) => id, fetch);
  const one = async (context: Context, centreId: string, id: string | null | undefined) =>
    id == null ? null : ((await load(context, centreId, id))[0] ?? null);
  const many = async (context: Context, centreId: string, ids: readonly string[]) =>
    (await Promise.all(ids.map((id) => load(context, centreId, id)))).flat();
  return Object.assign(one, { many });
}
