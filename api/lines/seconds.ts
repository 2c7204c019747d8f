import { z } from 'zod';
import { limits } from '../../formats/index.ts';

/** The nudge sends 1.005, which a float holds as 1.00499…, up as a person would. */
export function toHundredths(seconds: number): number {
  return Math.round(seconds * 100 + 1e-7) / 100;
}

/** The time of one task. */
export const taskSeconds = z.number().min(0).max(limits.seconds).overwrite(toHundredths);
