'use client';

import { DayHeader } from './day-header.tsx';
import { useDayAddress } from './use-day-address.ts';

export function TodayScreen() {
  const { date, setDate } = useDayAddress();
  return <DayHeader date={date} onDateChange={setDate} />;
}
