import { PrismaPg } from '@prisma/adapter-pg';
import { ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import pg from 'pg';

const { CHAR, TEXT } = pg.types.builtins;

/**
 * Prisma's pg adapter, taught the one-byte type "char" of PostgreSQL's catalogues. The schema
 * engine reads such columns, and the adapter rejects them.
 */
export class CatalogueAdapter extends PrismaPg {
  async connect() {
    const adapter = await super.connect();
    const { queryRaw } = adapter;
    adapter.queryRaw = async (query) => {
      const answer = await adapter.performIO(query);
      const isChar = answer.fields.map((field) => field.dataTypeID === CHAR);
      const fields = answer.fields.map((field, column) =>
        isChar[column] ? { ...field, dataTypeID: TEXT } : field,
      );
      const result = await queryRaw.call({ performIO: () => ({ ...answer, fields }) }, query);
      const columnTypes = result.columnTypes.map((type, column) =>
        isChar[column] ? ColumnTypeEnum.Character : type,
      );
      return { ...result, columnTypes };
    };
    return adapter;
  }
}
