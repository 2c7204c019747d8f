import { useFormats } from '../i18n/use-formats.ts';

const SECONDS_PER_HOUR = 3600;

/** A cycle time as units per hour, to one decimal. */
export function useOutputWording(): (cycleTime: number | null | undefined) => string {
  const format = useFormats();
  return (cycleTime) => (cycleTime ? format.number(SECONDS_PER_HOUR / cycleTime, 1) : '—');
}
