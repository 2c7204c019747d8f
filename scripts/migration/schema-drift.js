import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';
import { packageRoot } from '../../platform/package-root.ts';
import { CatalogueAdapter } from './catalogue-adapter.js';

const SCHEMA_FOLDER = path.join(packageRoot, 'prisma/schema');

/** The package expects a bundler to link its WebAssembly module to its JavaScript bindings. */
async function linkEngine() {
  const entry = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm');
  const code = fs.readFileSync(path.join(path.dirname(entry), 'schema_engine_bg.wasm'));
  const { instance } = await WebAssembly.instantiate(code, { './schema_engine_bg.js': bindings });
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
}
await linkEngine();

// The engine reports a panic here, and would otherwise never answer.
globalThis.PRISMA_WASM_PANIC_REGISTRY = {
  set_message(message) {
    throw new Error(`Prisma's schema engine failed: ${message}`);
  },
};

function readPrismaSchema() {
  return fs
    .readdirSync(SCHEMA_FOLDER)
    .filter((name) => name.endsWith('.prisma'))
    .sort()
    .map((name) => ({
      path: name,
      content: fs.readFileSync(path.join(SCHEMA_FOLDER, name), 'utf8'),
    }));
}

/**
 * The SQL that would bring a database to the Prisma schema, or '' when they agree. Prisma does not
 * see policies, grants, checks or triggers: those are written by hand.
 */
export async function schemaDrift(databaseUrl) {
  const files = readPrismaSchema();
  const pool = new pg.Pool({ connectionString: databaseUrl });
  try {
    const engine = await bindings.SchemaEngine.new(
      { datamodels: files.map((file) => [file.path, file.content]) },
      () => undefined,
      bindMigrationAwareSqlAdapterFactory(new CatalogueAdapter(pool)),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: SCHEMA_FOLDER },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : stdout;
  } finally {
    await pool.end();
  }
}
