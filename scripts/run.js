// Usage: node scripts/run.js FILE [ARGUMENT…]   Runs a script that imports the project's TypeScript.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from './bundle.js';
import { buildOrExit, inCheckout } from './checkout.js';
import { generatePrismaClient } from './targets.js';

const [file] = process.argv.splice(2, 1);
const output = path.join('.cache/scripts', path.parse(file).name);

await buildOrExit(async () => {
  await generatePrismaClient();
  await bundle({ main: file }, output);
});
await import(pathToFileURL(inCheckout(output, 'main.js')));
