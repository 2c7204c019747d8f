import { withConnection } from '../../connection.ts';

/** All rows of all tables as text, read by other means than a backup uses. */
export function everyTable(databaseUrl: string) {
  return withConnection(databaseUrl, async (client) => {
    const { rows: tables } = await client.query(
      `SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename NOT LIKE '\\_%'`,
    );
    const contents = {};
    for (const { tablename } of tables) {
      const { rows } = await client.query(`SELECT t::text FROM "${tablename}" t ORDER BY 1`);
      contents[tablename] = rows.map(({ t }) => t);
    }
    return contents;
  });
}
