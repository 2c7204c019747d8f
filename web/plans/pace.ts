const SECONDS_PER_HOUR = 3600;

export function unitsPerHour(cycleTime: number): number {
  return SECONDS_PER_HOUR / cycleTime;
}
