import pg from 'pg';

export interface Table {
  name: string;
  /** The SQL type of each column, by its name. */
  types: Record<string, string>;
}

export const quoted = pg.escapeIdentifier;

/**
 * The tables that hold our data, from the catalogue, so that a new one is never forgotten. The
 * queue has a schema of its own and is left out: the sweep fills it again from the stored runs.
 */
export async function dataTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name, json_object_agg(attname, format_type(atttypid, atttypmod)) AS types
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND relname <> '_prisma_migrations'
      AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    GROUP BY relname ORDER BY relname`);
  return rows;
}
