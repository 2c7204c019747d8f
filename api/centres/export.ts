import { strToU8, Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { changeCentre } from '../../platform/centres/change.ts';
import { localTime } from '../../platform/calendar/dates.ts';
import type { Db } from '../../platform/database.ts';
import { Prisma } from '../../prisma/generated/client.ts';
import type { CentreRoute } from '../http/routes.ts';

const FORMAT = { format: 'taktful-centre', version: 1 };
const BATCH_ROWS = 200;

/** Notes have their own export, for psychologists. Pictures go in as files. */
const LEFT_OUT = ['RuleNote', 'Picture'];

/** The digests of links are of no use to a reader, and stay on the server. */
const SECRET_COLUMN = /token|digest|secret/i;

/** All that the centre's role may read, from the catalogue, so that a new table is never forgotten. */
async function tablesOf(db: Db) {
  const tables = await db.$queryRaw<{ name: string; columns: string[] }[]>`
    SELECT relname::text AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND relrowsecurity
      AND has_table_privilege(pg_class.oid, 'SELECT') AND attnum > 0 AND NOT attisdropped
    GROUP BY relname ORDER BY relname`;
  return tables.filter(({ name }) => !LEFT_OUT.includes(name));
}

/** A year of plans does not fit in memory at once. */
async function* rowsOf<Row>(db: Db, select: string): AsyncGenerator<Row> {
  await db.$executeRawUnsafe(`DECLARE exported CURSOR FOR ${select}`);
  for (;;) {
    const rows = await db.$queryRaw<Row[]>`FETCH ${Prisma.raw(String(BATCH_ROWS))} FROM exported`;
    if (rows.length === 0) break;
    yield* rows;
  }
  await db.$executeRaw`CLOSE exported`;
}

async function addTable(db: Db, zip: Zip, { name, columns }: { name: string; columns: string[] }) {
  const file = new ZipDeflate(`${name}.json`);
  zip.add(file);
  const shown = columns.filter((column) => !SECRET_COLUMN.test(column));
  const select = `SELECT "${shown.join('", "')}" FROM "${name}"`;
  let separator = '';
  file.push(strToU8('['));
  for await (const { json } of rowsOf<{ json: string }>(
    db,
    `SELECT row_to_json(row)::text AS json FROM (${select}) AS row`,
  )) {
    file.push(strToU8(`${separator}\n${json}`));
    separator = ',';
  }
  file.push(strToU8('\n]\n'), true);
}

function addFile(zip: Zip, name: string, content: Uint8Array): void {
  const file = new ZipPassThrough(name);
  zip.add(file);
  file.push(content, true);
}

async function zipOfCentre(db: Db): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  addFile(zip, 'about.json', strToU8(JSON.stringify({ ...FORMAT, createdAt: new Date() })));
  for (const table of await tablesOf(db)) await addTable(db, zip, table);
  const pictures = rowsOf<{ id: string; webp: Uint8Array }>(db, 'SELECT id, webp FROM "Picture"');
  for await (const { id, webp } of pictures) addFile(zip, `pictures/${id}.webp`, webp);
  zip.end();
  return Buffer.concat(chunks);
}

/** All of a centre's data as of one moment: a ZIP with one JSON file for each table. */
export const centreExportRoute: CentreRoute = {
  method: 'get',
  path: '/export',
  access: 'centre:manage',
  async handle({ response, context: { platform }, centreId, actor }) {
    const today = await changeCentre(
      platform,
      { centreId, action: 'centreExport', actor },
      (change) => Promise.resolve(localTime(change.centre).date),
    );
    const zip = await platform.database.read({ centreId }, zipOfCentre);
    response.set('Cache-Control', 'no-store').attachment(`taktful-centre-${today}.zip`).send(zip);
  },
};
