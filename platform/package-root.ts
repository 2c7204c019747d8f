import { createRequire } from 'node:module';
import path from 'node:path';

/** The folder that holds package.json, whether this runs from source, from dist/ or installed. */
export const packageRoot = path.dirname(
  createRequire(import.meta.url).resolve('taktful/package.json'),
);
