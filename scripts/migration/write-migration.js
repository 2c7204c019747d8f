// Usage: npm run migration -- NAME   Writes the SQL that brings the migrations up to the schema.
import fs from 'node:fs';
import path from 'node:path';
import { migrate } from '../../platform/migrations/migrate.ts';
import { MIGRATIONS_FOLDER } from '../../platform/migrations/migration-files.ts';
import { startPostgres } from '../../platform/testing/postgres-server.ts';
import { schemaDrift } from './schema-drift.js';

const name = process.argv[2] ?? '';
if (!/^[a-z][a-z0-9_]*$/.test(name)) {
  console.error('Name the migration in snake case, for example: npm run migration -- add_timings');
  process.exit(2);
}

fs.mkdirSync(MIGRATIONS_FOLDER, { recursive: true });
const server = await startPostgres();
try {
  await migrate(server.url);
  const sql = await schemaDrift(server.url);
  const timestamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const file = path.join(MIGRATIONS_FOLDER, `${timestamp}_${name}`, 'migration.sql');
  fs.mkdirSync(path.dirname(file));
  fs.writeFileSync(file, sql);

  console.log(`Wrote ${path.relative('.', file)}.`);
  if (sql === '')
    console.log('The schema has not changed, so it is empty: write the SQL yourself.');
  if (sql.includes('CREATE TABLE')) console.log('Add row-level security for each new table to it.');
} finally {
  await server.stop();
}
