import { isDeepStrictEqual } from 'node:util';
import { quoted } from '../backups/tables.ts';
import type { Db } from '../database.ts';

export type Row = Record<string, unknown>;

interface Table {
  readonly name: string;
  /** Those that hold text, lists of text or JSON. */
  readonly columns: readonly string[];
}

/** Frozen problems can be megabytes each. */
const ROWS_AT_ONCE = 50;

/** Passes the text and JSON of each of the centre's rows that holds a clue through `rewrite`. */
export async function rewriteRows(
  db: Db,
  clues: readonly string[],
  rewrite: (table: string, row: Row) => Row,
): Promise<void> {
  await seeingNotes(db, async () => {
    for (const table of await centreTables(db)) {
      const addresses = await rowsWith(db, table, clues);
      for (let start = 0; start < addresses.length; start += ROWS_AT_ONCE) {
        const batch = addresses.slice(start, start + ROWS_AT_ONCE);
        await rewriteBatch(db, table, batch, (row) => rewrite(table.name, row));
      }
    }
  });
}

/** They come from the catalogue, so that a new table is never forgotten. */
function centreTables(db: Db): Promise<Table[]> {
  return db.$queryRaw`
    SELECT relname::text AS name, array_agg(attname::text) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND NOT attisdropped
      AND atttypid = ANY ('{text, text[], varchar, varchar[], json, jsonb}'::regtype[])
      AND has_table_privilege(pg_class.oid, 'UPDATE')
    GROUP BY relname HAVING 'centreId' = ANY (array_agg(attname))`;
}

/** A row's physical address serves as its key, whatever the table, as the centre's writes take turns. */
async function rowsWith(db: Db, { name, columns }: Table, clues: readonly string[]) {
  const rows = await db.$queryRawUnsafe<{ address: string }[]>(
    `SELECT ctid::text AS address FROM ${quoted(name)} AS stored
     WHERE EXISTS (
       SELECT FROM unnest($1::text[]) AS clue
       WHERE strpos(concat(${columns.map((column) => `stored.${quoted(column)}`).join(', ')}), clue) > 0
     ) FOR UPDATE`,
    clues,
  );
  return rows.map(({ address }) => address);
}

async function rewriteBatch(
  db: Db,
  { name, columns }: Table,
  addresses: readonly string[],
  rewrite: (row: Row) => Row,
): Promise<void> {
  const rows = await db.$queryRawUnsafe<{ address: string; row: Row }[]>(
    `SELECT ctid::text AS address,
       (SELECT to_jsonb(part) FROM (SELECT ${columns.map(quoted).join(', ')}) AS part) AS row
     FROM ${quoted(name)} WHERE ctid = ANY ($1::text[]::tid[])`,
    addresses,
  );
  for (const { address, row } of rows) {
    const rewritten = rewrite(row);
    const changed = columns.filter((column) => !isDeepStrictEqual(row[column], rewritten[column]));
    if (changed.length === 0) continue;
    await db.$executeRawUnsafe(
      `UPDATE ${quoted(name)} AS stored
       SET ${changed.map((column) => `${quoted(column)} = fresh.${quoted(column)}`).join(', ')}
       FROM jsonb_populate_record(NULL::${quoted(name)}, $1::text::jsonb) AS fresh
       WHERE stored.ctid = $2::text::tid`,
      JSON.stringify(rewritten),
      address,
    );
  }
}

/** A note about one person may name another. Whoever erases is shown none of it. */
async function seeingNotes(db: Db, work: () => Promise<void>): Promise<void> {
  const [before] = await db.$queryRaw<{ notes: string }[]>`
    SELECT current_setting('taktful.notes') AS notes`;
  await db.$executeRaw`SELECT set_config('taktful.notes', 'true', true)`;
  await work();
  await db.$executeRaw`SELECT set_config('taktful.notes', ${before?.notes ?? 'false'}, true)`;
}
