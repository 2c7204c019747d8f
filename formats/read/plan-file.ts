import { z } from 'zod';
import type { Station } from '../../solver/index.ts';
import { Findings } from '../findings/findings.ts';
import { decode } from './text.ts';

const names = z.array(z.string());
const planSchema = z.object({
  stations: z.array(z.object({ number: z.int().min(1), workers: names, tasks: names })),
});

/** The stations of a plan in JSON, or null if the file is anything else. */
export function readPlanFile(bytes: Buffer): Station[] | null {
  try {
    // PowerShell redirects output to UTF-16, so even our own files need decoding.
    return planSchema.parse(JSON.parse(decode(bytes, undefined, new Findings()))).stations;
  } catch {
    return null;
  }
}
