// Turns the .graphql files beside the screens into typed documents in web/generated.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { codegen } from '@graphql-codegen/core';
import * as typedDocumentNode from '@graphql-codegen/typed-document-node';
import * as typescript from '@graphql-codegen/typescript';
import * as operations from '@graphql-codegen/typescript-operations';
import { parse, Source } from 'graphql';

const web = path.resolve(import.meta.dirname, '..');
const filename = path.join(web, 'generated/graphql.ts');
const read = (file) => parse(new Source(readFileSync(file, 'utf8'), file));

const documents = readdirSync(web)
  .filter((name) => !name.includes('.'))
  .flatMap((folder) =>
    readdirSync(path.join(web, folder), { recursive: true }).map((file) =>
      path.join(web, folder, file),
    ),
  )
  .filter((file) => file.endsWith('.graphql'))
  .map((location) => ({ location, document: read(location) }));

const source = await codegen({
  filename,
  schema: read(path.join(web, '../api/schema.graphql')),
  documents,
  plugins: [{ typescript: {} }, { operations: {} }, { typedDocumentNode: {} }],
  pluginMap: { typescript, operations, typedDocumentNode },
  config: {
    avoidOptionals: { field: true },
    enumsAsTypes: true,
    useTypeImports: true,
    skipTypename: true,
    defaultScalarType: 'string',
    scalars: { JSON: 'unknown', JSONObject: 'Record<string, unknown>' },
  },
});

mkdirSync(path.dirname(filename), { recursive: true });
writeFileSync(filename, source);
