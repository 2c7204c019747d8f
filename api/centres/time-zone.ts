import { z } from 'zod';

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

export const timeZoneText = z.string().refine(isTimeZone, 'write a zone such as Europe/Madrid');
