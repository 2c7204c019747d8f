import { lexicographicSortSchema, printSchema } from 'graphql';
import { builder } from './graphql/builder.ts';
// Each domain adds its types and fields to the builder as it loads.
import './absences/index.ts';
import './accounts/index.ts';
import './audit/index.ts';
import './centres/index.ts';
import './days/index.ts';
import './demo/index.ts';
import './design/index.ts';
import './displays/index.ts';
import './files/index.ts';
import './hosting/index.ts';
import './lines/index.ts';
import './plans/index.ts';
import './rules/index.ts';
import './runs/index.ts';
import './staff/index.ts';
import './times/index.ts';
import './workers/index.ts';

export const schema = builder.toSchema();

/** The text of api/schema.graphql. */
export function printedSchema(): string {
  return `${printSchema(lexicographicSortSchema(schema))}\n`;
}
