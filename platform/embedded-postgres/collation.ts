import { withConnection } from '../connection.ts';

/**
 * Another build of PostgreSQL, or an update of the system, may sort text differently. An index in
 * the old order would then miss rows, so all are rebuilt before the new order is recorded.
 */
export function reindexIfSortingChanged(url: string): Promise<void> {
  return withConnection(url, async (client) => {
    const { rowCount: changed } = await client.query(
      `SELECT FROM pg_database WHERE datname = current_database()
        AND datcollversion <> pg_database_collation_actual_version(oid)`,
    );
    if (!changed) return;
    await client.query('REINDEX DATABASE postgres');
    await client.query('ALTER DATABASE postgres REFRESH COLLATION VERSION');
  });
}
