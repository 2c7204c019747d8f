import { buildServer } from '../targets.js';

/** Tests start search threads and the command line from dist/, and import the Prisma client. */
export const setup = buildServer;
