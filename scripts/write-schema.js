// Usage: npm run schema   Writes the GraphQL schema that the code defines to api/schema.graphql.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { printedSchema } from '../api/schema.ts';
import { packageRoot } from '../platform/package-root.ts';

writeFileSync(path.join(packageRoot, 'api/schema.graphql'), printedSchema());
