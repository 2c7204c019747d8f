// What `npm run dev` bundles and loads afresh after each change.
export { printedSchema } from '../../api/schema.ts';
export { openBackend } from '../../cli/launcher/backend.ts';
