import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { packageRoot } from '../package-root.ts';

export const MIGRATIONS_FOLDER = path.join(packageRoot, 'prisma/migrations');

export interface Migration {
  name: string;
  sql: string;
}

/** As Prisma computes it, so that its own tools accept the history. */
export const checksumOf = ({ sql }: Migration) => createHash('sha256').update(sql).digest('hex');

/** The migrations that this program knows, oldest first. */
export function readMigrations(): Migration[] {
  return fs
    .readdirSync(MIGRATIONS_FOLDER)
    .sort()
    .map((name) => ({ name, file: path.join(MIGRATIONS_FOLDER, name, 'migration.sql') }))
    .filter(({ file }) => fs.existsSync(file))
    .map(({ name, file }) => ({ name, sql: fs.readFileSync(file, 'utf8') }));
}
