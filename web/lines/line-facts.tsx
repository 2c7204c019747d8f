import { useTranslations } from 'next-intl';
import type { LineSettingsFragment } from '../generated/graphql.ts';
import { useCentre } from '../shell/index.ts';
import { crewOf, type Line } from './line.ts';

interface LineFactsProps {
  line: LineSettingsFragment & Pick<Line, 'workers'> & { tasks: readonly unknown[] };
}

/** A line's size and settings, in one row of text. */
export function LineFacts({ line }: LineFactsProps) {
  const t = useTranslations('lines.facts');
  const { today } = useCentre();
  return [
    t('tasks', { count: line.tasks.length }),
    t('people', { count: crewOf(line, today).length }),
    line.maxStations && t('stations', { count: line.maxStations }),
    line.workersPerStation > 1 && t('shared', { count: line.workersPerStation }),
    !line.everyoneWorks && t('notEveryone'),
    line.dailyTarget && t('target', { count: line.dailyTarget }),
  ]
    .filter(Boolean)
    .join(' · ');
}
